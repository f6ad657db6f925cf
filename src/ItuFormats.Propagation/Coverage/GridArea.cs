namespace ItuFormats.Propagation;

/// <summary>Squares side by side in one row.</summary>
internal readonly record struct Run(int Row, int FirstColumn, int Length);

/// <summary>A piece of ground, as squares of a grid.</summary>
internal sealed class GridArea
{
    private readonly Patch[] patches;

    public GridArea(AreaGrid grid, Patch[] patches)
    {
        (Grid, this.patches) = (grid, patches);
        foreach (var patch in patches)
        {
            Count += patch.Count;
            Km2 += patch.Count * grid.SquareKm2(patch.Corner);
        }
    }

    public AreaGrid Grid { get; }

    public int Count { get; }

    public double Km2 { get; }

    /// <summary>From the south, and in each row from the west.</summary>
    public List<Run> Runs()
    {
        var squares = new List<int>(Count);
        foreach (var patch in patches)
        {
            foreach (var place in patch)
            {
                squares.Add((patch[place].Row * Grid.Side) + patch[place].Column);
            }
        }

        squares.Sort();
        var runs = new List<Run>();
        foreach (var square in squares)
        {
            var (row, column) = Math.DivRem(square, Grid.Side);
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
    public List<Patch> WidenedOnFinerGrid(int parts)
    {
        var side = Grid.Side * parts;
        var patchesAcross = side / Patch.Side;
        var bits = new ulong[patchesAcross * patchesAcross];
        foreach (var run in Runs())
        {
            var (south, north) = (Math.Max(0, (run.Row - 1) * parts), Math.Min(side, (run.Row + 2) * parts));
            var (west, east) = (Math.Max(0, (run.FirstColumn - 1) * parts), Math.Min(side, (run.FirstColumn + run.Length + 1) * parts));
            for (var row = south; row < north; row++)
            {
                for (var column = west; column < east; column++)
                {
                    bits[(row / Patch.Side * patchesAcross) + (column / Patch.Side)] |= Patch.BitOf(new(row, column));
                }
            }
        }

        return Patch.Of(bits, patchesAcross);
    }
}
