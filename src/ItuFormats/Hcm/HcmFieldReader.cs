namespace ItuFormats;

/// <summary>The fields of one record. One that is blank comes back as null; so does one that cannot be read, with an error.</summary>
/// <param name="label">What messages call the record.</param>
internal sealed class HcmFieldReader(string record, Origin origin, string label)
{
    public List<Finding> Findings { get; } = [];

    public string? Text(HcmField field) => field.In(record) is { Length: > 0 } text ? text : null;

    public string? Symbol(HcmField field) => field.SymbolIn(record) is { Length: > 0 } symbol ? symbol : null;

    /// <param name="about">The value that is unknown without it.</param>
    public string? Code(HcmField field, Field about)
    {
        var code = Text(field)?.ToUpperInvariant();
        return code is null || field.Codes.Contains(code) ? code : Reject<string>(field, about, $"one of {string.Join(", ", field.Codes)}");
    }

    public double? Number(HcmField field, Field about) =>
        Text(field) is { } text ? HcmValues.Number(text, field.ImpliedDecimals) ?? Reject<double?>(field, about, "a number") : null;

    public DateOnly? Date(HcmField field, Field about) =>
        Text(field) is { } text ? HcmValues.Date(text) ?? Reject<DateOnly?>(field, about, "a date as DDMMYYYY") : null;

    public double? FrequencyMhz(HcmField field, Field about) =>
        HcmValues.IsBlankFrequency(field.In(record))
            ? null
            : HcmValues.FrequencyMhz(field.In(record), field.ImpliedDecimals)
                ?? Reject<double?>(field, about, "a frequency with its unit, K, M or G");

    public Position? Position(HcmField field) =>
        Text(field) is null ? null : HcmValues.Position(field.RawIn(record)) ?? Reject<Position?>(field, Field.Latitude, "a position such as 028E112556N2127");

    public Designator? Emission(HcmField field) =>
        Text(field) is { } text ? HcmValues.Emission(text) ?? Reject<Designator>(field, Field.Designator, "a designation of emission such as 20M0W7W") : null;

    public AntennaCode? Antenna(HcmField field, Field about) =>
        Text(field) is { } text ? AntennaCode.Parse(text) ?? Reject<AntennaCode>(field, about, AntennaCode.Expected) : null;

    public void Report(FindingKind kind, HcmField field, Field? about, Statement message) =>
        Findings.Add(Labelled(kind.At(origin.File, origin.Line, field.Name, message) with { Field = about }));

    public Finding Labelled(Finding finding) => finding.LedBy($"{label}: ") with { SharedCause = finding.SharedCause ?? finding.Message };

    private T? Reject<T>(HcmField field, Field about, string expected)
    {
        Report(ValueFindings.Unreadable, field, about, new($"{Words.Quote(field.In(record))} is not {expected}.",
            "Correct it, or ask the sender."));
        return default;
    }
}
