using ClosedXML.Excel;

namespace ItuFormats.Tests;

/// <summary>C1 is the cell of reading/plain.csv, with 74.4 dBµV/m at the border.</summary>
public class JoinedTableTests : Workspace
{
    private const string Sites = "Name;Latitude;Longitude\nAlder;56.3886;28.121944\nBirch;56.2;27.0\n";
    private const string Transmitters = "Site;Transmitter;Active;Height (m);Azimuth;Antenna gain (dBi)\nAlder;T1;True;60;90;18\nBirch;T2;True;30;0;18\n";
    private const string CellRows = "Name;Transmitter;Max Power (dBm);EARFCN;Bandwidth (MHz);PCI;Technology\nC1;T1;46;2850;20;12;LTE\nC2;T2;46;2850;20;13;LTE\n";

    private const string Lks92 = """PROJCS["LKS92_Latvia_TM",GEOGCS["GCS_LKS_1992",DATUM["D_Latvia_1992",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",-6000000.0],PARAMETER["Central_Meridian",24.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]""";

    [Theory]
    [InlineData("012")]
    [InlineData("210")]
    [InlineData("120")]
    public void Files_are_joined_in_any_order(string order)
    {
        var files = Files(Sites, Transmitters, CellRows);
        AssertBothCells(Check([.. order.Select(digit => files[digit - '0']), "--admin", "LVA"]));
    }

    [Fact]
    public void Sheets_are_joined()
    {
        using var book = new XLWorkbook();
        foreach (var (index, table) in new[] { Sites, Transmitters, CellRows }.Index())
        {
            book.AddWorksheet($"Table {index}").Cell(1, 1).InsertData(table.Trim().Split('\n').Select(line => line.Split(';')));
        }

        book.SaveAs(PathOf("plan.xlsx"));
        AssertBothCells(Check(PathOf("plan.xlsx"), "--admin", "LVA"));
    }

    [Theory]
    [InlineData("Birch;56.2", "Beech;56.2", "invalid", 1)]
    [InlineData("Birch;56.2;27.0", "Birch;56.2;27.0\nBIRCH;56.3;28.1", "invalid", 1)]
    [InlineData("C2;T2", "C2;T3", "invalid", 1)]
    [InlineData("T2;True;30;0;18", "T2;True;30", "invalid", 1)]
    [InlineData("T2;True", "T2;False", "out-of-scope", 0)]
    public void A_key_that_matches_nothing_or_twice_is_an_error_and_an_inactive_row_is_listed(string old, string changed, string status, int exit)
    {
        var tables = new[] { Sites, Transmitters, CellRows }.Select(table => table.Replace(old, changed, StringComparison.Ordinal));
        var outcome = Check([.. Files([.. tables]), "--admin", "LVA"]);
        Assert.Equal((exit, "coordinate", status), (outcome.Exit, outcome["C1"].Text("status"), outcome["C2"].Text("status")));
        Assert.Equal(exit == 0, outcome.Codes.Contains("inactive-row"));
    }

    [Fact]
    public void A_second_table_of_cells_does_not_swallow_the_first() =>
        Assert.Equal(4, Check([.. Files(Sites, Transmitters, CellRows, CellRows.Replace("\nC", "\nD", StringComparison.Ordinal)), "--admin", "LVA"]).Assignments.Length);

    [Fact]
    public void A_transmitter_without_a_cell_is_an_error() =>
        Assert.Equal("key-not-matched", Assert.Single(Check([.. Files(Sites, Transmitters + "Alder;T3;True;60;80;18\n", CellRows), "--admin", "LVA"]).Errors).Text("code"));

    /// <summary>The metres are PROJ's, for 56.3886° N, 28.121944° E.</summary>
    [Theory]
    [InlineData("X (UTM 35N);Y (UTM 35N)", "569268;6249896", "")]
    [InlineData("Northing;Easting", "6249896;569268", "--crs UTM35N")]
    [InlineData("X;Y", "6249896;569268", "--crs EPSG:25835")]
    [InlineData("X;Y", "754406;256958", "prj")]
    public void A_position_is_read_in_UTM_or_in_the_system_of_a_prj_file(string headers, string metres, string how)
    {
        var files = Files($"Name;{headers}\nAlder;{metres}\n", Transmitters, CellRows);
        if (how == "prj")
        {
            File.WriteAllText(Path.ChangeExtension(files[0], ".prj"), Lks92);
        }

        var outcome = Check([.. files, "--admin", "LVA", .. how.StartsWith('-') ? how.Split(' ') : []]);
        Assert.Equal(Check(ReadingCases.Case("plain.csv"), "--admin", "LVA").Assignments[0].Field(), outcome["C1"].Field(), 0.02);
    }

    private static void AssertBothCells(Outcome outcome)
    {
        Assert.Equal([("C1", "coordinate"), ("C2", "free")], outcome.Assignments.Select(row => (row.Text("id"), row.Text("status"))));
        Assert.Equal(74.4, outcome["C1"].Field(), 0.1);
        Assert.Equal(0, outcome.Exit);
    }

    private string[] Files(params string[] tables) => [.. tables.Select((table, i) => Save($"table-{i}.txt", table))];
}
