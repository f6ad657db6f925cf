namespace ItuFormats.Coordination;

/// <summary>Chooses the stationery for each addressee. An option wins over the addressee's entry, and that over the office's.</summary>
internal sealed class PostRoom(JobContext context)
{
    private readonly Dictionary<string, Language> languages = [];
    private readonly Dictionary<string, WordTemplate> templates = [];

    private OfficeSettings Settings => context.Settings;

    /// <summary>The office's own files that letters are made from.</summary>
    public IEnumerable<string> InputPaths
    {
        get
        {
            var folder = context.Options.WordingInUse;
            string?[] named = [context.Options.TemplateFile, .. Settings.TemplateFiles];
            return [.. named.OfType<string>(), .. Directory.Exists(folder) ? WordingFiles.FilesIn(folder) : []];
        }
    }

    /// <summary>For what has no addressee.</summary>
    public Language OwnLanguage => LanguageOf(new(null, null));

    /// <param name="them">Null if nothing says which party we are.</param>
    /// <param name="knownEmail">An address that serves where the settings have none.</param>
    public Stationery ToNeighbour(Arrangement arrangement, Party? them, string? knownEmail = null)
    {
        var addressee = context.AddresseeOf(arrangement, them);
        return Between(them is null ? null : arrangement.Other(them), addressee with { Email = addressee.Email ?? knownEmail }, them);
    }

    public Stationery ToOperator(string name, Party? us)
    {
        var keysOfNeighbours = context.Arrangements.SelectMany(one => one.Parties.Select(party => party.Code).Append(one.Name));
        var addressee = Settings.OperatorNamed(name, keysOfNeighbours.Contains(name, StringComparer.OrdinalIgnoreCase));
        return Between(us, addressee with { Name = addressee.Name ?? name }, them: null);
    }

    private static Correspondent Named(Correspondent one, Party? party, Language language)
    {
        string InLanguage(string text) => language.Spell(new ProperName(text));
        var unnamed = party is null
            ? language.Say("letter.unnamed")
            : language.Say("letter.administration", ("country", new ProperName(party.Name)));
        return one with { Name = one.Name is null ? unnamed : InLanguage(one.Name), Address = [.. one.Address.Select(InLanguage)] };
    }

    private static Finding[] OnAddresses(Correspondent sender, Correspondent addressee)
    {
        Phrase remedy = $"Fill them in before sending, or give them in {Setting.Office}.";
        var lacking = OfficeSettings.NoAddress.In(null, new("The e-mail draft lacks a sender or an addressee.", remedy));
        return sender.Email is null || addressee.Email is null ? [lacking] : [];
    }

    private Stationery Between(Party? us, Correspondent addressee, Party? them)
    {
        var language = LanguageOf(addressee);
        var template = TemplateOf(addressee, language);
        var sender = Named(Settings.Sender, us, language);
        var signatory = Settings.Signatory.Select(line => language.Spell(new ProperName(line))).DefaultIfEmpty(sender.Name ?? "");
        return new(sender, Named(addressee, them, language), language, template, context.Date)
        {
            Number = Words.Joined(context.Options.LetterNumber),
            Signatory = [.. signatory],
            Findings = [.. OnAddresses(sender, addressee), .. language.Findings, .. template.Findings],
        };
    }

    private Language LanguageOf(Correspondent addressee)
    {
        var code = context.Options.Language ?? addressee.Language ?? Settings.Language ?? WordingFiles.DefaultCode;
        return languages.GetValueOrDefault(code) ?? (languages[code] = WordingFiles.Load(code, context.Options.WordingInUse));
    }

    private WordTemplate TemplateOf(Correspondent addressee, Language language)
    {
        if ((context.Options.TemplateFile ?? addressee.TemplateFile ?? Settings.TemplateFile) is not { } path)
        {
            return WordTemplate.Plain(language);
        }

        return templates.GetValueOrDefault(path) ?? (templates[path] = WordTemplate.Read(InputSource.FromFile(path)));
    }
}
