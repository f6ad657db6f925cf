namespace ItuFormats;

/// <summary>Finds a table's map grid: in the user's choice, in a .prj file beside it, or in its headers and title.</summary>
internal static class ProjectionFinder
{
    /// <summary>No UTM easting is this large, and no northing in the middle latitudes this small.</summary>
    private const double EastingBelowM = 1_000_000;

    public static Projection? For(TableLayout layout, IEnumerable<TableColumn> columns)
    {
        if (layout.Profile.Crs is { } chosen)
        {
            return File.Exists(chosen)
                ? Projection.FromFile(chosen)
                : Projection.UtmIn(chosen) ?? throw new UsageException($"{Setting.Crs.To(Words.Quote(chosen))} is no UTM zone and no file. Give one such as UTM35N, or a .prj file.");
        }

        if (layout.Profile.Datum is not null)
        {
            return null;
        }

        if (layout.IsOnDisk && Path.ChangeExtension(layout.PositionsFile, ".prj") is var beside && File.Exists(beside))
        {
            return Projection.FromFile(beside);
        }

        var said = $"{string.Join(' ', columns.Select(column => column.Header))} {layout.Title}";
        var namesOtherDatum = said.Contains("ED50", StringComparison.OrdinalIgnoreCase) || said.Contains("NAD27", StringComparison.OrdinalIgnoreCase);
        return namesOtherDatum ? null : Projection.UtmIn(said);
    }

    /// <summary>Surveyors call the northing X, as the headers were read. In UTM and in a GIS program's export it is the easting.</summary>
    public static void SettleAxes(TableLayout layout)
    {
        if (layout[Field.Northing] is not { IsChosen: false } x || layout[Field.Easting] is not { } y || x.Words?.Has("northward") == true)
        {
            return;
        }

        bool IsLarge(TableColumn column) => layout.Values(column).Any(cell => cell.TakeWhile(c => c is not ('.' or ',')).Count(char.IsAsciiDigit) > Math.Log10(EastingBelowM));
        if (IsLarge(x) && !IsLarge(y))
        {
            return;
        }

        layout.AreAxesAssumed = IsLarge(x) == IsLarge(y);
        layout.Replace(x, x.Rule with { Field = Field.Easting });
        layout.Replace(y, y.Rule with { Field = Field.Northing });
    }
}
