using System.Security.Cryptography;
using System.Text;

namespace ItuFormats.Coordination;

/// <summary>A row of earlier records that can be taken over.</summary>
/// <param name="Entry">Its outcome; null while it is pending.</param>
internal sealed record EarlierRow(InputRow Read, Arrangement Arrangement, Party From, StoredAssignment Stored, Entry? Entry)
{
    public DateOnly Date => Read.Decision?.DecidedOn ?? Entry.UnknownDay;

    public string? Reference => Read.Decision?.Reference;

    public EarlierFacts Facts => Stored.Earlier ?? throw new InvalidOperationException("The row is no earlier record.");

    public Outcome Outcome => CaseView.OutcomeBy(Entry);

    public EarlierRow Named(string id)
    {
        var values = Stored.Assignment with { Id = id };
        return this with { Stored = Stored with { Assignment = values, NoticeId = NoticeId.For(id), Target = NoticeId.For(id) } };
    }
}

/// <summary>Settles of each row whose it is, what became of it, and what it is known by. What it cannot settle is an error.</summary>
internal sealed class EarlierRows(JobContext context, Whose whose, InputFile file)
{
    public static readonly FindingKind Unusable = new(
        "record-unusable",
        Severity.Error,
        "An earlier record can match no cell, is not the named side's, is in doubt, or contradicts another. Nothing is recorded."
    );

    public static readonly FindingKind OutOfBand = new(
        "record-out-of-scope",
        Severity.Warning,
        "An earlier record is of another band or neighbour, or no transmitter. It is not recorded."
    );

    public static readonly FindingKind Lacking = new(
        "record-lacks-value",
        Severity.Warning,
        "An earlier agreement lacks its power, height or azimuth, so it covers a cell with any."
    );

    public static readonly FindingKind NotRecorded = new(
        "columns-not-recorded",
        Severity.Warning,
        "A table of earlier records has columns that are not read. A cell of them is kept only if it sounds like a condition."
    );

    private readonly List<Finding> findings = [];
    private readonly List<ScopeRule> scopeRules = [.. context.Arrangements.Select(one => new ScopeRule(one))];

    public IReadOnlyList<Finding> Findings => findings;

    public List<EarlierRow> Read()
    {
        findings.AddRange(file.Findings);
        findings.AddRange(OnUnreadColumns());
        if (file.Layouts.Exists(layout => layout[Field.Outcome] is null) || file.Parts.Exists(part => !part.Format.IsInventory))
        {
            findings.Add(DecisionCells.UnknownWord.In(file.Source.Name, new("No column says what became of each row.",
                $"Add one with words such as agreed or refused, or name it with {Setting.Column("HEADER", Field.Outcome.Name())}.")));
            return [];
        }

        var rows = file.Rows.Select(Settled).OfType<EarlierRow>().ToList();
        rows = WithIds(rows);
        if (rows.Find(row => row.Arrangement == rows[0].Arrangement && row.From != rows[0].From) is { } other)
        {
            findings.Add(Unusable.At(other.Read.Origin, null, new("The table has stations on both sides of the border.",
                $"Check the positions, and say whose they are with {Setting.Admin}.")));
        }

        findings.AddRange(OnLacking(rows, "power", a => a.Power is null));
        findings.AddRange(OnLacking(rows, "height", a => a.MastHeightM is null));
        findings.AddRange(OnLacking(rows, "azimuth", a => a.AzimuthDeg is null));
        return rows;
    }

    /// <summary>The same for the same place, channel and azimuth, whichever file it comes in.</summary>
    public static string IdByPlace(Assignment a)
    {
        var place = $"{SameSector.Seconds(a.Position)} {a.FrequencyMhz?.Text()} {a.AzimuthDeg?.Text()}";
        return $"E-{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(place)))[..10]}";
    }

    /// <summary>A number that only counts the rows is none.</summary>
    private static bool HasId(InputRow row) =>
        !InventoryId.Of(row.Assignment).IsMadeUp
        && !row.IsIdBorrowed
        && !DecisionWords.NumbersRows(row.Origin.Locate(Field.Id).Column ?? "");

