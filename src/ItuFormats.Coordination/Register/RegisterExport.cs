using System.Security.Cryptography;
using System.Text;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;

namespace ItuFormats.Coordination;

/// <summary>The register for Excel, and its deadlines for a calendar.</summary>
internal static class RegisterExport
{
    public static readonly string[] CaseHeader =
    [
        "Reference",
        "Direction",
        "State",
        "Assignments",
        "Received",
        "Reply by",
        "Last day",
        "Days left",
        "Reminder",
    ];

    public static object?[] CaseRow(CaseView view) =>
        [
            view.Case.Reference,
            view.Case.Direction,
            view.State,
            view.Case.AssignmentIds.Count,
            view.Received,
            view.ReplyBy,
            view.LastDay,
            view.DaysLeft,
            view.ReminderRemark,
        ];

    public static string Describe(CaseView view, Entry entry) =>
        string.Concat(
            entry.Kind == EntryKind.Cancelled ? $"cancels entry {entry.Cancels}" : entry.Kind.ToString().ToLowerInvariant(),
            entry.Kind == EntryKind.Objected && entry.Date > view.LastDay ? " (after the last day: no effect)" : "",
            view.Cancelled.Contains(entry.Number) ? " (cancelled)" : ""
        );

    public static OutputFile Workbook(CaseRegister register, string name)
    {
        var cases = register.Cases();
        var subtitle = $"As on {register.Today.Text()}";
        Sheet[] sheets =
        [
            new("Cases", "Coordination cases", CaseHeader, cases.ConvertAll(CaseRow)) { Subtitle = subtitle },
            new(
                "Assignments",
                "Assignments",
                ["Reference", "Assignment", "Station", "Frequency (MHz)", "E.r.p. (dBW)", "Verdict", "PCI status", "Outcome"],
                [
                    .. cases.SelectMany(view =>
                        register
                            .Assignments(view.Case)
                            .Select(stored =>
                                new object?[]
                                {
                                    view.Case.Reference,
                                    stored.Assignment.Id,
                                    stored.Assignment.Site,
                                    stored.Assignment.FrequencyMhz,
                                    stored.Assignment.Power?.ErpDbw,
                                    stored.Status,
                                    stored.PciStatus,
                                    view.OutcomeOf(stored.Assignment.Id).ToString().ToLowerInvariant(),
                                }
                            )
                    ),
                ]
            )
            {
                Subtitle = subtitle,
            },
            new(
                "History",
                "History",
                ["Reference", "Entry", "Date", "What", "Assignment", "Note", "Recorded on"],
                [
                    .. cases.SelectMany(view =>
                        view.Case.History.Select(entry =>
                            new object?[]
                            {
                                view.Case.Reference,
                                (int)entry.Number,
                                entry.Date,
                                Describe(view, entry),
                                entry.Assignment,
                                entry.Note,
                                entry.RecordedOn,
                            }
                        )
                    ),
                ]
            )
            {
                Subtitle = subtitle,
            },
        ];
        return new(name, stream => WorkbookWriter.Write(stream, register.Today, sheets));
    }

    /// <summary>Two all-day events for each open case. Their ids stay the same, so importing again updates them.</summary>
    public static OutputFile Deadlines(CaseRegister register, string name)
    {
        var calendar = new Calendar();
        foreach (var view in register.Cases().Where(view => view.IsOpen))
        {
            (string Kind, DateOnly? Day, string Text)[] days =
            [
                ("reply", view.ReplyBy, view.Case.IsIncoming ? "Our reply is due" : "Their reply is due; remind them tomorrow"),
                ("last", view.LastDay, view.Case.IsIncoming ? "Last day to answer: silence is consent" : "Last day for their reply"),
            ];
            calendar.Events.AddRange(
                days.Where(entry => entry.Day is not null)
                    .Select(entry => new CalendarEvent
                    {
                        Uid =
                            $"{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(view.Case.Reference)))[..16]}-{entry.Kind}@ituformats.invalid",
                        DtStamp = new(register.Today.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc)),
                        Start = new CalDateTime(entry.Day ?? default),
                        End = new CalDateTime((entry.Day ?? default).AddDays(1)),
                        Summary = $"{Words.OneLine(view.Case.Reference)}: {entry.Text}",
                    })
            );
        }

        return OutputFile.Of(name, new CalendarSerializer().SerializeToString(calendar) ?? "");
    }
}
