namespace ItuFormats;

/// <summary>Where a value stands. Line 0 means the record's own line, so that all rows of a table share their spots.</summary>
internal sealed record Spot(Field Field, int Line, string Column);

/// <summary>Where a record and its values stand in their file.</summary>
internal sealed record Origin(string File, int Line, Spot[] Spots)
{
    public (int Line, string? Column) Locate(Field? field)
    {
        foreach (var spot in Spots)
        {
            if (spot.Field == field)
            {
                return (spot.Line > 0 ? spot.Line : Line, spot.Column);
            }
        }

        return (Line, field is { } absent ? OwnColumns.NameOf(absent) : null);
    }
}
