namespace ItuFormats;

/// <summary>The sheet of our request on which a neighbour without our tool answers. It is read as any table of results is.</summary>
internal static class AnswerSheet
{
    private const int ResultColumn = 2;

    private static readonly Sentence Instruction = new("answer-sheet.instruction");

    private static readonly string[] Header =
        ["Assignment", "Station", "Result", "Highest e.r.p. allowed (dBW)", "Condition or comment", "Date of the answer"];

    private static readonly string[] Results = ["agreed", "agreed on condition", "refused", "data requested"];

    public static Sheet For(IEnumerable<Assignment> assignments, string reference, Language language)
    {
        var rows = assignments.Where(a => !a.IsRemoval).Select(object?[] (a) => [a.Id, a.Site, null, null, null, null]);
        var title = language.Say("answer-sheet.title", ("reference", reference));
        return new(language.Tab("Answer"), title, Array.ConvertAll(Header, language.Column), [.. rows])
        {
            Subtitle = language.Spell(Instruction),
            Choice = (ResultColumn, Array.ConvertAll(Results, language.Word)),
        };
    }

    public static bool IsOwnText(string text) => text == Language.English.Spell(Instruction);

    public static bool Is(Grid sheet) =>
        sheet.IsOfWorkbook && sheet.Rows.Take(LayoutFinder.RowsSearched).Any(row => row.Cells.Take(Header.Length).SequenceEqual(Header));
}
