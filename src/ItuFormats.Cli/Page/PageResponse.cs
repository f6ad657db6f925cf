using System.IO.Compression;
using System.Text;
using System.Text.Json;
using ItuFormats.Coordination;
using Microsoft.AspNetCore.Http;

namespace ItuFormats.Cli;

/// <summary>What the server sends back.</summary>
internal sealed record PageResponse(string ContentType, byte[] Body)
{
    public int Status { get; init; } = StatusCodes.Status200OK;

    /// <summary>Always one of ours, never a user's.</summary>
    public string? FileName { get; init; }

    public static PageResponse Text(string type, string text) => new($"{type}; charset=utf-8", Encoding.UTF8.GetBytes(text));

    public static PageResponse Json(Action<Utf8JsonWriter> writeMembers)
    {
        using var body = new MemoryStream();
        JsonOutput.WriteDocument(body, writeMembers, indented: false);
        return new("application/json", body.ToArray());
    }

    public static PageResponse Error(int status, string message, IEnumerable<Finding>? findings = null)
    {
        MessageLine[] lines = [.. FindingsText.Lines(findings ?? [], Detail.Folded, FindingStyle.Released), new(Severity.Error, message)];
        return Json(json => WriteMessages(json, lines)) with { Status = status };
    }

    public static PageResponse Download(OutputFile file) => new("application/octet-stream", file.Bytes()) { FileName = file.Name };

    /// <summary>All that the command would have printed, such as the rows left out and the values rounded.</summary>
    public static OutputFile MessagesFile(IEnumerable<Finding> findings, FindingStyle style, params IEnumerable<string> closing)
    {
        var lines = FindingsText.Lines(findings, Detail.All, style).Select(line => line.Text).Concat(closing);
        return OutputFile.Of("messages-for-you.txt", string.Join("\r\n", lines));
    }

    public static byte[] Zipped(IEnumerable<OutputFile> files)
    {
        using var body = new MemoryStream();
        using (var zip = new ZipArchive(body, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var file in files)
            {
                using var entry = zip.CreateEntry(file.Name.Replace(Path.DirectorySeparatorChar, '/')).Open();
                entry.Write(file.Bytes());
            }
        }

        return body.ToArray();
    }

    /// <summary>Each as a pair of its severity's number and its text.</summary>
    public static void WriteMessages(Utf8JsonWriter json, IEnumerable<MessageLine> lines) =>
        json.WriteList("messages", lines.Select(object[] (line) => [(int)line.Severity, line.Text]));
}
