using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>What the texts of a wording file must keep to, so that no value drops out of a letter and every workbook can be read.</summary>
/// <param name="language">With those texts in it.</param>
internal sealed partial class WordingChecks(Language language)
{
    private const int MonthsInYear = 12;

    private static readonly string[] WorkbookPrefixes = [Language.ColumnPrefix, Language.WordPrefix, Language.TabPrefix];

    public void RejectFaults(IEnumerable<JsonItem> entries)
    {
        foreach (var entry in entries)
        {
            if (FaultOf(entry.Name, entry.Text()) is { } fault)
            {
                entry.Reject(fault);
            }
        }
    }

    /// <summary>Null if the text is in order.</summary>
    public Statement? FaultOf(string key, string text)
    {
        if (key.Split('.')[0] == Language.Months)
        {
            return Unless(Embedded.Items(text).Length == MonthsInYear, new("These are not twelve months.", "Put blanks between them."));
        }

        if (!Language.English.Texts.TryGetValue(key, out var english))
        {
            return new($"No letter has this text.{Words.DidYouMean(key, Language.English.Texts.Keys)}", "Check its name.");
        }

        return FaultOfFormat(key, text) ?? FaultOfPlaceholders(text, english) ?? FaultInWorkbook(key, text);
    }

    private static Statement? Unless(bool isInOrder, Statement fault) => isInOrder ? (Statement?)null : fault;

    private static string Braced(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"{{{name}}}"));

    private static Statement? FaultOfFormat(string key, string text) =>
        key switch
        {
            "number.decimal" => Unless(text is "." or ",", new("This is no decimal mark.", "Write a point or a comma.")),
            "number.thousands" => Unless(ThousandsMark().IsMatch(text), new("This is no mark for thousands.", "Write one sign, or none.")),
            "date.workbook" => Unless(DateFormat().IsMatch(text), new("This is no date format of Excel's.", "Write it as dd.mm.yyyy.")),
            _ => Unless(!string.IsNullOrWhiteSpace(text), new("The text is empty.", "Fill it in, or take the line out.")),
        };

    private Statement? FaultOfPlaceholders(string text, string english)
    {
        if (Placeholder.HasStrayBrace(text))
        {
            return new("A brace belongs to no placeholder.", "Write a placeholder as {name}, in small Latin letters.");
        }

        var (own, needed) = (Placeholder.In(text), Placeholder.In(english));
        var known = needed.Select(one => one.Name).Distinct().ToList();
        if (own.Select(one => one.Name).Except(known).ToList() is [_, ..] unknown)
        {
            var remedy = known.Count > 0 ? $"It takes {Braced(known)}." : "It takes no placeholder.";
            return new($"The text cannot have {Braced(unknown)}.", remedy);
        }

        static IEnumerable<string> Shown(List<Placeholder> all) => all.Where(one => !one.IsPlural).Select(one => one.Name);
        if (Shown(needed).Except(Shown(own)).ToList() is [_, ..] dropped)
        {
            return new($"The text lacks {Braced(dropped)}, so the letter would lose that value.", "Put it in.");
        }

        return own.Select(FaultOfForms).FirstOrDefault(fault => fault is not null);
    }

    private Statement? FaultOfForms(Placeholder placeholder)
    {
        var forms = language.Plurals.Count + 1;
        if (placeholder.IsPlural)
        {
            Statement fault = new($"The language has {Numbers.Count(forms, "plural form")}.", "Give each of them, with | between them.");
            return Unless(placeholder.Forms.Length == forms, fault);
        }

        var months = placeholder.MonthsKey;
        return Unless(language.Texts.ContainsKey(months), new($"There is no text {Words.Quote(months)}.", "Add it, with twelve months."));
    }

    private Statement? FaultInWorkbook(string key, string text)
    {
        if (Array.Find(WorkbookPrefixes, prefix => key.StartsWith(prefix, StringComparison.Ordinal)) is not { } kind)
        {
            return null;
        }

        var others = language.Texts.Where(entry => entry.Key != key && entry.Key.StartsWith(kind, StringComparison.Ordinal));
        if (others.FirstOrDefault(entry => Words.Squeeze(entry.Value) == Words.Squeeze(text)).Key is { } twin)
        {
            return new($"{Words.Quote(twin)} has the same text, so a workbook could not be read again.", "Change one of them.");
        }

        if (kind != Language.ColumnPrefix && !ShortWords().IsMatch(text))
        {
            return new("Excel cannot hold this as a sheet's name or in a list.",
                "Use at most 31 letters, digits, blanks, points and dashes.");
        }

        var keepsMeaning = kind != Language.WordPrefix || Glossary.MayStandFor(text, key[kind.Length..]);
        return Unless(keepsMeaning, new($"{Words.Quote(text)} means another answer.", "Choose other words."));
    }

    [GeneratedRegex(@"^[ ,.'\u00a0\u202f]?\z")]
    private static partial Regex ThousandsMark();

    [GeneratedRegex(@"^(?=.*dd)(?=.*mm)(?=.*yyyy)[dmy./ -]{10,12}\z")]
    private static partial Regex DateFormat();

    [GeneratedRegex(@"^(?!itufmt)[\p{L}\p{M}0-9 .-]{1,31}\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ShortWords();
}
