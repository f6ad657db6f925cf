using System.Reflection;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

public class DocsTests
{
    private static string Doc(string name) => File.ReadAllText(Path.Combine(Paths.Root, "docs", name));

    /// <summary>On a difference, the rows that the catalogue should have are left beside it in findings.received.md.</summary>
    [Fact]
    public void The_catalogue_lists_exactly_the_findings_that_the_code_declares()
    {
        string[] declared =
        [
            .. new[] { typeof(Finding), typeof(Checker) }
                .SelectMany(type => type.Assembly.GetTypes())
                .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
                .Where(field => field.FieldType == typeof(FindingKind))
                .Select(field => (FindingKind)field.GetValue(null)!)
                .OrderByDescending(kind => kind.Severity)
                .ThenBy(kind => kind.Code, StringComparer.Ordinal)
                .Select(kind => $"| `{kind.Code}` | {kind.Severity.ToString().ToLowerInvariant()} | {kind.Explanation} |"),
        ];
        string[] listed = [.. Doc("findings.md").Split('\n').Where(line => line.StartsWith("| `", StringComparison.Ordinal))];
        if (!declared.SequenceEqual(listed))
        {
            File.WriteAllLines(Path.Combine(Paths.Root, "docs", "findings.received.md"), declared);
        }

        Assert.Equal(declared, listed);
        Assert.Distinct(declared.Select(row => row.Split('`')[1]));
    }

    [Fact]
    public void The_manual_names_every_column_and_field() =>
        Assert.All(OwnColumns.All.Select(column => column.Name).Concat(Fields.Names), name => Assert.Contains($"`{name}`", Doc("inventories.md")));
}
