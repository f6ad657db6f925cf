namespace ItuFormats.Coordination;

/// <summary>
/// The values of a record. A job needs all of them for few records of a large register, so they are read on first use.
/// Each other member gives what the whole would. It looks at one key, and reads the whole unless that is plain.
/// </summary>
internal sealed class StoredValues : IEquatable<StoredValues>
{
    private const int MostDigitsOfDegrees = 4;

    private readonly RecordText text;

    /// <summary>Null if the values were given whole.</summary>
    private readonly RecordReader? reader;
    private readonly string? hcmFields;
    private Assignment? whole;

    public StoredValues(Assignment values)
    {
        whole = values;
        Id = InventoryId.Of(values);
        Action = values.Action;
        hcmFields = values.HcmFields;
    }

    /// <param name="row">Of any shape but Other.</param>
    public StoredValues(UnreadRow row, RecordReader reader)
    {
        text = row.Record;
        this.reader = reader;
        Id = row.Id;
        if (row.Shape == RecordShape.Plain)
        {
            return;
        }

        Action = text[RecordKeys.Action] switch
        {
            null => NoticeAction.Add,
            "MODIFY" => NoticeAction.Modify,
            "SUPPRESS" => NoticeAction.Suppress,
            _ => Whole.Action,
        };
        hcmFields = text[RecordKeys.HcmFields] is var fields && IsPlain(fields) ? fields : Whole.HcmFields;
    }

    public Assignment Whole => whole ??= reader!.Whole(text) with { Id = Id.Text };

    public InventoryId Id { get; }

    public NoticeAction Action { get; }

    public bool IsRemoval => Action is NoticeAction.Suppress or NoticeAction.Withdraw;

    /// <summary>Only its id and its HCM fields. Null if it has none of those.</summary>
    public Assignment? HcmPart => hcmFields is null ? null : new() { Id = Id.Text, HcmFields = hcmFields };

    /// <summary>Null unless it is a record that is known by its HCM reference alone.</summary>
    public string? HcmReference => HcmPart is { } part ? HcmIdentity.ReferenceOf(part) : null;

    public string? TargetId => whole is null && text[RecordKeys.TargetId] is var id && IsPlain(id) ? id : Whole.TargetId;

    public string? Site => whole is null && text["\"site\":"u8] is var site && IsPlain(site) ? site : Whole.Site;

    public SystemValues System => reader?.SystemOf(text) ?? new(Whole);

    public Position? Position
    {
        get
        {
            if (whole is null && Degrees("\"latitude\":"u8, 90) is { } latitudeDeg && Degrees("\"longitude\":"u8, 180) is { } longitudeDeg)
            {
                return new(latitudeDeg, longitudeDeg);
            }

            return Whole.Position;
        }
    }

    public bool Equals(StoredValues? other) => ReferenceEquals(this, other) || (Id == other?.Id && Whole == other.Whole);

    public override bool Equals(object? obj) => Equals(obj as StoredValues);

    public override int GetHashCode() => Id.GetHashCode();

    /// <summary>A table's reader would leave it as it is. It takes away blanks at the ends, and signs that nobody sees.</summary>
    private static bool IsPlain(string? value)
    {
        if (value is null)
        {
            return true;
        }

        foreach (var sign in value)
        {
            if (sign is not (>= ' ' and <= '~') && !char.IsLetter(sign))
            {
                return false;
            }
        }

        return !RowCells.IsBlank(value) && value[0] != ' ' && value[^1] != ' ';
    }

    private double? Degrees(ReadOnlySpan<byte> key, double mostDeg)
    {
        var stated = text.Quoted(key) is [_, .. var digits, _] ? digits : [];
        var isDecimal = stated.IndexOf((byte)'.') is > 0 and <= MostDigitsOfDegrees;
        if (!isDecimal || Numbers.ParsePlain(stated) is not { } degrees || Math.Abs(degrees) > mostDeg)
        {
            return null;
        }

        return Numbers.Tidy(degrees);
    }
}
