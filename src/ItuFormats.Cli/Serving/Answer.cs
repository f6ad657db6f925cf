using System.Text;
using System.Text.Json;

namespace ItuFormats.Cli;

/// <summary>What the server sends back. <c>FileName</c> is always one of ours, never a user's.</summary>
internal sealed record Answer(string ContentType, byte[] Body, int Status = 200, string? FileName = null)
{
    public static Answer Text(string type, string text) => new($"{type}; charset=utf-8", Encoding.UTF8.GetBytes(text));

    public static Answer Json(Action<Utf8JsonWriter> writeMembers) =>
        new("application/json", new OutputFile("", stream => Terminal.PrintJson(stream, writeMembers, indented: false)).Bytes());

    public static Answer Error(int status, string message, IEnumerable<Finding>? findings = null) =>
        Json(json =>
            json.WriteList(
                "messages",
                FindingsText.Lines(findings ?? [], isVerbose: false).Append(new(Severity.Error, message)).Select(line => line.AsList())
            )
        ) with
        {
            Status = status,
        };
}

/// <summary>What the page sends. Nothing in it is ever used as a path.</summary>
internal sealed record PageRequest
{
    /// <summary>The token of an upload.</summary>
    public string Upload { get; init; } = "";

    public string? Admin { get; init; }

    public string? Datum { get; init; }

    public string? Decimal { get; init; }

    public string? DateOrder { get; init; }

    public Dictionary<string, string> Columns { get; init; } = [];

    public Dictionary<string, string> Defaults { get; init; } = [];

    /// <summary>The number of the cell to try changes on, and the changes by the names of our own columns.</summary>
    public int Cell { get; init; }

    public Dictionary<string, string> Changes { get; init; } = [];

    /// <summary>request, reply, report, or a format of convert.</summary>
    public string? Kind { get; init; }

    public bool SkipInvalid { get; init; }

    public bool All { get; init; }
}
