using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>What a user's own file calls an assignment: any text.</summary>
internal readonly partial record struct InventoryId(string Text)
{
    /// <summary>A reader made it of the record's place in its file. The same id in another file is another assignment.</summary>
    public bool IsMadeUp => PlaceInFile().IsMatch(Text);

    public static InventoryId Of(Assignment assignment) => new(assignment.Id);

    public override string ToString() => Text;

    [GeneratedRegex(@"\A(S[0-9]+-)?(LINE|COLUMN|NOTICE)-[0-9]+(/[0-9]+)?\z")]
    private static partial Regex PlaceInFile();
}

/// <summary>What a notice calls an assignment, and so what the other administration knows it by: up to 20 of A–Z, 0–9 and a few signs.</summary>
internal readonly record struct NoticeId
{
    private NoticeId(string text) => Text = text;

    public string Text { get; }

    /// <summary>The form that the id takes in a notice, unless another id of the same request has that form too.</summary>
    public static NoticeId For(string id) => new(NoticeNames.Reference(id));

    /// <summary>Another id for an assignment whose own is taken. The same <paramref name="distinction"/> always gives the same.</summary>
    public NoticeId Besides(string distinction) => new(NoticeNames.Hashed(Text, distinction, NoticeValues.LongestReference));

    public static NoticeId Of(Assignment assignment) => For(assignment.Id);

    /// <summary>The earlier assignment that this one changes or removes; without a stated target, that of its own id.</summary>
    public static NoticeId TargetOf(Assignment assignment) => For(assignment.TargetId ?? assignment.Id);

    public override string ToString() => Text;
}
