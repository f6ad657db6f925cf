using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>One party's cells under one arrangement, as the other party's transmitters may harm them.</summary>
internal sealed class VictimCells
{
    private const int BlocksPerBatch = 512;

    private readonly Checker checker;
    private readonly Party party;
    private readonly FormedBlocks formed;
    private readonly List<BlockRows> blocks;
    private readonly Dictionary<int, UnassessedCell> unassessed = [];

    public VictimCells(Checker checker, Party party, KnownCells known)
    {
        (this.checker, this.party, Known) = (checker, party, known);
        formed = checker.Form(known.Network);

        // A row that names the other party, and is in order as theirs, is not one of these.
        var other = checker.Arrangement.Other(party).Code;
        Rows = [.. formed.Transmitters.Where(row => row.Assignment.Country != other || !row.CanBePredicted)];
        var own = formed.Blocks.FindAll(block => block.Members[0].Assignment.Country == party.Code);
        blocks = own.FindAll(block => !block.Members[0].Assignment.IsTypical);
        Name(Rows.Where(row => !row.CanBePredicted).Select(UnassessedCell.Invalid));
        own.ForEach(NameFaultsOf);

        var leftOut = formed.Rows.Where(row => row.Assignment.Country != other && !Checker.IsTransmitterInScope(row));
        Name(leftOut.Select(row => UnassessedCell.OutOfScope(row, checker.Arrangement)).OfType<UnassessedCell>());
        Absences = new(blocks, known, checker.Options.Date);
    }

    public KnownCells Known { get; }

    public Absences Absences { get; }

    /// <summary>The transmitters in the arrangement's range, valid or not.</summary>
    public IReadOnlyList<Candidate> Rows { get; }

    /// <summary>Complete once the last of the <see cref="Readings"/> has been taken.</summary>
    public IReadOnlyCollection<UnassessedCell> Unassessed => unassessed.Values;

    /// <summary>The network as it is read, then without the rows that may be absent, then under its doubts.</summary>
    public IEnumerable<VictimNetwork> Readings()
    {
        var asRead = Made(blocks.ConvertAll(block => block.Members));
        var clusters = Cluster.Of(asRead);
        var thinned = Absences.Readings().Select(absent => Without(absent, asRead));
        return thinned.Concat(UnderDoubts(asRead)).Prepend(new(checker, party, clusters, clusters));
    }

    private VictimNetwork Without(HashSet<int> absent, VictimBlock[] asRead)
    {
        bool IsPresent(Candidate row) => !absent.Contains(row.Index);
        var replaced = Array.FindAll(asRead, block => !Array.TrueForAll(block.Members, IsPresent));
        var remaining = replaced.Select(block => Array.FindAll(block.Members, IsPresent)).Where(members => members.Length > 0);
        return Changed(asRead, [.. replaced], Made([.. remaining]));
    }

    /// <summary>Each doubted block in its first other form, and so on. A doubt on a column thus changes all its rows together.</summary>
    private IEnumerable<VictimNetwork> UnderDoubts(VictimBlock[] asRead)
    {
        var doubted = blocks.ConvertAll(formed.Doubts.Of);
        for (var number = 0; doubted.Exists(block => block is not null); number++)
        {
            var others = new List<Candidate[]>();
            var replaced = new HashSet<VictimBlock>();
            for (var i = 0; i < doubted.Count; i++)
            {
                if (doubted[i] is not { } block || block.Versions().ElementAtOrDefault(number) is not { } version)
                {
                    doubted[i] = null;
                }
                else if (BlocksIn(version, block) is { } forms)
                {
                    Array.ForEach(forms, NameFaultsOf);
                    others.AddRange(forms.Select(form => form.Members));
                    replaced.Add(asRead[i]);
                }
            }

            if (replaced.Count > 0)
            {
                yield return Changed(asRead, replaced, Made(others));
            }
        }
    }

    /// <summary>Only the new blocks, and those that compete with a changed one, need to be assessed again.</summary>
    private VictimNetwork Changed(VictimBlock[] asRead, HashSet<VictimBlock> replaced, VictimBlock[] others)
    {
        var changes = new Rivals(Cluster.Of([.. replaced, .. others]));
        var kept = Array.FindAll(asRead, block => !replaced.Contains(block));
        var competing = kept.Where(block => changes.Near(block).Count > 0);
        return new(checker, party, Cluster.Of([.. kept, .. others]), Cluster.Of([.. others, .. competing]));
    }

    /// <summary>Null if the version does not give the field. A stand-in is too strong, and a weaker cell is harmed more.</summary>
    private BlockRows[]? BlocksIn(BlockVersion version, DoubtedBlock block)
    {
        if (!version.HasStandIn && checker.Regroup(block, version) is var reading && block.IsKnownIn(version, reading))
        {
            return reading.Blocks;
        }

        static bool IsOpen(Doubt doubt) => doubt.Others.Length == 0 || Array.Exists(doubt.Others, other => other.IsStandIn);
        Doubt CauseFor(Candidate row) => row.Doubts.OrderBy(doubt => !IsOpen(doubt)).FirstOrDefault(block.FirstDoubt);
        Name(block.Rows.Members.Select(row => UnassessedCell.InDoubt(row, CauseFor(row))));
        return null;
    }

    private VictimBlock[] Made(List<Candidate[]> rows)
    {
        VictimBlock BlockOf(FieldCalculator calculator, Candidate[] members) =>
            VictimBlock.Of(members, Known, checker.Emitters, calculator);
        var made = Batches.Map(rows, BlocksPerBatch, checker.Options.Threads, progress: null, checker.NewCalculator, BlockOf);
        foreach (var block in made)
        {
            if (block.BlindSpot is { } blindSpot)
            {
                Name(block.Members.Select(row => UnassessedCell.Behind(blindSpot, row)));
            }
        }

        return made;
    }

    private void NameFaultsOf(BlockRows block)
    {
        foreach (var row in block.Members)
        {
            if (row.Assignment.IsTypical)
            {
                Name(UnassessedCell.Typical(row));
            }
            else if (!VictimBlock.HasRadius(row.Assignment))
            {
                Name(UnassessedCell.WithoutRadius(row));
            }
            else if (row.Assignment is { AzimuthDeg: null, BeamwidthDeg: < 360 })
            {
                Name(UnassessedCell.WithoutAzimuth(row));
            }
        }
    }

    private void Name(params IEnumerable<UnassessedCell> cells)
    {
        foreach (var cell in cells)
        {
            unassessed.TryAdd(cell.Row.Index, cell);
        }
    }
}
