namespace ItuFormats.Coordination;

/// <summary>What an answer says outside its rows: around its tables, on other sheets, in a covering letter and in the mail.</summary>
internal sealed class AnswerTexts(AnsweredCase asked, OurLetters ours)
{
    public static readonly FindingKind Beside = new(
        "text-beside-results",
        Severity.Warning,
        "There is text or a file beside a table of results. The message says whether it is kept as their words, or not read."
    );

    private readonly Dictionary<InventoryId, string?> onOne = [];
    private readonly List<string> conditions = [];
    private readonly List<string> refusals = [];

    public List<Finding> Findings { get; } = [];

    public void Take(AnswerFile file)
    {
        foreach (var table in file.Tables)
        {
            TakeAround(table);
        }

        var kept = file.Prose.Count(line => Keeps(file.Name, line, DecisionWords.RestrictsInProse(line)));
        if (kept < file.Prose.Count)
        {
            Findings.Add(Beside.In(file.Name, new("It has text outside the tables of results.", "Read that too, for conditions.")));
        }
    }

    /// <summary>They may have typed into the lines that they quote.</summary>
    public void Take(ReceivedMail mail)
    {
        var lines = AnswerFile.LinesOf(mail.Text).Select(line => line.TrimStart('>', ' '));
        foreach (var line in lines.Distinct())
        {
            Keeps(mail.Name, line, DecisionWords.RestrictsInProse(line));
        }

        Findings.Add(Beside.In(mail.Name, new("Of the mail's text, only what sounds like a condition or a refusal is kept.",
            "Read it too.")));
    }

    public void PassOver(InputSource file) => Findings.Add(Beside.In(file.Name, new("The file is not read.", "Read it, for conditions.")));

    /// <summary>The words for an assignment with this result. Without a result, any words make it a reply, and end the silence.</summary>
    public string? WordsOn(InventoryId id, Answer? result)
    {
        var forAll = result switch
        {
            Answer.Agree => conditions,
            null => refusals,
            _ => [],
        };
        return Words.Joined([onOne.GetValueOrDefault(id), .. forAll]);
    }

    /// <summary>A title that names this case is the only text that is passed over unseen.</summary>
    private void TakeAround(AnswerTable table)
    {
        var file = table.Layout.Grid.File;
        var header = table.Layout[Field.Outcome]?.Header ?? "";
        if (DecisionWords.SoundsRestricting(header))
        {
            Keeps(file, header, restricts: true);
        }

        foreach (var text in table.Heading.Concat(table.Footing.Select(row => row.Text)).Where(text => !AnswerSheet.IsOwnText(text)))
        {
            var isOwnTitle = text == table.Heading.FirstOrDefault() && AnsweredCase.IsNamedIn(text, asked.View);
            if (!Keeps(file, text, DecisionWords.SoundsRestricting(text)) && table.HasResults && !isOwnTitle)
            {
                Findings.Add(Beside.In(file, $"The text {Words.Quote(text)} is not read."));
            }
        }
    }

    /// <summary>False if the text is neither kept nor our own.</summary>
    private bool Keeps(string file, string text, bool restricts)
    {
        if (ours.Say(text))
        {
            return true;
        }

        var named = asked.IdsAmong(text);
        var refuses = DecisionWords.SoundsRefusing(text);
        named.ForEach(id => onOne[id] = Words.Joined(onOne.GetValueOrDefault(id), text));
        conditions.AddRange(named.Count == 0 && restricts ? [text] : []);
        refusals.AddRange(named.Count == 0 && refuses ? [text] : []);
        var fate = (named.Count, restricts, refuses) switch
        {
            ( > 0, _, _) => $"is kept as their words on {CaseRemarks.Listed(named)}",
            (_, true, _) => "may be a condition, and is kept with each agreement",
            (_, _, true) => "may be a refusal, and ends the silence for each assignment without a result",
            _ => null,
        };
        Findings.AddRange(fate is null ? [] : [Beside.In(file, $"The text {Words.Quote(text)} {fate}.")]);
        return fate is not null;
    }
}
