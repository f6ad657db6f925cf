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

    public void Print(Action<TextWriter> write) => Print(Output, write);

    public void PrintLine(string line = "") => Print(writer => writer.WriteLine(line));

    public void PrintJson(Action<Utf8JsonWriter> writeMembers) => JsonOutput.WriteDocument(Output, writeMembers);

    /// <summary>Beside results that have no place for findings.</summary>
    public void Tell(IEnumerable<Finding> findings) => FindingsText.Write(Messages, findings, Detail.Folded);

    /// <summary>Says nothing in the first second, and then at most once a second.</summary>
    public Action<int, int> Progress()
    {
        var gate = new Lock();
        var lastTold = Clock.GetTimestamp();
        return (done, total) =>
        {
            lock (gate)
            {
                if (Clock.GetElapsedTime(lastTold) >= TimeSpan.FromSeconds(1) && done < total)
                {
                    lastTold = Clock.GetTimestamp();
                    Messages.WriteLine($"Predicted {Numbers.Grouped(done)} of {Numbers.Grouped(total)} blocks ({100L * done / total} %)");
                }
            }
        };
    }
}
