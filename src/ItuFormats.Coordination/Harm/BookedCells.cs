namespace ItuFormats.Coordination;

/// <summary>A party's cells in an arrangement's range that the register has as agreed, pending or notified.</summary>
internal sealed class BookedCells(RegisterSnapshot book, Arrangement arrangement, Party party)
{
    /// <summary>The register keeps the values as they were read, without the doubt that made them invalid.</summary>
    private static readonly Doubt WasInvalid =
        new(Field.Erp, "The register has its record as invalid.", "Record it with values that are in order.", Reading.Worst);

    public bool HasAny => BookedChannels.Of(book, party.Code).Exists(channel => IsInRange(channel.Stored.Assignment));

    /// <summary>A cell that the files lack gets a row. One that they have may get a doubt.</summary>
    public KnownCells AddedTo(Network ofFiles)
    {
        var inFiles = Array.FindAll(ofFiles.Rows, row => row.Assignment.Country == party.Code && IsInRange(row.Assignment));
        var doubts = new Dictionary<int, Doubt>();
        var held = new List<Form[]>();
        foreach (var name in book.LedgerNames().Where(name => name.Party == party.Code))
        {
            held.AddRange(NotRestated(book.LedgerOf(name), inFiles, doubts).Select(FormsOf));
        }

        var notified = BookedChannels.Notified(book, party.Code).Select(Form[] (one) => [new(one.Stored, one.Reference)]);
        var lacking = Lacking(held.Concat(notified), inFiles);
        var file = new InputFile(InputSource.FromBytes(book.Register.Path, []));
        file.RowList.AddRange(lacking.Select(AsRow));

        var network = lacking.Count == 0 ? ofFiles : Network.Of([.. ofFiles.Files, file], party.Code);
        var onlyRequested = lacking.Index().Where(cell => Array.TrueForAll(cell.Item, form => form.IsPending));
        return new(network.With(doubts), ofFiles.Rows.Length)
        {
            OnlyRequested = [.. onlyRequested.Select(cell => ofFiles.Rows.Length + cell.Index)],
        };
    }

    /// <param name="doubts">Gets those on the rows that go beyond their agreement, by their places.</param>
    private static IEnumerable<Holding> NotRestated(Ledger ledger, Candidate[] inFiles, Dictionary<int, Doubt> doubts)
    {
        var claims = inFiles.Select(row => Claim.Of(row.Assignment, NoticeId.Of(row.Assignment), Whose.Ours));
        var restated = new HashSet<Holding>(ReferenceEqualityComparer.Instance);
        foreach (var (row, holding) in inFiles.Zip(ledger.Of([.. claims])))
        {
            // Operators number their cells alike, so the same id at another place may be another cell.
            if (holding is null || LooseRecord.AreApart(holding.Latest.Assignment.Position, row.Assignment.Position))
            {
                continue;
            }

            restated.Add(holding);
            if (holding.InForce is { } agreed && MayBeOnlyPlanned(row.Assignment, holding, agreed))
            {
                doubts[row.Index] = MayStayAsAgreed(agreed);
            }
        }

        return ledger.All.Where(holding => !restated.Contains(holding));
    }

    private static bool MayBeOnlyPlanned(Assignment now, Holding holding, Registered agreed)
    {
        var isChangeOpen = (holding.Pending ?? holding.Refused) is not null && !agreed.Allows(now, RecordedValues.AsStated);
        return isChangeOpen || agreed.IsOverLimit(now);
    }

    private static Doubt MayStayAsAgreed(Registered agreed)
    {
        Assignment AsAgreed(Assignment now) =>
            RecordedValues.WithAbsent(now, agreed.AsAllowed) with
            {
                Id = now.Id,
                Site = now.Site,
                Sector = now.Sector,
                Operator = now.Operator,
                Country = now.Country,
                Action = now.Action,
            };
        var cause = $"Case {agreed.Reference} allows other values than these, and the cell may be on air with those.";
        return new(Field.Erp, cause, "Give the values that are on air.", new Reading("as it is agreed", AsAgreed));
    }

    private static Form[] FormsOf(Holding holding) =>
    [
        .. holding.Forms.Select(record => new Form(record.Stored, record.Reference)
        {
            Values = record.AsAllowed,
            IsPending = record.Outcome == Outcome.Pending,
        }),
    ];

    private List<Form[]> Lacking(IEnumerable<Form[]> cells, Candidate[] inFiles)
    {
        var inRange = cells.Select(forms => Array.FindAll(forms, form => IsInRange(form.Values))).Where(forms => forms.Length > 0).ToList();
        var sectors = new SectorSet(inRange.Count > 0 ? [.. inFiles.Select(row => row.Assignment)] : []);

        // Summed with today's row, its old values would make the cell stronger than it is.
        bool IsInFiles(Form form) => sectors.With(form.Values).Any(row => row.Channel().Overlaps(form.Values.Channel()));
        var lacking = inRange.Where(forms => !Array.Exists(forms, IsInFiles));

        // A cell near two borders is in the ledgers of both.
        var same = lacking.GroupBy(forms => (forms[0].Values.Id, SameSector.Seconds(forms[0].Values.Position)));
        return [.. same.Select(cell => cell.SelectMany(forms => forms).ToArray())];
    }

    private bool IsInRange(Assignment a) => a.Transmits && (a.FrequencyMhz is null || arrangement.Range.Overlaps(a.Channel()));

    /// <summary>Its other forms, as while a change is pending, are a doubt.</summary>
    private InputRow AsRow(Form[] forms, int place)
    {
        Assignment ValuesOf(Form form) => form.Values with { Country = party.Code, Action = NoticeAction.Add, TargetId = null };
        Assignment[] distinct = [.. forms.Select(ValuesOf).Distinct()];
        Reading[] others = [.. distinct.Skip(1).Select(values => new Reading("with its other values", _ => values))];
        var changing = new Doubt(Field.Erp, "The register has it with two sets of values, and either may stay.", "Give today's.", others);

        List<Doubt> doubts = others.Length > 0 ? [changing] : [];
        doubts.AddRange(Array.Exists(forms, form => form.Stored.Status == Status.Invalid) ? [WasInvalid] : []);
        return new(distinct[0], new($"{book.Register.Path} (case {forms[0].Reference})", place + 1, []), []) { Doubts = doubts };
    }

    private sealed record Form(StoredAssignment Stored, string Reference)
    {
        public Assignment Values { get; init; } = Stored.Assignment;

        public bool IsPending { get; init; }
    }
}
