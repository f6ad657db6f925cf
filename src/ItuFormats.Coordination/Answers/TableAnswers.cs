namespace ItuFormats.Coordination;

/// <summary>The neighbour's answer as tables of their own. Whatever stands beside an agreement is kept as their words.</summary>
internal sealed class TableAnswers
{
    private readonly AnsweredCase asked;
    private readonly RegisterSnapshot book;
    private readonly AnswerTexts texts;
    private readonly List<AnswerTable> tables = [];
    private readonly List<Finding> findings = [];
    private readonly List<Finding> faults = [];
    private readonly ReceivedMail? mail;

    public TableAnswers(AnsweredCase asked, RegisterSnapshot book, OurLetters ours, List<PackedFile> files, TableProfile profile)
    {
        (this.asked, this.book, texts) = (asked, book, new(asked, ours));
        foreach (var (sample, carrier) in files)
        {
            if (AnswerFile.Of(sample, profile, asked.IsId, ours.Say) is not { } file)
            {
                texts.PassOver(sample.Source);
                continue;
            }

            tables.AddRange(file.Tables);
            texts.Take(file);
            mail ??= file.Tables.Exists(table => table.HasResults) ? carrier : null;
        }

        // A table in the mail's own text has come with the text around it.
        var isInMail = files.Exists(file => file.Sample.Source.FileName == MailText.TablesName);
        if (mail is not null && !isInMail)
        {
            texts.Take(mail);
        }
    }

    public bool IsEmpty => !tables.Exists(table => table.HasResults);

    public IEnumerable<Finding> Findings => IsEmpty ? [] : findings.Concat(texts.Findings).Distinct();

    private CaseView View => asked.View;

    /// <param name="givenDay">Null for the day that each row states, or else a safe one.</param>
    /// <param name="isKnownFile">The case has the file already.</param>
    public List<Entry> Entries(DateOnly? givenDay, bool isKnownFile)
    {
        var results = tables.FindAll(table => table.HasResults);
        results.ForEach(RequireThisRequest);
        var rows = results.SelectMany(table => table.Rows).Where(HasAssignment);
        var said = rows.SelectMany(row => asked.IdsIn(row.Id), LineOf).OfType<Line>().ToList();
        var lines = WithAllWords(said);

        var undated = lines.ConvertAll(line => Entry.Of(line.Response, default) with { Assignment = line.Id });
        var days = new AnswerDays(View, givenDay, findings, faults);
        var day = days.Of(results, mail, isKnownFile ? undated : []);
        var entries = undated.Zip(lines, (entry, line) => entry with { Date = days.OfRow(line.DecidedOn, day) });
        return faults.Count == 0 ? [.. entries] : throw new UnreadableFileException([.. faults.Distinct()]);
    }

    /// <summary>Adds what tables without results say, such as a sheet of conditions, and the text around them all.</summary>
    private List<Line> WithAllWords(List<Line> said)
    {
        var otherRows = tables.Where(table => !table.HasResults).SelectMany(table => table.Rows);
        var remarks = otherRows.SelectMany(row => asked.IdsIn(row.Id), (row, id) => (Id: id, Remark: SaidIn(row, id)))
            .ToLookup(one => one.Id, one => one.Remark with { Answer = Answer.Noted });
        Line Completed(InventoryId id, Line? own)
        {
            var beside = remarks[id].Append(new(Answer.Noted, texts.WordsOn(id, own?.Response.Answer)));
            return new(id, beside.Aggregate(own?.Response ?? Response.None, Response.Stricter), own?.DecidedOn);
        }

        var unanswered = asked.Values.Keys.Except(said.Select(line => line.Id)).Select(id => Completed(id, null));
        return [.. said.Select(line => Completed(line.Id, line)), .. unanswered.Where(line => line.Response != Response.None)];
    }

    private bool HasAssignment(AnswerRow row)
    {
        if (asked.IsId(row.Id))
        {
            return true;
        }

        faults.Add(AnswerImportJob.NotAnAnswer.At(row.Stated.Origin, Field.Id, new(
            $"Case {View.Reference} has no assignment {Words.Quote(row.Id)}.{asked.Names.DidYouMean(row.Id)}",
            "Check the case, or mend or delete the row in a copy of the file. Nothing was recorded.")));
        return false;
    }

    private Response SaidIn(AnswerRow row, InventoryId id)
    {
        var sent = asked.Values[id];
        return Response.Stricter(Response.OfTheirs(row.Decision.WithoutIdleLimit(sent)), new OtherCells(row, sent).AsResponse());
    }

    /// <summary>Null for a row that says nothing.</summary>
    private Line? LineOf(AnswerRow row, InventoryId id)
    {
        var said = SaidIn(row, id);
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
                $"{row.Id} has no result, only {Words.Quote(said.Terms ?? "")}. That decides nothing.",
                $"Ask what is meant, and record that with {Setting.RecordAnswer}.")));
        }

        return new(id, said, row.Decision.DecidedOn);
    }

    /// <summary>A later request may well name the same ids.</summary>
    private void RequireThisRequest(AnswerTable table)
    {
        var heading = string.Join(' ', table.Heading.Prepend(table.Layout.Grid.Caption));
        var named = book.Cases.Where(view => view.Case is { IsIncoming: false, Kind: CaseKind.Request })
            .Where(view => AnsweredCase.IsNamedIn(heading, view)).ToList();
        if (named.Count > 0 && !named.Exists(view => view.PlainReference == View.PlainReference))
        {
            faults.Add(AnswerImportJob.NotAnAnswer.In(table.Layout.Grid.File, new(
                $"Its heading names case {named[0].Reference}, and not {View.Reference}.", "Check the case. Nothing was recorded.")));
        }
    }

    private sealed record Line(InventoryId Id, Response Response, DateOnly? DecidedOn);
}
