namespace ItuFormats.Coordination;

/// <summary>Takes over an office's own table of earlier records. The rows of one reference and day become one case.</summary>
internal sealed class AdoptJob(JobContext context, Whose whose, AdoptOptions options)
{
    private const string WithoutReference = "earlier";

    private readonly HashSet<string> references = [];

    private RegisterSnapshot Book => context.RequireBook();

    private CaseKind Kind => options.AreOperatorsAgreements ? CaseKind.Operators : CaseKind.Earlier;

    public AdoptResult Run(IntakeReader reader, InputSource source)
    {
        // Our standing values say how cells are today, and not what was agreed.
        var reading = context.Options.Reading;
        var file = InputFile.Read(source, reading with { Choices = reading.Choices with { Meanings = options.Meanings } });
        var settled = new EarlierRows(context, whose, file);
        var rows = settled.Read();

        var cells = CellsIn(reader);
        var fresh = NotYetRecorded(rows).ToHashSet();
        var records = new List<EarlierRecord>();
        var cases = new List<NewCase>();
        foreach (var same in rows.GroupBy(row => (row.Arrangement, row.From, row.Reference, row.Date, IsPending: row.Entry is null)))
        {
            var keys = cells.MeantBy([.. same.Select(row => Claim.Of(row.Stored, whose))]);
            var matches = same.Zip(keys, (row, meant) => new Match(row, meant is { } key ? cells[key]?.Latest.Id.Text : null)).ToList();
            records.AddRange(matches.Where(one => !fresh.Contains(one.Row)).Select(one => new EarlierRecord(one.Row, null, one.Cell)));
            if (WithOwnIds(matches.FindAll(one => fresh.Contains(one.Row))) is [_, ..] named)
            {
                cases.Add(CaseOf(named.ConvertAll(one => one.Row), cases.Count == 0 ? [StoredFile.Of(source)] : []));
                records.AddRange(named.Select(one => new EarlierRecord(one.Row, cases[^1].Reference, one.Cell)));
            }
        }

        var result = new AdoptResult(file, [.. records.OrderBy(record => record.Row.Read.Origin.Line)], settled.Findings);
        result.Recording = result.HasErrors ? null : Recording.Of(Book, cases);
        return result;
    }

    /// <summary>All that a record says. An id that we gave it does not count, as it depends on the inventories at hand.</summary>
    private static RecordKey KeyOf(string arrangement, StoredAssignment stored, Entry? entry, DateOnly? date)
    {
        var values = stored.Earlier is { HasOwnId: true } ? stored.Assignment : stored.Assignment with { Id = "" };
        return new(arrangement, values, stored.Earlier?.ItuId, entry is null ? null : entry.Fact() with { Assignment = null }, date);
    }

    /// <summary>Two transmitters of one block have one place, and each needs an id within its case.</summary>
    private static List<Match> WithOwnIds(List<Match> matches)
    {
        var taken = matches.Where(one => one.Row.Facts.HasOwnId).Select(one => one.Row.Stored.NoticeId).ToHashSet();
        Match Named(Match match)
        {
            var byPlace = match.Row.Stored.Id.Text;
            var spare = Enumerable.Range(2, matches.Count).Select(number => $"{byPlace}-{number}");
            var id = spare.Prepend(byPlace).Prepend(match.Cell).OfType<string>().First(one => taken.Add(NoticeId.For(one)));
            return match with { Row = match.Row.Named(id) };
        }

        return matches.ConvertAll(one => one.Row.Facts.HasOwnId ? one : Named(one));
    }

    /// <summary>Those of the inventories, and those that the register has from requests.</summary>
    private Identities CellsIn(IntakeReader reader)
    {
        var held = Book.Holdings(name => name.Whose == whose).Where(holding => holding is { IsEnded: false, Latest.Earlier: null });
        var listed = options.Inventories.Count == 0 ? [] : reader.Read(options.Inventories).Network.Assignments;
        var cells = new Identities();
        foreach (var a in held.Select(holding => holding.Latest.Assignment).Concat(listed).Where(a => !InventoryId.Of(a).IsMadeUp))
        {
            var id = NoticeId.Of(a);
            cells.Put(new(id), new(new StoredAssignment(a, Status.Coordinate, null) { NoticeId = id, Target = id }));
        }

        return cells;
    }

    /// <summary>A record that the user has withdrawn since may be taken over again.</summary>
    private List<EarlierRow> NotYetRecorded(List<EarlierRow> rows)
    {
        var adopted = Book.Cases.Where(view => view.Case.Kind == Kind && view.Whose == whose).ToList();
        var known = adopted.SelectMany(KeysIn).CountBy(key => key).ToDictionary();
        var asStored = StoredRecords.Read(rows.ConvertAll(row => StoredRecords.OfEarlier(row.Stored, row.Facts)), Book.Register.Path);
        var fresh = new List<EarlierRow>();
        foreach (var (row, stored) in rows.Zip(asStored))
        {
            var key = KeyOf(row.Arrangement.Name, stored, row.Entry, row.Date);
            known[key] = known.GetValueOrDefault(key) - 1;
            if (known[key] < 0)
            {
                fresh.Add(row);
            }
        }

        return fresh;
    }

    private IEnumerable<RecordKey> KeysIn(CaseView view)
    {
        var outcomes = view.Case.History.Where(entry => entry.Decides && entry.Date == view.DatedOn).ToLookup(entry => entry.Assignment);
        var counting = Book.Assignments(view.Case).Select(stored => Registered.Of(stored, view))
            .Where(record => record.Outcome != Outcome.Withdrawn || record.WasAdoptedAsWithdrawn);
        return counting.Select(record =>
            KeyOf(view.Case.Arrangement, record.Stored, outcomes[record.IdInCase].FirstOrDefault(), view.DatedOn));
    }

    private NewCase CaseOf(List<EarlierRow> rows, StoredFile[] letters)
    {
        var first = rows[0];
        var wanted = Words.OneLine(first.Reference ?? WithoutReference);
        var reference = Book.FreeReference(wanted, references);
        var stored = rows.ConvertAll(row => StoredRecords.OfEarlier(row.Stored, row.Facts));
        return new(new(reference, whose) { Kind = Kind }, first.Arrangement, first.From, stored)
        {
            DatedOn = first.Date,
            Answers = [.. rows.SelectMany(row => row.Entry?.ForEach([row.Stored.Id.Text]) ?? [])],
            Letters = letters,
        };
    }

    private sealed record RecordKey(string Arrangement, Assignment Values, string? ItuId, Entry? Outcome, DateOnly? Date);

    /// <param name="Cell">The id of the cell that the row matches, if any.</param>
    private sealed record Match(EarlierRow Row, string? Cell);
}
