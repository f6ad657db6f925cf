using System.Text.RegularExpressions;

namespace ItuFormats.Coordination;

/// <summary>The neighbour's answer as tables of their own. Whatever stands beside an agreement is kept as their words.</summary>
internal sealed class TableAnswers
{
    public static readonly FindingKind DayAssumed = new(
        "answer-undated",
        Severity.Warning,
        "A table of results has no date, so the answer is recorded for the day that the message names."
    );

    public static readonly FindingKind Beside = new(
        "text-not-read",
        Severity.Warning,
        "There is text beside a table of results. If it sounds like a condition, it is kept with every agreement; otherwise it is not read."
    );

    private readonly AnsweredCase asked;
    private readonly RegisterSnapshot book;
    private readonly Dictionary<InventoryId, Assignment> requested;
    private readonly List<(AnswerTable Table, ReceivedMail? Mail)> tables = [];
    private readonly List<Finding> findings = [];
    private readonly List<Finding> faults = [];

    public TableAnswers(AnsweredCase asked, RegisterSnapshot book, List<PackedFile> files, TableProfile profile)
    {
        (this.asked, this.book) = (asked, book);
        requested = asked.Assignments.DistinctBy(stored => stored.Id).ToDictionary(stored => stored.Id, stored => stored.Assignment);
        foreach (var (sample, mail) in files)
        {
            tables.AddRange(AnswerTable.In(sample, profile, text => asked.Names.AllAsSent(text).Length > 0).Select(table => (table, mail)));
        }
    }

    public bool IsEmpty => tables.Count == 0;

    public IEnumerable<Finding> Findings => findings.Distinct();

    private CaseView View => asked.View;

    /// <param name="givenDay">Null for the day that each row states, or else a safe one.</param>
    public List<Entry> Entries(DateOnly? givenDay)
    {
        var entries = new List<Entry>();
        foreach (var (table, mail) in tables)
        {
            RequireThisRequest(table);
            var forAll = WordsBeside(table, mail);
            var statedDay = table.Rows.Max(row => row.Decision.DecidedOn);
            foreach (var row in table.Rows.Where(HasAssignment))
            {
                foreach (var id in asked.Names.AllAsSent(row.Id))
                {
                    if (ResponseOf(row, requested[id], forAll) is { } response)
                    {
                        entries.Add(Entry.Of(response, givenDay ?? DayOf(row, statedDay, mail)) with { Assignment = id });
                    }
                }
            }
        }

        return faults.Count == 0 ? entries : throw new UnreadableFileException([.. faults.Distinct()]);
    }

