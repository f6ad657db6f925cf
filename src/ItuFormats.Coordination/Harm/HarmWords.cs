namespace ItuFormats.Coordination;

/// <summary>An assignment's harm in words, for our own engineer.</summary>
internal static class HarmWords
{
    /// <summary>It completes "because …".</summary>
    public static string WhyNoPower(Harm harm)
    {
        if (harm.Obstacle is { } obstacle)
        {
            return obstacle;
        }

        var (count, ids) = harm.NotAssessed;
        if (count == 0)
        {
            return "the transmitters that its block has from earlier requests do harm by themselves";
        }

        return $"it may harm cells that are not assessed: {CaseRemarks.Listed(ids, count)}";
    }

    public static IEnumerable<string> Sentences(Harm harm)
    {
        var harmed = Numbers.Count(harm.Victims.Count(victim => victim.IsHarmed), "cell");
        var among = harm.IsOfRegisterAlone ? " in the register" : "";
        var lower = harm.ErpForAssessedDbw is { } dbw ? $"{dbw.Fixed(1)} dBW e.r.p." : null;
        if (harm.IsHarmful)
        {
            var upTo = harm.HarmlessErpDbw is null ? "" : $" It is harmless up to {lower}";
            yield return $"It harms {harmed}{among}.{upTo}";
        }
        else if (harm.IsComplete)
        {
            yield return $"It harms no cell{among}.";
        }

        if (harm.HarmlessErpDbw is null)
        {
            var forAssessed = harm.IsHarmful && lower is not null ? $" The cells that are assessed allow {lower}" : "";
            yield return $"It has no harmless power, because {WhyNoPower(harm)}.{forAssessed}";
        }

        if (harm.Victims.Where(victim => victim.HasPciClash).Select(victim => victim.Assignment.Id).ToList() is [_, ..] ids)
        {
            yield return $"It has the same PCI as {CaseRemarks.Listed(ids)}, within {HarmCriteria.SamePciWithinKm.Text()} km.";
        }
    }
}
