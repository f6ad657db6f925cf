using ClosedXML.Excel;

namespace ItuFormats.Tests;

public class ReplyTests : Workspace
{
    private static readonly string Pskov = Paths.Sample("notices/pskov.txt");

    private string Letter => File.ReadAllText(PathOf("out/reply.html"));

    /// <summary>BUR-1 is 72.64 against 68.01 at 30 dBW, by pskov.expected.csv.</summary>
    [Fact]
    public void Each_assignment_gets_its_proposal()
    {
        Run("reply", Edited(Pskov, ("t_radius=6", "t_radius=")), "--out", PathOf("out"));
        using var workbook = new XLWorkbook(PathOf("out/reply.xlsx"));
        var rows = workbook
            .Worksheet(1)
            .RowsUsed()
            .Skip(3)
            .ToDictionary(row => row.Cell(1).GetText(), row => (Reasons: row.Cell(7).GetText(), Proposal: row.Cell(8).GetText()));
        Assert.Equal(["agree", "agree", "object", "object", "object"], rows.Values.Select(row => row.Proposal));
        Assert.Contains("No coordination was needed", rows["PYT-1"].Reasons);
        Assert.Matches(@"exceeded by 4\.6 dB at 56\.\d+° N, 28\.\d+° E.*e\.r\.p\. of 25\.3 dBW", rows["BUR-1"].Reasons);
        Assert.Contains("PCI 45 is in Latvia's set A", rows["UBY-1"].Reasons);
        Assert.Contains("j) expected coverage zone or radius", rows["SEB-T1"].Reasons);
        Assert.Contains("DRAFT", Letter);
    }

    [Fact]
    public void Decisions_come_from_the_workbook_and_from_options_and_the_workbook_is_kept()
    {
        Run("reply", Pskov, "--out", PathOf("out"));
        using (var workbook = new XLWorkbook(PathOf("out/reply.xlsx")))
        {
            (workbook.Worksheet(1).Cell("I7").Value, workbook.Worksheet(1).Cell("J7").Value) = ("Agree", "As discussed.");
            workbook.Save();
        }

        var edited = File.ReadAllBytes(PathOf("out/reply.xlsx"));
        string[] register = ["--register", PathOf("cases.db")];
        Run([
            "reply",
            Pskov,
            "--out",
            PathOf("out"),
            "--decide",
            "UBY-1=object",
            "--decide",
            "SEB-T1=object",
            "--reference",
            "R",
            "--received",
            "2026-12-02",
            "--sent",
            "2026-12-21",
            .. register,
        ]);
        Assert.Matches("BUR-1.*<td>Agreed on condition</td><td>Condition: As discussed.", Letter);
        Assert.Matches("UBY-1.*<td>Not agreed</td>", Letter);
        Assert.DoesNotContain("DRAFT", Letter);
        Assert.Equal(edited, File.ReadAllBytes(PathOf("out/reply.xlsx")));
        Assert.Equal("partly-agreed", RunJson(["register", "list", .. register]).Json["cases"]![0]!.Text("state"));
    }

    [Fact]
    public void A_draft_does_not_stop_the_clock()
    {
        Run(
            "reply",
            Pskov,
            "--out",
            PathOf("out"),
            "--decide",
            "all=object",
            "--reference",
            "R",
            "--received",
            "2026-12-02",
            "--register",
            PathOf("cases.db")
        );
        Assert.Equal("waiting", RunJson("register", "list", "--register", PathOf("cases.db")).Json["cases"]![0]!.Text("state"));
    }

    [Fact]
    public void A_broken_request_is_answered_with_its_faults()
    {
        Assert.Equal(1, Run("reply", Paths.Sample("notices/broken.txt"), "--out", PathOf("out")).Exit);
        string[] faults =
        [
            "Two records have this same identifier.",
            "Latitude (WGS 84): the value is not possible.",
            "Bandwidth (MHz): the value cannot be read.",
            "The number of records is not the one that is announced.",
        ];
        Assert.All(faults, text => Assert.Contains(text, Letter));
    }

    [Fact]
    public void A_decision_for_no_assignment_is_refused() =>
        Assert.Contains("Did you mean BUR-1?", Run("reply", Pskov, "--out", PathOf("out"), "--decide", "BUR1=agree").Messages);
}
