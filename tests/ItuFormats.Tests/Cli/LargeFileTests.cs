using System.Globalization;
using CsCheck;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

/// <summary>The short cuts that large files take give what the plain ways give.</summary>
public class LargeFileTests : Workspace
{
    [Fact]
    public void A_number_is_read_to_the_last_bit_as_the_framework_reads_it() =>
        Gen.Select(Gen.Long[0, 99_999_999_999_999_999], Gen.Int[1, 17], Gen.Int[0, 17], Pick('.', ',')).ForAll(5000, drawn =>
        {
            var (digits, length, decimals, mark) = drawn;
            var text = digits.ToString("D17", CultureInfo.InvariantCulture)[^length..];
            text = text.Insert(Math.Max(0, length - decimals), ".");
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), Numbers.Parse(text.Replace('.', mark)));
        });

    [Theory]
    [InlineData("1.2.3")]
    [InlineData("1,2.3")]
    [InlineData("12 m")]
    [InlineData("")]
    public void What_is_no_number_is_not_read_as_one(string text) => Assert.Null(Numbers.Parse(text));

    [Fact]
    public void Json_written_on_several_cores_has_every_row_in_order()
    {
        var ids = Enumerable.Range(0, 11_000).Select(i => $"Ā-{i}").ToArray();
        var file = Cells([.. ids.Select(id => $"id={id}; site={id}")]);

        var rows = Finish(Start(["check", file, "--format", "json"])).Assignments;

        Assert.True(new FileInfo(file).Length > 1_000_000, "The file must be large enough for collections to be postponed.");
        Assert.Equal(ids, rows.Select(row => row.Text("id")));
        Assert.All(rows, row => Assert.Equal(84.48, row.Field(), 0.1));
    }
}
