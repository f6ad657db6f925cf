namespace ItuFormats;

/// <summary>How a height that is not read may raise a row's antenna. Null where it cannot.</summary>
internal static class HeightReadings
{
    private const double SameHeightM = 1;

    /// <summary>An antenna this low, at a site with anything taller, likely stands on top of it.</summary>
    private const double PoleHeightM = 15;

    private const double HighestM = 1000;

    public static bool IsOnRoof(UnreadCell cell) => cell.Marks.NamesRoof || (cell.Words.Has("roof") && Vocabulary.SaysYes(cell.Text));

    public static Reading[]? Of(UnreadCell cell)
    {
        if (IsOnRoof(cell) && !cell.Header.Is("height"))
        {
            return OnTopOfUnknown(cell);
        }

        if (cell.Figure == 0 || IsOfGround(cell))
        {
            return null;
        }

        if (cell.Figure is not { } figure)
        {
            return cell.OnlyDescribes(field => field == Field.Height) ? null : [Reading.Tallest];
        }

        // A count of storeys, or a figure in another unit.
        var unit = cell.UnitFor(Field.Height);
        if (unit is null && !cell.Words.Has("height/heff/elevation/sea/roof/structure/mount"))
        {
            return [Reading.Tallest];
        }

        var metres = Dimension.Height.ToOwn(Math.Abs(figure), unit ?? Dimension.Height.Own);
        if (!cell.Words.Has("sea"))
        {
            return OfMetres(cell, metres);
        }

        return GroundM(cell) is { } groundM && metres > groundM ? OfMetres(cell, metres - groundM) : OnTopOfUnknown(cell);
    }

    /// <summary>A second height of the antenna itself, where that is below the one that is read.</summary>
    public static Reading? Lower(UnreadCell cell)
    {
        var isOfAntenna = cell.Column.PassedOverAs == Field.Height && !cell.Header.Is("structure") && !cell.Header.Is("roof");
        var metres = Dimension.Height.ToOwn(cell.Figure ?? double.NaN, cell.UnitFor(Field.Height) ?? Dimension.Height.Own);
        return isOfAntenna && metres < cell.Row.HeightM - SameHeightM ? Raised("with that height", _ => metres) : null;
    }

    private static bool NamesGround(UnreadHeader header)
    {
        var words = header.Words;
        var namesMore = words.Has("antenna") || header.Is("roof") || header.Is("structure") || header.Is("added");
        return header.Topics.Contains(Topic.Height) && !namesMore && (words.Has("sea") || (words.Has("ground") && !words.Has("above")));
    }

    /// <summary>A second height above the sea, beside the site's, is likelier the antenna's.</summary>
    private static bool IsOfGround(UnreadCell cell) =>
        NamesGround(cell.Header) && (cell.Row.SiteAltitudeM is null || !cell.Words.Has("sea"));

    private static double? GroundM(UnreadCell cell)
    {
        var ground = Array.Find(cell.Layout.Unread, unread => unread.Header is { } header && NamesGround(header));
        return cell.Row.SiteAltitudeM ?? (ground is null ? null : NumberText.FigureIn(cell.Cells.Text(ground.Column) ?? ""));
    }

    private static Reading[]? OnTopOfUnknown(UnreadCell cell) =>
        cell.Row.HeightM > PoleHeightM || IsAboveGround(cell.Layout[Field.Height]) ? null : [Reading.Tallest];

    private static Reading[]? OfMetres(UnreadCell cell, double metres)
    {
        var heightM = cell.Row.HeightM;
        var isNoHigher = metres <= heightM + SameHeightM;
        var onTop = Raised("with both heights together", ownM => ownM + metres);
        var isOfFoot = cell.Words.Has("base") && !cell.Words.Has("site");
        if (cell.Words.Has("roof") || (cell.Header.Is("roof") && !cell.Words.Has("mount")) || isOfFoot)
        {
            return isNoHigher && IsAboveGround(cell.Layout[Field.Height]) ? null : [onTop];
        }

        if (cell.Header.Is("structure") && !cell.Header.Is("added") && !cell.Words.Has("antenna"))
        {
            return isNoHigher || heightM > PoleHeightM ? null : [onTop];
        }

        if (cell.Words.Has("effective") && cell.Header.IsPlain)
        {
            var isLower = metres <= (cell.Row.EffectiveHeightM ?? heightM);
            return isLower ? null : [new("with that height", a => a with { EffectiveHeightM = metres })];
        }

        var inPlace = Raised("with that height", _ => metres);
        if (cell.Header.IsPlain || cell.Words.Has("sea"))
        {
            return isNoHigher ? null : [inPlace];
        }

        return [inPlace, onTop];
    }

    /// <summary>By its header, by our own name for it, or by the user's word.</summary>
    private static bool IsAboveGround(TableColumn? height) =>
        height is not null && (height.Words is not { } words || words.Has("ground") || words.All.Any(word => word is "agl" or "hagl"));

    private static Reading Raised(string words, Func<double, double> change) =>
        new(words, a =>
        {
            var beforeM = a.MastHeightM ?? 0;
            var afterM = Math.Clamp(change(beforeM), 0, HighestM);
            return a with { HeightM = afterM, EffectiveHeightM = a.EffectiveHeightM + afterM - beforeM };
        });
}
