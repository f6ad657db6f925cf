using System.Text.Json;
using System.Text.Json.Nodes;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary><c>Key</c> is a neighbour's code or an arrangement's name; empty for the only neighbour.</summary>
internal sealed record Address(string Key, string Name, string Email);

/// <summary><c>Mark</c> tells which state of the file the form was filled from.</summary>
internal sealed record SettingsForm(string Admin, Address Sender, Address[] Addressees, string[] Arrangements, string Terrain, string Antennas, bool Hcm, string Mark);

internal sealed record SettingsShown(SettingsForm Form, string File, Named[] Parties, IReadOnlyList<string> BuiltIn, Message[] Messages);

/// <summary>The settings as a form. What the form has no field for stays in the file as it is.</summary>
internal sealed class SettingsFile(Office office)
{
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private string Folder => Path.GetDirectoryName(office.SettingsFile) ?? "";

    public SettingsShown Show()
    {
        var root = Stored();
        Named[] parties = [];
        Message[] faults = [];
        try
        {
            parties = Overview.PartiesOf(office.Options().LoadArrangements());
        }
        catch (Exception e) when (e is UsageException or UnreadableFileException)
        {
            faults = Message.OfFailure(e);
        }

        var admin = Text(root["admin"]);
        var wantsHcm = root["hcm"]?.GetValueKind() == JsonValueKind.True;
        var form = new SettingsForm(admin, AddressOf("", root["sender"]), Addressees(root, parties, admin), ArrangementsIn(root), Text(root["terrain"]), Text(root["antennas"]), wantsHcm, Mark());
        return new(form, office.SettingsFile, parties, Arrangement.BuiltInNames, faults);
    }

    public SettingsShown Save(SettingsForm form)
    {
        if (form.Mark != Mark())
        {
            throw new UsageException("The settings were changed elsewhere since this form was opened, so nothing was saved. Load the page again.");
        }

        var root = Stored();
        string[] arrangements = [.. form.Arrangements.Select(Unquoted).Where(name => name.Length > 0)];
        var newlyNamed = arrangements.Except(ArrangementsIn(root)).ToList();
        newlyNamed.ForEach(RequireArrangement);
        RequireFolder(Unquoted(form.Terrain));
        RequireFolder(Unquoted(form.Antennas));
        root["version"] ??= 1;
        Put(root, "admin", Value(form.Admin.ToUpperInvariant()));
        Put(root, "sender", NodeOf(form.Sender, root["sender"]));
        PutAddressees(root, form.Addressees);
        Put(root, "arrangements", arrangements.Length > 0 ? new JsonArray([.. arrangements.Select(Value)]) : null);
        Put(root, "terrain", Value(Unquoted(form.Terrain)));
        Put(root, "antennas", Value(Unquoted(form.Antennas)));
        Put(root, "hcm", form.Hcm ? JsonValue.Create(true) : null);

        // The form can offer the countries of new arrangements only once these are saved.
        var parties = Overview.PartiesOf(OptionsWith(root).LoadArrangements());
        var isNoParty = form.Admin.Length > 0 && !Array.Exists(parties, party => party.Value == Vocabulary.Country(form.Admin) || party.Value == form.Admin);
        if (isNoParty)
        {
            root.Remove("admin");
        }

        OptionsWith(root).NewCoordinator().RequireUsable();

        // Comments are not written again, so the file as it was stays beside it.
        var file = FileOf(root);
        OutputFile[] earlier = File.Exists(file.Name) ? [OutputFile.Of($"{file.Name}.earlier", File.ReadAllBytes(file.Name))] : [];
        JobResult.SaveAlone([.. earlier, file], []);
        Message[] next = isNoParty ? [new("warning", $"{form.Admin} is no party to these arrangements. Choose your administration above, and save again.")] : [];
        return Show() with { Messages = [Message.Done("The settings are saved."), .. next] };
    }

    private static string Text(JsonNode? node) => node is JsonValue ? node.ToString() : "";

