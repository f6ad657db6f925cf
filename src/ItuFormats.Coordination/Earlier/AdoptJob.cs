namespace ItuFormats.Coordination;

/// <summary>Takes over an office's own table of earlier records. The rows of one reference and day become one case.</summary>
internal sealed class AdoptJob(JobContext context, Whose whose, AdoptOptions options)
{
    private const string WithoutReference = "earlier";

    private readonly HashSet<string> references = [];

    private RegisterSnapshot Book => context.RequireBook();

    private CaseKind Kind => options.AreOperatorsAgreements ? CaseKind.Operators : CaseKind.Earlier;

    public AdoptResult Run(IntakeReader reader, InputSource source)
    {
        // Our standing values say how cells are today, and not what was agreed.
        var reading = context.Options.Reading;
        var file = InputFile.Read(source, reading with { Choices = reading.Choices with { Meanings = options.Meanings } });
        var settled = new EarlierRows(context, whose, file);
        var rows = settled.Read();

        var cells = new CellFinder(CellsIn(reader));
        var fresh = NotYetRecorded(rows);
        var records = rows.Except(fresh).Select(row => new EarlierRecord(row, null, cells.MatchedBy(row))).ToList();
        var cases = new List<NewCase>();
        foreach (var same in fresh.GroupBy(row => (row.Arrangement, row.From, row.Reference, row.Date, IsPending: row.Entry is null)))
        {
            var named = WithOwnIds([.. same], cells);
            cases.Add(CaseOf(named, cases.Count == 0 ? [StoredFile.Of(source)] : []));
            records.AddRange(named.Select(row => new EarlierRecord(row, cases[^1].Reference, cells.MatchedBy(row))));
        }

        var result = new AdoptResult([.. records.OrderBy(record => record.Row.Read.Origin.Line)], settled.Findings);
        result.Recording = result.HasErrors ? null : Recording.Of(Book, cases);
        return result;
    }

    /// <summary>All that a record says. An id that we gave it does not count, as it depends on the inventories at hand.</summary>
    private static RecordKey KeyOf(string arrangement, StoredAssignment stored, Entry? entry, DateOnly? date)
    {
        var values = stored.Earlier is { HasOwnId: true } ? stored.Assignment : stored.Assignment with { Id = "" };
        return new(arrangement, values, stored.Earlier?.ItuId, entry is null ? null : entry.Fact() with { Assignment = null }, date);
    }

    /// <summary>Two transmitters of one block have one place, and each needs an id within its case.</summary>
    private static List<EarlierRow> WithOwnIds(List<EarlierRow> rows, CellFinder cells)
    {
        var taken = rows.Where(row => row.Facts.HasOwnId).Select(row => row.Stored.NoticeId).ToHashSet();
        EarlierRow Named(EarlierRow row)
        {
            string[] ofCell = cells.MatchedBy(row) is [var only] ? [only] : [];
            var spare = Enumerable.Range(2, rows.Count).Select(number => $"{row.Stored.Id}-{number}").Prepend(row.Stored.Id.Text);
            return row.Named(ofCell.Concat(spare).First(id => taken.Add(NoticeId.For(id))));
        }

        return rows.ConvertAll(row => row.Facts.HasOwnId ? row : Named(row));
    }

    private IEnumerable<Assignment> CellsIn(IntakeReader reader)
    {
        var ledgers = Book.LedgerNames().Where(name => name.Whose == whose).Select(Book.LedgerOf);
        var held = ledgers.SelectMany(ledger => ledger.All).Where(holding => holding is { IsEnded: false, Latest.Earlier: null });
        var listed = options.Inventories.Count == 0 ? [] : reader.Read(options.Inventories).Network.Assignments;
        return listed.Concat(held.Select(holding => holding.Latest.Assignment)).Where(a => !InventoryId.Of(a).IsMadeUp);
    }

    /// <summary>A record that the user has withdrawn since may be taken over again.</summary>
    private List<EarlierRow> NotYetRecorded(List<EarlierRow> rows)
    {
        var adopted = Book.Cases.Where(view => view.Case.Kind == Kind && view.Whose == whose).ToList();
        Book.LoadAssignments(adopted);
        var known = adopted.SelectMany(KeysIn).CountBy(key => key).ToDictionary();
        var asStored = StoredRecords.Read(rows.ConvertAll(row => StoredRecords.OfEarlier(row.Stored, row.Facts)), Book.Register.Path);
        var fresh = new List<EarlierRow>();
        foreach (var (row, stored) in rows.Zip(asStored))
        {
            var key = KeyOf(row.Arrangement.Name, stored, row.Entry, row.Date);
            known[key] = known.GetValueOrDefault(key) - 1;
            fresh.AddRange(known[key] < 0 ? [row] : []);
        }

        return fresh;
    }

    private IEnumerable<RecordKey> KeysIn(CaseView view)
    {
        var outcomes = view.Case.History.Where(entry => entry.Decides && entry.Date == view.DatedOn).ToLookup(entry => entry.Assignment);
        var counting = Book.Assignments(view.Case).Select(stored => Registered.Of(stored, view))
            .Where(record => record.Outcome != Outcome.Withdrawn || record.WasAdoptedAsWithdrawn);
        return counting.Select(record => KeyOf(view.Case.Arrangement, record.Stored, outcomes[record.IdInCase].FirstOrDefault(), view.DatedOn));
    }

    private NewCase CaseOf(List<EarlierRow> rows, StoredFile[] letters)
    {
        var first = rows[0];
        var wanted = Words.OneLine(first.Reference ?? WithoutReference);
        var reference = Book.FreeReference(wanted, references);
        var stored = rows.ConvertAll(row => StoredRecords.OfEarlier(row.Stored, row.Facts));
        return new(new(reference, whose) { Kind = Kind }, first.Arrangement, first.From, stored)
        {
            DatedOn = first.Date,
            Answers = [.. rows.SelectMany(row => row.Entry?.ForEach([row.Stored.Id.Text]) ?? [])],
            Letters = letters,
        };
    }

    private sealed record RecordKey(string Arrangement, Assignment Values, string? ItuId, Entry? Outcome, DateOnly? Date);

    /// <summary>The cells that a record may be of: that with its id, or else those at its place.</summary>
    private sealed class CellFinder(IEnumerable<Assignment> cells)
    {
        private readonly List<Assignment> all = [.. cells];

        private ILookup<NoticeId, Assignment> ById => field ??= all.ToLookup(NoticeId.Of);

        private ILookup<long, Assignment> ByStrip => field ??= all.ToLookup(a => LooseRecord.Strip(a.Position ?? default));

        public List<string> MatchedBy(EarlierRow row)
        {
            var record = row.Stored.Assignment;
            var near = LooseRecord.StripsAround(record.Position).SelectMany(strip => ByStrip[strip]);
            var atPlace = near.Where(cell => LooseRecord.IsOf(record, row.Facts.Precision, cell));
            var matched = row.Facts.HasOwnId && ById.Contains(row.Stored.NoticeId) ? ById[row.Stored.NoticeId] : atPlace;
            return [.. matched.Select(cell => cell.Id).Distinct()];
        }
    }
}
