using CsCheck;
using ItuFormats.Propagation;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

/// <summary>Their figures beside ours. Terehova has 84.48 dBµV/m at the border and 52.89 at 6 km, by latgale.expected.csv.</summary>
public class StatedFieldTests : HarmCase
{
    private static readonly Gen<string> Units = Pick("dBuV/m", " dBµV/m", " дБмкВ/м");

    [Theory]
    [InlineData("74.6 dBuV/m at the border", "74.6 0 ")]
    [InlineData("LTE FDD; E=74,6 dB(µV/m) on the border line; PCI 12", "74.6 0 ")]
    [InlineData("At the border, 74 dBuV/m/5MHz", "74 0 5")]
    [InlineData("border: 74.6 dBμV/m, 6 km: 54.4 dBμV/m per MHz", "74.6 0 |54.4 6 1")]
    [InlineData("54.4 dBuV/m at 6 km from the border (limit 55 dBuV/m)", "54.4 6 ")]
    [InlineData("Напряжённость поля на границе 71,5 дБмкВ/м", "71.5 0 ")]
    [InlineData("uz robežas -3.5 dBuV/m", "-3.5 0 ")]
    [InlineData("E-72 dBuV/m", "72  ")]
    [InlineData("border 70 dBuV/m 6 km 50 dBuV/m", "70  |50  ")]
    [InlineData("74.6 dBuV/m at the border (0.9 km from the site)", "74.6 0 ")]
    [InlineData("The site is 2 km away: 74.6 dBuV/m at the border", "74.6 0 ")]
    [InlineData("54 dBuV/m at 6000 m from the border, at 3 m", "54 6 ")]
    [InlineData("74.6 dBuV/m at the border exceeds the limit of 65 dBuV/m", "74.6 0 ")]
    [InlineData("does not exceed 65 dBuV/m at the border", "")]
    [InlineData("threshold at the border 65 dBuV/m", "")]
    [InlineData("robežvērtība 65 dBuV/m", "")]
    [InlineData("30 dBW, 17 dBi", "")]
    public void Words_give_the_figure_its_line_and_its_width(string text, string expected) =>
        Assert.Equal(expected, string.Join('|', FieldText.In(text).Select(one =>
            $"{one.DbuvPerM.Text()} {one.InsideKm?.Text()} {one.PerMhz?.Text()}")));

    [Fact]
    public void A_figure_is_read_back_whatever_stands_around_it() =>
        Gen.Select(Between(-30, 130, 2), Units, Pick("", "E=", "PCI 12; ", "20 MHz, "), Pick(".", ",")).ForAll(300, sample =>
        {
            var (value, unit, before, mark) = sample;
            Assert.Equal(value, Assert.Single(FieldText.In(before + value.Text().Replace(".", mark) + unit)).DbuvPerM);
        });

    [Fact]
    public void A_table_may_state_one_for_each_line_and_a_limit_is_none()
    {
        const string Headers = "Field strength at border (dBµV/m),E at 6 km (dBuV/m/5MHz),Limit dBuV/m";
        var outcome = Check(WithColumn(Cells(""), Headers, _ => "80.5,50,71"));
        var stated = outcome["A"]["statedFields"]!.AsArray();
        Assert.Equal([80.5, 50], stated.Select(one => one!.Number("stated")));
        Assert.Equal(84.48 - 80.5, stated[0]!.Number("differenceDb"), 0.1);
        Assert.Equal(52.89 - 6.02 - 50, stated[1]!.Number("differenceDb"), 0.1);
        Assert.Contains("states 80.5 dBµV/m at the border. We predict 84.5, which is 4.0 dB more.", Messages(outcome, "stated-field")[0]);
        Assert.All(outcome.Findings, finding => Assert.Equal("note", finding.Text("severity")));
        SampleTests.AssertFollows("check", outcome.Output);
    }

    [Fact]
    public void A_column_of_remarks_may_state_one_and_a_column_without_the_unit_does_not()
    {
        var remark = Assert.Single(Messages(Check(WithColumn(Cells(""), "Remarks", _ => "82 dBuV/m at the border")), "stated-field"));
        Assert.Contains("82 dBuV/m at the border\"", remark);
        Assert.Empty(Messages(Check(WithColumn(Cells(""), "Field 2", _ => "82")), "stated-field"));
    }

