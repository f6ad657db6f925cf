namespace ItuFormats.Tests;

/// <summary>One cell. Cells of one place and sector are one block.</summary>
internal sealed record ModelCell(string Id, int Place, int Sector, string Site, int Pci, int ErpDbw)
{
    public bool Covers(ModelCell now) => now.ErpDbw <= ErpDbw && this with { Id = now.Id, ErpDbw = now.ErpDbw } == now;

    public bool SharesBlockWith(ModelCell other) => (Place, Sector) == (other.Place, other.Sector);
}

internal sealed record ModelLetter(DateOnly Date, Dictionary<string, bool> Agrees, string File)
{
    public bool IsDelivered { get; set; }
}

/// <param name="Records">By notice id; null for a SUPPRESS.</param>
internal sealed record ModelRequest(string Reference, string File, DateOnly SentOn, Dictionary<string, ModelCell?> Records)
{
    public DateOnly ReceivedOn { get; set; }

    public bool IsWithdrawn { get; set; }

    public List<ModelLetter> Letters { get; } = [];
}

/// <summary>Clause 3.2 and what an agreement covers, written without any code of the product.</summary>
internal sealed class ExchangeModel
{
    public List<ModelRequest> Requests { get; } = [];

    /// <param name="forSender">The sender knows only the letters that have reached it.</param>
    public static string Outcome(ModelRequest request, string noticeId, DateOnly today, bool forSender)
    {
        if (request.Records[noticeId] is null)
        {
            return "None";
        }

        if (request.IsWithdrawn)
        {
            return "Withdrawn";
        }

        var lastDay = request.ReceivedOn.AddDays(85);
        var said = request.Letters.Where(letter => (letter.IsDelivered || !forSender) && letter.Agrees.ContainsKey(noticeId));
        var last = said.Where(letter => letter.Agrees[noticeId] || letter.Date <= lastDay).MaxBy(letter => letter.Date);
        if (last is null)
        {
            return today > lastDay ? "Deemed" : "Pending";
        }

        return last.Agrees[noticeId] ? "Agreed" : "Objected";
    }

    /// <summary>The values that are agreed, and those that were asked for since and are still open.</summary>
    public (ModelCell? Agreed, ModelCell? Open) Held(string noticeId, DateOnly today, bool forSender, ModelRequest? before = null)
    {
        (ModelCell? Agreed, ModelCell? Open) held = default;
        foreach (var request in Requests.TakeWhile(one => !ReferenceEquals(one, before)).Where(one => one.Records.ContainsKey(noticeId) && !one.IsWithdrawn))
        {
            var values = request.Records[noticeId];
            held = Outcome(request, noticeId, today, forSender) switch
            {
                "Agreed" or "Deemed" or "None" => (values, null),
                "Pending" => (held.Agreed, values),
                _ => held,
            };
        }

        return held;
    }
}
