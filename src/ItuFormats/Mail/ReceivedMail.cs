using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>An e-mail, whichever program saved it.</summary>
internal sealed partial record ReceivedMail(string Name)
{
    /// <summary>Its Reply-To, or else its From.</summary>
    public string? Sender { get; init; }

    public string? Addressee { get; init; }

    public string Subject { get; init; } = "";

    /// <summary>The day of sending.</summary>
    public DateOnly? Date { get; init; }

    public string Text { get; init; } = "";

    /// <summary>With OpenPGP. S/MIME shows in its one attachment.</summary>
    public bool IsEncrypted { get; init; }

    /// <summary>The attachments, and the text too if notices or tables were pasted into it.</summary>
    public IReadOnlyList<InputSource> Files { get; init; } = [];

    /// <summary>The mails that are attached to this one.</summary>
    public IReadOnlyList<ReceivedMail> Enclosed { get; init; } = [];

    private bool IsForwarded => ForwardPrefix().IsMatch(Subject) || ForwardLine().IsMatch(Text);

    private bool IsFromOwnOffice => Sender is not null && Addressee is not null && Domain(Sender) == Domain(Addressee);

    /// <summary>Who is to be answered: not the colleague who passed the mail on.</summary>
    /// <param name="stated">The address that the attached request gives, if any.</param>
    public string? OriginalSender(string? stated)
    {
        if (IsForwarded)
        {
            return QuotedSender() ?? stated;
        }

        return IsFromOwnOffice ? QuotedSender() ?? stated ?? Sender : Sender ?? stated;
    }

    /// <summary>The content of a signed mail or of winmail.dat has no headers of its own.</summary>
    public ReceivedMail Inside(ReceivedMail? outer) =>
        outer is null || Sender is not null
            ? this
            : outer with { Text = $"{outer.Text}\n{Text}", IsEncrypted = IsEncrypted, Files = Files, Enclosed = Enclosed };

    private static string Domain(string address) => address[(address.LastIndexOf('@') + 1)..].ToUpperInvariant();

    [GeneratedRegex(@"^\s*(\[[^\]]*\]\s*)?(Fwd?|WG|TR|Pārs\w*|Пересл\w*)\.?\s*:", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ForwardPrefix();

    [GeneratedRegex("Forwarded message|Pārsūtīt[sā] ziņ|Пересылаемое сообщение|Пересланное сообщение", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ForwardLine();

    [GeneratedRegex(
        @"^[>* \t]*(?:From|No|Sūtītājs|От|От кого)\s*:[^@\r\n]{0,200}?(?<address>[\w.+'-]{1,64}@[\w-]+(?:\.[\w-]+)+)",
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.CultureInvariant
    )]
    private static partial Regex QuotedFrom();

    /// <summary>The first that the text quotes from outside the forwarder's office. Later ones may be our own earlier letters.</summary>
    private string? QuotedSender()
    {
        var quoted = QuotedFrom().Matches(Text).Select(match => match.Groups["address"].Value).ToList();
        return quoted.Find(address => Sender is null || Domain(address) != Domain(Sender)) ?? quoted.LastOrDefault();
    }
}
