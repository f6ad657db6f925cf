namespace ItuFormats.Coordination;

/// <summary>Finds the arrangements that a request comes under.</summary>
internal static class ConcernedCheckers
{
    /// <summary>Those that it has assignments for. One that has none for any is still answered, under the first with its sender.</summary>
    public static List<Checker> Of(JobContext context, Intake request)
    {
        var network = request.Network;
        var ours = PreferablyOf(context.Settings.Admin, context.CheckersFor(request));

        // A wrong country in one row must not bring a third party into the exchange.
        var sender = network.Files[0].Sender ?? Vocabulary.Country(context.Options.Admin ?? "");
        var ofSender = PreferablyOf(sender, ours);
        bool HasRow(Checker checker) => checker.OwnRows(network).Any(row => Concerns(context, checker.Arrangement, row, request.Whose));
        var concerned = ofSender.FindAll(HasRow);
        if (concerned.SelectMany(checker => checker.Arrangement.Parties).DistinctBy(party => party.Code).Count() > 2)
        {
            Phrase remedy = $"Name its sender with {Setting.Admin}, or give {Setting.Arrangement}.";
            throw new UsageException($"The file does not say between whom it passed: it comes under {NamesOf(concerned)}. {remedy}");
        }

        var ofRows = ofSender.Find(checker => network.PartiesIn([checker.Arrangement]).Length > 0);
        return concerned.Count > 0 ? concerned : [ofRows ?? ofSender[0]];
    }

    public static string NamesOf(List<Checker> checkers) => string.Join(" and ", checkers.Select(checker => checker.Arrangement.Name));

    private static List<Checker> PreferablyOf(string? party, List<Checker> checkers) =>
        checkers.FindAll(checker => checker.Arrangement.PartyOf(party) is not null) is [_, ..] ofParty ? ofParty : checkers;

    /// <summary>A SUPPRESS may have no frequency, and then only the register knows its arrangement.</summary>
    private static bool Concerns(JobContext context, Arrangement arrangement, Candidate row, Whose whose)
    {
        var a = row.Assignment;
        if (!a.IsRemoval || a.FrequencyMhz is not null)
        {
            return a.IsRemoval || new ScopeRule(arrangement).Judge(row).Status != Status.OutOfScope;
        }

        return arrangement.PartyOf(a.Country) is { } party
            && context.Book?.LedgerOf(new(arrangement.Name, party.Code, whose)).Of(NoticeId.TargetOf(a)) is not null;
    }
}
