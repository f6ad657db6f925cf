namespace ItuFormats.Coordination;

/// <summary>Reads a file of a request as the other side will, and holds it to the verdicts that it was made from.</summary>
internal static class ReadBack
{
    public static readonly FindingKind Differs = new(
        "read-back-differs",
        Severity.Error,
        "A file of the request, read again, did not give the verdicts that it was made from. Nothing is written."
    );

    /// <summary>Twice the search's tolerance: each of the two results may be that far below the true maximum.</summary>
    private const double FieldToleranceDb = 0.06;

    private const double LimitToleranceDb = 0.001;

    /// <summary>The files are made and read side by side.</summary>
    public static List<Finding> Differences(IReadOnlyList<OutputFile> files, ArrangementCheck expected)
    {
        var networks = new Network[files.Count];
        Batches.Run(files.Count, batchSize: 1, threads: files.Count, (place, _) => networks[place] = expected.NetworkIn(files[place]));

        // A difference is told from the check of the whole file.
        IEnumerable<Finding> In(OutputFile file, Network read) =>
            IsConfirmed(expected, read) ? [] : Between(file, expected, expected.Checker.CheckOwn(read));
        return [.. files.Zip(networks, In).SelectMany(findings => findings)];
    }

    /// <summary>Whether the file is whole and gives the same verdicts. Only what is not read as it was sent is judged again.</summary>
    private static bool IsConfirmed(ArrangementCheck expected, Network read)
    {
        var sent = expected.Network.Rows;
        var isWhole = read.Rows.Length == sent.Length && read.Files.All(file => !file.MayBeCutShort && !file.Findings.HasError());
        if (!isWhole || expected.Verdicts.Count != sent.Length || expected.AllFindings.Errors().Any())
        {
            return false;
        }

        var places = ChangedRows.ToJudgeAgain(sent, read.Rows);
        if (places.Length == 0)
        {
            return true;
        }

        var again = expected.Again(ChangedRows.At(places, read));
        var before = places.Select(place => expected.Verdicts[place]);
        return IsSound(again, places.Length) && before.Zip(again.Verdicts, AreSame).All(isSame => isSame);
    }

    private static bool IsSound(ArrangementCheck again, int count) => again.Verdicts.Count == count && !again.AllFindings.Errors().Any();

    private static IEnumerable<Finding> Between(OutputFile file, ArrangementCheck expected, ArrangementCheck again)
    {
        if (!IsSound(again, expected.Verdicts.Count))
        {
            yield return NotWhole(file, expected, again);
            yield break;
        }

        foreach (var (before, after) in expected.Verdicts.Zip(again.Verdicts))
        {
            if (!AreSame(before, after))
            {
                yield return OtherVerdict(file, before, after);
            }
        }
    }

    private static bool AreSame(Verdict a, Verdict b)
    {
        if (a.Status != b.Status || a.PciStatus != b.PciStatus || a.Levels.Count != b.Levels.Count)
        {
            return false;
        }

        return a.Levels.Zip(b.Levels).All(pair => AreSame(pair.First, pair.Second));
    }

    private static bool AreSame(LevelResult a, LevelResult b) =>
        Math.Abs(a.Field - b.Field) <= FieldToleranceDb && Math.Abs(a.Limit - b.Limit) <= LimitToleranceDb;

    private static Finding NotWhole(OutputFile file, ArrangementCheck expected, ArrangementCheck again)
    {
        var count = $"Read back, the file has {again.Verdicts.Count} of {expected.Verdicts.Count} assignments.";
        var firstError = again.AllFindings.Errors().FirstOrDefault();
        return Differs.In(file.Name, firstError?.Statement.LedBy($"{count} ") ?? count);
    }

    private static Finding OtherVerdict(OutputFile file, Verdict before, Verdict after) =>
        Differs.At(before.Row.Origin, null, new(
            $"{before.Assignment.Id} is {before.Status.Name()} with a margin of {before.MarginDb?.Fixed(2)} dB, "
                + $"but {after.Status.Name()} with {after.MarginDb?.Fixed(2)} dB as {file.Name} has it.",
            "Give its values with fewer digits, and its names in plain letters."));
}
