using DocumentFormat.OpenXml.Wordprocessing;

namespace ItuFormats.Coordination;

/// <summary>The page, in twentieths of a point.</summary>
internal sealed record A4(uint Width, uint Height)
{
    public static readonly A4 Upright = new(11906, 16838);
    public static readonly A4 Sideways = new(Upright.Height, Upright.Width);

    /// <summary>2 cm.</summary>
    private const int Margin = 1134;

    public int TextWidth => (int)Width - (2 * Margin);

    public static PageMargin Margins() =>
        new() { Top = Margin, Right = Margin, Bottom = Margin, Left = Margin, Header = Margin / 2, Footer = Margin / 2, Gutter = 0 };

    public PageSize Size()
    {
        var orientation = Width > Height ? PageOrientationValues.Landscape : PageOrientationValues.Portrait;
        return new() { Width = Width, Height = Height, Orient = orientation };
    }
}
