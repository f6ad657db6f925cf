using System.Text;
using System.Text.Json;
using CsCheck;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

public class JsonFigureTests
{
    [Fact]
    public void A_figure_has_the_digits_that_the_framework_gives_it()
    {
        var rounded = Gen.Select(Gen.Int[-6, 10], Gen.Int[0, 8], Seeded.Between(-1, 1, 15),
            (power, decimals, share) => Math.Round(share * Math.Pow(10, power), decimals));
        rounded.ForAll(20_000, figure => Assert.Equal(JsonSerializer.Serialize(figure), Written(figure)));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    public void What_is_not_finite_is_null(double figure) => Assert.Equal("null", Written(figure));

    private static string Written(double figure)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteFigure(figure);
        }

        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
