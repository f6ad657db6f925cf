namespace ItuFormats.Tests;

/// <summary>Three operators write the plain cell's 43 dBm in three ways, each under a header that settles nothing.</summary>
public class ProfileTests : Export
{
    private const string Alpha = "Cell ID=A|-Tx power (dBm)|Power=20|Zork=1";
    private const string Beta = "Cell ID=B|-Tx power (dBm)|Power=43|RRU type=4T4R";
    private const string Gamma = "Cell ID=C|-Tx power (dBm)|Jauda=13";

    [Theory]
    [InlineData("files")]
    [InlineData("folder")]
    [InlineData("settings")]
    public void Three_operators_exports_are_checked_in_one_run(string given)
    {
        string[] profiles = [Profile("alpha", Alpha, "Power=tx_power:W"), Profile("beta", Beta, "Power=tx_power:dBm"),
            Profile("gamma", Gamma, "Jauda=tx_power:dBW")];
        string[] options = given switch
        {
            "files" => [.. profiles.SelectMany(path => new[] { "--profile", path })],
            "folder" => ["--profile", PathOf("profiles")],
            _ => ["--settings", Save("settings.json", """{ "version": 1, "profiles": "profiles" }""")],
        };
        var outcome = CheckOurs([Table(Alpha), Table(Beta), Table(Gamma), .. options]);

        // Each profile names its operator, so the three are not one sector.
        Assert.All(outcome.Assignments, cell => Assert.Equal(BorderField, cell.Field(), 0.1));
        Assert.Equal(["free", "free", "free"], outcome.Assignments.Select(cell => cell.Text("status")));
        Assert.DoesNotContain(outcome.Findings, finding => finding.Text("severity") != "note");
    }

    [Fact]
    public void The_report_says_which_file_a_profile_read()
    {
        var profile = Profile("alpha", Alpha, "Power=tx_power:W");
        CheckOurs(Table(Alpha, "first.csv"), Table("Cell ID=B", "second.csv"), "--profile", profile, "--report", PathOf("report.html"));
        Assert.Contains("first.csv: The table is read with the profile", File.ReadAllText(PathOf("report.html")));
    }

    [Theory]
    [InlineData("Number of PAs=4", "invalid", "doubt-decides")]
    [InlineData("Ports=4", "invalid", "ambiguous-value")]
    [InlineData("Frob=4", "free", "columns-unknown")]
    public void A_column_that_is_new_since_the_profile_is_unknown_again(string column, string status, string code)
    {
        var outcome = CheckOurs(Table($"{Alpha}|{column}"), "--profile", Profile("alpha", Alpha, "Power=tx_power:W"));
        Assert.Equal(status, outcome["A"].Text("status"));
        Assert.Contains(code, outcome.Codes);
        Assert.DoesNotContain("Zork", outcome.All);
    }

    [Theory]
    [InlineData("Azimuth offset=0", "Azimuth offset=-110")]
    [InlineData("Antenna=K742215", "Antenna=AAU5613")]
    [InlineData("Azimuth=90|Tx power (dBm)=43", "Azimuth=90|Tx power (dBm)=43|MIMO=4x4")]
    [InlineData("Azimuth=90|Tx power (dBm)=43|Ports=", "Azimuth=90|Tx power (dBm)=43|Ports=4")]
    [InlineData("Azimuth=90|Tx power (dBm)=43", "Azimuth=90|Tx power (dBm)=0")]
    [InlineData("Azimuth=200", "Azimuth=0")]
    [InlineData("Azimuth=200", "Azimuth=90|Feeder loss (dB)=30")]
    [InlineData("Azimuth=200", "Azimuth=90|Electrical tilt=20")]
    [InlineData("Azimuth=200", "Azimuth=90|Antenna height (m)=1")]
    public void A_saved_profile_settles_no_doubt_that_a_later_file_raises(string then, string now)
    {
        const string Away = "Tx power (dBm)=49|Azimuth=200|";
        var profile = Profile("away", Away + then);
        Assert.Equal(("free", "invalid"), (StatusOf(Away + then, "--profile", profile), StatusOf(Away + now, "--profile", profile)));
    }

    [Fact]
    public void A_saved_profile_does_not_keep_a_datum_that_was_only_assumed()
    {
        var later = Table("Datum=Pulkovo 1942");
        Assert.Equal(CheckOurs(later)["A"].Field(), CheckOurs(later, "--profile", Profile("plain", ""))["A"].Field());
    }

    [Fact]
    public void A_profile_that_fits_no_file_is_not_applied_and_is_said()
    {
        var outcome = CheckOurs(Table(Beta), "--profile", Profile("alpha", Alpha, "Power=tx_power:W"));
        Assert.Equal("invalid", outcome["B"].Text("status"));
        var warning = Assert.Single(outcome.Findings, finding => finding.Text("code") == "profile-not-used");
        Assert.Equal("warning", warning.Text("severity"));
        Assert.Contains("lacks its column \"Zork\"", warning.Text("message"));
    }

    [Fact]
    public void Two_profiles_that_fit_one_file_alike_decide_nothing()
    {
        Profile("watts", Alpha, "Power=tx_power:W");
        Profile("decibels", Alpha, "Power=tx_power:dBW");
        var outcome = CheckOurs(Table(Alpha), "--profile", PathOf("profiles"));
        Assert.Equal("invalid", outcome["A"].Text("status"));
        Assert.Contains(outcome.Errors, error =>
            error.Text("message").Contains("\"decibels.json\" and \"watts.json\"", StringComparison.Ordinal));
    }

    [Fact]
    public void Of_two_that_fit_the_one_with_all_the_headers_is_used_with_a_warning()
    {
        Profile("short", Alpha, "Power=tx_power:dBW");
        Profile("whole", Alpha + "|Frob=1", "Power=tx_power:W");
        var outcome = CheckOurs(Table(Alpha + "|Frob=1"), "--profile", PathOf("profiles"));
        Assert.Equal(BorderField, outcome["A"].Field(), 0.1);
        Assert.Contains("profiles-fit-alike", outcome.Codes);
    }

    [Fact]
    public void A_stored_profile_without_headers_is_applied_to_any_file_but_not_out_of_a_folder()
    {
        var stored = Save("profiles/old.json", """{ "version": 1, "columns": { "Power": "tx_power:W", "Absent": "ignore" } }""");
        Assert.Equal(BorderField, CheckOurs(Table(Alpha), "--profile", stored)["A"].Field(), 0.1);
        Assert.Contains("profile-not-used", CheckOurs(Table(Alpha), "--profile", PathOf("profiles")).Codes);
        Assert.Equal(2, CheckOurs(Table(Alpha), "--profile", stored, "--profile", "ised").Exit);
    }

    [Fact]
    public void A_profile_knows_its_file_under_the_encoding_that_it_names()
    {
        var file = Save("dos.csv", Lines(Alpha.Replace("Power", "Мощность", StringComparison.Ordinal)), TextEncodings.Named("866"));
        Run("inspect", file, "--encoding", "866", "--column", "Мощность=tx_power:W", "--save-profile", PathOf("dos.json"));
        Assert.Equal(BorderField, CheckOurs(file, "--profile", PathOf("dos.json"))["A"].Field(), 0.1);
    }

    private string Profile(string name, string layout, params string[] columns)
    {
        var path = Save($"profiles/{name}.json", "");
        var choices = columns.SelectMany(column => new[] { "--column", column });
        Assert.Equal(0, Run(["inspect", Table(layout), .. choices, "--set", $"operator={name}", "--save-profile", path]).Exit);
        return path;
    }
}
