namespace ItuFormats.Coordination;

/// <summary>The rows of the files that are judged together, before any arrangement is applied.</summary>
internal sealed class Network
{
    private Network(IReadOnlyList<InputFile> files, Candidate[] rows, HashSet<int> copies)
    {
        Files = files;
        Rows = rows;
        Copies = copies;
    }

    public IReadOnlyList<InputFile> Files { get; }

    public Candidate[] Rows { get; }

    /// <summary>The places of the rows that only repeat another, and add no field.</summary>
    public HashSet<int> Copies { get; }

    public Whose Whose { get; private init; }

    public IEnumerable<Assignment> Assignments => Rows.Select(row => row.Assignment);

    public string?[] Countries => field ??= [.. Rows.Select(row => row.Assignment.Country).Distinct()];

    /// <param name="admin">Whose stations they are, where a file does not say.</param>
    public static Network Of(IReadOnlyList<InputFile> files, string? admin, Whose whose = Whose.Ours)
    {
        var rows = new Candidate[files.Sum(file => file.Rows.Count)];
        var index = 0;
        foreach (var file in files)
        {
            foreach (var row in file.RowList)
            {
                rows[index] = Candidate.Of(index, row, file.Sender ?? admin);
                index++;
            }
        }

        return new(files, rows, RepeatedRows.CheckIds(rows, isOneFile: files.Count == 1)) { Whose = whose };
    }

    /// <summary>For rows that were read before, and changed in memory.</summary>
    public Network With(IEnumerable<InputRow> rows, string? admin)
    {
        var file = new InputFile(InputSource.FromBytes("", []));
        file.RowList.AddRange(rows);
        return Of([file], admin, Whose);
    }

    /// <param name="doubts">By the places of their rows.</param>
    public Network With(Dictionary<int, Doubt> doubts)
    {
        Candidate Doubted(Candidate row) => doubts.TryGetValue(row.Index, out var doubt) ? row.After(new() { Doubts = [doubt] }) : row;
        return doubts.Count == 0 ? this : new(Files, Array.ConvertAll(Rows, Doubted), Copies) { Whose = Whose };
    }

    public Party[] PartiesIn(IEnumerable<Arrangement> arrangements) =>
        [.. Countries.Select(code => Arrangement.PartyAmong(arrangements, code)).OfType<Party>()];
}
