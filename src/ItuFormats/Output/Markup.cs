using System.Security;

namespace ItuFormats;

/// <summary>For XML that is written as plain text, which is several times faster than through a tree of elements.</summary>
internal static class Markup
{
    /// <summary>Any text, as the content of an element or an attribute.</summary>
    public static string Escaped(string text) => SecurityElement.Escape(XmlText.Clean(text));
}
