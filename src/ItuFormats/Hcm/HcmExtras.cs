namespace ItuFormats;

/// <summary>The fields of a record that an assignment has no other place for, as the one text of <see cref="Assignment.HcmFields"/>.</summary>
internal sealed class HcmExtras
{
    private readonly OrderedDictionary<string, string> texts = [];

    /// <summary>Null for a field that is not kept; empty for one that is kept as blank.</summary>
    public string? this[HcmField field]
    {
        get => texts.GetValueOrDefault(field.Name);
        set
        {
            if (value is null)
            {
                texts.Remove(field.Name);
            }
            else
            {
                texts[field.Name] = value;
            }
        }
    }

    /// <summary>They are a whole record's, so a field that is not among them was blank.</summary>
    public bool AreOfRecord => this[HcmLayout.Status] is not null;

    public static HcmExtras Of(Assignment a)
    {
        var extras = new HcmExtras();
        foreach (var pair in (a.HcmFields ?? "").Split(';'))
        {
            if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var text])
            {
                extras.texts[name.ToUpperInvariant()] = Uri.UnescapeDataString(text);
            }
        }

        return extras;
    }

    public string? Text() => Remarks.Compose([.. texts.Select(entry => (entry.Key, (string?)entry.Value))]);
}
