using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace ItuFormats.Tests;

/// <summary>The steps of a case as short calls. The cells are Terehova, which is 13.5 dB over at 29.5 dBW, and so free below 16.</summary>
public abstract class CaseLife : Workspace
{
    protected string Ours => PathOf("ours.db");

    protected string Theirs => PathOf("theirs.db");

    protected string Letter => File.ReadAllText(PathOf("answer/reply.html"));

    /// <summary>Writes into a folder named as the reference, on 2027-01-08, and records the case.</summary>
    protected Outcome Request(string reference, string inventory, params string[] more) =>
        RunJson(["request", inventory, "--out", PathOf(reference), "--reference", reference, "--register", Ours, "--date", "2027-01-08", .. more]);

    protected void Agreed(string reference, string inventory)
    {
        Request(reference, inventory);
        Assert.Equal(0, Register(Ours, $"answer {reference} agree --on 2027-01-08").Exit);
    }

    protected Outcome Reply(string request, string options) =>
        RunJson(["reply", PathOf(request), "--out", PathOf("answer"), "--register", Theirs, "--date", "2027-02-01", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    protected static Outcome Register(string register, string command) => Run(["register", .. command.Split(' '), "--register", register]);

    /// <summary>As "A agreed, B pending".</summary>
    protected static string Outcomes(string register, string reference, string today = "2027-06-01")
    {
        var shown = Register(register, $"show {reference} --today {today} --format json");
        return string.Join(", ", shown.Assignments.Select(row => $"{row.Text("id")} {row.Text("outcome")}"));
    }

    /// <summary>As "MODIFY A, ADD B", read from the notices as text; empty if none were written.</summary>
    protected string Notices(string file)
    {
        var path = PathOf(file.EndsWith(".txt", StringComparison.Ordinal) ? file : $"{file}/request.txt");
        var lines = File.Exists(path) ? File.ReadAllLines(path) : [];
        string[] ValuesOf(string key) => [.. lines.Where(line => line.StartsWith(key, StringComparison.Ordinal)).Select(line => line[key.Length..])];
        return string.Join(", ", ValuesOf("t_action=").Zip(ValuesOf("t_adm_ref_id="), (action, id) => $"{action} {id}"));
    }

    protected string[] Remarks(string inventory) =>
        [.. Check(inventory, "--register", Ours, "--date", "2027-01-08").Codes.Where(code => code is "already-coordinated" or "already-pending" or "changed-since-registered" or "refused-before" or "not-in-inventory")];

    protected static string OfficeFile(string name) => Paths.Fixture($"office/{name}");

    /// <summary>For a command whose words hold blanks.</summary>
    protected static Outcome InBook(string register, params string[] words) => Run(["register", .. words, "--register", register]);

    protected JsonNode StandingOf(string inventory, string id = "A", string today = "2027-02-01") =>
        Check(inventory, "--register", Ours, "--date", today)[id]["standing"]!;

    /// <summary>As "A agreed, B pending", without those that need nothing.</summary>
    protected string Standings(string inventory, string today = "2027-02-01", params string[] more)
    {
        var rows = Check([inventory, "--register", Ours, "--date", today, .. more]).Assignments;
        var states = rows.Select(row => (Id: row.Text("id"), State: row["standing"]!.Text("state")));
        return string.Join(", ", states.Where(row => row.State != "not-needed").Select(row => $"{row.Id} {row.State}"));
    }

    /// <summary>What the ITU would be told now, as "ADD A 27": each notice's action, id and e.r.p. It is left in itu.txt.</summary>
    protected string ForItu(string options = "")
    {
        File.Delete(PathOf("itu.txt"));
        Assert.Equal(0, Register(Ours, $"notice --out {PathOf("itu.txt")} --today 2027-06-01 {options}".Trim()).Exit);
        var notices = File.Exists(PathOf("itu.txt")) ? NoticeText.In(PathOf("itu.txt")) : [];
        return string.Join(", ", notices.Select(one => FormattableString.Invariant($"{one.Action} {one.Id} {one.ErpDbw}").Trim()));
    }

    protected void TellItu()
    {
        ForItu();
        Assert.Equal(0, Register(Ours, $"notified {PathOf("itu.txt")} --on 2027-06-01").Exit);
    }

    /// <summary>Writes into the column Decision as a person does in Excel. The first assignment is line 0.</summary>
    protected void Decide(string workbook, int line, string decision)
    {
        using var book = new XLWorkbook(PathOf($"answer/{workbook}"));
        book.Worksheet(1).Cell(5 + line, 9).Value = decision;
        book.Save();
    }
}
