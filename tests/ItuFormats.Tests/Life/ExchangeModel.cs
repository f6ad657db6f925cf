namespace ItuFormats.Tests;

/// <summary>One cell. Cells of one place and sector are one block.</summary>
internal sealed record ModelCell(string Id, int Place, int Sector, string Site, int Pci, int ErpDbw)
{
    /// <summary>A name changes no field.</summary>
    public bool Covers(ModelCell now) => now.ErpDbw <= ErpDbw && this with { Id = now.Id, Site = now.Site, ErpDbw = now.ErpDbw } == now;

    public bool SharesBlockWith(ModelCell other) => (Place, Sector) == (other.Place, other.Sector);
}

/// <param name="Word">agree, object or ask.</param>
internal sealed record ModelAnswer(string Word, int? MaxErpDbw = null, string? Words = null)
{
    public DateOnly Date { get; init; }

    public bool Agrees => Word == "agree";

    public ModelAnswer And(ModelAnswer other) =>
        this with { MaxErpDbw = new[] { MaxErpDbw, other.MaxErpDbw }.Min(), Words = Words ?? other.Words };
}

internal sealed record ModelLetter(DateOnly Date, Dictionary<string, ModelAnswer> Answers, string File)
{
    public bool IsDelivered { get; set; }

    /// <summary>Its table has a word that the tool does not know, in place of the usual one for a refusal.</summary>
    public bool HasOddWord { get; init; }
}

/// <param name="Records">By notice id; null for a SUPPRESS.</param>
internal sealed record ModelRequest(string Reference, string File, DateOnly SentOn, Dictionary<string, ModelCell?> Records)
{
    public DateOnly ReceivedOn { get; set; }

    public bool IsWithdrawn { get; set; }

    /// <summary>It is from before the registers, and both offices have taken it over.</summary>
    public bool IsEarlier { get; init; }

    public List<ModelLetter> Letters { get; } = [];
}

/// <param name="Agreed">At no more power than was allowed.</param>
/// <param name="Open">Asked for since, and not yet decided.</param>
/// <param name="HasWords">The agreement came with words.</param>
internal readonly record struct ModelHeld(ModelCell? Agreed, ModelCell? Open, bool HasWords = false)
{
    /// <summary>The agreed values, or a lower power, were refused in another request.</summary>
    public bool MayBeRefused { get; init; }
}

/// <summary>Clause 3.2 and what an agreement covers, written without any code of the product.</summary>
internal sealed class ExchangeModel
{
    /// <summary>The id of the notice that has several antennas. The further ones are MAST/2 and MAST/3.</summary>
    public const string Mast = "MAST";

    public List<ModelRequest> Requests { get; } = [];

    public IEnumerable<string> NoticeIds => Requests.SelectMany(request => request.Records.Keys).Distinct();

    /// <summary>The answer that counts. After the last day, only another agreement follows a consent.</summary>
    /// <param name="forSender">The sender knows only the letters that have reached it.</param>
    public static ModelAnswer? Answer(ModelRequest request, string noticeId, bool forSender)
    {
        ModelAnswer? counting = null;
        foreach (var letter in request.Letters.Where(letter => (letter.IsDelivered || !forSender) && letter.Answers.ContainsKey(noticeId)))
        {
            var isLate = letter.Date > request.ReceivedOn.AddDays(85) && counting?.Agrees != false;
            var said = letter.Answers[noticeId] with { Date = letter.Date };

            // Only a plain yes lifts a limit, and for the sender not while words beside the limit are unsettled.
            var keepsLimit = said.Agrees && counting?.Agrees == true
                && (said.Words is not null || (forSender && counting.Words is not null));
            said = keepsLimit ? said with { MaxErpDbw = said.MaxErpDbw ?? counting!.MaxErpDbw } : said;
            counting = isLate && !said.Agrees ? counting : said;
        }

        return counting;
    }

    public static string Outcome(ModelRequest request, string noticeId, DateOnly today, bool forSender) =>
        Answer(request, noticeId, forSender) switch
        {
            _ when request.Records[noticeId] is null => "None",
            _ when request.IsWithdrawn => "Withdrawn",
            null => today > request.ReceivedOn.AddDays(85) ? "Deemed" : "Pending",
            { Word: "ask" } => "Pending",
            { Word: "object" } => "Objected",
            { MaxErpDbw: null, Words: null } => "Agreed",
            _ => "Conditional",
        };

    public ModelHeld Held(string noticeId, DateOnly today, bool forSender)
    {
        ModelHeld held = default;
        var consents = new List<ModelAnswer>();
        foreach (var request in Requests.Where(one => !one.IsWithdrawn))
        {
            if (request.Records.TryGetValue(noticeId, out var values))
            {
                // The conditions of a later answer hold too, whichever request it is to. Silence is as old as its request.
                var own = Answer(request, noticeId, forSender) ?? new("silent") { Date = request.SentOn };
                var answer = consents.Where(other => other.Date > own.Date).Aggregate(own, (sum, other) => sum.And(other));
                consents.AddRange(own.Agrees ? [own] : []);
                var allowed = values is null ? null : values with { ErpDbw = Math.Min(values.ErpDbw, answer.MaxErpDbw ?? int.MaxValue) };
                held = Outcome(request, noticeId, today, forSender) switch
                {
                    "None" => default,
                    "Agreed" or "Conditional" => new(allowed, null, answer.Words is not null) { MayBeRefused = held.MayBeRefused },
                    "Deemed" => held with { Agreed = allowed, Open = null, HasWords = held.HasWords || answer.Words is not null },
                    "Pending" => held with { Open = values },
                    _ => held with { MayBeRefused = true },
                };
            }
            else if (noticeId.StartsWith($"{Mast}/", StringComparison.Ordinal) && request.Records.ContainsKey(Mast))
            {
                // The notice's new form has fewer antennas.
                held = Outcome(request, Mast, today, forSender) is "Agreed" or "Conditional" or "Deemed" ? default : held;
            }
        }

        return held;
    }
}
