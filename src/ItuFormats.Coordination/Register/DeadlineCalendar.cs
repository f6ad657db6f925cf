using System.Security.Cryptography;
using System.Text;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;

namespace ItuFormats.Coordination;

/// <summary>Two all-day events for each open case. Their ids stay the same, so importing again updates them.</summary>
internal static class DeadlineCalendar
{
    public static OutputFile Of(RegisterSnapshot book)
    {
        var calendar = new Calendar();
        foreach (var view in book.Cases)
        {
            if (view is { AwaitsReply: true, ExpectedReplyBy: { } replyBy, ExpectedLastDay: { } lastDay })
            {
                var isOursToAnswer = view.Case.IsIncoming;
                calendar.Events.Add(Event(view, "reply", replyBy, isOursToAnswer ? "Our reply is due" : "Their reply is due; remind them tomorrow"));
                calendar.Events.Add(Event(view, "last", lastDay, isOursToAnswer ? "Last day to answer: silence is consent" : "Last day for their reply"));
            }
        }

        return OutputFile.Of("deadlines.ics", new CalendarSerializer().SerializeToString(calendar) ?? "");
    }

    private static CalendarEvent Event(CaseView view, string kind, DateOnly day, string text)
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(view.Reference)));
        return new()
        {
            Uid = $"{hash[..16]}-{kind}@ituformats.invalid",
            DtStamp = new(view.Today.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc)),
            Start = new CalDateTime(day),
            End = new CalDateTime(day.AddDays(1)),
            Summary = $"{Words.OneLine(view.Reference)}: {text}{(view.IsProvisional ? " (provisional: receipt not confirmed)" : "")}",

            // A calendar takes a new day only with a higher number, and only these entries move a day.
            Sequence = view.Case.History.Count(entry => entry.Kind is EntryKind.Sent or EntryKind.Received or EntryKind.Cancelled),
        };
    }
}
