using System.Text;

namespace ItuFormats.Tests;

/// <summary>A table of many batches is read on every core.</summary>
public class LongTableTests
{
    private const int Count = 5000;
    private const string Header = "Cell ID;Latitude;Longitude;Antenna height (m);Frequency (MHz);Bandwidth (MHz);ERP (W);In service";

    [Fact]
    public void Each_row_keeps_its_place_its_values_and_its_findings()
    {
        static bool IsCutShort(int i) => i % 701 == 0;
        var rows = Read(Header, i => IsCutShort(i) ? $"C{i};56,5" : $"C{i};56,5;27,5;{1 + (i % 90)};2630;20;100;2027-04-01");

        Assert.Equal(Enumerable.Range(1, Count).Select(i => $"C{i}"), rows.Select(row => row.Assignment.Id));
        Assert.All(Enumerable.Range(1, Count), i =>
        {
            var row = rows[i - 1];
            int?[] brokenLines = IsCutShort(i) ? [i + 1] : [];
            Assert.Equal(IsCutShort(i) ? null : 1 + (i % 90), row.Assignment.HeightM);
            Assert.Equal(brokenLines, row.Findings.Where(finding => finding.Code == "broken-row").Select(finding => finding.Line));
        });
    }

    [Fact]
    public void The_last_row_settles_the_decimal_mark_and_the_order_of_dates_for_all()
    {
        var rows = Read(Header, i => $"C{i};56;27;30;2630;20;" + (i < Count ? "1,000;03/04/2027" : "1,0;25/04/2027"));

        Assert.Equal(Count, rows.Count);
        Assert.All(rows, row => Assert.Equal(0, row.Assignment.Power?.ErpDbw));
        Assert.All(rows.SkipLast(1), row => Assert.Equal(new DateOnly(2027, 4, 3), row.Assignment.InService));
    }

    /// <summary>The middle of a zone is its own meridian at any northing, which is 27° east in zone 35.</summary>
    [Fact]
    public void Every_row_gets_its_own_position_from_a_grid()
    {
        const string InUtm = "Cell ID;X (UTM 35N);Y (UTM 35N);Antenna height (m);Frequency (MHz);Bandwidth (MHz);ERP (W)";
        var rows = Read(InUtm, i => $"C{i};500000;{6_200_000 + (10 * i)};30;2630;20;100");
        var positions = rows.Select(row => row.Assignment.Position.GetValueOrDefault()).ToList();

        const double TenMetresDeg = 10 / 0.9996 / 111_345;
        Assert.All(positions, position => Assert.Equal(27, position.LongitudeDeg, 1e-6));
        Assert.All(positions.Zip(positions.Skip(1)), pair =>
            Assert.Equal(TenMetresDeg, pair.Second.LatitudeDeg - pair.First.LatitudeDeg, 3e-7));
    }

    [Fact]
    public void The_counts_of_further_findings_follow_their_lines_whatever_was_logged_first()
    {
        var log = new FindingLog(mostOfOneKind: 1);
        log.Add(InventoryReader.Totals.At("cells.csv", 8, null, "Totals."));
        log.Add(InventoryReader.Totals.At("cells.csv", 9, null, "Totals."));
        log.Add(InventoryReader.BrokenRow.At("cells.csv", 2, null, "Broken."));
        log.Add(InventoryReader.BrokenRow.At("cells.csv", 3, null, "Broken."));

        Assert.Equal(
            ["Broken.", "Totals.", "1 more of the kind broken-row are not shown.", "1 more of the kind row-of-totals are not shown."],
            log.ToList().Select(finding => finding.Message));
    }

    [Fact]
    public void A_failure_in_a_later_batch_comes_after_the_results_before_it()
    {
        const int Failing = 2048;
        var seen = new List<int>();
        var results = Enumerable.Range(0, Count).MappedAhead(() => 0, (_, i) => i == Failing ? throw new IOException("Lost.") : i);

        Assert.Throws<IOException>(() => seen.AddRange(results));
        Assert.Equal(Enumerable.Range(0, Failing), seen);
    }

    private static IReadOnlyList<InputRow> Read(string header, Func<int, string> line)
    {
        var text = string.Join('\n', Enumerable.Range(1, Count).Select(line).Prepend(header));
        return InputFile.Read(InputSource.FromBytes("cells.csv", Encoding.UTF8.GetBytes(text))).Rows;
    }
}
