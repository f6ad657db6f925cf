using System.Text.Json.Serialization;

namespace ItuFormats.Cli;

/// <summary>A draft as a line of the first screen. One that cannot be read has only its <c>Faults</c>.</summary>
internal sealed record DraftRow(string Id, [property: JsonIgnore] Draft? Draft, Message[] Faults)
{
    public string? Job => Draft?.Job;

    public int Revision => Draft?.Revision ?? 0;

    public DateOnly? ChangedOn => Draft?.ChangedOn;

    public string? Reference => Typed.Text(Draft?.Form.GetValueOrDefault("reference"));

    public IEnumerable<string> Files => Draft?.Files.Select(file => file.Name) ?? [];

    public int Choices => Draft?.Choices.Values.Count(choice => choice.Answer.Length > 0) ?? 0;

    public bool IsSample => Draft?.IsSample == true;

    public bool IsFinal => Draft?.Result?.IsFinal == true;

    /// <summary>The latest first.</summary>
    public static List<DraftRow> All(DraftStore store) =>
        [.. store.Ids().Select(id => Of(store, id)).OrderByDescending(row => row.ChangedOn)];

    private static DraftRow Of(DraftStore store, string id)
    {
        try
        {
            return new(id, store.Load(id), []);
        }
        catch (Exception e) when (Message.IsForUser(e))
        {
            return new(id, null, Message.OfFailure(e));
        }
    }
}
