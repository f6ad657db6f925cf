namespace ItuFormats.Coordination;

/// <summary>Which of the arrangement's cases holds for a block.</summary>
internal static class LevelRule
{
    public static readonly FindingKind OtherSystem = new(
        "neighbour-other-system",
        Severity.Note,
        "The neighbour has notified another system on an overlapping channel, so the stricter levels hold."
    );
    public static readonly FindingKind UnknownTechnology = new(
        "default-technology",
        Severity.Warning,
        "The technology is not given or not known, so the levels for any system hold, and the PCI is not checked."
    );

    public static LevelCase CaseFor(Arrangement arrangement, NeighbourChannels neighbour, Party party, Verdict[] members, FrequencyRange span)
    {
        foreach (var candidate in arrangement.Cases)
        {
            if (candidate.Duplex != members[0].Assignment.Duplex)
            {
                continue;
            }

            if (candidate.Technology is not { } technology)
            {
                return candidate;
            }

            if (!Array.TrueForAll(members, member => member.Assignment.Technology == technology))
            {
                foreach (var member in members.Where(member => member.Assignment.Technology is not { } stated || !IsKnown(stated)))
                {
                    member.Report(
                        UnknownTechnology,
                        Field.Technology,
                        $"The technology is {(member.Assignment.Technology is { } stated ? $"{Words.Quote(stated)}, which is not known" : "not given")}, "
                            + $"so clause {candidate.Clause} is not used and the PCI is not checked. If it is {technology}, write that; --set technology={technology} fills empty cells."
                    );
                }
            }
            else if (neighbour.HasOtherSystem(party, candidate, span))
            {
                Array.ForEach(members, member =>
                    member.Report(
                        OtherSystem,
                        null,
                        $"The neighbour has a system other than {technology} on an overlapping channel, so clause {candidate.Clause} does not hold."
                    )
                );
            }
            else
            {
                return candidate;
            }
        }

        throw new InvalidOperationException("An arrangement is only loaded if it has a case for every band.");
    }

    private static bool IsKnown(string technology) => technology == Vocabulary.Nr || Vocabulary.TechnologyIn(technology) is not null;
}
