namespace ItuFormats.Coordination;

internal enum ArrivalKind
{
    OurInventory,
    TheirRequest,
    TheirAnswer,
    TheirNotification,
    EarlierRecords,
    Measurements,

    /// <summary>A request of ours that the register has.</summary>
    OurCase,

    /// <summary>It cannot be read as it is, or may be of two kinds.</summary>
    Unknown,
}

/// <param name="Reference">That of the case that it belongs to, if that is certain; for their new request, the one that it states.</param>
internal sealed record Arrival(ArrivalKind Kind, string? Reference = null);

/// <summary>Sees what kind of file has come. It only proposes: each job still settles for itself whose the file is.</summary>
/// <param name="context">That of a rehearsal, as an answer is tried on the cases.</param>
internal sealed class Doorkeeper(JobContext context, IntakeReader reader)
{
    /// <summary>An answer that fits none of the latest cases is left for the user to place.</summary>
    private const int MostCasesTried = 30;

    public Arrival Recognise(InputSource source)
    {
        var madeByIt = context.Book?.MadeBy([source]).ToList() ?? [];
        if (madeByIt.Find(view => view.Case is { IsIncoming: false, Kind: CaseKind.Request }) is { } own)
        {
            return new(ArrivalKind.OurCase, own.Reference);
        }

        var intake = Tried(() => reader.Read([source]));
        var layouts = intake?.Files[0].Layouts ?? [];
        var hasResults = layouts.Exists(layout => DecisionCells.UnreadResults(layout) is not null);
        var hasPlaces = intake?.Files[0].IsInventory == false || layouts.Exists(HasPositions);
        var isOwnReply = Tried(() => IsReplyOfItufmt(source) ? source : null) is not null;
        if (isOwnReply || hasResults || !hasPlaces)
        {
            var answered = CasesAnsweredBy(source);

            // Earlier records may have the ids of a running case, and taken as its answer they would give a consent.
            var mayBeRecords = !isOwnReply && hasPlaces && intake?.Files[0].IsRequest == false;
            if (answered.Count > 0 && mayBeRecords)
            {
                return new(ArrivalKind.Unknown);
            }

            if (answered.Count > 0 || isOwnReply || (hasResults && !hasPlaces))
            {
                return new(ArrivalKind.TheirAnswer, answered is [var only] ? only : null);
            }
        }

        var known = madeByIt.FindLast(view => view.Case.IsIncoming);
        return new(intake is null ? ArrivalKind.Unknown : KindOf(intake, hasResults), known?.PlainReference ?? intake?.Files[0].Reference);
    }

    private static ArrivalKind KindOf(Intake intake, bool hasResults)
    {
        var file = intake.Files[0];
        return intake switch
        {
            TheirRequest when file.OmitsLte => ArrivalKind.TheirNotification,
            _ when file.Layouts.Exists(IsOfMeasurements) => ArrivalKind.Measurements,
            _ when file.IsInventory && !file.Layouts.Exists(HasPositions) => ArrivalKind.Unknown,
            _ when hasResults => ArrivalKind.EarlierRecords,
            TheirRequest => ArrivalKind.TheirRequest,
            _ => ArrivalKind.OurInventory,
        };
    }

    private static bool HasPositions(TableLayout layout) => layout.Columns.Any(column => OwnColumns.Feeds(column.Field, Field.Latitude));

    /// <summary>A request may state fields too, but then beside a power.</summary>
    private static bool IsOfMeasurements(TableLayout layout) =>
        layout[Field.FieldStrength] is not null && !layout.Columns.Any(column => OwnColumns.Feeds(column.Field, Field.Erp));

    private static bool IsReplyOfItufmt(InputSource source)
    {
        var files = Unpacker.Unpack(source).Files;
        return SheetAnswers.In(source, files) is not null || !ListAnswers.In(files).IsEmpty;
    }

    private static T? Tried<T>(Func<T?> step)
        where T : class
    {
        try
        {
            return step();
        }
        catch (Exception e) when (e is UnreadableFileException or UsageException)
        {
            // The job that the user chooses tells why.
            return null;
        }
    }

    private List<string> CasesAnsweredBy(InputSource source)
    {
        var ours = context.Book?.Cases.Where(view => view.Case is { IsIncoming: false, Kind: CaseKind.Request }) ?? [];
        var likely = ours.OrderBy(view => (!view.IsOpen, -view.Case.Number)).Take(MostCasesTried);
        var job = new AnswerImportJob(context, new Dictionary<string, Said>());
        bool IsAnswered(CaseView view) => Tried(() => job.Run(view.Reference, source, context.Date)) is { Answers.Count: > 0 };
        return [.. likely.Where(IsAnswered).Select(view => view.Reference)];
    }
}
