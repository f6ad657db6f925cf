using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;

namespace ItuFormats.Tests;

/// <summary>What the releases stored. Beside each register stands what the release showed of its cases.</summary>
public class MigrationTests : CaseLife
{
    private const string NewCase = "open --direction in --reference NEW --received 2027-05-01";

    private static string[] Midland => ["--settings", Paths.Fixture("midland/itufmt.settings.json")];

    [Theory]
    [InlineData("year")]
    [InlineData("several")]
    public void A_version_1_register_opens_whole_and_is_migrated_by_the_first_entry(string name)
    {
        var stored = Restore(name);
        AssertShowsAsReleased(name);
        Assert.Equal(stored, File.ReadAllBytes(Ours));

        Assert.Contains("register-migrated", Register(Ours, NewCase).All);
        Assert.Equal(2, Version());
        Assert.Equal(stored, File.ReadAllBytes(Ours + ".v1"));
        AssertShowsAsReleased(name);
        Assert.DoesNotContain("register-migrated", Register(Ours, "answer NEW ask --on 2027-05-02").All);
    }

    [Fact]
    public void A_refused_entry_leaves_the_register_at_its_version_and_no_copy_is_written_over()
    {
        var stored = Restore("several");
        Assert.Equal(2, Register(Ours, "answer RUS-HCM agree --on 2001-01-01").Exit);
        Assert.Equal(stored, File.ReadAllBytes(Ours));
        Assert.False(File.Exists(Ours + ".v1"));

        Save("ours.db.v1", "an older copy");
        Register(Ours, NewCase);
        Assert.Equal("an older copy", File.ReadAllText(Ours + ".v1"));
        Assert.Equal(stored, File.ReadAllBytes(Ours + ".v1-2"));
    }

    [Fact]
    public void The_comment_that_the_release_took_for_a_plain_yes_is_a_condition_and_the_ITU_gets_one_notice_for_two_neighbours()
    {
        Restore("several");
        var cells = Paths.Fixture("midland/cells.csv");
        Assert.Equal("COR-8 conditional, COR-36 agreed, NOR-9B refused", Standings(cells, "2027-06-01", Midland));
        Assert.Equal("ADD COR-36 30", ForItu());

        Register(Ours, "answer MID-1/north-800 agree --max-erp 27 --on 2027-02-01");
        Assert.Equal("ADD COR-36 30, ADD COR-8 27", ForItu());
        Assert.Equal(["EAS", "NTH"], NoticeText.In(PathOf("itu.txt"))[1].Values["t_adm"]);
        Assert.Equal("COR-8 not-covered, COR-36 agreed, NOR-9B refused", Standings(cells, "2027-06-01", Midland));
    }

    [Fact]
    public void The_releases_reply_workbook_imports_and_counts_as_a_draft()
    {
        var workbook = Save("answer/reply.xlsx", File.ReadAllBytes(Paths.Fixture("stored/1/reply-latgale.xlsx")));
        Request("LVA-1", Paths.Sample("latgale.csv"));
        Assert.Equal(0, Register(Ours, $"import LVA-1 {workbook}").Exit);
        Assert.StartsWith("ZIL-1 agreed, TER-1 objected, KAR-T1 pending", Outcomes(Ours, "LVA-1"));

        Reply("LVA-1/request.txt", "--reference LVA-1 --received 2027-01-10 --sent 2027-02-01");
        Assert.StartsWith("ZIL-1 agreed, TER-1 objected, KAR-T1 pending", Outcomes(Theirs, "LVA-1", "2027-02-01"));
        Assert.Contains("DRAFT", Letter);
    }

    /// <summary>Later releases may add members.</summary>
    private static void AssertHas(JsonNode? released, JsonNode? now)
    {
        if (released is JsonObject members)
        {
            Assert.All(members, member => AssertHas(member.Value, now![member.Key]));
        }
        else if (released is JsonArray items)
        {
            Assert.Equal(items.Count, now!.AsArray().Count);
            Assert.All(items.Zip(now.AsArray()), pair => AssertHas(pair.First, pair.Second));
        }
        else
        {
            Assert.Equal(released?.ToString(), now?.ToString());
        }
    }

    /// <summary>What is out of scope is not agreed, an agreement with a comment is conditional, and day 66 is not late.</summary>
    private static void Correct(JsonNode released)
    {
        var dayAfter = DateOnly.Parse(released.Text("replyBy") is { Length: > 0 } day ? day : "2000-01-01", null).AddDays(1).Text();
        if (released.Text("reminder").StartsWith($"late reminder on {dayAfter}", StringComparison.Ordinal))
        {
            released["reminder"] = $"reminded on {dayAfter}";
        }

        var history = released["history"]!.AsArray().Select(entry => entry!);
        var commented = history.Where(entry => entry.Text("kind") == "agreed" && entry["note"] is not null)
            .Select(entry => entry.Text("assignment"));
        foreach (var assignment in released["assignments"]!.AsArray().Select(one => one!).Where(one => one.Text("outcome") == "agreed"))
        {
            if (assignment.Text("status") == "out-of-scope")
            {
                assignment["outcome"] = "none";
            }
            else if (commented.Contains(assignment.Text("id")))
            {
                (assignment["outcome"], released["state"]) = ("conditional", "partly-agreed");
            }
        }
    }

    private byte[] Restore(string name) => File.ReadAllBytes(Save("ours.db", File.ReadAllBytes(Paths.Fixture($"stored/1/{name}.db"))));

    private void AssertShowsAsReleased(string name)
    {
        foreach (var released in JsonNode.Parse(File.ReadAllText(Paths.Fixture($"stored/1/{name}.shown.json")))!.AsArray())
        {
            var folder = PathOf($"{Guid.NewGuid():N}");
            Correct(released!);
            AssertHas(released, Register(Ours, $"show {released!.Text("reference")} --today 2027-06-01 --format json --out {folder}").Json);
            Assert.Equal(released!["files"]!.AsArray().Count, Directory.GetFiles(folder).Length);
        }
    }

    private long Version()
    {
        using var connection = new SqliteConnection($"Data Source={Ours};Pooling=False");
        connection.Open();
        using var command = new SqliteCommand("PRAGMA user_version", connection);
        return (long)command.ExecuteScalar()!;
    }
}
