using ItuFormats.Propagation;
using static ItuFormats.Propagation.Decibels;

namespace ItuFormats.Coordination;

/// <summary>How strongly a base station hears another.</summary>
/// <param name="HeadroomDb">The change of the other's power that brings it down to what is harmless; 0 if none is needed.</param>
internal readonly record struct Hearing(double InterferenceToNoiseDb, double HeadroomDb);

/// <summary>Two TDD networks that are not synchronised: one's base station transmits while the other's receives.</summary>
internal sealed class BaseStationNoise(EmitterFactory factory, HarmCriteria criteria)
{
    /// <summary>From a field in dBµV/m, less 20 lg f in MHz, to the dBm that an isotropic antenna takes from it.</summary>
    private const double FieldToPowerDb = -77.2;

    private const double ThermalNoiseDbmPerMhz = -114;
    private const double LowestAntennaM = 1;

    public static bool Concerns(Assignment a, Checker checker) => a.Duplex == Duplex.Tdd && !checker.Options.IsSynchronised;

    /// <summary>Null if neither the row nor its pattern file has one.</summary>
    public static double? StatedGainDbi(Assignment a, EmitterFactory factory) =>
        a.Gain?.Dbi ?? factory.Antennas.FileFor(a)?.Pattern?.GainDbi;

    /// <summary>For the victim's antenna that hears it best. Null if missing terrain hides a path.</summary>
    /// <param name="calculator">It is set to the source's transmitters.</param>
    public Hearing? Of(SourceBlock source, VictimBlock victim, FieldCalculator calculator, out TerrainGap? gap)
    {
        var overlapMhz = Math.Min(source.Span.HighMhz, victim.Span.HighMhz) - Math.Max(source.Span.LowMhz, victim.Span.LowMhz);
        var toPowerDb = FieldToPowerDb - (20 * Lg(source.Span.CentreMhz)) + FromPowerRatio(overlapMhz / source.Span.WidthMhz);
        var noiseDbm = ThermalNoiseDbmPerMhz + FromPowerRatio(victim.Span.WidthMhz) + criteria.NoiseFigureDb;
        var allowedField = noiseDbm + criteria.HighestInterferenceToNoiseDb - toPowerDb;

        gap = null;
        var worst = new Hearing(double.NegativeInfinity, 0);
        for (var antenna = 0; antenna < victim.Members.Length; antenna++)
        {
            if (FieldsAt(victim, antenna, source, calculator, out gap) is not var (whole, unchanging))
            {
                return null;
            }

            var headroomDb = whole > allowedField ? Interferer.HeadroomDb(allowedField, whole, unchanging) : 0;
            worst = new(Math.Max(worst.InterferenceToNoiseDb, whole + toPowerDb - noiseDbm), Math.Min(worst.HeadroomDb, headroomDb));
        }

        return worst;
    }

    private HeardFields? FieldsAt(VictimBlock victim, int antenna, SourceBlock source, FieldCalculator calculator, out TerrainGap? gap)
    {
        var listener = victim.Carrier.Emitters[antenna];
        ref readonly var frame = ref victim.Frames[antenna];
        var heightM = Math.Max(LowestAntennaM, listener.Mast.HeightM);
        var gainDbi = StatedGainDbi(victim.Members[antenna].Assignment, factory) ?? SectorPattern.DefaultGainDbi;

        gap = null;
        double whole = double.NegativeInfinity, unchanging = double.NegativeInfinity;
        for (var member = 0; member < source.Members.Length; member++)
        {
            var model = factory.ModelTowardsMast(source.Members[member].Assignment, heightM);
            if (calculator.Budget(member, frame.Origin, model, out gap) is not { } budget)
            {
                return null;
            }

            var wayBack = budget.Path with { DropM = -budget.Path.DropM };
            var field = budget.Field + gainDbi + listener.GainDb(frame.BearingDeg(calculator.SiteOf(member)), wayBack);
            whole = PowerSum(whole, field);
            unchanging = source.IsUnchanging[member] ? PowerSum(unchanging, field) : unchanging;
        }

        return new(whole, unchanging);
    }

    /// <summary>In dBµV/m, with the gain of the antenna that hears them.</summary>
    private readonly record struct HeardFields(double Whole, double Unchanging);
}
