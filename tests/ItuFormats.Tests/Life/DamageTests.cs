using System.Text;
using ItuFormats.Coordination;
using Microsoft.Data.Sqlite;

namespace ItuFormats.Tests;

public class DamageTests : CaseLife
{
    private const int SectorBytes = 512;
    private const int PageBytes = 4096;

    public DamageTests()
    {
        Request("R1", Paths.Sample("latgale.csv"), "--sent", "2027-01-08");
        Register(Ours, "received R1 --on 2027-01-09");
        Register(Ours, $"answer R1 object --on 2027-01-10 --note {new string('n', 3000)}");
    }

    [Theory]
    [InlineData("Objected")]
    [InlineData("nnnnnnnn")]
    [InlineData("\"notice_id\"")]
    [InlineData("CREATE TABLE history")]
    public void A_zeroed_sector_in_a_table_is_named_by_every_command(string text)
    {
        ZeroSectorWith(text, skippedSectors: text[0] == 'n' ? 2 : 0);
        AssertDamagedAndUnchanged("register list", "register show R1", $"check {Cells("")}");
    }

    [Fact]
    public void A_stored_file_that_fails_its_checksum_is_not_handed_out()
    {
        ZeroSectorWith("Content-Disposition: attachment; filename=request.xlsx", skippedSectors: 1, staysInPage: true);
        AssertDamagedAndUnchanged($"register show R1 --out {PathOf("out")}");
        Assert.Contains("\"request.eml\" fails its checksum", Register(Ours, "show R1").Messages);
    }

    /// <summary>Each table is well formed then. Only the whole file shows the pages that none of them reaches.</summary>
    [Fact]
    public void A_history_that_has_lost_its_last_pages_is_named_by_a_check()
    {
        const string RootPages = "SELECT rootpage FROM sqlite_schema WHERE tbl_name = 'history' AND rootpage > 0";
        var rootPages = RegisterDatabase.Read(Ours, database => database.Query(RootPages, row => row.GetInt32(0)));
        var earlier = File.ReadAllBytes(Ours);
        Register(Ours, $"answer R1 agree --on 2027-01-11 --note {new string('m', 3000)}");
        var bytes = File.ReadAllBytes(Ours);
        foreach (var start in rootPages.Select(page => (page - 1) * PageBytes))
        {
            earlier.AsSpan(start, PageBytes).CopyTo(bytes.AsSpan(start));
        }

        File.WriteAllBytes(Ours, bytes);
        AssertDamagedAndUnchanged($"check {Cells("")}");
    }

    [Fact]
    public void The_first_stored_file_is_checked_before_an_entry_too()
    {
        var bytes = File.ReadAllBytes(Ours);
        bytes[bytes.AsSpan().LastIndexOf("t_adm_ref_id="u8)] = (byte)'T';
        File.WriteAllBytes(Ours, bytes);
        AssertDamagedAndUnchanged();
        Assert.Contains("\"request.txt\" fails its checksum", Register(Ours, "answer R1 agree --on 2027-01-11").Messages);
    }

    [Fact]
    public async Task A_locked_register_does_not_hold_back_the_error_of_an_input()
    {
        using var other = new SqliteConnection($"Data Source={Ours};Pooling=False");
        other.Open();
        using var locking = other.CreateCommand();
        locking.CommandText = "BEGIN EXCLUSIVE";
        locking.ExecuteNonQuery();

        // The job would wait a minute for the lock.
        var job = Task.Run(() => Run("check", PathOf("absent.csv"), "--register", Ours));
        Assert.Contains("no such file", (await job.WaitAsync(TimeSpan.FromSeconds(55))).Messages);
    }

    [Fact]
    public void Damage_between_a_plan_and_its_saving_stops_the_saving()
    {
        File.SetLastWriteTimeUtc(Ours, new(2020, 1, 1));
        var office = new Coordinator(Arrangement.Load(), new() { Date = new(2027, 1, 12), RegisterFile = Ours });
        var plan = office.Request([InputSource.FromFile(Cells("id=N"))], new() { Reference = "R2" });
        ZeroSectorWith("nnnnnnnn", skippedSectors: 2, staysInPage: true);
        Assert.Contains("The register is damaged", Assert.Throws<UnreadableFileException>(() => plan.Save(PathOf("out"))).Message);
        Assert.False(File.Exists(PathOf("out/request.txt")));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20_000)]
    [InlineData(-100)]
    public void A_register_that_is_empty_or_cut_short_is_not_taken_for_a_new_one(int bytes)
    {
        File.WriteAllBytes(Ours, File.ReadAllBytes(Ours)[..new Index(Math.Abs(bytes), fromEnd: bytes < 0)]);
        File.SetLastWriteTimeUtc(Ours, new(2020, 1, 1));
        AssertDamagedAndUnchanged("register list", $"check {Cells("")}");
    }

    /// <param name="staysInPage">Spares the first bytes, where a page may name the next one.</param>
    private void ZeroSectorWith(string text, int skippedSectors, bool staysInPage = false)
    {
        var bytes = File.ReadAllBytes(Ours);
        var place = bytes.AsSpan().IndexOf(Encoding.ASCII.GetBytes(text));
        Assert.True(place > 0);
        var spared = staysInPage ? 4 : 0;
        bytes.AsSpan((((place / SectorBytes) + skippedSectors) * SectorBytes) + spared, SectorBytes - spared).Clear();
        File.WriteAllBytes(Ours, bytes);
    }

    private void AssertDamagedAndUnchanged(params string[] reading)
    {
        var before = File.ReadAllBytes(Ours);
        string[] writing =
        [
            "register answer R1 agree --on 2027-01-11",
            $"register add {Cells("id=N")} --direction out --reference R2",
            $"request {Cells("id=N")} --reference R2 --out {PathOf("out")}",
        ];
        Assert.All(reading.Concat(writing), command =>
        {
            var outcome = Run([.. command.Split(' '), "--register", Ours]);
            Assert.Equal(2, outcome.Exit);
            Assert.Contains("register-damaged: The register is damaged", outcome.Messages);
        });
        Assert.Equal(before, File.ReadAllBytes(Ours));
        Assert.False(File.Exists(PathOf("out/request.txt")));
    }
}
