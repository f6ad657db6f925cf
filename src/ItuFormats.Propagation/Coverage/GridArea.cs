namespace ItuFormats.Propagation;

/// <summary>Squares side by side in one row.</summary>
internal readonly record struct Run(int Row, int FirstColumn, int Length);

/// <summary>A piece of ground, as squares of a grid.</summary>
internal sealed class GridArea(AreaGrid grid, Patch[] patches)
{
    public AreaGrid Grid => grid;

    public int Count { get; } = patches.Sum(patch => patch.Count);

    public double Km2 { get; } = patches.Sum(patch => patch.Count * grid.SquareKm2(patch.Corner));

    /// <summary>From the south, and in each row from the west.</summary>
    public List<Run> Runs()
    {
        var runs = new List<Run>();
        foreach (var (row, column) in Squares().OrderBy(square => (square.Row * grid.Side) + square.Column))
        {
            if (runs is [.., var last] && last.Row == row && last.FirstColumn + last.Length == column)
            {
                runs[^1] = last with { Length = last.Length + 1 };
            }
            else
            {
                runs.Add(new(row, column, 1));
            }
        }

        return runs;
    }

    /// <summary>The area and the squares around it, as patches of a grid that is this many times finer.</summary>
    public IEnumerable<Patch> WidenedOnFinerGrid(int parts)
    {
        var last = (grid.Side * parts) - 1;
        var bitsByCorner = new Dictionary<Square, ulong>();
        foreach (var run in Runs())
        {
            var (south, north) = (Math.Max(0, (run.Row - 1) * parts), Math.Min(last, ((run.Row + 2) * parts) - 1));
            var west = Math.Max(0, (run.FirstColumn - 1) * parts);
            var east = Math.Min(last, ((run.FirstColumn + run.Length + 1) * parts) - 1);
            for (var row = south; row <= north; row++)
            {
                for (var column = west; column <= east; column++)
                {
                    var (corner, bit) = Patch.Of(new(row, column));
                    bitsByCorner[corner] = bitsByCorner.GetValueOrDefault(corner) | bit;
                }
            }
        }

        return bitsByCorner.Select(entry => new Patch(entry.Key, entry.Value));
    }

    private IEnumerable<Square> Squares()
    {
        foreach (var patch in patches)
        {
            foreach (var place in patch)
            {
                yield return patch[place];
            }
        }
    }
}
