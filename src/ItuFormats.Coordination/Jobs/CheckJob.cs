namespace ItuFormats.Coordination;

/// <summary>The verdicts on anyone's stations, each with what the register says of it.</summary>
internal static class CheckJob
{
    public static CheckResult Run(JobContext context, Intake stations) => JointCheck.Of(UnderEach(context, stations));

    public static List<ArrangementCheck> UnderEach(JobContext context, Intake stations)
    {
        var checks = context.CheckersFor(stations).ConvertAll(checker => checker.CheckOwn(stations.Network));
        return checks.ConvertAll(check => WithRegister(context, stations, check));
    }

    private static ArrangementCheck WithRegister(JobContext context, Intake stations, ArrangementCheck check)
    {
        if (context.Book is not { } book)
        {
            return check;
        }

        check = context.WithSiblings(check, stations, reference: null, receivedOn: null);
        var standings = new Standings(context, check);
        var absent = stations is OurInventory ? standings.Absent() : [];
        check = StandingRemarks.AnnotateAbsentSiblings(check, absent);
        var namesakes = Namesakes.In(check, standings, movedIds: []);
        check = stations is OurInventory ? check.With(verdict => namesakes(verdict)?.AsWarning()) : check;
        return StandingRemarks.Annotate(check, standings).With([.. book.Warnings, .. StandingRemarks.OnAbsent(absent)]);
    }
}
