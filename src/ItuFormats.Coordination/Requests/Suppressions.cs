namespace ItuFormats.Coordination;

/// <summary>Decides on the assignments that the neighbour has and the inventory lacks. A SUPPRESS gives up an agreement, so any doubt only names them.</summary>
internal sealed class Suppressions(ArrangementCheck check, Standings standings, EarlierRequest earlier, bool isWholeInventory)
{
    public (List<InputRow> Rows, Finding[] Findings) Make()
    {
        var mentioned = standings.Mentioned();
        var inEarlierFile = earlier.Sent.Select(sent => sent.Notice).ToHashSet();
        bool IsGone(Listing listing) => isWholeInventory || inEarlierFile.Contains(listing.NoticeId);
        var absent = standings.Absent();

        // Where the register knows an assignment, it also knows whether the neighbour still has it.
        var unregistered = earlier.Sent.Where(sent => !mentioned.Contains(sent.Notice) && standings.Of(sent.Assignment.Country, sent.Notice) is null);
        var gone = absent.Where(IsGone).Select(listing => new UsedId(listing.NoticeId, listing.Values.Whole)).Concat(unregistered);

        var hasUnreadRow = check.Network.Rows.Any(row => row.Row.IsUnread || InventoryId.Of(row.Assignment).IsMadeUp);
        var operators = check.Network.Assignments.Select(a => a.Operator).OfType<string>().Distinct().ToList();
        var byDoubt = gone.DistinctBy(one => (one.Notice, one.Assignment)).ToLookup(one => WhyKept(one, hasUnreadRow, operators));
        var kept = byDoubt.Where(group => group.Key is not null).SelectMany(group => Kept([.. group], group.Key));
        var onAbsent = StandingRemarks.OnAbsent(absent.Where(listing => !IsGone(listing)));
        return ([.. byDoubt[null].DistinctBy(one => one.Notice).Select(Suppression)], [.. onAbsent, .. kept]);
    }

    private string? WhyKept(UsedId gone, bool hasUnreadRow, List<string> operators)
    {
        if (gone.Inventory.IsMadeUp)
        {
            return "their ids are only line numbers";
        }

        if (check.MayBeCutShort)
        {
            return "the file may be cut short";
        }

        if (hasUnreadRow)
        {
            return "a row that could not be read, or has no id, may be one of them";
        }

        if (IsEarlier(gone) && check.Verdicts.Any(row => MayBe(gone.Assignment, row)))
        {
            return "a row at the same place, which matches no record, may be one of them";
        }

        var isOtherOperators = gone.Assignment.Operator is { } name && !operators.Exists(known => NoticeNames.MayStandFor(name, known));
        return isOtherOperators ? "the inventory has no row of their operator" : null;
    }

    private static Finding[] Kept(List<UsedId> kept, string? doubt)
    {
        var remedy = $"They are not suppressed, as {doubt}. A row with the action SUPPRESS does that.";
        return StandingRemarks.OnAbsent(kept.ConvertAll(one => one.Inventory.Text), remedy);
    }

    private bool IsEarlier(UsedId gone) => FactsOf(gone) is not null;

    private EarlierFacts? FactsOf(UsedId gone) => standings.Of(gone.Assignment.Country, gone.Notice)?.Latest.Earlier;

    /// <summary>A cell that was turned or retuned long ago no longer matches its earlier record.</summary>
    private bool MayBe(Assignment record, Verdict row) =>
        row.Status is Status.Coordinate or Status.Invalid
        && LooseRecord.AreNear(record.Position, row.Assignment.Position)
        && standings.Of(row.Assignment) is null;

    private InputRow Suppression(UsedId gone)
    {
        // The neighbour does not know the id that we gave to an earlier record, so its values name it.
        if (FactsOf(gone) is { HasOwnId: false })
        {
            return new(gone.Assignment with { Action = NoticeAction.Suppress }, new("", 0, []), []) { NoticeId = gone.Notice };
        }

        var suppression = new Assignment
        {
            Id = gone.Assignment.Id,
            Action = NoticeAction.Suppress,
            TargetId = gone.Notice.Text,
            Kind = gone.Assignment.Kind,
            Country = gone.Assignment.Country,
        };
        return new(suppression, new("", 0, []), []) { NoticeId = gone.Notice };
    }
}
