namespace ItuFormats.Coordination;

public sealed class AdoptOptions
{
    /// <summary>The records are of agreements between the operators themselves, which are not notified to the ITU.</summary>
    public bool AreOperatorsAgreements { get; init; }

    /// <summary>Today's inventories. A record without an id takes that of the cell that it matches there.</summary>
    public IReadOnlyList<InputSource> Inventories { get; init; } = [];

    /// <summary>What the user says of words that are not known.</summary>
    internal IReadOnlyDictionary<string, Said> Meanings { get; init; } = new Dictionary<string, Said>();
}

/// <summary>One row of an office's earlier records, as it will be recorded.</summary>
public sealed class EarlierRecord
{
    internal EarlierRecord(EarlierRow row, string? reference, string? cell) => (Row, Case, Cell) = (row, reference, cell);

    /// <summary>The values that the row gives. A row without an id has got one.</summary>
    public Assignment Assignment => Row.Stored.Assignment;

    public Outcome Outcome => Row.Outcome;

    /// <summary>The reference of the case that will hold it. Null if the register has it already.</summary>
    public string? Case { get; }

    /// <summary>The id of the cell that it matches, in the inventories or in the register. Null if it matches none.</summary>
    public string? Cell { get; }

    internal EarlierRow Row { get; }
}

/// <summary>Earlier records that are ready to be taken over.</summary>
public sealed class AdoptResult : JobResult
{
    internal AdoptResult(InputFile table, IReadOnlyList<EarlierRecord> records, IReadOnlyList<Finding> findings)
        : base(findings, [], []) => (Table, Records) = (table, records);

    internal InputFile Table { get; }

    /// <summary>One for each row that has no error and is within the arrangement's band.</summary>
    public IReadOnlyList<EarlierRecord> Records { get; }

    /// <summary>Records all that are new to the register.</summary>
    /// <exception cref="ArgumentException">A row has an error. Nothing is then recorded.</exception>
    public void Save()
    {
        var (saved, _) = SaveLatest(this, _ => []);
        if (saved.HasErrors)
        {
            throw new UsageException("Nothing was recorded, because of the errors among the findings.");
        }
    }
}
