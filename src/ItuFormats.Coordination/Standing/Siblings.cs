namespace ItuFormats.Coordination;

/// <summary>The levels are for a whole block, so a request is judged with those of its sectors' transmitters that came in earlier ones.</summary>
internal static class Siblings
{
    public static readonly FindingKind Added = new(
        "sibling-from-register",
        Severity.Note,
        "The field includes a transmitter of the same block that the request leaves out, and that the register has as agreed or pending."
    )
    {
        IsAside = false,
    };

    /// <param name="own">The request's own case, if it has one already.</param>
    public static ArrangementCheck AddedTo(ArrangementCheck check, RegisterSnapshot book, Case? own)
    {
        var register = book.Register;
        var ledgers = check.Parties.Select(party => Ledger.KnownBefore(book, new(check.Arrangement.Name, party.Code, Whose.Theirs), own));
        var inForce = ledgers.SelectMany(ledger => InForce(check, ledger));
        var siblings = new InputFile(InputSource.FromBytes(register.Path, []));
        siblings.RowList.AddRange(inForce.Select((sibling, index) => AsRow(sibling, new(register.Path, index + 1, []))));
        if (siblings.Rows.Count == 0)
        {
            return check;
        }

        // The siblings add their fields to the blocks, and need no verdicts of their own.
        var network = Network.Of([.. check.Files, siblings], check.Checker.Options.Admin);
        var whole = check.Checker.Check(network);
        Verdict[] verdicts = [.. check.Verdicts.Select(verdict => whole.Verdicts[verdict.Place])];
        var blocks = verdicts.Select(verdict => verdict.Block).ToHashSet();
        var summed = check with { Verdicts = verdicts, Blocks = [.. whole.Blocks.Where(blocks.Contains)], Findings = whole.Findings };
        return summed.With(verdict => Remark(verdict, register)) with { WithSiblings = network };
    }

    /// <summary>The rows of a verdict's block that came from the register.</summary>
    public static IEnumerable<Assignment> Of(Verdict verdict, CaseRegister register) =>
        MembersOf(verdict, register).Select(member => member.Assignment);

    private static IEnumerable<Candidate> MembersOf(Verdict verdict, CaseRegister register) =>
        (verdict.Block?.Members ?? []).Where(member => member.Row.Origin.File == register.Path);

    private static IEnumerable<Registered> InForce(ArrangementCheck check, Ledger ledger)
    {
        var rows = check.Verdicts.Select(verdict => verdict.Assignment).ToList();
        var sectors = new SectorSet(rows.FindAll(row => row.Transmits));
        var filter = new SectorFilter(rows);
        var restated = ledger.RestatedBy(rows, Whose.Theirs).ToHashSet(ReferenceEqualityComparer.Instance);
        var near = ledger.Listings.Where(listing => filter.Passes(listing.Held) || filter.Passes(listing.BeforeChange));
        foreach (var holding in near.Select(listing => listing.Holding).Where(holding => !restated.Contains(holding)))
        {
            var inSectors = holding.Forms.Where(form => sectors.With(form.Values).Any());
            foreach (var sameChannel in inSectors.GroupBy(form => (SameSector.Comparer.GetHashCode(form.Values), form.Values.FrequencyMhz)))
            {
                yield return sameChannel.OrderBy(form => form.AsAllowed.Power?.ErpDbw).Last();
            }
        }
    }

    private static InputRow AsRow(Registered sibling, Origin origin) =>
        new(sibling.AsAllowed with { Id = $"{sibling.Values.Id} of case {sibling.Reference}" }, origin, [])
        {
            NoticeId = sibling.Stored.NoticeId,
        };

    private static Finding? Remark(Verdict verdict, CaseRegister register)
    {
        var members = MembersOf(verdict, register).ToList();
        if (members.Count == 0)
        {
            return null;
        }

        var names = members.Select(member => member.Assignment.Id);
        var ids = members.Select(member => member.Row.NoticeId?.Text ?? "");
        Statement message = new($"The field includes {string.Join(" and ", names)}, in the same block.", default)
        {
            Fact = new("ground.sibling", ("ids", Series.Of(ids))),
        };
        return Added.At(verdict.Row.Origin, null, message);
    }
}
