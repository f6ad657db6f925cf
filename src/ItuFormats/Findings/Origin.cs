namespace ItuFormats;

/// <summary>Where a value stands. Line 0 means the record's own line, so that all rows of a table share their spots.</summary>
internal sealed record Spot(Field Field, int Line, string Column);

/// <summary>Where a record and its values stand in their file.</summary>
internal sealed record Origin(string File, int Line, IReadOnlyList<Spot> Spots)
{
    public (int Line, string? Column) Locate(Field? field)
    {
        for (var i = 0; field is not null && i < Spots.Count; i++)
        {
            if (Spots[i].Field == field)
            {
                return (Spots[i].Line > 0 ? Spots[i].Line : Line, Spots[i].Column);
            }
        }

        return (Line, field is { } absent ? OwnColumns.NameOf(absent) : null);
    }
}
