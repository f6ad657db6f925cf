namespace ItuFormats.Coordination;

/// <summary>A party's cells that the register has as agreed, pending or notified, and that today's files lack.</summary>
internal sealed class BookedCells(RegisterSnapshot book, Arrangement arrangement, Party party, List<Assignment> inFiles)
{
    /// <summary>The register keeps the values as they were read, without the doubt that made them invalid.</summary>
    private static readonly Doubt WasInvalid =
        new(Field.Erp, "The register has its record as invalid.", "Record it with values that are in order.", Reading.Worst);

    /// <summary>One row for each cell. Its other forms, as while a change is pending, are a doubt.</summary>
    public InputFile AsFile()
    {
        static Form[] FormsOf(BookedChannel one) => [new(one.Stored.Assignment, one.Stored.Status, one.Reference)];
        var notified = BookedChannels.Notified(book, party.Code).Select(FormsOf);
        var inRange = Held().Concat(notified).Select(forms => Array.FindAll(forms, IsInRange)).Where(forms => forms.Length > 0).ToList();
        var sectors = new SectorSet(inRange.Count > 0 ? inFiles : []);

        // Summed with today's row, its old values would make the cell stronger than it is.
        bool IsInFiles(Form form) => sectors.With(form.Values).Any(row => row.Channel().Overlaps(form.Values.Channel()));
        var lacking = inRange.Where(forms => !Array.Exists(forms, IsInFiles));

        // A cell near two borders is in the ledgers of both.
        var cells = lacking.GroupBy(forms => (forms[0].Values.Id, SameSector.Seconds(forms[0].Values.Position)));
        var file = new InputFile(InputSource.FromBytes(book.Register.Path, []));
        file.RowList.AddRange(cells.Select((same, place) => AsRow([.. same.SelectMany(forms => forms)], place)));
        return file;
    }

    private IEnumerable<Form[]> Held()
    {
        foreach (var name in book.LedgerNames().Where(name => name.Party == party.Code))
        {
            var ledger = book.LedgerOf(name);
            var meant = ledger.Of(inFiles.ConvertAll(row => Claim.Of(row, NoticeId.Of(row), Whose.Ours)));

            // Operators number their cells alike, so the same id at another place may be another cell.
            var restated = meant.Where((holding, i) => !LooseRecord.AreApart(holding?.Latest.Assignment.Position, inFiles[i].Position));
            var superseded = restated.ToHashSet(ReferenceEqualityComparer.Instance);
            foreach (var holding in ledger.All.Where(holding => !superseded.Contains(holding)))
            {
                yield return [.. holding.Forms.Select(form => new Form(form.AsAllowed, form.Stored.Status, form.Reference))];
            }
        }
    }

    private bool IsInRange(Form form) =>
        form.Values.Transmits && (form.Values.FrequencyMhz is null || arrangement.Range.Overlaps(form.Values.Channel()));

    private InputRow AsRow(Form[] forms, int place)
    {
        Assignment ValuesOf(Form form) => form.Values with { Country = party.Code, Action = NoticeAction.Add, TargetId = null };
        Assignment[] distinct = [.. forms.Select(ValuesOf).Distinct()];
        Reading[] others = [.. distinct.Skip(1).Select(values => new Reading("with its other values", _ => values))];
        var changing = new Doubt(Field.Erp, "The register has it with two sets of values, and either may stay.", "Give today's.", others);

        List<Doubt> doubts = others.Length > 0 ? [changing] : [];
        doubts.AddRange(Array.Exists(forms, form => form.Status == Status.Invalid) ? [WasInvalid] : []);
        return new(distinct[0], new($"{book.Register.Path} (case {forms[0].Reference})", place + 1, []), []) { Doubts = doubts };
    }

    private sealed record Form(Assignment Values, Status Status, string Reference);
}
