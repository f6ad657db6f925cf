using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary><c>Profile</c> is the one in use, whose choices the new one keeps.</summary>
internal sealed record ProfileOrder(string Name, ReadingChoices Reading, string? Profile);

/// <summary>The operators' profiles that the page has kept. Each is a file that --profile takes too.</summary>
internal sealed class Profiles(string folder)
{
    private const string Ending = ".json";

    public string[] Names() => Directory.Exists(folder) ? [.. Directory.GetFiles(folder, $"*{Ending}").Select(file => Path.GetFileName(file)[..^Ending.Length]).Order()] : [];

    public string PathOf(string name) =>
        Names().Contains(name) ? Path.Combine(folder, name + Ending) : throw new UsageException($"There is no profile {Words.Quote(name)}. Choose another.");

    /// <summary>Those whose columns the files all have. They are only offered: another operator may use the same headers for other units.</summary>
    public string[] Fitting(IEnumerable<InputFile> files)
    {
        var headers = files.SelectMany(file => file.Layouts).SelectMany(layout => layout.Columns).Select(column => column.Label).ToHashSet();
        return [.. Names().Where(name => TryLoad(name) is { Columns: [_, ..] columns } && columns.All(column => headers.Contains(column.Key)))];
    }

    /// <summary>Only what the user has chosen, so that next year's doubts are still asked about.</summary>
    public JobOutcome Keep(ProfileOrder order)
    {
        var name = order.Name.Trim();
        if (name != FileNames.Safe(name))
        {
            throw new UsageException("Name the profile with letters, digits, blanks and hyphens, such as the operator's name.");
        }

        if (name != order.Profile && Names().Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw new UsageException($"There is a profile {Words.Quote(name)} already. To add to it, choose it first under {Setting.Profile}.");
        }

        var earlier = string.IsNullOrEmpty(order.Profile) ? null : TableProfile.Load(PathOf(order.Profile));
        var chosen = order.Reading.AsProfile().Over(earlier);
        var profile = chosen with
        {
            Name = name,
            Columns = [.. chosen.Columns.DistinctBy(column => column.Key)],
            Defaults = order.Reading.FilledDefaults().UnionBy(chosen.Defaults, entry => entry.Key).ToDictionary(),
        };
        JobResult.SaveAlone([new OutputFile(name + Ending, profile.Write).In(folder)], []);
        return new([Message.Done($"Kept as the profile “{name}”. Choose it for this operator's next file.")]);
    }

    private TableProfile? TryLoad(string name)
    {
        try
        {
            return TableProfile.Load(PathOf(name));
        }
        catch (UnreadableFileException)
        {
            // Its faults are shown if it is chosen.
            return null;
        }
    }
}
