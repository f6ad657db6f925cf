using System.Text;

namespace ItuFormats.Coordination;

/// <summary>A row as it comes out of the table of assignments, with its values not yet read.</summary>
internal readonly struct UnreadRow
{
    public UnreadRow(InventoryId id, ReadOnlyMemory<byte> record, Status status, PciStatus? pciStatus)
    {
        Id = id;
        Record = new(record);
        Shape = RecordShapes.Of(record.Span);
        Status = status;
        PciStatus = pciStatus;
        NoticeId = Shape == RecordShape.Other ? default : NoticeId.For(StatedNoticeId());
    }

    public InventoryId Id { get; }

    public RecordText Record { get; }

    public RecordShape Shape { get; }

    public Status Status { get; }

    public PciStatus? PciStatus { get; }

    /// <summary>Not known if its shape is Other.</summary>
    public NoticeId NoticeId { get; }

    /// <summary>Most notices have the id of their row, and need no second string.</summary>
    private string StatedNoticeId() =>
        Ascii.Equals(Record.Quoted(RecordKeys.NoticeId)[1..^1], Id.Text) && !Id.Text.Contains('\\')
            ? Id.Text
            : Record[RecordKeys.NoticeId] ?? "";
}