    /// <summary>A table may hold the consents of all neighbours, with a column that names each.</summary>
    private static bool IsWithParty(Assignment record, Arrangement arrangement)
    {
        var names = record.AgreedBy?.Split([',', ';', '/'], StringSplitOptions.TrimEntries) ?? [];
        var codes = names.Concat(names.SelectMany(name => name.Split(' '))).Select(Vocabulary.CountryCode);
        return record.AgreedBy is null || codes.Any(code => arrangement.PartyOf(code) is not null);
    }

    private static bool HasPlace(Assignment a) => a is { Position: not null, FrequencyMhz: not null };

    /// <summary>The office's own column of conditions states them. Any other words may be the neighbour's.</summary>
    private static Entry? EntryOf(RowDecision decision)
    {
        var day = decision.DecidedOn ?? Entry.UnknownDay;
        var response = Response.OfTheirs(decision);
        var stated = decision.Condition is null ? response : response with { Condition = decision.Condition, Comment = decision.Comment };
        return decision.Said switch
        {
            Said.Withdrawn => new(EntryKind.Withdrawn, day) { Note = Words.Joined(decision.Condition, decision.Comment) },
            Said.Pending when (decision.Condition ?? decision.Comment) is null => null,
            _ => Entry.Of(stated, day),
        };
    }

    private EarlierRow? Settled(InputRow row)
    {
        findings.AddRange(row.Findings);
        if (row.HasError || row.Decision is not { } decision)
        {
            return null;
        }

        var scopes = scopeRules.ConvertAll(rule => rule.Judge(Candidate.Of(0, row, country: null)));
        var inBand = context.Arrangements.Where((_, place) => scopes[place].Status != Status.OutOfScope);
        var arrangements = inBand.Where(one => IsWithParty(row.Assignment, one)).ToList();
        if (arrangements.Count == 0)
        {
            findings.Add(OutOfBand.At(row.Origin, null, "The record is of another band or neighbour, and is left out."));
            return null;
        }

        var before = findings.Count;
        findings.AddRange(scopes.SelectMany(scope => scope.Findings ?? []).Errors().Distinct());
        findings.AddRange(Faults(row, decision, arrangements));
        if (PartyOf(row, arrangements[0]) is not { } from || findings.Skip(before).Errors().Any())
        {
            return null;
        }

        // Where "Max ERP" is a table's only power, it is the power that was agreed.
        var values = row.Assignment with { Country = from.Code, Action = NoticeAction.Add, TargetId = null, AgreedBy = null };
        if (values.Power is null && decision.MaxErpDbw is { } dbw)
        {
            values = values with { Power = RadiatedPower.FromErpDbw(dbw) };
        }

        var stored = new StoredAssignment(values, Status.Coordinate, null)
        {
            NoticeId = NoticeId.Of(values),
            Target = NoticeId.Of(values),
            Earlier = new(row.Precision ?? Precision.Exact, HasId(row), decision.ItuId),
        };
        return new(row, arrangements[0], from, stored, EntryOf(decision.WithoutIdleLimit(values)));
    }

    private IEnumerable<Finding> Faults(InputRow row, RowDecision decision, List<Arrangement> arrangements)
    {
        if (decision.Said is null)
        {
            Statement lack = new("The row does not say what became of it.",
                $"Fill in one of: {DecisionWords.Meanings}. If it is a footnote, move it into the comment of the rows that it is for.");
            var question = decision.Word is { } word ? DecisionCells.Question(word) : lack;
            yield return DecisionCells.UnknownWord.At(row.Origin, Field.Outcome, question);
        }

        if (decision.DecidedOn is { } day && EntryChecks.FaultOfDay(day, context.Date) is { IsEmpty: false } fault)
        {
            yield return Unusable.At(row.Origin, Field.DecidedOn, new(fault, default));
        }

        if (arrangements.Count > 1)
        {
            var names = string.Join(" or ", arrangements.Select(one => one.Name));
            yield return Unusable.At(row.Origin, null, new($"The record may be under {names}.",
                $"Take over one neighbour's records at a time, with {Setting.Arrangement}."));
        }

        if (!HasId(row) && !HasPlace(row.Assignment))
        {
            yield return Unusable.At(row.Origin, null, new("The record has no id, and no position with a frequency.", "Add either."));
        }

        // A position that is read wrongly matches no cell, so it gives no consent.
        foreach (var doubt in row.Doubts)
        {
            var isUnread = file.Layouts.SelectMany(layout => layout.Unread).Any(one => one.Column.Label == doubt.Column);
            Phrase ofUnread = $"Say what it holds with {Setting.Column(doubt.Column, "FIELD")}: "
                + $"{Field.MaxErp.Name()} for a highest e.r.p., {Field.Comment.Name()} for words, or ignore.";
            var finding = Unusable.At(row.Origin, doubt.Field, new(doubt.Cause, isUnread ? ofUnread : doubt.Remedy));
            yield return OwnColumns.Feeds(doubt.Field, Field.Latitude) ? finding.AsWarning() : finding;
        }
    }

