namespace ItuFormats;

/// <summary>Whose stations a file or a case is about.</summary>
public enum Whose
{
    /// <summary>Our inventory, or our request.</summary>
    Ours,

    /// <summary>The other administration's request. Our standing values never complete it.</summary>
    Theirs,
}
