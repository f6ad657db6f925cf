namespace ItuFormats.Tests;

/// <summary>Small files, each modelled on a real one that once gave a wrong verdict. cases.csv has the right results.</summary>
public class ReadingCases : Workspace
{
    public static TheoryData<string, string, string, string> Cases
    {
        get
        {
            var cases = new TheoryData<string, string, string, string>();
            ReadCsv(File.ReadAllText(Case("cases.csv"))).ForEach(row => cases.Add(row["file"], row["options"], row["right"], row["border_field"]));
            return cases;
        }
    }

    internal static string Case(string name) => Paths.Fixture($"reading/{name}");

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_case_gives_its_right_result(string file, string options, string right, string borderField)
    {
        var given = options.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => Path.Exists(Case(word)) ? Case(word) : word);
        var outcome = Check([Case(file), "--admin", "LVA", .. given]);
        var statuses = outcome.Assignments.Select(row => row.Text("status")).Distinct().ToArray();
        switch (right)
        {
            case "coordinate":
                Assert.True(outcome.Exit == 0 && statuses is ["coordinate"], outcome.All);
                Assert.True(borderField.Length == 0 || Math.Abs(outcome.Assignments[0].Field() - (Numbers.Parse(borderField) ?? 0)) <= 0.5, outcome.All);
                break;
            case "not-free":
                Assert.True(statuses is ["coordinate"] || (statuses is ["invalid"] && outcome.Codes.Contains("doubt-decides")), outcome.All);
                break;
            default:
                var warning = Assert.Single(outcome.Findings, finding => finding.Text("severity") == "warning" && finding.Text("message").Contains("km apart", StringComparison.Ordinal));
                Assert.Equal(("warning", Case("coarse.geojson")), (right, warning.Text("file")));
                break;
        }
    }
}