    /// <summary>By the settings, the register or the row; else by the side of the border on which it stands.</summary>
    private Party? PartyOf(InputRow row, Arrangement arrangement)
    {
        var a = row.Assignment;
        var site = a.Position?.ToPoint();
        var bySite = arrangement.Parties.FirstOrDefault(party => site is { } point && arrangement.Border.IsIn(party.Code, point));
        var isOnLine = site is { } near && arrangement.Border.DistanceKm(near) < SideRule.NearLineKm;
        var party = context.PartyOf(whose, arrangement) ?? arrangement.PartyOf(a.Country) ?? bySite;
        if (party is null)
        {
            findings.Add(Unusable.At(row.Origin, null, new("The record does not say whose station it is.", $"Give {Setting.Admin}.")));
        }
        else if ((a.Country ?? party.Code) != party.Code || (!isOnLine && (bySite ?? party).Code != party.Code))
        {
            var side = whose == Whose.Ours ? "ours" : "the neighbour's";
            findings.Add(Unusable.At(row.Origin, null, new($"These records are to be {side}, of {party.Name}, and this station is not.",
                $"Check the direction, the position and {Setting.Admin}.")));
        }

        return party;
    }

    /// <summary>An id that the table gives to several places, channels or azimuths is a site's name, and no cell's.</summary>
    private List<EarlierRow> WithIds(List<EarlierRow> rows)
    {
        var placesById = rows.ToLookup(row => row.Stored.Id, row => IdByPlace(row.Stored.Assignment));
        EarlierRow WithId(EarlierRow row)
        {
            var values = row.Stored.Assignment;
            var isShared = HasPlace(values) && placesById[row.Stored.Id].Distinct().Count() > 1;
            if (row.Facts.HasOwnId && !isShared)
            {
                return row;
            }

            var named = values with { Site = values.Site ?? (isShared ? values.Id : null) };
            var stored = row.Stored with { Assignment = named, Earlier = row.Facts with { HasOwnId = false } };
            return (row with { Stored = stored }).Named(IdByPlace(values));
        }

        var all = rows.ConvertAll(WithId);
        foreach (var same in all.Where(row => row.Facts.HasOwnId).GroupBy(row => (row.Arrangement, row.Stored.NoticeId, row.Date)))
        {
            findings.AddRange(same.Skip(1).Select(row => Unusable.At(row.Read.Origin, Field.Id, new(
                $"Line {same.First().Read.Origin.Line} has this id for the same day.",
                "Keep the row that counts, or give each its date."))));
        }

        return all;
    }

    private IEnumerable<Finding> OnUnreadColumns()
    {
        var unread = file.Layouts.SelectMany(layout => layout.Unread).Where(one => one is { Column.IsSetAside: false, Values: [_, ..] });
        var named = unread.Select(one => Words.Quote(one.Column.Label)).Distinct().ToList();
        Statement message = new($"These columns are not recorded: {CaseRemarks.Listed(named)}.",
            $"If one holds their words, give {Setting.Column("HEADER", Field.Comment.Name())}.");
        return named.Count == 0 ? [] : [NotRecorded.In(file.Source.Name, message)];
    }

    private IEnumerable<Finding> OnLacking(List<EarlierRow> rows, string what, Func<Assignment, bool> lacks)
    {
        var lines = rows.Where(row => row.Outcome.IsConsent() && lacks(row.Stored.Assignment)).Select(row => row.Read.Origin.Line).ToList();
        return lines.Count == 0
            ? []
            : [Lacking.In(file.Source.Name, new($"No {what} is given on line {CaseRemarks.Listed(lines)}, so any {what} counts as agreed.",
                "If you know it, fill it in before you record."))];
    }
}
