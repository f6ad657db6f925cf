namespace ItuFormats;

/// <summary>What a user's own file calls an assignment: any text.</summary>
internal readonly record struct InventoryId(string Text)
{
    public static InventoryId Of(Assignment assignment) => new(assignment.Id);

    public override string ToString() => Text;
}

/// <summary>What a notice calls an assignment, and so what the other administration knows it by: up to 20 of A–Z, 0–9 and a few signs.</summary>
internal readonly record struct NoticeId
{
    private NoticeId(string text) => Text = text;

    public string Text { get; }

    /// <summary>The form that the id takes in a notice, unless another id of the same request has that form too.</summary>
    public static NoticeId For(string id) => new(NoticeNames.Reference(id));

    public static NoticeId Of(Assignment assignment) => For(assignment.Id);

    /// <summary>The earlier assignment that this one changes or removes; without a stated target, that of its own id.</summary>
    public static NoticeId TargetOf(Assignment assignment) => For(assignment.TargetId ?? assignment.Id);

    public override string ToString() => Text;
}
