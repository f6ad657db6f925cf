using System.Text;
using CsCheck;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

public class PlainLinesTests
{
    private static readonly Gen<string> Plain =
        Pick("a", "Rēzekne", "56.4", " ", "  ", "\t", ",", ",", ",", ";", "-", "\n", "\n", "\r\n", "\r", "#", "'", "\u00a0");

    [Theory]
    [InlineData(',')]
    [InlineData(';')]
    [InlineData('\t')]
    public void Lines_are_split_as_the_full_parser_splits_them(char separator) =>
        Gen.Frequency((40, Plain), (1, Pick("\"", ",\"a,\nb\",", "19\"N"))).Array[0, 60]
            .ForAll(3000, pieces => AssertSameRows(string.Concat(pieces), separator));

    [Fact]
    public void So_is_a_text_longer_than_the_buffer() =>
        Gen.Select(Plain.Array[30_000], Pick("", "\"a\",b\n", new string('x', 20_000) + ",y\n"), Plain.Array[50])
            .ForAll(30, text => AssertSameRows(string.Concat([.. text.Item1, text.Item2, .. text.Item3]), ','));

    [Theory]
    [InlineData(16_381)]
    [InlineData(16_382)]
    [InlineData(16_383)]
    [InlineData(16_384)]
    public void A_line_break_of_two_signs_counts_once_at_the_end_of_the_buffer(int length)
    {
        var source = InputSource.FromBytes("a.csv", Encoding.UTF8.GetBytes($"a\n{new string('x', length - 2)}\r\nb\r\n"));
        Assert.Equal([1, 2, 3], DelimitedText.Rows(source, Encoding.UTF8, ',').Select(row => row.Line));
    }

    private static void AssertSameRows(string text, char separator)
    {
        static string Shown(GridRow row) => $"{row.Line}: [{string.Join("][", row.Cells)}] {row.Fault?.Cause}";
        var source = InputSource.FromBytes("a.csv", Encoding.UTF8.GetBytes(text));
        var parsed = DelimitedText.ParsedRows(source, Encoding.UTF8, separator, firstLine: 1);
        Assert.Equal(parsed.Select(Shown), DelimitedText.Rows(source, Encoding.UTF8, separator).Select(Shown));
    }
}
