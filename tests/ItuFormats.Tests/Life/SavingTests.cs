using System.Diagnostics;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

/// <summary>The folder holds a draft that agrees. The job under test replaces it with an objection, adds a report, and records the answer.</summary>
public class SavingTests : CaseLife
{
    private const string Day = "2027-02-01";

    private readonly string request;

    public SavingTests() => request = Cells("country=RUS; longitude=28.21; azimuth_deg=280; pci=168");

    private string Office => PathOf("office");

    private string Book => PathOf("office/cases.db");

    private string[] Objecting => [.. Drafting("object"), "--sent", Day, "--report", PathOf("office/answer/new.html")];

    [Fact]
    public void Whichever_step_fails_nothing_is_recorded_and_nothing_replaced()
    {
        var steps = StepsOfSaving().TakeWhile(step => step != "end").ToList();
        Assert.Equal(["settle", "check", "start", "write", "note", "replace", "commit"], steps.Distinct());
        for (var failing = 0; failing < steps.Count; failing++)
        {
            var before = StartAnew();
            var taken = 0;
            var outcome = RunWatched(Objecting, _ => FailIf(taken++ == failing));

            Assert.Equal((steps[failing], 2), (steps[failing], outcome.Exit));
            Assert.Equal(before, Contents());
            Assert.Equal("A pending", Outcomes(Book, "RUS-1", Day));
        }
    }

    [Fact]
    public void Files_that_cannot_be_taken_back_at_once_are_taken_back_by_the_next_command()
    {
        var before = StartAnew();
        var outcome = RunWatched(Objecting, step => FailIf(step is "commit" or "take back"));

        Assert.Contains("Do not send them", outcome.Messages);
        Assert.Contains("Do not send them", RunWatched(["register", "list", "--register", Book], step => FailIf(step == "take back")).Messages);
        Assert.Contains("its files were taken back", Register(Book, "list").Messages);
        Assert.Equal(before, Contents());
    }

    /// <summary>A copy of the folder, made just before a step, is what a kill at that moment leaves.</summary>
    [LinuxFact]
    public void Wherever_the_run_is_killed_the_next_command_makes_files_and_register_agree_and_says_so()
    {
        var before = StartAnew();
        var images = new List<string>();
        RunWatched(Objecting, step => images.Add(CopyOffice($"{images.Count}-{step}")));
        var after = Contents();

        Assert.NotEqual(before, after);
        foreach (var image in images)
        {
            Restore(image);
            var hadBegun = Directory.GetFiles(Office, "*.saving").Length > 0;
            var next = Register(Book, $"list --today {Day}");

            var wasCommitted = image.EndsWith("-end", StringComparison.Ordinal);
            Assert.Equal(wasCommitted ? after : before, Contents());
            Assert.Equal(wasCommitted ? "A objected" : "A pending", Outcomes(Book, "RUS-1", Day));
            Assert.Equal(hadBegun, next.Messages.Contains(wasCommitted ? "are whole" : "taken back", StringComparison.Ordinal));
            Assert.Empty(Register(Book, $"list --today {Day}").Messages);
        }
    }

    [LinuxFact]
    public void A_file_that_was_changed_after_the_kill_is_not_taken_back()
    {
        StartAnew();
        RunWatched(Objecting, step => CopyOffice(step));
        Restore(PathOf("commit"));
        File.WriteAllText(PathOf("office/answer/reply.html"), "my own words");

        var coordinator = new Coordinator(Arrangement.Load(), new() { Date = new(2027, 2, 1), RegisterFile = Book });
        Assert.Contains(coordinator.Check(InputSource.FromFile(Cells(""))).Findings, finding => finding.Code == "save-interrupted");
        Assert.Equal("my own words", File.ReadAllText(PathOf("office/answer/reply.html")));
    }

    [LinuxFact]
    public void A_copy_of_a_killed_runs_folder_settles_its_own_files_and_not_the_originals()
    {
        var before = StartAnew();
        RunWatched(Objecting, step => CopyOffice(step));
        var saved = Contents();

        Assert.Contains("taken back", Register(PathOf("commit/cases.db"), "list").Messages);
        Assert.Equal(saved, Contents());
        Restore(PathOf("commit"));
        Assert.Equal(before, Contents());
    }