    private static bool Names(string text, string reference) =>
        Regex.IsMatch(text, $@"(?<![\w/-]){Regex.Escape(reference)}(?![\w/-])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>A name, or a value that the request has too.</summary>
    private static bool OnlyRepeats(OtherCell cell, AnswerRow row, Assignment sent, HashSet<string> changed)
    {
        var column = cell.Column;
        var isLabel = (column.PassedOverAs ?? column.Field) is Field.Site or Field.Sector or Field.Operator or Field.Country;
        if ((isLabel && column.Words?.Unknown is null or []) || Words.Squeeze(cell.Text) == Words.Squeeze(sent.Site ?? sent.Id))
        {
            return true;
        }

        var fed = Array.FindAll(OwnColumns.All, own => OwnColumns.Feeds(column.Field, own.Field));
        bool IsSame(OwnColumn own) =>
            own.Value(row.Stated.Assignment) is null
                ? own.Field == column.Field && Equals(own.Value(sent), Numbers.Parse(cell.Text))
                : own.Value(sent) is not null && !changed.Contains(own.Name);
        return Array.Exists(fed, IsSame) && !Array.Exists(fed, own => changed.Contains(own.Name));
    }

    private bool HasAssignment(AnswerRow row)
    {
        if (asked.Names.AllAsSent(row.Id).Length > 0)
        {
            return true;
        }

        faults.Add(AnswerImportJob.NotAnAnswer.At(row.Stated.Origin, Field.Id, new(
            $"Case {View.Reference} has no assignment {Words.Quote(row.Id)}.{asked.Names.DidYouMean(row.Id)}",
            "Check the case, or mend or delete the row in a copy of the file. Nothing was recorded.")));
        return false;
    }

    /// <summary>Null for a row that says nothing.</summary>
    private Response? ResponseOf(AnswerRow row, Assignment sent, string? forAll)
    {
        var stated = LooseRecord.Beside(row.Stated.Assignment, row.Stated.Precision ?? Precision.Exact, sent);
        var changed = RecordedValues.AsStated.Changes(stated, sent).ToHashSet();
        var others = row.Others.Where(cell => !OnlyRepeats(cell, row, sent, changed));
        var ofOthers = others.Select(cell => cell.Column.Header.Length > 0 ? $"{cell.Column.Header}: {cell.Text}" : cell.Text);
        var said = Response.OfTheirs(row.Decision);
        if (said == Response.None)
        {
            return null;
        }

        if (row.Decision is { Word: { } word, Said: null })
        {
            findings.Add(DecisionCells.UnknownWord.At(row.Stated.Origin, Field.Outcome, DecisionCells.Question(word)));
        }
        else if (row.Decision.Word is null)
        {
            findings.Add(DecisionCells.UnknownWord.At(row.Stated.Origin, Field.Outcome, new(
                $"{row.Id} has no result, only words or a limit. They decide nothing.",
                $"Ask what is meant, and record that with {Setting.RecordAnswer}.")));
        }

        // A table that repeats our values with a lower power agrees to no more than that.
        var loweredDbw = stated.Power?.ErpDbw < sent.Power?.ErpDbw ? stated.Power?.ErpDbw : null;
        var beside = new Response(said.Answer, Words.Joined([.. ofOthers, said.Answer == Answer.Agree ? forAll : null]));
        return Response.Stricter(said, beside with { MaxErpDbw = loweredDbw });
    }

    private string? WordsBeside(AnswerTable table, ReceivedMail? mail)
    {
        var file = table.Layout.Grid.File;
        var footing = table.Footing.Select(row => string.Join(' ', row.Cells).Trim()).Append(table.Layout.Grid.Afterword);
        var below = footing.Where(text => text.Length > 0).ToList();
        var around = table.Heading.Append(table.Layout[Field.Outcome]?.Header ?? "").Concat(below);

        // Every mail has words such as "if" and "only", so there only a power counts. A quoted line is from our own letter.
        var isInMail = table.Layout.Grid.IsOfDocument && file.EndsWith(MailText.TablesName, StringComparison.Ordinal);
        var ofMail = (isInMail ? "" : mail?.Text ?? "").Split('\n', StringSplitOptions.TrimEntries).Where(line => line is not ['>', ..]);
        var restricting = around.Where(DecisionWords.SoundsRestricting).Union(ofMail.Where(DecisionWords.NamesPower)).ToList();
        foreach (var text in restricting.Union(below))
        {
            var fate = restricting.Contains(text) ? "may be a condition, and is kept with each agreement" : "is not read";
            findings.Add(Beside.In(file, $"The text {Words.Quote(text)} {fate}."));
        }

        if (mail is not null || table.Layout.Grid.IsOfDocument)
        {
            findings.Add(Beside.In(file, new("Only the table of the letter is read.", "Read its text too, for conditions.")));
        }

        return Words.Joined(restricting);
    }

    /// <summary>A later request may well name the same ids.</summary>
    private void RequireThisRequest(AnswerTable table)
    {
        var heading = string.Join(' ', table.Heading);
        var named = book.Cases.Where(view => !view.Case.IsIncoming && Names(heading, view.PlainReference)).ToList();
        if (named.Count > 0 && !named.Exists(view => view.PlainReference == View.PlainReference))
        {
            faults.Add(AnswerImportJob.NotAnAnswer.In(table.Layout.Grid.File, new(
                $"Its heading names case {named[0].Reference}, and not {View.Reference}.", "Check the case. Nothing was recorded.")));
        }
    }

    /// <summary>A day after the last one would void every refusal, so only the user can give it.</summary>
    private DateOnly DayOf(AnswerRow row, DateOnly? ofOtherRows, ReceivedMail? mail)
    {
        var origin = row.Stated.Origin;
        faults.AddRange(row.Stated.Findings.Errors().Where(finding => finding.Field == Field.DecidedOn));
        if ((row.Decision.DecidedOn ?? ofOtherRows) is { } stated)
        {
            Statement late = new($"The answer is dated {stated.Text()}, after the last day, {View.LastDay?.Text()}.",
                $"If that is so, confirm it with {Setting.AnsweredOn}. Nothing was recorded.");
            faults.AddRange(stated > View.LastDay ? [AnswerImportJob.NotAnAnswer.In(origin.File, late)] : []);
            return stated;
        }

        var (day, which) = mail?.Date is { } ofMail ? (ofMail, "the day of its mail") : (View.Today, "today");
        if (View.LastDay is { } lastDay && day > lastDay)
        {
            (day, which) = (lastDay, "the last day");
        }
        else if ((View.Received ?? View.Sent) is { } firstDay && day < firstDay)
        {
            (day, which) = (firstDay, "the first day of the case");
        }

        findings.Add(DayAssumed.In(origin.File, new($"The table has no date, and is recorded for {which}, {day.Text()}.",
            $"If that is wrong, cancel the entry, and import it again with {Setting.AnsweredOn}.")));
        return day;
    }
}
