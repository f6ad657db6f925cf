using System.Text;
using System.Xml;

namespace ItuFormats;

internal static class XmlText
{
    public static XmlWriter Writer(Stream stream) =>
        XmlWriter.Create(
            stream,
            new XmlWriterSettings
            {
                Indent = true,
                Encoding = TextEncodings.Utf8NoMark,
                NewLineChars = "\n",
                NewLineHandling = NewLineHandling.Entitize,
            }
        );

    /// <summary>No DTD and nothing fetched. Russian and Latvian code pages are understood.</summary>
    public static XmlReaderSettings ReaderSettings()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return new()
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
            CloseInput = true,
        };
    }

    /// <summary>Replaces the characters that XML cannot hold.</summary>
    public static string Clean(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '\ud7ff')
            ? string.Concat(text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : " "))
            : text;
}
