namespace ItuFormats;

/// <summary>Turns lines into sections, one notice at a time. After a fault in the structure it carries on with the next line.</summary>
internal sealed class NoticeReader(string file)
{
    public static readonly FindingKind Structure = new(
        "broken-structure",
        Severity.Error,
        "A notice file has a stray line, or a section that is missing, misplaced or not closed. A file cut short shows like this."
    );

    private readonly NoticeGrammar grammar = new();
    private readonly List<NoticeSection> open = [];
    private readonly Queue<(NoticeSection?, List<Finding>)> finished = [];
    private List<Finding> faults = [];

    public int LastLine { get; private set; }

    /// <summary>Each HEAD, NOTICE and TAIL with its faults. Faults between them come with no section.</summary>
    public IEnumerable<(NoticeSection? Section, List<Finding> Faults)> Read(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            LastLine++;
            Take(line.AsSpan().Trim().Trim("\ufeff\u001a"));
            while (finished.TryDequeue(out var section))
            {
                yield return section;
            }
        }

        if (open.Count > 0)
        {
            Fault(open[^1].Name, new($"The file ends inside <{open[^1].Name}> of line {open[^1].Line}.",
                "It was cut short: ask for it again."));
            yield return (open[0], faults);
        }
    }

    private static bool IsTopLevel(string name) => name is NoticeSection.Head or NoticeSection.Notice or NoticeSection.Tail;

    private void Take(ReadOnlySpan<char> line)
    {
        if (line.IsEmpty)
        {
            return;
        }

        if (open.Count > 0 && LastLine - open[0].Line > Limits.NoticeLines)
        {
            throw Limits.Passed(file, "lines in one notice", Limits.NoticeLines, open[0].Line);
        }

        switch (grammar.Read(line, out var value))
        {
            case { Kind: LineKind.Key } key:
                EnsureOpen(
                    key.Spelling,
                    key.Name == "t_num_notices" ? NoticeSection.Tail
                        : key.Name is "t_adm" or "t_d_sent" or "t_char_set" or "t_email_addr" ? NoticeSection.Head
                        : NoticeSection.Notice
                );
                open[^1].Entries.Add(new(key.Name, value.ToString(), LastLine, key.Spelling));
                break;
            case { Kind: LineKind.Open } tag:
                Open(tag.Name);
                break;
            case { } tag when DepthOf(tag.Name) is >= 0 and var depth:
                CloseFrom(depth, depth + 1);
                break;
            case { } tag:
                Fault(tag.Name, new($"</{tag.Name}> closes nothing.",
                    $"Add <{tag.Name}> where the section starts, or delete this line."));
                break;
            default:
                Fault(null, new($"{Words.Quote(line.ToString())} is neither a <TAG> nor key=value.",
                    "Correct it, or join it to the line that it belongs to."));
                break;
        }

        if (open.Count == 0 && faults.Count > 0)
        {
            Finish(null);
        }
    }

    /// <summary>That of the innermost open section of this name, or −1.</summary>
    private int DepthOf(string name)
    {
        var depth = open.Count - 1;
        while (depth >= 0 && open[depth].Name != name)
        {
            depth--;
        }

        return depth;
    }

    private void Open(string name)
    {
        if ((IsTopLevel(name) && open.Count > 0 ? 0 : DepthOf(name)) is >= 0 and var depth)
        {
            CloseFrom(depth, depth);
        }

        if (!IsTopLevel(name))
        {
            EnsureOpen(name, NoticeSection.Notice);
        }

        var section =
            open.Count < Limits.Nesting
                ? new NoticeSection(name, LastLine)
                : throw Limits.Passed(file, "sections inside each other", Limits.Nesting, LastLine);
        open.LastOrDefault()?.Sections.Add(section);
        open.Add(section);
    }

    /// <summary>What stands outside any section is kept in the one that must have lost its tag.</summary>
    private void EnsureOpen(string what, string section)
    {
        if (open.Count == 0)
        {
            open.Add(new(section, LastLine));
            Fault(what, new("This stands outside any section.", $"Add <{section}> before it."));
        }
    }

    private void CloseFrom(int depth, int firstUnclosed)
    {
        foreach (var section in open.Skip(firstUnclosed))
        {
            Fault(section.Name, new($"<{section.Name}> of line {section.Line} is not closed.",
                $"Add </{section.Name}> before this line."));
        }

        if (depth == 0)
        {
            Finish(open[0]);
        }

        open.RemoveRange(depth, open.Count - depth);
    }

    private void Finish(NoticeSection? section)
    {
        finished.Enqueue((section, faults));
        faults = [];
    }

    private void Fault(string? column, Statement message) => faults.Add(Structure.At(file, LastLine, column, message));
}
