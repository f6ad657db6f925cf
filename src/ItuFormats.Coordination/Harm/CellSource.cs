namespace ItuFormats.Coordination;

/// <summary>Where one party's cells came from.</summary>
internal sealed class CellSource(Party party, IReadOnlyList<InputFile> files, VictimCells cells)
{
    private int? inFiles;

    public Party Party => party;

    public IReadOnlyList<InputFile> Files => files;

    public bool IsOurs { get; init; }

    /// <summary>Of the cells in the arrangement's range.</summary>
    public int InFiles => inFiles ??= cells.Rows.Count(row => !cells.Known.IsOfRegister(row));

    public int InRegister => cells.Rows.Count - InFiles;

    /// <summary>See <see cref="Harm.Obstacle"/>.</summary>
    public string? Obstacle
    {
        get
        {
            if (files.FirstOrDefault(file => file.MayBeCutShort || file.Findings.HasError()) is { } faulty)
            {
                return $"{faulty.Source.FileName} has a fault as a whole";
            }

            if (files.FirstOrDefault(file => file.Findings.Has(InputReader.Skipped)) is { } partial)
            {
                return $"a part of {partial.Source.FileName} is not read, and may hold more cells";
            }

            return cells.Rows.Count == 0 ? $"no cell of {party.Name} in this band is known" : null;
        }
    }

    public override string ToString()
    {
        var names = string.Join(", ", files.Select(file => file.Source.FileName));
        var ofAll = InFiles < cells.Known.RowsOfFiles ? $" of the {Numbers.Grouped(cells.Known.RowsOfFiles)} rows" : "";
        string?[] parts =
        [
            files.Count > 0 ? $"{Numbers.Grouped(InFiles)}{ofAll} in {names}" : null,
            InRegister > 0 || files.Count == 0 ? $"{Numbers.Grouped(InRegister)} {(files.Count > 0 ? "more " : "")}in the register" : null,
        ];
        return $"Cells of {party.Name} in the band: {string.Join(", and ", parts.OfType<string>())}.";
    }
}
