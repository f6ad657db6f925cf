using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The register's cases as a sentence, and as JSON for scripts and for the page.</summary>
internal static class CasesOutput
{
    public static Finding[] Warnings(RegisterSnapshot book) => [.. book.Warnings, .. book.Cases.SelectMany(view => view.Warnings())];

    public static void WriteJson(Utf8JsonWriter json, RegisterSnapshot book)
    {
        json.WriteString("today", book.Register.Today.Text());
        json.WriteObjects("cases", book.Cases, view => WriteCase(json, view));
        json.WriteFindings(Warnings(book));
    }

    public static void WriteCase(Utf8JsonWriter json, CaseView view)
    {
        json.WriteString("reference", view.Reference);
        json.WriteString("direction", view.Whose.Direction());
        json.WriteString("state", view.State.Name());
        json.WriteString("sent", view.Sent?.Text());
        json.WriteString("received", view.Received?.Text());
        json.WriteString("replyBy", view.ReplyBy?.Text());
        json.WriteString("lastDay", view.LastDay?.Text());
        json.WriteRounded("daysLeft", view.DaysLeft, 0);
        json.WriteString("reminder", view.ReminderRemark());
    }

    public static string Line(CaseView view)
    {
        var isRunning = view.IsOpen && view.LastDay is not null;
        var deadlines = isRunning ? $": reply by {view.ReplyBy?.Text()}, last day {view.LastDay?.Text()}" : "";
        return $"Case {view.Reference} ({view.Whose.Direction()}) is {view.State.Name()}{deadlines}.";
    }
}
