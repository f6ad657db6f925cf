namespace ItuFormats;

/// <summary>The system on a carrier, such as LTE. A carrier shared by several is named as LTE+NR, and is none of them alone.</summary>
internal readonly record struct Technology(string Name)
{
    public bool IsKnown => Name == Vocabulary.Nr || Vocabulary.TechnologyIn(Name) is not null;

    public static Technology? Of(Assignment assignment) => assignment.Technology is { } name ? new(name) : null;

    /// <summary>Whether the carrier is the other system, alone or beside more.</summary>
    public bool Includes(Technology other) => this == other || (Name.Contains('+') && Name.Split('+').Contains(other.Name));

    /// <summary>Whether the assignment has this system, or does not say which it has.</summary>
    public bool MayBeThatOf(Assignment assignment) => Of(assignment) is not { IsKnown: true } stated || stated.Includes(this);

    public override string ToString() => Name;
}
