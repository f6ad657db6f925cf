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
        json.WriteString("replyBy", view.ExpectedReplyBy?.Text());
        json.WriteString("lastDay", view.ExpectedLastDay?.Text());
        json.WriteRounded("daysLeft", view.DaysLeft, 0);
        json.WriteString("reminder", view.ReminderRemark());
        json.WriteBoolean("provisional", view.IsProvisional);
        json.WriteString("kind", view.Case.Kind.Name());
    }

    public static string Line(CaseView view)
    {
        var deadlines = view is { AwaitsReply: true, ExpectedLastDay: { } lastDay }
            ? $": reply by {view.ExpectedReplyBy?.Text()}, last day {lastDay.Text()}"
            : "";
        var remark = view.Remark() is { Length: > 0 } words ? $" ({words})" : "";
        return $"Case {view.Reference} ({view.Whose.Direction()}) is {view.State.Name()}{deadlines}{remark}.";
    }
}
