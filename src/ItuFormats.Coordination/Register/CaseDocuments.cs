namespace ItuFormats.Coordination;

/// <summary>The letters and notices that follow from one case.</summary>
internal sealed class CaseDocuments(CaseRegister register, CaseView view, Arrangement arrangement, Settings settings)
{
    private readonly Party from =
        arrangement.PartyOf(view.Case.From) is { } party && arrangement.Name == view.Case.Arrangement
            ? party
            : throw new UsageException($"The case is under the arrangement {view.Case.Arrangement}. Give that with --arrangement.");

    private string Request => $"{(view.Case.IsIncoming ? "your" : "our")} request {view.Case.Reference}, received on {view.Received?.Text()}";

    public OutputFile[] Reminder()
    {
        if (view.Case.IsIncoming || !view.IsOpen || view.Received is null)
        {
            throw new UsageException(
                view.Case.IsIncoming
                    ? "This request is for us to answer, so there is nobody to remind. To record their reminder, use itufmt register reminded."
                : view.IsOpen ? "The day of receipt is not recorded, so no period has started. Record it with itufmt register received."
                : $"The case is {view.State}, so no reminder is needed."
            );
        }

        return Files(
            "reminder",
            Compose($"Reminder: request for coordination {view.Case.Reference}", Outcome.Pending) with
            {
                Opening =
                [
                    $"We have had no answer for the assignments below, of {Request}. The reply {(view.Today > view.ReplyBy ? "was" : "is")} due by {view.ReplyBy?.Text()}.",
                ],
                Closing =
                [
                    $"Under the {arrangement.Title}, they count as coordinated if we have no reply by {view.LastDay?.Text()}.{arrangement.Cite("deadlines")}",
                ],
            }
        );
    }

    public OutputFile[] CoordinatedBySilence()
    {
        var letter = Compose($"Assignments coordinated: request {view.Case.Reference}", Outcome.Deemed);
        return letter.Rows.Count == 0
            ? throw new UsageException(
                $"No assignment of this case counts as coordinated by silence on {view.Today.Text()}: it is {view.State}{(view.DaysLeft is null ? "" : $", and its last day is {view.LastDay?.Text()}")}."
            )
            : Files(
                "coordinated",
                letter with
                {
                    Opening =
                    [
                        $"No reply was given by {view.LastDay?.Text()} for the assignments below, of {Request}. {(view.Reminded is { } day ? $"A reminder was sent on {day.Text()}." : "No reminder is on record.")}",
                        $"Under the {arrangement.Title}, they count as coordinated from {view.LastDay?.AddDays(1).Text()}.{arrangement.Cite("deadlines")}",
                    ],
                }
            );
    }

    /// <summary>Notices with a COORD section. Silence counts, as the arrangement makes it consent.</summary>
    public (OutputFile File, List<Finding> Findings) AgreedNotices(string name)
    {
        List<InputRow> rows =
        [
            .. With(Outcome.Agreed)
                .Concat(With(Outcome.Deemed))
                .Where(a => a.Transmits)
                .Select(a => new InputRow(
                    a with
                    {
                        AgreedBy = view.Case.To,
                        Action = NoticeAction.Add,
                        TargetId = null,
                    },
                    new(register.Path, 0, []),
                    []
                )),
        ];
        if (rows.Count == 0 || rows.Find(row => NoticeComposer.Lacking(row.Assignment).Any()) is not null)
        {
            throw new UsageException(
                rows.Count == 0
                    ? $"No assignment of this case is agreed: it is {view.State}."
                    : $"A notice cannot be made, as the case lacks: {string.Join(", ", rows.SelectMany(row => NoticeComposer.Lacking(row.Assignment).Select(item => $"{item.Key} of {row.Assignment.Id}")).Take(20))}."
            );
        }

        var composer = new NoticeComposer(rows, settings.NoticeFrom(from.Code, view.Today));
        return (new(name, stream => NoticeWriter.Write(stream, composer.Sections())), [.. composer.Changes()]);
    }

    private static OutputFile[] Files(string name, Letter letter) => [letter.Page(name + ".html"), letter.Mail(name + ".eml")];

    private IEnumerable<Assignment> With(Outcome outcome) =>
        register.Assignments(view.Case).Select(stored => stored.Assignment).Where(a => view.OutcomeOf(a.Id) == outcome);

    private Letter Compose(string subject, Outcome outcome) =>
        Letter.Between(
            view.Case.IsIncoming ? arrangement.Other(from) : from,
            view.Case.IsIncoming ? from : arrangement.Other(from),
            settings,
            subject,
            view.Today
        ) with
        {
            Header = ["Assignment", "Station", "Frequency (MHz)"],
            Rows = [.. With(outcome).Select(a => new[] { a.Id, a.Site ?? "", a.FrequencyMhz?.Text(6) ?? "" })],
        };
}
