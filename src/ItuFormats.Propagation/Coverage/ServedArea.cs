namespace ItuFormats.Propagation;

/// <summary>The squares of one patch that a cell serves, with its own field on each.</summary>
internal sealed class ServedPatch(Patch patch, Disc disc)
{
    public Patch Patch { get; set; } = patch;

    public Disc Disc => disc;

    /// <summary>By the places of the patch.</summary>
    public float[] Fields { get; } = new float[Patch.Places];
}

/// <summary>The ground that a cell serves. It does not depend on who interferes, so one survey serves every request.</summary>
internal sealed class ServedArea(AreaGrid grid, ServedPatch[] patches)
{
    public ServedPatch[] Patches => patches;

    public GridArea Ground { get; } = new(grid, Array.ConvertAll(patches, served => served.Patch));

    /// <summary>If it is set, the area is not known, and has no patches.</summary>
    public BlindSpot? BlindSpot { get; init; }
}
