using System.Text;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

/// <summary>A job reads few records whole. A blank after each key makes it read them all, and nothing else may differ.</summary>
public class NarrowReadingTests : Workspace
{
    private static readonly string[] RemarksOfTheBook =
    [
        "already-coordinated", "already-pending", "changed-since-registered", "refused-before", "not-in-inventory",
        "block-may-be-larger", "whose-cell", "sibling-from-register", "neighbour-from-register", "agreed-on-conditions",
    ];

    private string Book => PathOf("book.db");

    [Fact]
    public void Jobs_give_the_same_as_when_every_record_is_read_whole()
    {
        var said = new StringBuilder();
        for (var seed = 0; seed < 12; seed++)
        {
            var random = NewBook(seed);
            var ours = Csv("ours.csv", random.Inventory("LVA"));
            var theirs = Csv("theirs.csv", random.Inventory("RUS"));
            var narrow = Outputs(ours, theirs);
            SpaceRecords();
            Assert.Equal(Outputs(ours, theirs), narrow);
            said.AppendJoin('\n', narrow);
        }

        Assert.All(RemarksOfTheBook, code => Assert.Contains($"\"{code}\"", said.ToString()));
    }

    [Fact]
    public void A_ledger_has_the_same_assignments_in_the_same_order_as_when_every_record_is_read_whole()
    {
        for (var seed = 0; seed < 150; seed++)
        {
            NewBook(seed);
            var narrow = Listings(Snapshot()).Select(AsListed).ToList();
            var stories = Listings(Snapshot()).Select(listing => StoryOf(listing.Holding)).ToList();
            SpaceRecords();
            var whole = Listings(Snapshot()).ConvertAll(listing => listing.Holding);
            Assert.Equal(whole.Select(AsListed), narrow);
            Assert.Equal(whole.Select(StoryOf), stories);
        }
    }

    [Fact]
    public void No_transmitter_of_a_rows_sector_is_filtered_out()
    {
        var (siblings, leftOut) = (0, 0);
        for (var seed = 0; seed < 40; seed++)
        {
            var rows = NewBook(seed).Inventory("LVA")[..2];
            var filter = new SectorFilter(rows);
            foreach (var listing in Listings(Snapshot()).Where(listing => listing.IsHeld))
            {
                var passes = filter.Passes(listing.Held);
                var isSibling = new SectorSet(rows).With(listing.Holding.Held!.Values).Any();
                Assert.True(passes || !isSibling, $"Book {seed}: {listing.Id}");
                siblings += isSibling ? 1 : 0;
                leftOut += passes ? 0 : 1;
            }
        }

        Assert.True(siblings > 20 && leftOut > 20);
    }

    [Theory]
    [InlineData("""{"id":"A","notice_id":"A"}""", "Plain")]
    [InlineData("""{"site":"\u0022action\u0022:","notice_id":""}""", "Plain")]
    [InlineData("""{"action":"MODIFY","notice_id":"A"}""", "Linked")]
    [InlineData("""{"notice_id":"A/2","antenna_of":"A"}""", "Linked")]
    [InlineData("""{"id":"A"}""", "Other")]
    [InlineData("""{"notice_id":"A","half_digits":{}}""", "Other")]
    [InlineData("""{"site":"a\\","notice_id":"A"}""", "Other")]
    [InlineData("""{"site":"\u00G0","notice_id":"A"}""", "Other")]
    [InlineData("{\"site\":\"\0\",\"notice_id\":\"A\"}", "Other")]
    [InlineData("""{"id""A","notice_id":"A"}""", "Other")]
    [InlineData("""{"notice_id":"A",}""", "Other")]
    [InlineData("""{"notice_id":"A"}}""", "Other")]
    [InlineData("{\"notice_id\":\"A\"", "Other")]
    [InlineData("", "Other")]
    public void Only_what_is_surely_valid_is_left_unread(string record, string shape) =>
        Assert.Equal(shape, RecordShapes.Of(Encoding.UTF8.GetBytes(record)).ToString());

    [Fact]
    public void Reading_leaves_the_file_as_it_is()
    {
        var ours = Csv("ours.csv", NewBook(1).Inventory("LVA"));
        var before = File.ReadAllBytes(Book);
        Assert.Contains("not-in-inventory", Check(ours, "--register", Book).Codes);
        Assert.Equal(before, File.ReadAllBytes(Book));
    }

    private static List<Listing> Listings(RegisterSnapshot book) =>
        [.. book.LedgerNames().SelectMany(name => book.LedgerOf(name).Listings)];

    private static string AsListed(Listing listing)
    {
        static string Text(HeldForm? form) =>
            form is { Values: var a } ? $"{form?.Reference} {form?.Status} {a.Site} {a.Position} {SystemText(a.System)}" : "";
        return $"{listing.Id} {listing.NoticeId} {listing.Values.HcmPart?.HcmFields}: {Text(listing.BeforeChange)}; {Text(listing.Held)}";
    }

    private static string AsListed(Holding holding)
    {
        static string Text(Registered? form) =>
            form is { Values: var a } ? $"{form.Reference} {form.Stored.Status} {a.Site} {a.Position} {SystemText(new(a))}" : "";
        var (latest, beforeChange) = (holding.Latest, holding.Pending is null ? null : holding.InForce);
        return $"{latest.Assignment.Id} {latest.NoticeId} {latest.Assignment.HcmFields}: {Text(beforeChange)}; {Text(holding.Held)}";
    }

    private static string SystemText(SystemValues a) => $"{a.Technology} {a.Duplex} {a.FrequencyMhz} {a.BandwidthMhz}";

    private static string StoryOf(Holding holding)
    {
        var records = holding.Story.Select(one => $"{one.Reference} {one.Outcome} {one.MaxErpDbw} {one.Stored.Target} {one.Values}");
        return $"{holding.IsEnded} {holding.Refused?.Reference} {holding.Official?.Reference}: {string.Join(", ", records)}";
    }

    private RegisterSnapshot Snapshot() => new CaseRegister(Book, RandomBook.Today).Snapshot();

    private RandomBook NewBook(int seed)
    {
        File.Delete(Book);
        var random = new RandomBook(seed);
        random.Write(Book);
        return random;
    }

    private void SpaceRecords() =>
        RegisterDatabase.Write(Book, database =>
        {
            database.Execute("""UPDATE assignments SET record = replace(record, '":"', '": "')""");
            database.Commit();
            return true;
        });

    private string Csv(string name, List<Assignment> cells)
    {
        using var stream = new MemoryStream();
        OwnColumns.WriteCsv(stream, cells);
        return Save(name, stream.ToArray());
    }

    private string[] Outputs(string ours, string theirs)
    {
        string[] inBook = ["--register", Book, "--date", RandomBook.Today.Text()];
        var settings = Save("settings.json", """{ "version": 1, "admin": "LVA", "hcm": true }""");
        string Request(params string[] options)
        {
            var notices = Save("out/request.txt", "");
            var outcome = RunJson(["request", ours, "--out", PathOf("out"), "--skip-invalid", .. options, .. inBook]);
            return outcome.All + File.ReadAllText(notices);
        }

        var whole = Request("--whole", "--settings", settings);
        return [Check([ours, .. inBook]).All, Check([theirs, "--settings", settings, .. inBook]).All, Request(), whole];
    }
}
