using System.Buffers;
using System.Globalization;
using System.Text;
using CsCheck;
using CsvHelper;
using CsvHelper.Configuration;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

/// <summary>Holds the quick ways of writing to the framework's own, and to another library's.</summary>
public class QuickWritingTests
{
    private static readonly Gen<double> AnyNumber = Gen.OneOf(
        Gen.Select(Between(-10, 10, 9), Gen.Int[-12, 18], (digits, power) => digits * Math.Pow(10, power)),
        Between(-200, 200, 3),
        Pick(0, -0.0, -0.004, 0.005, 2.675, 1e15, double.NaN, double.NegativeInfinity, double.MaxValue)
    );

    [Fact]
    public void A_number_has_the_digits_that_the_framework_gives_it() =>
        Gen.Select(AnyNumber, Gen.Int[0, 9]).ForAll(20_000, pair =>
        {
            var (value, decimals) = pair;
            var rounded = Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0;
            Assert.Equal(rounded.ToString($"F{decimals}", CultureInfo.InvariantCulture), value.Fixed(decimals));
            Assert.Equal(rounded.ToString("0.#########", CultureInfo.InvariantCulture), value.Text(decimals));
        });

    [Fact]
    public void A_plain_number_in_ASCII_is_read_as_the_framework_reads_it() =>
        Gen.Select(Between(-180, 180, 9), Gen.Int[0, 9]).ForAll(5_000, pair =>
        {
            var text = pair.Item1.ToString($"F{pair.Item2}", CultureInfo.InvariantCulture);
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), Numbers.ParsePlain(Encoding.ASCII.GetBytes(text)));
        });

    [Theory]
    [InlineData("")]
    [InlineData("-")]
    [InlineData("--1.5")]
    [InlineData("1.5e1")]
    [InlineData("56.5°")]
    [InlineData("56.12345678901234567")]
    public void Another_number_is_left_to_the_full_reader(string text) => Assert.Null(Numbers.ParsePlain(Encoding.UTF8.GetBytes(text)));

    [Fact]
    public void A_cell_of_CSV_is_read_back_as_it_was_and_is_no_formula() =>
        Pick("a", " ", ",", ";", "\"", "\n", "\r\n", "\t", "=", "-", "@", "'", "5", "ē").Array[0, 5].Select(string.Concat).Array[2, 4]
            .ForAll(5000, cells =>
            {
                using var text = new StringWriter();
                CsvOutput.Write(text, cells, []);
                var asWritten = new CsvConfiguration(CultureInfo.InvariantCulture) { TrimOptions = TrimOptions.Trim };
                using var parser = new CsvParser(new StringReader(text.ToString()), asWritten);
                Assert.True(parser.Read());
                Assert.Equal(cells, parser.Record!.Select(CsvOutput.Unguard));
                Assert.DoesNotContain(parser.Record!, cell => cell.TrimStart(' ') is ['=' or '@', ..]);
            });

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(128)]
    [InlineData(129)]
    [InlineData(50_000)]
    public void Text_that_is_made_on_every_core_comes_in_its_order(int count)
    {
        var written = new List<int>();
        OrderedText.Write<int>(count, (buffer, from, to) => buffer.Write([.. Enumerable.Range(from, to - from)]), written.AddRange);
        Assert.Equal(Enumerable.Range(0, count), written);
    }

    [Fact]
    public void A_failure_on_another_core_comes_out_as_it_is() =>
        Assert.Throws<IOException>(() => OrderedText.Write<byte>(1000, (_, _, _) => throw new IOException(), _ => { }));

    [Fact]
    public void An_assignment_keeps_every_number_and_tells_it_from_none() =>
        AnyNumber.Maybe().ForAll(2000, value =>
        {
            var assignment = new Assignment { Id = "A", HeightM = value };
            Assert.Equal(value, assignment.HeightM);
            Assert.Null(assignment.AzimuthDeg);
            Assert.Equal(value is null, assignment == new Assignment { Id = "A" });
            Assert.Equal(assignment, new() { Id = "A", HeightM = value + 0.0 });
        });
}
