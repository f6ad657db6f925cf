namespace ItuFormats.Coordination;

/// <summary>All that is known of one party's cells: the rows of its files, and after them those that only the register has.</summary>
internal sealed record KnownCells(Network Network, int RowsOfFiles)
{
    /// <summary>The places of the register's rows that are requested, and not agreed.</summary>
    public HashSet<int> OnlyRequested { get; init; } = [];

    public bool IsOfRegister(Candidate row) => row.Index >= RowsOfFiles;

    /// <summary>The same for every spelling of its name. The rows of one file that name none are taken as one operator's.</summary>
    public string OperatorOf(Candidate row) =>
        LikeSectors.OperatorOf(row.Assignment) ?? (IsOfRegister(row) ? "" : $"/{row.Row.Origin.File}");
}
