namespace ItuFormats;

/// <summary>Values that the user gives once, for every row that lacks them.</summary>
internal sealed class StandingValues
{
    public static readonly FindingKind Supplied = new(
        "value-supplied",
        Severity.Note,
        "A value from an option, profile or settings file was put in where rows lack it."
    );

    /// <summary>It only helps to work out a power, so it is none of our own columns.</summary>
    public const string PortsName = "ports";

    private readonly OwnColumn[] columns = [];
    private readonly int[] filled = [];
    private readonly Assignment given = new() { Id = "" };
    private readonly int? ports;
    private bool arePortsUsed;

    /// <param name="sets">By the names of our own columns; a later set wins.</param>
    public StandingValues(params IReadOnlyDictionary<string, string>[] sets)
    {
        if (Array.TrueForAll(sets, set => set.Count == 0))
        {
            return;
        }

        var values = sets.SelectMany(set => set)
            .GroupBy(entry => entry.Key, StringComparer.OrdinalIgnoreCase)
            .Select(group => group.Last())
            .ToList();
        static bool IsPorts(KeyValuePair<string, string> entry) => entry.Key.Equals(PortsName, StringComparison.OrdinalIgnoreCase);
        ports = values.Find(IsPorts).Value is { } count ? PortsOf(count) : null;
        values.RemoveAll(IsPorts);
        columns = Array.ConvertAll(values.ToArray(), entry =>
            OwnColumns.Named(entry.Key) is { Fill: not null } column
                ? column
                : throw new UsageException(
                    $"{Words.Quote(entry.Key)} cannot be given for all rows. Use one of: {string.Join(", ", Names)}."
                )
        );
        filled = new int[columns.Length];
        var row = new OwnRecordReader().Read(new("", 0, []), columns.Zip(values, (column, entry) => (column, entry.Value)));
        if (row.Findings.Where(finding => finding.IsError || finding.Is(ValueFindings.UnknownCode)).ToList() is [_, ..] faults)
        {
            static Phrase Fault(Finding error) => $"The value given for {error.Column}: {error.Statement.Whole}";
            throw new UsageException(Phrase.Join("\n", faults.Select(Fault)));
        }

        given = row.Assignment;
    }

    public static IEnumerable<string> Names => OwnColumns.All.Where(own => own.Fill is not null).Select(own => own.Name).Append(PortsName);

    public Assignment Given => given;

    /// <summary>For a row whose power is that of each port, and that does not count them.</summary>
    public int? TakePorts()
    {
        arePortsUsed = ports is not null;
        return ports;
    }

    public Assignment Fill(Assignment assignment)
    {
        for (var i = 0; i < columns.Length && !assignment.IsRemoval; i++)
        {
            if (columns[i] is { Fill: { } fill, Value: var value } && value(assignment) is null && value(given) is not null)
            {
                assignment = fill(assignment, given);
                filled[i]++;
            }
        }

        return assignment;
    }

    /// <summary>As <see cref="Fill"/>, for a row that is only shown, and so not counted.</summary>
    public Assignment Completed(Assignment assignment) =>
        columns.Where(column => column.Value(assignment) is null).Aggregate(assignment, (a, column) => column.Fill?.Invoke(a, given) ?? a);

    public IEnumerable<Finding> Notes(string file)
    {
        foreach (var (column, rows) in columns.Zip(filled).Where(entry => entry.Second > 0))
        {
            var message = $"{CsvOutput.Text(column.Value(given))} was put in for {Numbers.Count(rows, "row")} without a value.";
            yield return Supplied.At(file, 0, column.Name, message) with { IsAside = !column.Field.BearsOnField() };
        }

        if (arePortsUsed)
        {
            yield return Supplied.At(file, 0, PortsName, $"{ports} was put in for the rows without a value.") with { IsAside = false };
        }
    }

    private static int PortsOf(string text) =>
        Numbers.Parse(text) is >= 1 and <= PowerCells.MostPorts and var count && double.IsInteger(count)
            ? (int)count
            : throw new UsageException($"{Words.Quote(text)} is no number of ports. Give a whole number, such as 4.");
}
