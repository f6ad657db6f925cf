namespace ItuFormats.Coordination;

/// <summary>Reads the assignments and the history of cases, by the number of their case and in the order of their recording.</summary>
/// <param name="filter">SQL of our own on the column case_id, with $0 for the value.</param>
internal sealed class CaseRows(RegisterDatabase database, string filter, object? value)
{
    private const int FirstShelfBytes = 1 << 15;
    private const int LargestShelfBytes = 1 << 24;

    /// <summary>What is left of the last of a few large arrays. Records share them, so the garbage collector moves none.</summary>
    private Memory<byte> shelf;
    private int shelfBytes = FirstShelfBytes;

    /// <summary>Only those of a case's latest reading.</summary>
    public Dictionary<long, List<UnreadRow>> Assignments()
    {
        var statuses = new RecurringText<Status>(StatusNames.StatusNamed);
        var pciStatuses = new RecurringText<PciStatus?>(name => name.Length == 0 ? null : StatusNames.PciStatusNamed(name));
        var byCase = new Dictionary<long, List<UnreadRow>>();
        var readings = new Dictionary<long, long>();
        const string Columns = "case_id, reading, assignment, record, status, pci_status";
        foreach (var row in database.Rows($"SELECT {Columns} FROM assignments WHERE {filter} ORDER BY id", [value]))
        {
            var number = row.Integer(0);
            var reading = row.Integer(1);
            if (!readings.TryGetValue(number, out var before) || before != reading)
            {
                readings[number] = reading;
                byCase[number] = [];
            }

            var unread = new UnreadRow(new(row.Text(2)), Kept(row.Bytes(3)), statuses.Of(row.Bytes(4)), pciStatuses.Of(row.Bytes(5)));
            if (unread.Shape == RecordShape.Other && !unread.Record.IsJson())
            {
                throw database.Damage("its tables cannot be read");
            }

            byCase[number].Add(unread);
        }

        return byCase;
    }

    public Dictionary<long, List<Entry>> History()
    {
        var kinds = new RecurringText<EntryKind>(database.ReadName<EntryKind>);
        var dates = new RecurringText<DateOnly>(text => Numbers.ParseIsoDate(text) ?? throw database.Damage("a date cannot be read"));
        var users = new RecurringText<string>(name => name);
        var byCase = new Dictionary<long, List<Entry>>();
        const string Columns = "case_id, id, kind, date, assignment, note, cancels, recorded_on, "
            + "coalesce(letter, id), is_comment, max_erp_dbw, condition, recorded_by";
        foreach (var row in database.Rows($"SELECT {Columns} FROM history WHERE {filter} ORDER BY id", [value]))
        {
            var isComment = row.IntegerOrNull(9);
            var entry = new Entry(kinds.Of(row.Bytes(2)), dates.Of(row.Bytes(3)))
            {
                Line = row.Integer(1),
                Assignment = row.TextOrNull(4) is { } id ? new(id) : null,
                Note = row.TextOrNull(5),
                Cancels = row.IntegerOrNull(6),
                RecordedOn = dates.Of(row.Bytes(7)),
                Number = row.Integer(8),
                IsComment = isComment is not (null or 0),
                MaxErpDbw = row.RealOrNull(10),
                Condition = row.TextOrNull(11),
                RecordedBy = row.IsNull(12) ? null : users.Of(row.Bytes(12)),
            };

            // Version 1 kept an answer's comment as the note of its assignment.
            if (isComment is null && entry is { IsAnswer: true, Assignment: not null, Note: not null })
            {
                entry = entry with { IsComment = true };
            }

            var number = row.Integer(0);
            var history = byCase.GetValueOrDefault(number) ?? (byCase[number] = []);
            history.Add(entry);
        }

        return byCase;
    }

    private ReadOnlyMemory<byte> Kept(ReadOnlySpan<byte> record)
    {
        if (record.Length > shelf.Length)
        {
            shelfBytes = Math.Min(2 * shelfBytes, LargestShelfBytes);
            shelf = GC.AllocateUninitializedArray<byte>(Math.Max(shelfBytes, record.Length));
        }

        var kept = shelf[..record.Length];
        record.CopyTo(kept.Span);
        shelf = shelf[record.Length..];
        return kept;
    }
}