    [LinuxFact]
    public void Without_a_register_the_next_save_into_the_folder_clears_what_a_killed_one_left()
    {
        string[] writing = ["request", Cells(""), "--out", Office];
        Run(writing);
        var before = Contents();
        RunWatched([.. writing, "--reference", "OTHER"], step => CopyOffice(step));
        Restore(PathOf("replace"));

        Assert.Contains("taken back", Run("convert", request, "--to", "csv", "--out", PathOf("office/converted.csv")).Messages);
        File.Delete(PathOf("office/converted.csv"));
        Assert.Equal(before, Contents());
    }

    [Fact]
    public void A_save_that_is_still_running_is_left_alone()
    {
        StartAnew();
        var said = "";
        var outcome = RunWatched(Objecting, step => said += step == "write" ? Register(Book, "list").Messages : "");
        Assert.Equal((0, "", "A objected"), (outcome.Exit, said, Outcomes(Book, "RUS-1", Day)));
    }

    [Fact]
    public void Two_requests_at_once_end_as_if_they_were_run_in_turn()
    {
        var inventory = Paths.Sample("latgale.csv");
        Outcome? first = null;
        var hasStarted = false;
        var second = RunWatched(["request", inventory, "--out", PathOf("R2"), "--reference", "R2", "--register", Ours], _ =>
        {
            if (!hasStarted)
            {
                hasStarted = true;
                first = Request("R1", inventory);
            }
        });

        Assert.Equal((0, 0), (first?.Exit, second.Exit));
        Assert.Contains("nothing is left to send. 7 assignments already sent", second.Output);
        Assert.Equal(["R1"], new CaseRegister(Ours, default).Cases().Select(view => view.Reference));
        Assert.Empty(Directory.GetFiles(PathOf("R2")));
    }

    [Fact]
    public void A_program_saves_a_plan_only_if_the_register_would_still_give_it()
    {
        var coordinator = new Coordinator(Arrangement.Load(), new() { Date = new(2027, 1, 8), RegisterFile = Ours });
        RequestResult Plan(string reference, string cell) => coordinator.Request([InputSource.FromFile(Cells(cell))], new() { Reference = reference });
        var (first, same, other) = (Plan("R1", ""), Plan("R2", ""), Plan("R3", "id=B; sector=2"));

        first.Save(PathOf("R1"));
        Assert.Contains("The register has changed", Assert.ThrowsAny<ArgumentException>(() => same.Save(PathOf("R2"))).Message);
        other.Save(PathOf("R3"));
        first.Save(PathOf("copy"));

        Assert.Equal(["R1", "R3"], new CaseRegister(Ours, default).Cases().Select(view => view.Reference));
        Assert.Equal(("", "ADD B", "ADD A"), (Notices("R2"), Notices("R3"), Notices("copy")));
    }

    private static void FailIf(bool isDue)
    {
        if (isDue)
        {
            throw new IOException("The disk has failed.");
        }
    }

    private static Outcome RunWatched(string[] args, Action<string> beforeStep)
    {
        AtomicOutput.BeforeStep.Value = beforeStep;
        try
        {
            return Run(args);
        }
        finally
        {
            AtomicOutput.BeforeStep.Value = null;
        }
    }

    private string[] Drafting(string decision) =>
        ["reply", request, "--out", PathOf("office/answer"), "--register", Book, "--reference", "RUS-1", "--received", Day, "--date", Day, "--decide", $"A={decision}"];

    private List<string> StepsOfSaving()
    {
        StartAnew();
        var steps = new List<string>();
        Assert.Equal(0, RunWatched(Objecting, steps.Add).Exit);
        return steps;
    }

    private string[] StartAnew()
    {
        Directory.CreateDirectory(Office);
        Directory.Delete(Office, recursive: true);
        Run(Drafting("agree"));
        return Contents();
    }

    /// <summary>Every file but SQLite's own, with its checksum.</summary>
    private string[] Contents()
    {
        var files = Directory.GetFiles(Office, "*", SearchOption.AllDirectories).Except([Book, $"{Book}-journal"]);
        return [.. files.Order().Select(file => $"{Path.GetFileName(file)} {InputSource.FromFile(file).Sha256()}")];
    }

    /// <summary>By another process, which the locks of this one do not stop.</summary>
    private string CopyOffice(string name)
    {
        Process.Start("sh", ["-c", "rm -rf \"$1\" && cp -a \"$0\" \"$1\"", Office, PathOf(name)]).WaitForExit();
        return PathOf(name);
    }

    private void Restore(string image)
    {
        Directory.Delete(Office, recursive: true);
        Directory.Move(image, Office);
    }
}
