using System.Text.Json;

namespace ItuFormats.Cli;

/// <summary>Where results and messages go, and what day it is.</summary>
internal sealed record Terminal(Stream Output, TextWriter Messages, TimeProvider Clock)
{
    public DateOnly Today => DateOnly.FromDateTime(Clock.GetLocalNow().DateTime);

    public static void Print(Stream stream, Action<TextWriter> write)
    {
        using var writer = new StreamWriter(stream, TextEncodings.Utf8NoMark, 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    }

    /// <summary>One object, with the version that scripts can rely on.</summary>
    public static void PrintJson(Stream stream, Action<Utf8JsonWriter> writeMembers, bool indented = true)
    {
        using (var json = JsonOutput.Writer(stream, indented))
        {
            json.WriteStartObject();
            json.WriteNumber("version", 1);
            writeMembers(json);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    public void Print(Action<TextWriter> write) => Print(Output, write);

    public void Tell(IEnumerable<Finding> findings) => FindingsText.Write(Messages, findings, isVerbose: false);

    /// <summary>Says nothing in the first second, and then at most once a second.</summary>
    public Action<int, int> Progress()
    {
        var (gate, last) = (new Lock(), Clock.GetTimestamp());
        return (done, total) =>
        {
            lock (gate)
            {
                if (Clock.GetElapsedTime(last) >= TimeSpan.FromSeconds(1) && done < total)
                {
                    last = Clock.GetTimestamp();
                    Messages.WriteLine($"Predicted {Numbers.Grouped(done)} of {Numbers.Grouped(total)} blocks ({100L * done / total} %)");
                }
            }
        };
    }
}
