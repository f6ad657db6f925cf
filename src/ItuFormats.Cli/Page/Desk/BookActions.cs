using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <param name="Direction">"out" for a cell of ours, and "in" for theirs.</param>
internal sealed record StoryOrder(string Id, string Direction);

internal sealed record ItuIdOrder(string Id, string ItuId);

/// <summary>One cell under one arrangement. <c>Itu</c> is null for a cell of theirs.</summary>
internal sealed record StoryShown(
    string Arrangement, string Standing, string? Terms, string? Itu, bool IsNotified, IReadOnlyList<StoryLine> Lines);

/// <param name="Map">The borders, as the report's viewer takes them.</param>
internal sealed record BookShown(TableShown Cells, RawJson Map, IReadOnlyDictionary<string, string> Colours);

/// <summary>The register by its cells.</summary>
internal sealed class BookActions(Office office)
{
    public BookShown Show()
    {
        var sheet = CellSheets.Of(office.Book(), new(null, null))[0];
        var options = office.Options();
        var coordinator = (options with { Job = options.Job with { RegisterFile = null } }).NewCoordinator();
        var map = coordinator.ReportOn(coordinator.CheckNothing(), []);
        return new(new(sheet.Title, sheet.Header, sheet.Rows), new(map.WriteBrief), StandingNames.ColoursByName);
    }

    public StoryShown[] Story(StoryOrder order)
    {
        var book = office.Book();
        var found = CellStory.Find(book, order.Id).FindAll(story => story.Ledger.Whose.Direction() == order.Direction);
        return found.Count == 0 ? [] : [.. CellStory.InFull(book, found).Select(Shown)];
    }

    /// <summary>How many notices the ITU is still to get.</summary>
    public int Untold() => office.Register is null ? 0 : office.Options().NewCoordinator().NoticesForItu(reference: null).Notices.Count;

    public void KeepItuId(ItuIdOrder order) => office.Options().NewCoordinator().RecordItuId(order.Id, order.ItuId, office.Today);

    private static StoryShown Shown(CellStory story)
    {
        var itu = story.Ledger.Whose == Whose.Ours ? CellOutput.OnItu(story.Told) : null;
        return new(story.Ledger.Arrangement, CellSheets.NameOf(story.Standing), story.Standing.Terms,
            itu, story.Told is not null, story.Lines);
    }
}
