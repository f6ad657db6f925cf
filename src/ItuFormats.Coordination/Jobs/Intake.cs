namespace ItuFormats.Coordination;

/// <summary>Files that are read, and of which it is settled whose they are. Only <see cref="IntakeReader"/> makes one.</summary>
/// <param name="Admin">Whose stations they are, where a file does not say.</param>
internal abstract record Intake(IReadOnlyList<InputFile> Files, string? Admin, Whose Whose)
{
    /// <summary>Some or all of the stations are the neighbour's.</summary>
    public bool HasTheirs { get; init; }

    public IEnumerable<InputSource> Sources => Files.Select(file => file.Source);

    public Network Network => field ??= Network.Of(Files, Vocabulary.CountryCode(Admin), Whose);
}

/// <summary>What our own jobs take: a request and a notification can be made of either kind.</summary>
internal abstract record OurStations(IReadOnlyList<InputFile> Files, string? Admin) : Intake(Files, Admin, Whose.Ours);

/// <summary>Our network, or a part of it, completed by our standing values.</summary>
internal sealed record OurInventory(IReadOnlyList<InputFile> Files, string? Admin) : OurStations(Files, Admin);

/// <summary>What we sent. It is only a part of the network, so nothing can be missing from it.</summary>
internal sealed record OurRequest(IReadOnlyList<InputFile> Files, string? Admin) : OurStations(Files, Admin);

/// <summary>The neighbour's stations, which our standing values never complete.</summary>
internal sealed record TheirRequest(IReadOnlyList<InputFile> Files, string? Admin) : Intake(Files, Admin, Whose.Theirs);
