using System.Text.Json.Nodes;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>A new arrangement at a border of the atlas.</summary>
/// <param name="Terms">Entries of its file, as the user has filled them in from the signed text.</param>
internal sealed record ArrangementForm(string Us, string Them, string Name, JsonObject Terms)
{
    /// <summary>The preferential PCIs of each party, by its code.</summary>
    public Dictionary<string, JsonArray> PciSets { get; init; } = [];

    public static Named[] Countries() =>
        [.. Country.All.Where(one => one.Symbol.Length > 0).OrderBy(one => one.Name).Select(one => new Named(one.Symbol, one.ToString()))];

    /// <summary>Writes its file beside the settings, and adds it to them. One that cannot be used leaves nothing behind.</summary>
    /// <returns>Its terms in words, to hold against the signed text.</returns>
    public Created Save(Office office)
    {
        if (Name != FileNames.Safe(Name))
        {
            throw new UsageException("Name the arrangement with letters, digits and hyphens, such as lva-est-800.");
        }

        var fileName = Name + Arrangement.Ending;
        var file = NewArrangement.Filled(Us, Them, Path.Combine(office.Folder, fileName), Terms, PciSets);
        if (File.Exists(file.Name))
        {
            throw new UsageException($"There is an arrangement {Words.Quote(Name)} already. Give this one another name.");
        }

        var settings = new SettingsFile(office);
        var form = settings.Show().Form;
        form.Contents["arrangements"] = new JsonArray([.. InUse(office, form).Append(fileName).Select(name => JsonValue.Create(name))]);
        form.Contents["admin"] ??= Us;
        JobResult.SaveAlone([file], []);
        try
        {
            var arrangement = Message.InForm(() => Arrangement.Load(file.Name));
            var messages = settings.Save(form).Messages;
            var terms = ArrangementTerms.Of(arrangement).Select(term => new Named(term.Terms, term.Subject));
            return new([.. messages, .. Message.Of(arrangement.Border.Findings)], [.. terms]);
        }
        catch
        {
            File.Delete(file.Name);
            throw;
        }
    }

    /// <summary>Settings that name none mean the built-in one. It stays only for an office that is a party to it.</summary>
    private IEnumerable<string> InUse(Office office, SettingsForm form) =>
        form.Contents["arrangements"] is JsonArray { Count: > 0 } named
            ? [.. named.Select(name => name?.ToString() ?? "")]
            : ArrangementFiles.Default.PartyOf(office.Options().Job.Settings.Admin ?? Us) is null ? [] : [ArrangementFiles.Default.Name];
}

internal sealed record Created(Message[] Messages, Named[] Terms);