    [Theory]
    [InlineData("itu", "PCI=90", "PCI 90, 82 dBuV/m border")]
    [InlineData("hcm", "SECTOR=1;ID=A        ", "82 dBuV/m border;ID=A")]
    public void The_remarks_of_a_notice_or_a_list_may_state_one(string format, string old, string remark)
    {
        Run("convert", Cells(""), "--to", format, "--out", PathOf("sent.txt"));
        var outcome = Check(Edited(PathOf("sent.txt"), (old, remark)));
        Assert.Contains("states 82 dBµV/m at the border", Assert.Single(Messages(outcome, "stated-field")));
        Assert.Equal("preferential", outcome["A"].Text("pciStatus"));
    }

    [Fact]
    public void A_figure_in_decibels_takes_no_pci_from_the_list_before_it()
    {
        Run("convert", Cells(""), "--to", "itu", "--out", PathOf("sent.txt"));
        Assert.Equal(new([90, 12]), RowsOf(Edited(PathOf("sent.txt"), ("PCI=90", "PCI 90,12,17 dBi")))[0].Pci);
    }

    [Fact]
    public void Explain_says_why_a_row_has_no_budget_at_the_point() =>
        Assert.Contains("no budget at the point", Run("explain", Cells("erp_dbw="), "A", "--at", "56.36,28.25").All);

    [Fact]
    public void Their_own_figure_over_the_level_is_a_warning_beside_our_free()
    {
        var outcome = Check(WithColumn(Cells("erp_dbw=10"), "Border field (dBuV/m)", _ => "73"));
        var finding = Assert.Single(outcome.Findings, one => one.Text("code") == "stated-field");
        Assert.Equal(("free", "warning"), (outcome["A"].Text("status"), finding.Text("severity")));
    }

    [Fact]
    public void The_letter_gives_both_figures_where_they_differ()
    {
        string LetterOn(string stated, string header = "Border field (dBuV/m)")
        {
            var folder = PathOf(Guid.NewGuid().ToString());
            Run("reply", WithColumn(Cells(""), header, _ => stated), "--decide", "A=object", "--out", folder);
            return WordFile.Read(Path.Combine(folder, "reply.docx"));
        }

        Assert.Contains("Your request states 70.2 dBµV/m at the border. We predict 84.5 dBµV/m.", LetterOn("70.2"));
        Assert.DoesNotContain("Your request states", LetterOn("84.2"));
        Assert.Contains("70.2 dBµV/m per 5 MHz at the border. We predict 78.5", LetterOn("70.2", "Border field (dBuV/m per 5 MHz)"));
        Assert.DoesNotContain("Your request states", LetterOn("70.2 dBuV/m at the border", "Remarks"));
    }

    [Fact]
    public void Our_own_planning_figure_does_not_go_with_our_request()
    {
        Run("request", WithColumn(Cells(""), "Border field (dBuV/m)", _ => "91.37"), "--out", PathOf("out"));
        Assert.DoesNotContain("states 91.37", File.ReadAllText(PathOf("out/report.html")));
    }

    [Fact]
    public void Explain_gives_the_budget_at_any_point()
    {
        var file = WithColumn(Cells("azimuth_deg=; beamwidth_deg="), "Field strength (dBuV/m)", _ => "60");
        var point = Geodesic.Destination(new(56.3575, 28.176389), 80, 7);
        var expected = new P1546(2630, 10, new(3)).FieldStrength(7, 36, 36) - 0.5;
        var at = $"{point.LatitudeDeg.Text()},{point.LongitudeDeg.Text()}";

        var budget = RunJson("explain", file, "A", "--at", at).Json["at"]!;
        Assert.Equal((7, 80), (budget.Number("distanceKm"), budget.Number("bearingDeg")));
        Assert.Equal(expected, budget.Number("field"), 0.01);
        Assert.Equal(expected - 60, budget["statedFields"]![0]!.Number("differenceDb"), 0.01);

        var text = Run("explain", file, "A", "--at", at).Output;
        Assert.Matches($"Field of this transmitter .* {expected.Fixed(2)}\n", text);
        Assert.Contains("km from the border, in Russia.", text);
    }

    [Theory]
    [InlineData("56°21'27\"N, 28°15'00\"E", 0, "28.25000")]
    [InlineData("56,3575;28,25", 0, "28.25000")]
    [InlineData("28.25,56.3575", 2, "latitude first")]
    [InlineData("56.3575", 2, "is not a latitude and a longitude")]
    public void The_point_is_read_as_in_a_table_or_refused(string point, int exit, string says)
    {
        var outcome = Run("explain", Cells(""), "A", "--at", point);
        Assert.Equal(exit, outcome.Exit);
        Assert.Contains(says, outcome.All);
    }
}
