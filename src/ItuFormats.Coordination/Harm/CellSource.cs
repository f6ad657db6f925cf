namespace ItuFormats.Coordination;

/// <summary>Where one party's cells came from. In their network, the rows of the files stand before those of the register.</summary>
internal sealed class CellSource(Party party, IReadOnlyList<InputFile> files, VictimCells cells)
{
    private readonly int rowsOfFiles = files.Sum(file => file.Rows.Count);
    private int? inFiles;

    public Party Party => party;

    public IReadOnlyList<InputFile> Files => files;

    public bool IsOurs { get; init; }

    /// <summary>Of the cells in the arrangement's range.</summary>
    public int InFiles => inFiles ??= cells.Rows.Count(row => !IsOfRegister(row));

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

            return cells.Rows.Count == 0 ? $"no cell of {party.Name} in this band is known" : null;
        }
    }

    public bool IsOfRegister(Candidate row) => row.Index >= rowsOfFiles;

    public override string ToString()
    {
        var names = string.Join(", ", files.Select(file => file.Source.FileName));
        string?[] parts =
        [
            files.Count > 0 ? $"{Numbers.Grouped(InFiles)} in {names}" : null,
            InRegister > 0 || files.Count == 0 ? $"{Numbers.Grouped(InRegister)} {(files.Count > 0 ? "more " : "")}in the register" : null,
        ];
        return $"Cells of {party.Name} in the band: {string.Join(", and ", parts.OfType<string>())}.";
    }
}
