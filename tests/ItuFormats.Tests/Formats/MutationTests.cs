using System.Text;
using CsCheck;
using ItuFormats.Coordination;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

public class MutationTests : Workspace
{
    private static readonly string[] Inserts =
    [
        "<",
        ">",
        "</",
        "=",
        "\n",
        "\"",
        ",",
        ";",
        "-",
        "1e999",
        "NaN",
        "99999999999",
        "0",
        "\u0001",
        "&",
        "ā",
        "<ANTENNA>",
        "</NOTICE>\n",
        "PCI 1-",
        "%",
        "°",
        ".",
        " ",
    ];

    [Theory]
    [InlineData("samples/notices/pskov.txt", 1200)]
    [InlineData("stored/1/annex4.xml", 300)]
    [InlineData("samples/exports/pskov-cp1251.csv", 300)]
    [InlineData("samples/pskov.csv", 600)]
    [InlineData("samples/hcm.txt", 600)]
    [InlineData("samples/exports/latgale-lks92.xlsx", 60)]
    [InlineData("exports/pskov.xls", 60)]
    public async Task A_damaged_file_neither_crashes_nor_hangs_the_check_or_the_conversion(string fixture, int count)
    {
        var (original, checker, judged) = (
            await File.ReadAllBytesAsync(Paths.Fixture(fixture)),
            new Checker(Arrangement.Load(), new() { Admin = "RUS" }),
            0
        );
        await Task.Run(() =>
                Gen.Select(Gen.Int[0, original.Length - 40], Gen.Int[0, 8], Pick(Inserts))
                    .Array[1, 4]
                    .ForAll(count, edits =>
                    {
                        var bytes = edits.Aggregate(original, (content, edit) =>
                            [.. content[..edit.Item1], .. Encoding.UTF8.GetBytes(edit.Item3), .. content[(edit.Item1 + edit.Item2)..]]
                        );
                        try
                        {
                            var file = InputFile.Read(InputSource.FromBytes("mutant", bytes));
                            var result = checker.Check(file);
                            Assert.True(result.Verdicts.Count > 0 || result.HasErrors);
                            Assert.All(result.Verdicts, verdict =>
                                Assert.True(
                                    verdict.Status == Status.Invalid ? verdict.HasError : verdict.Levels.All(level => double.IsFinite(level.Field))
                                )
                            );
                            if (new Conversion(file, TargetFormat.Itu, "RUS", default) is { CanWrite: true } conversion)
                            {
                                conversion.WriteTo(Stream.Null);
                            }
                        }
                        catch (UnreadableFileException e)
                        {
                            Assert.NotEmpty(e.Findings);
                        }

                        judged++;
                    })
            )
            .WaitAsync(TimeSpan.FromMinutes(5));
        Assert.Equal(count, judged);
    }

    [Fact]
    public void No_text_crashes_a_value_parser() =>
        Gen.String[Gen.Char["0123456789.,-+:/ °'\"NEWSMKTeд–"], 0, 14]
            .ForAll(30_000, text =>
            {
                double?[] numbers =
                [
                    CoordinateGrammar.Parse(text, Axis.Longitude),
                    NoticeValues.Coordinate(text, Axis.Latitude),
                    Designator.Parse(text)?.BandwidthMhz,
                    NumberText.Parse(NumberText.Split(text)?.Number ?? "", groups: true),
                ];
                Assert.All(numbers, number => Assert.True(number is null || double.IsFinite(number.Value)));
                Assert.InRange(DateText.Readings(text).DayFirst?.Year ?? 2000, 1900, 2200);
                Assert.InRange(Vocabulary.Pcis(text)?.Values.Count ?? 1, 1, 1008);
            });

    [Theory]
    [InlineData("request.txt", 1)]
    [InlineData("request.xml", 3)]
    [InlineData("request.xlsx", 97)]
    [InlineData("request.eml", 97)]
    public void A_file_cut_short_is_never_taken_for_a_whole_one(string name, int step)
    {
        Run("request", Cells("", "id=B; sector=2"), "--out", PathOf("out"));
        var whole = File.ReadAllBytes(PathOf($"out/{name}"));
        for (var length = whole.AsSpan().TrimEnd("\r\n"u8).Length - 1; length >= 0; length -= step)
        {
            var validation = new Validation();
            Assert.True(
                Record.Exception(() => validation.Add(InputSource.FromBytes(name, whole[..length]))) is UnreadableFileException
                    || validation.Errors > 0,
                $"Cut at {length} of {whole.Length}."
            );
        }
    }
}