    private static JsonNode? Value(string text) => JsonValue.Create(Tray.Filled(text));

    private static string[] ArrangementsIn(JsonObject root) => [.. (root["arrangements"] as JsonArray ?? []).Select(Text)];

    /// <summary>Windows' "Copy as path" puts quotes around it.</summary>
    private static string Unquoted(string path) => path.Trim().Trim('"');

    private static Address AddressOf(string key, JsonNode? node) => new(key, Text((node as JsonObject)?["name"]), Text((node as JsonObject)?["email"]));

    /// <param name="stored">Its other entries, such as the language, are kept.</param>
    private static JsonObject? NodeOf(Address address, JsonNode? stored)
    {
        var node = stored?.DeepClone() as JsonObject ?? [];
        Put(node, "name", Value(address.Name));
        Put(node, "email", Value(address.Email));
        return node.Count > 0 ? node : null;
    }

    private static void Put(JsonObject parent, string name, JsonNode? value)
    {
        if (value is null)
        {
            parent.Remove(name);
        }
        else
        {
            parent[name] = value;
        }
    }

    private static void Write(Stream stream, JsonObject root)
    {
        using var json = JsonOutput.Writer(stream, indented: true);
        root.WriteTo(json);
    }

    private static Address[] Addressees(JsonObject root, Named[] parties, string admin)
    {
        var byKey = root["addressees"] as JsonObject ?? [];
        if (byKey.Count == 0 && parties.Length <= 2)
        {
            return [AddressOf("", root["addressee"])];
        }

        var keys = byKey.Select(entry => entry.Key).Union(parties.Select(party => party.Value).Where(code => code != admin), StringComparer.OrdinalIgnoreCase);
        return [.. keys.Select(key => AddressOf(key, byKey[key]))];
    }

    private static void PutAddressees(JsonObject root, Address[] addresses)
    {
        if (addresses is [{ Key: "" } only])
        {
            Put(root, "addressee", NodeOf(only, root["addressee"]));
            return;
        }

        var byKey = new JsonObject();
        var stored = root["addressees"] as JsonObject ?? [];
        Array.ForEach(addresses, address => Put(byKey, address.Key, NodeOf(address, stored[address.Key])));
        Put(root, "addressees", byKey.Count > 0 ? byKey : null);
    }

    private string Mark() => File.Exists(office.SettingsFile) ? InputSource.FromFile(office.SettingsFile).Sha256() : "";

    private OutputFile FileOf(JsonObject root) => new(office.SettingsFile, stream => Write(stream, root));

    private ToolOptions OptionsWith(JsonObject root) =>
        office.With(OfficeSettings.Read(InputSource.FromBytes(Path.GetFileName(office.SettingsFile), FileOf(root).Bytes()), Folder));

    private void RequireFolder(string path)
    {
        if (path.Length > 0 && !Directory.Exists(Path.Combine(Folder, path)))
        {
            throw new UsageException($"There is no folder {Words.Quote(path)}, so nothing was saved. Check it, or leave the field empty.");
        }
    }

    /// <summary>No other file is opened, so that none shows through in a message.</summary>
    private void RequireArrangement(string name)
    {
        var isOne = ArrangementFiles.BuiltInName(name) is not null || name.EndsWith(Arrangement.Ending, StringComparison.OrdinalIgnoreCase);
        if (!isOne && !Directory.Exists(Path.Combine(Folder, name)))
        {
            throw new UsageException($"{Words.Quote(name)} is no built-in arrangement, no folder, and no file that ends in {Arrangement.Ending}. Check it.");
        }
    }

    /// <summary>Empty if there is no file, or it is no JSON. Its faults are shown, and saving keeps a copy of it.</summary>
    private JsonObject Stored()
    {
        try
        {
            var root = File.Exists(office.SettingsFile) ? JsonNode.Parse(File.ReadAllText(office.SettingsFile), null, Lenient) : null;
            return root as JsonObject ?? [];
        }
        catch (JsonException)
        {
            return [];
        }
    }
}
