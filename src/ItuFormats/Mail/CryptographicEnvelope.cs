using System.Formats.Asn1;

namespace ItuFormats;

/// <summary>A CMS envelope (RFC 5652), as S/MIME and .p7m files have it. What it signs is taken out; no signature is checked.</summary>
internal static class CryptographicEnvelope
{
    private const string SignedData = "1.2.840.113549.1.7.2";

    private static readonly Asn1Tag Explicit = new(TagClass.ContextSpecific, 0, isConstructed: true);

    /// <summary>A sequence that starts with an identifier of PKCS, 1.2.840.113549.1.</summary>
    public static bool Recognises(ReadOnlySpan<byte> start) =>
        start is [0x30, ..]
            && start[..Math.Min(start.Length, 16)].IndexOf((ReadOnlySpan<byte>)[0x2A, 0x86, 0x48, 0x86, 0xF7, 0x0D, 0x01]) > 0;

    public static UnreadableFileException Encrypted(string name) =>
        new(name, new("This is encrypted, and itufmt holds no keys.",
            "Open it in your mail program, save the attachments, and give those."));

    /// <summary>Null for a signature that stands beside what it signs.</summary>
    public static InputSource? Content(InputSource source)
    {
        try
        {
            var envelope = new AsnReader(source.Bytes(), AsnEncodingRules.BER).ReadSequence();
            if (envelope.ReadObjectIdentifier() != SignedData)
            {
                throw Encrypted(source.Name);
            }

            var signed = envelope.ReadSequence(Explicit).ReadSequence();
            signed.ReadInteger();
            signed.ReadSetOf();
            var content = signed.ReadSequence();
            content.ReadObjectIdentifier();
            var name = source.Name.EndsWith(".p7m", StringComparison.OrdinalIgnoreCase) ? source.Name[..^".p7m".Length] : source.Name;
            return content.HasData ? InputSource.FromBytes(name, content.ReadSequence(Explicit).ReadOctetString()) : null;
        }
        catch (AsnContentException e)
        {
            throw MimeMail.Damaged(source, e);
        }
    }
}
