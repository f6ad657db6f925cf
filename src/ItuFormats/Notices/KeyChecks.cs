namespace ItuFormats;

/// <summary>Holds each key of a section against the key table.</summary>
internal sealed class KeyChecks(string file, HashSet<string> notCarried)
{
    public static readonly FindingKind UnknownKey = new(
        "unknown-key",
        Severity.Warning,
        "A key or section is not in the key table, or stands in the wrong section. It is kept when notices are rewritten."
    );
    public static readonly FindingKind MissingKey = new("missing-key", Severity.Warning, "A notice lacks a key that is recalled to be required.");
    public static readonly FindingKind RepeatedKey = new(
        "repeated-key",
        Severity.Error,
        "A key that may stand only once in a section has two different values."
    );

    private const int MostRemembered = 1000;

    private readonly Dictionary<string, string> hints = [];

    /// <summary>Checks the section and those inside it, except its antennas.</summary>
    /// <param name="needs">The words of the key table's column "needed" that apply.</param>
    public void Check(NoticeSection section, string[] needs, List<Finding> findings)
    {
        if (KeyTable.Of(section.Name) is not { } rules)
        {
            NoteNotCarried($"<{section.Name}>");
            findings.Add(
                UnknownKey.At(
                    file,
                    section.Line,
                    section.Name,
                    $"The section is not known, and its content was not checked.{Words.DidYouMean(section.Name, [NoticeSection.Antenna, NoticeSection.RxStation, NoticeSection.Coord])}"
                )
            );
            return;
        }

        ulong seen = 0;
        foreach (var entry in section.Entries)
        {
            var rule = rules.GetValueOrDefault(entry.Key);
            if (rule is not { IsInModel: true })
            {
                NoteNotCarried(entry.Key);
            }

            if (rule is null || entry.Spelling.Length != entry.Key.Length)
            {
                findings.Add(
                    UnknownKey.At(
                        file,
                        entry.Line,
                        entry.Spelling,
                        rule is null
                            ? Hint(section.Name, entry.Key, rules)
                            : new($"The key is not known, and was read as {entry.Key}.", $"Did you mean {entry.Key}?")
                    )
                );
            }

            if (rule is not null && entry.Value.Length > 0)
            {
                if ((seen & (1UL << rule.Index)) != 0 && !rule.Repeats && section.Find(entry.Key) is { } first && first.Value != entry.Value)
                {
                    findings.Add(
                        RepeatedKey.At(file, entry.Line, entry.Spelling, new(
                            $"The key already has another value on line {first.Line}.",
                            "Delete one, or add the tag that is missing between them."))
                    );
                }

                seen |= 1UL << rule.Index;
                if (NoticeValues.Check(rule, entry.Value) is var (kind, message))
                {
                    findings.Add(kind.At(file, entry.Line, entry.Spelling, message.LedBy($"{Words.Quote(entry.Value)} ")));
                }
            }
        }

        foreach (var rule in rules.Values)
        {
            if ((seen & (1UL << rule.Index)) == 0 && rule.Needed.Length > 0 && needs.Contains(rule.Needed))
            {
                findings.Add(Missing(section, rule.Key));
            }
        }

        foreach (var child in section.Sections)
        {
            if (KeyTable.Of(child.Name) is not null && !KeyTable.MayHold(section.Name, child.Name))
            {
                findings.Add(
                    NoticeReader.Structure.At(file, child.Line, child.Name, new(
                        $"<{child.Name}> cannot stand in <{section.Name}>.", "Move it, or add the tag that is missing before it."))
                );
            }
            else if (child.Name != NoticeSection.Antenna)
            {
                Check(child, needs, findings);
            }
        }
    }

    public Finding Missing(NoticeSection section, string key, string why = "") =>
        MissingKey.At(file, section.Line, key, new($"<{section.Name}> has no {key}{why}.", "Add it."));

    private void NoteNotCarried(string name)
    {
        if (notCarried.Count < MostRemembered)
        {
            notCarried.Add(name);
        }
    }

    private Statement Hint(string section, string key, Dictionary<string, KeyRule> rules)
    {
        if (!hints.TryGetValue($"{section} {key}", out var hint) && hints.Count < MostRemembered)
        {
            hints[$"{section} {key}"] = hint = KeyTable.HomeOf(key) is { } home ? $" It belongs in <{home}>." : Words.DidYouMean(key, rules.Keys);
        }

        var remedy = hint is { Length: > 0 } ? hint.TrimStart() : "Check its spelling.";
        return new($"The key is not known in <{section}>, and its value was not used.", remedy);
    }
}
