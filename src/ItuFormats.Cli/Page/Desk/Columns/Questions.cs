namespace ItuFormats.Cli;

/// <summary>A value to type for all the rows of a file that has no column for it.</summary>
internal sealed record Blank(string Column, string Label);

/// <summary>An empty cell of one row. <c>Label</c> and <c>Id</c> tell the user which.</summary>
internal sealed record BlankCell(string Table, int Line, string Column, string Label, string Id);

/// <param name="Column">The header of the column in doubt, which may be given any other meaning too.</param>
/// <param name="Blocks">Rows are invalid until it is answered.</param>
internal sealed record Question(string Text, string? Column, int Rows, bool Blocks)
{
    /// <summary>Some values of the column.</summary>
    public string[] Samples { get; init; } = [];

    public Choice[] Choices { get; init; } = [];

    /// <summary>The fields of which the user is to choose one, with its unit.</summary>
    public string[] Kinds { get; init; } = [];

    public Blank[] Blanks { get; init; } = [];

    public BlankCell[] Cells { get; init; } = [];

    /// <summary>The field for which the user is to name a column.</summary>
    public string? Sought { get; init; }
}

/// <summary>Turns the findings on one file that the user can settle on the page into questions, one for each remedy.</summary>
internal sealed class Questions(List<TableLayout> layouts, IReadOnlyList<string> parties)
{
    private const int MostAsked = 30;
    private const int MostSamples = 3;

    private readonly ILookup<string, TableColumn> columns = layouts.SelectMany(layout => layout.Columns).ToLookup(column => column.Label);

    public (Question[] Asked, List<Finding> Others) Split(IEnumerable<Finding> findings)
    {
        var byKind = findings.ToLookup(finding => BlankCellOf(finding) is not null);
        var onCells = byKind[true].GroupBy(finding => finding.Column).Select(same => AskForCells([.. same]));
        var byRemedy = byKind[false].ToLookup(RemedyOf);
        var answerable = byRemedy.Where(same => same.Key is not null).Select(same => (Findings: same, Question: Ask([.. same])));
        var blockingFirst = answerable.Where(one => one.Question is not null).OrderByDescending(one => one.Question?.Blocks);
        var asked = blockingFirst.Take(MostAsked).ToList();
        var others = byRemedy.Except(asked.Select(one => one.Findings)).SelectMany(same => same);
        var all = asked.Select(one => one.Question).OfType<Question>().Concat(onCells);
        return ([.. all.OrderByDescending(question => question.Blocks)], [.. others]);
    }

    /// <summary>A mere note asks nothing, unless it is a doubt.</summary>
    private static string? RemedyOf(Finding finding)
    {
        var asks = finding.Severity > Severity.Note || finding.Is(Doubt.Harmless);
        return asks ? string.Join('\n', finding.Statement.Whole.Settings) : null;
    }

    private static int RowsOf(List<Finding> same) => same.DistinctBy(finding => (finding.File, finding.Line)).Count();

    /// <summary>The controls under a question are its remedy, so the words for that are left out, unless they give the stakes.</summary>
    private static string TextOf(Finding finding)
    {
        var whole = finding.Is(Doubt.Decisive) || finding.Statement.Cause.IsEmpty;
        var shown = whole ? finding : finding with { Statement = new(finding.Statement.Cause, default) };
        return PlainWording.Sentence(shown with { File = null }, PageWording.Spell);
    }

    private Question AskForCells(List<Finding> same)
    {
        BlankCell[] cells = [.. same.Select(BlankCellOf).OfType<BlankCell>().Distinct()];
        var cause = same[0].Statement.Cause.In(PageWording.Spell);
        var text = $"“{cells[0].Label}” is empty in {Numbers.Count(cells.Length, "row")}. {cause}";
        return new(text, cells[0].Column, cells.Length, Blocks: true) { Cells = cells, Samples = SamplesOf(cells[0].Column) };
    }

    private Question? Ask(List<Finding> same)
    {
        var first = same.Find(finding => finding.IsError) ?? same[0];
        var settings = first.Statement.Whole.Settings.ToList();
        var header = settings.Find(IsOnColumn)?.Key;
        var offered = new Choices(columns, parties, first);
        var defaults = settings.Where(setting => setting.Bare == Setting.Defaults).Select(setting => setting.Key).OfType<string>();
        var sought = settings.Find(setting => setting.Bare == Setting.Columns && setting.Key == "HEADER")?.Value;
        var question = new Question(TextOf(first), header, RowsOf(same), first.IsError)
        {
            Samples = header is null ? [] : SamplesOf(header),
            Choices = offered.Buttons(),
            Kinds = offered.Kinds(),
            Blanks = [.. defaults.Select(column => new Blank(column, PlainWording.NameOfDefault(column)))],
            Sought = sought == Field.Ignore.Name() ? null : sought,
        };
        return question is { Column: null, Choices: [], Blanks: [], Sought: null } ? null : question;
    }

    private bool IsOnColumn(Setting setting) => setting.Bare == Setting.Columns && columns.Contains(setting.Key ?? "");

    private string[] SamplesOf(string header)
    {
        var values = layouts.SelectMany(layout => layout.Columns.Where(column => column.Label == header).SelectMany(layout.Values));
        return [.. values.Take(LayoutFinder.RowsSearched).Distinct().Take(MostSamples)];
    }

    /// <summary>Null unless the finding is about a value that one row lacks, and that may differ from row to row.</summary>
    private BlankCell? BlankCellOf(Finding finding)
    {
        var isLack = finding.IsError && (finding.Is(ValueFindings.Missing) || finding.Is(Annex4Items.Missing));
        if (!isLack || finding is not { File: { } table, Line: { } line, Column: { } header })
        {
            return null;
        }

        foreach (var layout in layouts.Where(layout => layout.IsNamed(table) && !layout.IsTransposed))
        {
            var column = Array.Find(layout.Columns, one => one.Label == header && one.Field != Field.Ignore);
            if (layout.RowOn(line) is not { } row)
            {
                continue;
            }

            var id = layout[Field.Id] is { } naming ? row[naming.Index] : "";
            if (column is not null)
            {
                return RowCells.IsBlank(row[column.Index].Trim()) ? new(layout.FullName, line, header, header, id) : null;
            }

            if (finding.Is(Annex4Items.Missing) && OwnColumns.Named(header) is { Fill: not null } own && own.Field.BearsOnField())
            {
                return own.Field == Field.Country ? null : new(layout.FullName, line, header, own.Title, id);
            }
        }

        return null;
    }
}
