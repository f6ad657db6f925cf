using CsCheck;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

public class RoundTripTests : Workspace
{
    /// <summary>Anywhere, and often 0°30′ W or a hair below a whole minute.</summary>
    private static readonly Gen<Position> Positions = Gen.Select(
        Gen.OneOf(Between(-89, 89), Pick(-0.5, 56.999999, -33.016666)),
        Gen.OneOf(Between(-179, 179), Pick(-0.5, 27.999999, -64.983332)),
        (latitude, longitude) => new Position(latitude, longitude)
    );

    private static readonly Gen<string> Names = Pick(
        "Zilupe",
        "São Paulo",
        "a,b;c",
        "say \"x\"",
        "=1+1",
        "'quoted",
        "-x",
        "<b>&amp;",
        "50% = half",
        "007",
        "PCI 5 NR"
    );

    private static readonly Gen<Assignment> Assignments =
        from a in Gen.Select(
            Positions,
            Names,
            Between(30, 40_000, 3),
            Between(0.01, 100, 3),
            Between(-20, 50, 2),
            Between(0, 40, 2),
            Between(2, 300, 1),
            Between(0, 359, 1),
            (position, site, mhz, widthMhz, erpDbw, dbi, heightM, azimuthDeg) =>
                new Assignment
                {
                    Id = "",
                    Country = "LVA",
                    Position = position,
                    Site = site,
                    FrequencyMhz = mhz,
                    BandwidthMhz = widthMhz,
                    Power = RadiatedPower.FromErpDbw(erpDbw),
                    Gain = AntennaGain.FromDbi(dbi),
                    HeightM = heightM,
                    AzimuthDeg = azimuthDeg,
                }
        )
        from b in Gen.Select(
            Between(-100, 900, 1).Maybe(),
            Between(1, 200, 1).Maybe(),
            Between(1, 90, 1).Maybe(),
            Between(-5, 15, 1),
            Between(0, 15, 1).Maybe(),
            Between(0, 350, 0).Maybe(),
            Between(0.1, 50, 1),
            Gen.Int[0, 3000],
            (effectiveM, beamDeg, verticalDeg, mechanicalDeg, electricalDeg, sweepDeg, radiusKm, days) =>
                a with
                {
                    EffectiveHeightM = effectiveM,
                    BeamwidthDeg = beamDeg,
                    VerticalBeamwidthDeg = verticalDeg,
                    MechanicalTiltDeg = mechanicalDeg,
                    ElectricalTiltDeg = electricalDeg,
                    SweepDeg = sweepDeg,
                    CoverageRadiusKm = radiusKm,
                    InService = new DateOnly(2024, 1, 1).AddDays(days),
                }
        )
        from c in Gen.Select(
            Names,
            Names,
            Pick("LTE", "NR", "WiMAX", null),
            Gen.Enum<Duplex>(),
            Gen.Int[0, 503].ArrayUnique[1, 3],
            Pick("X", "V", "H", "SL"),
            Pick(StationKind.Base, StationKind.Fixed),
            Gen.Bool,
            (sector, company, technology, duplex, pcis, polarisation, kind, isModified) =>
                b with
                {
                    Sector = sector,
                    Operator = company,
                    Antenna = company,
                    Technology = technology,
                    Duplex = duplex,
                    Pci = new(pcis),
                    Polarisation = polarisation,
                    Kind = kind,
                    EmissionClass = "G7W",
                    Action = isModified ? NoticeAction.Modify : NoticeAction.Add,
                    TargetId = isModified ? "OLD" : null,
                    AgreedBy = isModified ? "EST RUS" : null,
                }
        )
        select c;

    [Theory]
    [InlineData(TargetFormat.Itu)]
    [InlineData(TargetFormat.Annex4Xml)]
    [InlineData(TargetFormat.Annex4Csv)]
    [InlineData(TargetFormat.Annex4Xlsx)]
    [InlineData(TargetFormat.Csv)]
    public void What_is_written_is_read_back(TargetFormat format) =>
        Assignments
            .Array[1, 30]
            .ForAll(12, assignments =>
            {
                var source = new InputFile(InputSource.FromBytes("source", []));
                source.RowList.AddRange(assignments.Select((a, i) => new InputRow(a with { Id = $"T-{i}" }, new("source", i + 1, []), [])));
                var read = InputFile.Read(
                    InputSource.FromBytes("written", new OutputFile("", new Conversion(source, format, "LVA", new(2027, 1, 1)).WriteTo).Bytes())
                );
                Assert.Equal(assignments.Length, read.Rows.Count);
                foreach (var (before, after) in source.Rows.Select(row => row.Assignment).Zip(read.Rows))
                {
                    // A notice drops what is less than 0.000001° off a whole second.
                    Assert.False(after.HasError, string.Concat(after.Findings));
                    Assert.Equal(before.Position!.Value.LatitudeDeg, after.Assignment.Position!.Value.LatitudeDeg, 1.001e-6);
                    Assert.Equal(before.Position!.Value.LongitudeDeg, after.Assignment.Position!.Value.LongitudeDeg, 1.001e-6);
                    Assert.Equal(before, after.Assignment with { Position = before.Position });
                }
            });

    [Theory]
    [InlineData("latgale")]
    [InlineData("pskov")]
    public void A_trip_through_every_pair_of_formats_keeps_the_verdicts(string sample)
    {
        // Each ordered pair of the five formats occurs once along this way.
        var file = Paths.Sample($"{sample}.csv");
        string[] formats = ["itu", "annex4-xml", "annex4-csv", "annex4-xlsx", "csv"];
        foreach (var (step, format) in "012340241303142043210".Select(digit => formats[digit - '0']).Index())
        {
            Assert.Equal(0, Run("convert", file, "--to", format, "--out", file = PathOf($"step-{step}")).Exit);
        }

        AssertVerdicts(Paths.Sample($"{sample}.expected.csv"), Check(file));
    }
}
