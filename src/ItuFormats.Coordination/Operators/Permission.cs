namespace ItuFormats.Coordination;

/// <summary>What an operator is told of a cell, the gravest first. The names, in small letters, end keys of the wording.</summary>
internal enum Permission
{
    Refused,

    /// <summary>It breaks a rule or a limit, and the operator can mend that.</summary>
    Change,

    /// <summary>Its field is not known.</summary>
    Unchecked,
    Wait,
    Conditional,
    May,

    /// <summary>No arrangement of the run covers it. That is no permission.</summary>
    Outside,
}

internal static class Permissions
{
    public static string Name(this Permission permission) => permission.ToString().ToLowerInvariant();

    public static Sentence InWords(this Permission permission) => new($"inform.answer.{permission.Name()}");

    public static bool IsRestricted(this Permission permission) => permission < Permission.May;
}

/// <summary>A permission with its reasons.</summary>
internal sealed record CellAnswer(Permission Permission, params IReadOnlyList<Sentence> Reasons)
{
    /// <summary>The neighbour's last day for an answer, where one is certain.</summary>
    public DateOnly? LastDay { get; init; }

    /// <summary>Under several arrangements or rules: the gravest, with the reasons of all that restrict the cell.</summary>
    public static CellAnswer Gravest(IReadOnlyList<CellAnswer> each)
    {
        var gravest = each.Min(answer => answer.Permission);
        var telling = each.Where(answer => answer.Permission.IsRestricted() == gravest.IsRestricted()).ToList();
        var waiting = each.Where(answer => answer.Permission == Permission.Wait).ToList();
        var isDated = waiting.TrueForAll(answer => answer.LastDay is not null);
        return new(gravest, [.. telling.OrderBy(answer => answer.Permission).SelectMany(answer => answer.Reasons).Distinct()])
        {
            LastDay = isDated ? waiting.Max(answer => answer.LastDay) : null,
        };
    }
}
