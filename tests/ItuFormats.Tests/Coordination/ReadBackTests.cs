using System.Text;
using ClosedXML.Excel;
using CsCheck;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

public class ReadBackTests : Workspace
{
    private static readonly Checker Checker = new(ArrangementFiles.Default);

    /// <summary>A and B are one block. C stands 6 km away.</summary>
    private static readonly string[] Sent =
    [
        "longitude=28.1765",
        "id=B; longitude=28.1765; erp_dbw=27.5",
        "id=C; site=Other; latitude=56.4; longitude=28.12; erp_dbw=21.5",
    ];

    [Theory]
    [InlineData("request.txt", "t_pwr_dbw=23.65", "t_pwr_dbw=13.65", "C is free")]
    [InlineData("request.txt", "t_num_notices=3", "t_num_notices=4", "has 3 of 3")]
    [InlineData("request.txt", "t_d_inuse=2027-04-01", "t_d_inuse=2027-14-01", "has 3 of 3")]
    [InlineData("request.txt", "t_adm_ref_id=B", "t_adm_ref_id=A", "has 3 of 3")]
    [InlineData("request.txt", "</TAIL>", "", "has 3 of 3")]
    [InlineData("request.xml", ">27.5<", ">17.5<", "A is coordinate")]
    [InlineData("request.xml", ">27.5<", ">much<", "has 3 of 3")]
    [InlineData("request.xml", "<pci>90<", "<pci>200<", "has 3 of 3")]
    [InlineData("request.xml", "</annex4>", "", "has 3 of 3")]
    public void A_spoilt_text_file_is_caught(string name, string old, string spoilt, string said)
    {
        var sent = Requested();
        var text = File.ReadAllText(PathOf($"out/{name}"));
        Assert.Contains(old, text);
        Assert.Empty(ReadBack.Differences([OutputFile.Of(name, text)], sent));

        var findings = ReadBack.Differences([OutputFile.Of(name, text.Replace(old, spoilt, StringComparison.Ordinal))], sent);
        Assert.Equal("read-back-differs", findings[0].Code);
        Assert.Contains(said, findings[0].Message);
    }

    [Fact]
    public void A_workbook_with_another_value_or_a_row_less_is_caught()
    {
        var sent = Requested();
        using var workbook = new XLWorkbook(PathOf("out/request.xlsx"));
        string Said()
        {
            workbook.Save();
            var file = OutputFile.Of("request.xlsx", File.ReadAllBytes(PathOf("out/request.xlsx")));
            return string.Concat(ReadBack.Differences([file], sent).Select(finding => finding.Message));
        }

        Assert.Equal("", Said());

        workbook.Worksheet(1).CellsUsed(cell => cell.Value.Equals(21.5)).Single().Value = 21;
        Assert.StartsWith("C is free", Said());

        workbook.Worksheet(1).Row(7).Delete();
        Assert.Contains("has 2 of 3", Said());
    }

    [Theory]
    [InlineData("request.txt")]
    [InlineData("request.xml")]
    [InlineData("request.xlsx")]
    public void Nothing_is_predicted_again_for_a_file_that_gives_every_value_back(string name) =>
        Assert.Empty(ChangedRows.ToJudgeAgain(Requested().Network.Rows, NetworkOf(InputSource.FromFile(PathOf($"out/{name}"))).Rows));

    [Fact]
    public void A_changed_row_is_judged_again_with_its_block_and_no_other()
    {
        var changed = NetworkOf([Sent[0], $"{Sent[1]}00001", Sent[2]]);
        Assert.Equal([0, 1], ChangedRows.ToJudgeAgain(NetworkOf(Sent).Rows, changed.Rows));
    }

    [Fact]
    public void Judging_only_the_changed_rows_gives_the_verdicts_of_the_whole_file()
    {
        var cell = Gen.Select(
            Seeded.Pick("site=P", "site=Q", "site=R", "site=S", "site="),
            Seeded.Pick("sector=1", "sector=N", "sector="),
            Seeded.Pick("latitude=56.3575", "latitude=56.35751", "latitude=56.359", "latitude=56.36", "latitude=56.361", "latitude=56.362"),
            Seeded.Pick("frequency_mhz=2630", "frequency_mhz=2630", "frequency_mhz=2645", "frequency_mhz=2680"),
            Seeded.Pick("erp_dbw=5", "erp_dbw=8", "erp_dbw=10", "erp_dbw=12", "erp_dbw=15", "erp_dbw=29", "erp_dbw="),
            (site, sector, latitude, frequency, erp) => $"{site}; {sector}; {latitude}; {frequency}; {erp}");
        var spared = 0;
        Gen.Select(cell.Array[6], cell, Gen.Int[0, 5]).ForAll(120, change =>
        {
            var (cells, other, changedPlace) = change;
            var before = NetworkOf([.. cells.Select((one, place) => $"id=C{place}; {one}")]);
            var after = NetworkOf([.. cells.Select((one, place) => $"id=C{place}; {(place == changedPlace ? other : one)}")]);
            var places = ChangedRows.ToJudgeAgain(before.Rows, after.Rows);
            spared += cells.Length - places.Length;

            var checkedBefore = Checker.Check(before);
            var verdicts = checkedBefore.Verdicts.ToArray();
            foreach (var (place, verdict) in places.Zip(checkedBefore.Again(ChangedRows.At(places, after)).Verdicts))
            {
                verdicts[place] = verdict;
            }

            Assert.Equal(Checker.Check(after).Verdicts.Select(Summary), verdicts.Select(Summary));
        });
        Assert.InRange(spared, 100, 600);
    }

    private static string Summary(Verdict verdict) =>
        $"{verdict.Status} {verdict.PciStatus} {verdict.MarginDb} {verdict.HasError} {verdict.Block?.Members.Length}";

    private static Network NetworkOf(InputSource source) => Network.Of([InputFile.Read(source)], admin: null);

    private static Network NetworkOf(string[] cells) =>
        NetworkOf(InputSource.FromBytes("cells.csv", Encoding.UTF8.GetBytes(string.Join('\n', cells.Select(Cell).Prepend(Header)))));

    private ArrangementCheck Requested()
    {
        Assert.Equal(0, Run("request", Cells(Sent), "--all", "--out", PathOf("out")).Exit);
        var check = Checker.Check(NetworkOf(Sent));
        return check.Again(check.Verdicts.Select(verdict => verdict.AsRow() with { Findings = [] }));
    }
}
