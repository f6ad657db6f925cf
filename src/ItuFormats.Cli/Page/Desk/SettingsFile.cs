using System.Text.Json;
using System.Text.Json.Nodes;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary><c>Contents</c> is the settings file itself, and <c>Mark</c> tells which state of it the form was filled from.</summary>
internal sealed record SettingsForm(JsonObject Contents, string Mark);

internal sealed record SettingsShown(SettingsForm Form, string File, IReadOnlyList<string> BuiltIn, string[] Languages, Message[] Messages);

/// <summary>The settings, as the page changes them. The library's own reader says whether they can be used.</summary>
internal sealed class SettingsFile(Office office)
{
    private const string FilesFolder = "itufmt.files";

    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>Empty if there is no file, or it is no JSON. Its faults are shown elsewhere.</summary>
    public static JsonObject ObjectIn(string path)
    {
        try
        {
            var root = File.Exists(path) ? JsonNode.Parse(File.ReadAllText(path), null, Lenient) : null;
            return root as JsonObject ?? [];
        }
        catch (JsonException)
        {
            return [];
        }
    }

    public SettingsShown Show()
    {
        var (root, mark) = (ObjectIn(office.SettingsFile), office.SettingsMark);
        NameNeighbourOfAddressee(root);
        return new(new(root, mark), office.SettingsFile, Arrangement.BuiltInNames, WordingFiles.BuiltInCodes, []);
    }

    public SettingsShown Save(SettingsForm form)
    {
        if (form.Mark != office.SettingsMark)
        {
            throw new UsageException("The settings were changed elsewhere since this form was opened, so nothing was saved. Load the page again.");
        }

        var root = form.Contents;
        root["version"] ??= 1;
        TextsIn(root["arrangements"]).Except(TextsIn(ObjectIn(office.SettingsFile)["arrangements"])).ToList().ForEach(RequireArrangement);
        NameNeighbourOfAddressee(root);
        var options = OptionsWith(root);
        RequirePaths(options.Job.Settings);

        // The form can offer the countries of new arrangements only once these are saved.
        var admin = options.Job.Settings.Admin;
        var isNoParty = admin is not null && Arrangement.PartyAmong(options.LoadArrangements(), Vocabulary.CountryCode(admin)) is null;
        if (isNoParty)
        {
            root.Remove("admin");
        }

        OptionsWith(root).NewCoordinator().RequireUsable();

        // Comments are not written again, so the file as it was stays beside it.
        var file = OutputFile.OfJson(office.SettingsFile, root);
        OutputFile[] earlier = File.Exists(file.Name) ? [OutputFile.Of($"{file.Name}.earlier", File.ReadAllBytes(file.Name))] : [];
        JobResult.SaveAlone([.. earlier, file], []);
        Message[] next = isNoParty
            ? [Message.Warning($"{admin} is no party to these arrangements. Choose your administration, and save again.")]
            : [];
        return Show() with { Messages = [Message.Done("The settings are saved."), .. next] };
    }

    /// <summary>A browser tells no path, so a file that the user chooses is copied beside the settings. No other is replaced.</summary>
    /// <returns>Its path, from the settings' folder.</returns>
    public string Attach(InputSource upload)
    {
        bool IsFree(string path) => !File.Exists(Placed(path)) || InputSource.FromFile(Placed(path)).Sha256() == upload.Sha256();
        var path = Words.Numbered(FilesFolder).Select(folder => $"{folder}/{FileNames.Safe(upload.FileName)}").First(IsFree);
        JobResult.SaveAlone([OutputFile.Of(Placed(path), upload.Bytes())], []);
        return path;
    }

    private static IEnumerable<string> TextsIn(JsonNode? list) => (list as JsonArray ?? []).Select(item => item?.ToString() ?? "");

    private static void RequirePaths(OfficeSettings settings)
    {
        string?[] folders = [settings.TerrainFolder, settings.AntennaFolder, settings.WordingFolder];
        string?[] files = [settings.CurvesFile, .. settings.TemplateFiles, .. settings.OurCells];
        var absentFiles = files.Concat(settings.Profiles).Where(path => !Path.Exists(path));
        var absent = folders.Where(path => !Directory.Exists(path)).Concat(absentFiles);
        if (absent.OfType<string>().ToList() is [_, ..] paths)
        {
            throw new UsageException($"Nothing was saved, as these cannot be found: {string.Join(", ", paths)}. Check them.");
        }
    }

    private string Placed(string path) => Path.Combine(office.Folder, path);

    private ToolOptions OptionsWith(JsonObject root)
    {
        var source = OutputFile.OfJson(Path.GetFileName(office.SettingsFile), root).AsSource();
        return office.With(Message.InForm(() => OfficeSettings.Read(source, office.Folder)));
    }

    /// <summary>The plain addressee serves only while there is one neighbour. Under that one's code, it outlasts a second.</summary>
    private void NameNeighbourOfAddressee(JsonObject root)
    {
        if (root["addressee"] is null || root["addressees"] is JsonObject { Count: > 0 })
        {
            return;
        }

        try
        {
            var us = Vocabulary.CountryCode(root["admin"]?.ToString());
            var parties = Overview.PartiesOf(office.Options().LoadArrangements()).Select(party => party.Value).ToList();
            if (parties.Remove(us ?? "") && parties is [var them] && root["addressee"] is { } addressee)
            {
                root.Remove("addressee");
                root["addressees"] = new JsonObject { [them] = addressee };
            }
        }
        catch (Exception e) when (Message.IsForUser(e))
        {
            // Settings that cannot be used name no neighbour, and the form shows the address as it is.
        }
    }

    /// <summary>No other file is opened, so that none shows through in a message.</summary>
    private void RequireArrangement(string name)
    {
        var isOne = ArrangementFiles.BuiltInName(name) is not null || name.EndsWith(Arrangement.Ending, StringComparison.OrdinalIgnoreCase);
        if (!isOne && !Directory.Exists(Placed(name)))
        {
            throw new UsageException($"{Words.Quote(name)} is no built-in arrangement, no folder, and no file that ends in {Arrangement.Ending}. Check it.");
        }
    }
}
