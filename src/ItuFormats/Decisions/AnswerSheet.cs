namespace ItuFormats;

/// <summary>The sheet of our request on which a neighbour without our tool answers. It is read as any table of results is.</summary>
internal static class AnswerSheet
{
    public const string Name = "Answer";

    private const string Instruction = "Please choose a result for each assignment, and send this workbook back.";
    private const int ResultColumn = 2;

    private static readonly string[] Header =
        ["Assignment", "Station", "Result", "Highest e.r.p. allowed (dBW)", "Condition or comment", "Date of the answer"];

    private static readonly string[] Results = ["agreed", "agreed on condition", "refused", "data requested"];

    public static Sheet For(IEnumerable<Assignment> assignments, string reference)
    {
        var rows = assignments.Where(a => !a.IsRemoval).Select(object?[] (a) => [a.Id, a.Site, null, null, null, null]);
        return new(Name, $"Answer to request {reference}", Header, [.. rows])
        {
            Subtitle = Instruction,
            Choice = (ResultColumn, Results),
        };
    }

    public static bool IsOwnText(string text) => text == Instruction;

    public static bool Is(Grid sheet) =>
        sheet.Sheet == Name && sheet.Rows.Any(row => row.Cells.Take(Header.Length).SequenceEqual(Header));
}
