namespace ItuFormats;

/// <summary>A table under a title. Cells are text, numbers, dates or null.</summary>
internal sealed record Sheet(string Name, string Title, IReadOnlyList<string> Header, IReadOnlyList<object?[]> Rows)
{
    public const string OwnSheetName = "itufmt";
    public const string OwnSheetTitle = "For itufmt. Please leave this sheet as it is.";

    /// <summary>Between the parts of a subtitle.</summary>
    public const string Gap = "   ";

    public string Subtitle { get; init; } = "";

    /// <summary>It is for the program that reads the workbook.</summary>
    public bool IsHidden => Name.StartsWith(OwnSheetName, StringComparison.Ordinal);

    public static Sheet ForItufmt(string[] header, object?[] row) => new(OwnSheetName, OwnSheetTitle, header, [row]);

    /// <summary>A column that the user fills in, and what its drop-down list offers.</summary>
    public (int Column, string[] Values)? Choice { get; init; }

    /// <summary>A further column of fixed words that is read again.</summary>
    public (int Column, string[] Values)? Coded { get; init; }

    public IEnumerable<(int Column, string[] Values)> Vocabularies => new[] { Choice, Coded }.OfType<(int, string[])>();

    /// <summary>A column that is for the program alone.</summary>
    public int? HiddenColumn { get; init; }

    /// <summary>As Excel spells it.</summary>
    public string DateFormat { get; init; } = "yyyy-mm-dd";

    /// <summary>The colour, as #rrggbb, of the cells of a column that hold these texts.</summary>
    public (int Column, IReadOnlyDictionary<string, string> ByText)? Colours { get; init; }

    /// <summary>Its header offers sorting and filtering.</summary>
    public bool HasFilter { get; init; }
}
