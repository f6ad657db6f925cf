namespace ItuFormats.Coordination;

/// <summary>The letter that asks for coordination.</summary>
internal sealed class RequestLetter(Arrangement arrangement, IReadOnlyList<InputRow> rows, string reference)
{
    /// <summary>The keys of all the words that its list may have.</summary>
    public static readonly string[] ListKeys =
    [
        "request.new", "request.changed", "request.given-up", "request.withdrawn", "request.own-id",
        "frequency", "position.north", "position.south", "position.east", "position.west",
    ];

    /// <param name="hcmList">Null if none goes with it.</param>
    public Letter On(Stationery stationery, OutputFile? hcmList)
    {
        var list = rows.Select(AsListed).ToList();
        var letter = stationery.Letter(new("request.subject", ("reference", reference))) with
        {
            Table = LetterTable.Of(stationery.Language, list, pointHeader: "Request"),
        };
        var onHcm = hcmList is null ? null : Series.OfSentences(new Sentence("request.hcm"), HcmMail.References(hcmList));
        var enclosures = CommonSentences.Enclosures("notices", "annex4", hcmList is null ? null : "hcm");
        return letter.Opened(Point(), Series.OfSentences(arrangement.Basis("request"), new Sentence("request.confirm")))
            .Closed(onHcm, enclosures);
    }

    private static Listed AsListed(InputRow row)
    {
        var (a, id) = (row.Assignment, RequestDocuments.NoticeIdOf(row));
        var action = a.Action switch
        {
            NoticeAction.Add => "request.new",
            NoticeAction.Modify => "request.changed",
            NoticeAction.Suppress => "request.given-up",
            _ => "request.withdrawn",
        };
        return new(id, a) { Point = new Sentence(action), Details = a.Id == id ? null : new Sentence("request.own-id", ("id", a.Id)) };
    }

    /// <summary>A removal asks for no answer.</summary>
    private Series Point()
    {
        var removed = rows.Count(row => row.Assignment.IsRemoval);
        var asked = rows.Count - removed;
        var period = arrangement.Deadlines is { } deadlines ? new Sentence("request.reply-in", ("days", deadlines.ReplyDays)) : null;
        Sentence?[] asking = [new("request.point", ("count", asked)), period];
        return Series.OfSentences([.. asked > 0 ? asking : [], removed > 0 ? new Sentence("request.removals", ("count", removed)) : null]);
    }
}
