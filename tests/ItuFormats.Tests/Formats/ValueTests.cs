using CsCheck;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

public class ValueTests
{
    private const double Zilupe = 56 + (23 / 60.0) + (19 / 3600.0);

    [Theory]
    [InlineData("56°23'19\"N", Zilupe)]
    [InlineData("56° 23′ 19,0″ с.ш.", Zilupe)]
    [InlineData("N 56 23 19", Zilupe)]
    [InlineData("56:23:19", Zilupe)]
    [InlineData("56-23-19S", -Zilupe)]
    [InlineData("56d23m19s", Zilupe)]
    [InlineData("56°23'19''Z", Zilupe)]
    [InlineData("56N2319", Zilupe)]
    [InlineData("562319N", Zilupe)]
    [InlineData("-562319", -Zilupe)]
    [InlineData("5623.5N", 56 + (23.5 / 60))]
    [InlineData("56°23.5'", 56 + (23.5 / 60))]
    [InlineData("56,25 S", -56.25)]
    [InlineData("-0 30 00", -0.5)]
    [InlineData("56°61'00\"N", null)]
    [InlineData("56°23'19\"E", null)]
    [InlineData("-56 23 19 N", null)]
    [InlineData("56.5 23", null)]
    [InlineData("56°19\"", null)]
    public void A_latitude_is_read_in_any_usual_spelling(string text, double? degrees) =>
        Assert.Equal(degrees ?? double.NaN, CoordinateGrammar.Parse(text, Axis.Latitude) ?? double.NaN, 1e-9);

    [Theory]
    [InlineData(-0.5, "-0003000")]
    [InlineData(27.999999, "+0280000")]
    [InlineData(28.116606, "+0280700")]
    [InlineData(-179.99999, "-1800000")]
    [InlineData(-0.00001, "+0000000")]
    public void Seconds_round_with_carry_and_the_sign_is_kept(double degrees, string packed) =>
        Assert.Equal(packed, NoticeValues.Packed(degrees, Axis.Longitude));

    [Fact]
    public void A_packed_coordinate_is_within_half_a_second() =>
        Between(-180, 180, 8)
            .ForAll(2000, degrees =>
                Assert.Equal(
                    degrees,
                    NoticeValues.Coordinate(NoticeValues.Packed(degrees, Axis.Longitude), Axis.Longitude)!.Value,
                    (0.5 / 3600) + 1e-9
                )
            );

    [Theory]
    [InlineData(20, "20M0")]
    [InlineData(5, "5M00")]
    [InlineData(0.2, "200K")]
    [InlineData(0.0125, "12K5")]
    [InlineData(1.4, "1M40")]
    [InlineData(1000, "1G00")]
    [InlineData(0.0004, "400H")]
    public void Bandwidth_codes_go_both_ways(double mhz, string code) =>
        Assert.Equal((code, mhz), (Designator.CodeOf(mhz), Designator.Parse(code + "W7W")!.BandwidthMhz!.Value));

    [Fact]
    public void A_bandwidth_code_has_four_characters_and_three_digits_of_the_value() =>
        Between(-3, 4)
            .ForAll(2000, exponent =>
            {
                var code = Designator.CodeOf(Math.Pow(10, exponent));
                Assert.Equal(4, code.Length);
                Assert.Equal(1, Designator.Parse(code)!.BandwidthMhz!.Value / Math.Pow(10, exponent), 0.00501);
            });

    [Theory]
    [InlineData("2027-04-13")]
    [InlineData("2027-04-13T00:00:00")]
    [InlineData("13.04.2027.")]
    [InlineData("13.4.27")]
    [InlineData("13/04/2027 0:00")]
    [InlineData("4/13/2027")]
    [InlineData("2027/04/13")]
    [InlineData("20270413")]
    [InlineData("13-Apr-27")]
    [InlineData("April 13, 2027")]
    [InlineData("2027. gada 13. aprīlis")]
    [InlineData("13 апреля 2027 г.")]
    [InlineData("46490")]
    public void A_date_is_read_in_any_usual_spelling(string text) => Assert.Equal(new DateOnly(2027, 4, 13), NoticeValues.Date(text));

    [Theory]
    [InlineData(2850, 2630.0)]
    [InlineData(20850, 2510.0)]
    [InlineData(38000, 2595.0)]
    [InlineData(40620, 2593.0)]
    [InlineData(532000, 2660.0)]
    [InlineData(5035, null)]
    public void Channel_numbers_give_their_frequencies(int number, double? mhz) => Assert.Equal(mhz, ChannelNumbers.FrequencyMhz(number, null));

    /// <summary>The values are PROJ's, for EPSG:3059, the transformation EPSG:5044, and EPSG:28405.</summary>
    [Fact]
    public void Other_datums_come_to_WGS_84()
    {
        static void AssertNear(double latitude, double longitude, Position? actual) =>
            Assert.True(double.Hypot(actual!.Value.LatitudeDeg - latitude, actual.Value.LongitudeDeg - longitude) < 1e-5, $"{actual}");
        AssertNear(56.3886107, 28.1219447, Datums.FromGrid(Datum.Lks92, 256958.8, 754406.1));
        AssertNear(57.0665543, 27.9145817, Datums.FromPulkovo(new(57.066667, 27.916667)));
        AssertNear(57.0665543, 27.9145817, Datums.FromGrid(Datum.Pulkovo1942, 6327822.09, 5555608.16));
    }
}
