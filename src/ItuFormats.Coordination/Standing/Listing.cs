namespace ItuFormats.Coordination;

/// <summary>Values that the neighbour has, or will have unless they object, and the case that they are from.</summary>
internal readonly record struct HeldForm(StoredValues Values, Status Status, string Reference)
{
    public static HeldForm? Of(Registered? record) =>
        record is null ? null : new(record.Stored.Values, record.Stored.Status, record.Reference);
}

/// <summary>
/// One assignment of a ledger. Most have one plain record, and no job asks more of them than this tells. So their holding
/// is only worked out on demand.
/// </summary>
internal readonly struct Listing
{
    /// <summary>A <see cref="Coordination.Holding"/>, or the <see cref="PlainRecords"/> that have its only record.</summary>
    private readonly object source;
    private readonly int place;

    public Listing(Holding holding)
    {
        source = holding;
        IsHeld = holding.Held is not null;
    }

    public Listing(PlainRecords records, int place, Outcome outcome)
    {
        source = records;
        this.place = place;
        IsHeld = outcome == Outcome.Pending || outcome.IsConsent();
    }

    /// <summary>It is agreed or pending.</summary>
    public bool IsHeld { get; }

    public Holding Holding => source is PlainRecords records ? records.HoldingOf(place) : (Holding)source;

    /// <summary>Like the notice's id and the values, it is that of its last record.</summary>
    public InventoryId Id => source is PlainRecords records ? records[place].Id : Holding.Latest.Id;

    public NoticeId NoticeId => source is PlainRecords records ? records[place].NoticeId : Holding.Latest.NoticeId;

    public StoredValues Values => source is PlainRecords records ? records.FormOf(place).Values : Holding.Latest.Values;

    public HeldForm? Held
    {
        get
        {
            if (!IsHeld)
            {
                return null;
            }

            return source is PlainRecords records ? records.FormOf(place) : HeldForm.Of(Holding.Held);
        }
    }

    /// <summary>The agreed values, while a change of them is pending.</summary>
    public HeldForm? BeforeChange => source is Holding { Pending: not null } holding ? HeldForm.Of(holding.InForce) : null;
}
