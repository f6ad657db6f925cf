namespace ItuFormats.Coordination;

/// <summary>The reading of a block's doubts, all together, that leaves the least margin.</summary>
/// <param name="Words">How it differs from the reading taken.</param>
internal sealed record WorstReading(double MarginDb, string Words)
{
    private const int MostCombinations = 64;

    private static readonly Reading Farthest = new("at its worst", a => Reading.Tallest.Apply(Reading.Strongest.Apply(a)));

    /// <summary>Null if nothing is in doubt, or if the block needs coordination as it is read.</summary>
    public static WorstReading? Of(PredictedBlock block, BlockPredictor predictor)
    {
        var isFreeAsRead = block.IsKnown && !block.IsExceeded;
        return isFreeAsRead && Array.Exists(block.Members, member => member.Doubts.Count > 0) ? Find(block, predictor) : null;
    }

    private static WorstReading? Find(PredictedBlock block, BlockPredictor predictor)
    {
        var doubts = block.Members.SelectMany((member, place) => member.Doubts.Select(doubt => (Member: place, doubt.Others))).ToList();
        if (doubts.Exists(doubt => doubt.Others.Length == 0))
        {
            return new(double.NegativeInfinity, "otherwise");
        }

        return Combinations(doubts).Select(readings => Predict(block, readings, predictor)).MinBy(reading => reading.MarginDb);
    }

    /// <summary>Each doubt as read or in one of its other ways. Where those are too many, one reading that none of them exceeds.</summary>
    private static IEnumerable<(int Member, Reading Reading)[]> Combinations(List<(int Member, Reading[] Others)> doubts)
    {
        List<(int, Reading)[]> combinations = [[]];
        foreach (var (member, others) in doubts)
        {
            combinations.AddRange([.. others.SelectMany(reading => combinations.Select((int, Reading)[] (taken) => [.. taken, (member, reading)]))]);
            if (combinations.Count > MostCombinations)
            {
                return [[.. doubts.Select(doubt => doubt.Member).Distinct().Select(place => (place, Farthest))]];
            }
        }

        return combinations.Skip(1);
    }

    private static WorstReading Predict(PredictedBlock block, (int Member, Reading Reading)[] readings, BlockPredictor predictor)
    {
        Candidate[] members = [.. block.Members];
        foreach (var (place, reading) in readings)
        {
            members[place] = members[place] with { Assignment = reading.Apply(members[place].Assignment) };
        }

        var predicted = predictor.Predict(new(block.Arrangement, block.Party, members, block.Span, block.Choice, null));
        var words = string.Join(" and ", readings.Select(one => one.Reading.Words).Distinct());
        return new(predicted.IsKnown ? predicted.MarginDb : double.NegativeInfinity, words);
    }
}
