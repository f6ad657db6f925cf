using System.Text.Json.Nodes;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary><c>Contents</c> is the profile's file, and <c>Mark</c> the state of it that the page has seen.</summary>
internal sealed record ProfileShown(string Name, string Mark, JsonObject Contents)
{
    public Message[] Faults { get; init; } = [];
}

/// <summary>The operators' profiles that the page has kept. Each is a file that --profile takes too.</summary>
internal sealed class Profiles(string folder)
{
    private const string Ending = ".json";

    public string[] Names() =>
        Directory.Exists(folder)
            ? [.. Directory.GetFiles(folder, $"*{Ending}").Select(file => Path.GetFileName(file)[..^Ending.Length]).Order()]
            : [];

    public string PathOf(string name) =>
        Names().Contains(name)
            ? Path.Combine(folder, name + Ending)
            : throw new UsageException($"There is no profile {Words.Quote(name)}. Choose another under Columns.");

    public ProfileShown[] All() => Array.ConvertAll(Names(), Show);

    /// <summary>Those whose columns one of the tables has.</summary>
    /// <returns>Each by its name, with the values that it puts in.</returns>
    public Named[] Fitting(List<TableLayout> layouts)
    {
        static string InWords(KeyValuePair<string, string> value) => $"{value.Value} as the {PlainWording.NameOfDefault(value.Key)}";
        Named? Offer(string name) =>
            TryLoad(name) is { } profile && layouts.Exists(layout => ProfileShelf.IsMeantFor(profile, layout))
                ? new(name, string.Join(", ", profile.Defaults.Select(InWords)))
                : null;
        return layouts.Count == 0 ? [] : [.. Names().Select(Offer).OfType<Named>()];
    }

    /// <summary>Only what holds for the layout.</summary>
    public void Keep(string wanted, InputFile file, FileAnswers answers)
    {
        var name = wanted.Trim();
        if (name != FileNames.Safe(name))
        {
            throw new UsageException("Name the profile with letters, digits, blanks and hyphens, such as the operator's name.");
        }

        if (name != answers.Profile && Names().Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw new UsageException($"There is a profile {Words.Quote(name)} already. To add to it, choose it for this file first.");
        }

        var layout = file.Layouts.FirstOrDefault() ?? throw new UsageException("The file has no table, so there is no profile to keep.");
        var earlier = Typed.Text(answers.Profile) is { } chosen ? TableProfile.Load(PathOf(chosen)).Defaults : null;
        var lasting = answers.FilledDefaults().Where(entry => layout.TakesForGood(entry.Key));
        var defaults = lasting.UnionBy(earlier?.AsEnumerable() ?? [], entry => entry.Key);
        var profile = layout.ToProfile(name, file.ColumnsInDoubt()) with { Defaults = defaults.ToDictionary() };
        JobResult.SaveAlone([new OutputFile(name + Ending, profile.Write).In(folder)], []);
    }

    public void Change(ProfileShown changed)
    {
        var stored = RequireAsSeen(changed);
        var file = OutputFile.OfJson(PathOf(changed.Name), changed.Contents);
        var profile = TableProfile.Read(InputSource.FromBytes(changed.Name, file.Bytes()));
        _ = new StandingValues(profile.Defaults);

        // It may be a path, and the page names none.
        if (profile.Crs is not null && profile.Crs != stored.Contents["crs"]?.ToString())
        {
            throw new UsageException("The map grid of a profile is chosen under Columns, with a file that has it.");
        }

        JobResult.SaveAlone([file], []);
    }

    public void Delete(ProfileShown profile) => File.Delete(PathOf(RequireAsSeen(profile).Name));

    private ProfileShown RequireAsSeen(ProfileShown seen) =>
        Show(seen.Name) is var stored && stored.Mark == seen.Mark
            ? stored
            : throw new OutdatedException("The profile was changed in another tab, so nothing was saved. It is now shown as it is.");

    private ProfileShown Show(string name)
    {
        var source = InputSource.FromFile(PathOf(name));
        var shown = new ProfileShown(name, source.Sha256(), SettingsFile.ObjectIn(PathOf(name)));
        try
        {
            TableProfile.Read(source);
            return shown;
        }
        catch (UnreadableFileException e)
        {
            return shown with { Faults = Message.OfFailure(e) };
        }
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
