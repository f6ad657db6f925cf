using System.Buffers;
using System.Runtime.CompilerServices;

namespace ItuFormats;

/// <summary>What a finding says. A plain or an interpolated string is a cause without a remedy.</summary>
/// <param name="Cause">The fact.</param>
/// <param name="Remedy">For our user alone: what follows from the fact, and what to do.</param>
[InterpolatedStringHandler]
internal readonly record struct Statement(Phrase Cause, Phrase Remedy)
{
    public Statement(int literalLength, int formattedCount)
        : this(new Phrase(literalLength, formattedCount), default) { }

    /// <summary>The cause as a letter says it, where the finding's kind and field do not say enough.</summary>
    public Sentence? Fact { get; init; }

    public Phrase Whole => Remedy.IsEmpty ? Cause : (Phrase)$"{Cause} {Remedy}";

    public static implicit operator Statement(string cause) => new(cause, default);

    public string In(Wording wording) => Remedy.IsEmpty ? Cause.In(wording) : $"{Cause.In(wording)} {Remedy.In(wording)}";

    public void WriteTo(IBufferWriter<char> text, Wording wording)
    {
        Cause.WriteTo(text, wording);
        text.Write(Remedy.IsEmpty ? "" : " ");
        Remedy.WriteTo(text, wording);
    }

    public void AppendLiteral(string text) => Cause.AppendLiteral(text);

    public void AppendFormatted<T>(T value) => Cause.AppendFormatted(value);

    public Statement LedBy(Phrase words) => this with { Cause = $"{words}{Cause}" };

    public Statement FollowedBy(Phrase words) => this with { Remedy = Remedy.IsEmpty ? words : (Phrase)$"{Remedy} {words}" };
}
