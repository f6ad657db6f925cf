namespace ItuFormats;

/// <summary>How a technology, duplex mode or PCI that is not read may bring a row under another clause. Null where it cannot.</summary>
internal static class SystemReadings
{
    public static bool IsAboutSystem(UnreadCell cell)
    {
        // A column "NR" of numbers counts the rows.
        var countsRows = cell.Column.Header == "NR" && cell.Figure is not null;
        var asksOfNr = cell.Cells.MarksOf(cell.Column.Header).NamesNr && !countsRows && !cell.Header.NamesAThing;
        var namesMode = cell.Words.Has("mode")
            && (Vocabulary.DuplexIn(cell.Text) is not null || Vocabulary.TechnologyIn(cell.Text) is not null);
        return asksOfNr || namesMode || cell.Column.PassedOverAs == Field.Pci;
    }

    public static Reading[]? Of(UnreadCell cell)
    {
        var a = cell.Row;
        if (cell.Column.PassedOverAs == Field.Pci)
        {
            return Vocabulary.Pcis(cell.Text) is { } pci && !pci.Equals(a.Pci)
                ? [new("with that PCI", row => row with { Pci = pci })]
                : null;
        }

        var duplex = Vocabulary.DuplexIn(cell.Text);
        if (duplex is not null && a.Duplex is not null && duplex != a.Duplex)
        {
            return [new($"as {duplex.Value.Text()}", row => row with { Duplex = duplex })];
        }

        var named = Vocabulary.TechnologyIn(cell.Text);
        var own = Technology.Of(a);
        if (named is not null && cell.Words.Has("technology/mode"))
        {
            var isOwn = own is { } technology && new Technology(named).Includes(technology) && !cell.Marks.NamesNr;
            return isOwn || named == own?.Name ? null : [new($"as {named}", row => row with { Technology = named })];
        }

        var onlyDescribes = !cell.Marks.NamesNr && (cell.Figure == 0 || duplex is not null || cell.Words.Has("technology/duplex"));
        return onlyDescribes || own?.Includes(new(Vocabulary.Nr)) == true ? null : [Reading.SharedWithNr];
    }
}
