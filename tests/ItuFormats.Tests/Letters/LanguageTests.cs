using System.Text.RegularExpressions;
using CsCheck;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

public partial class LanguageTests : Workspace
{
    private static readonly string Source = string.Concat(
        Directory.GetFiles(Path.Combine(Paths.Root, "src"), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText));

    /// <summary>The keys that the code puts together, by what they are made of.</summary>
    private static IEnumerable<string> ComposedKeys =>
    [
        .. ReplyLetter.Keys,
        .. FaultSentences.Keys,
        .. Enum.GetValues<Permission>().Select(permission => permission.InWords().Key),
        .. Enum.GetValues<Permission>().Except([Permission.May]).Select(permission => $"inform.count.{permission.Name()}"),
        .. Enum.GetValues<Status>().Select(status => $"status.{status.Name()}"),
        .. Dimension.Power.Units.Select(unit => $"unit.{unit}"),
        .. Enum.GetValues<Field>().Where(one => Dimension.Of(one) == Dimension.Power).Select(kind => $"power.{kind.Name()}"),
        .. OwnColumns.All.Select(column => $"column.{column.Title}"),
        .. Embedded.Table("annex4-items.txt").Select(row => $"item.{row[0]}"),
        .. "abcdefghijklmnopqrstuvwx".Select(letter => $"appendix10.{letter}"),
    ];

    [Theory]
    [InlineData("en")]
    [InlineData("ru")]
    [InlineData("lv")]
    public void No_wording_is_missing_and_each_text_has_its_values(string code)
    {
        var language = WordingFiles.BuiltIn(code);
        var keys = language.Texts.Keys.Where(key => !key.StartsWith("months.", StringComparison.Ordinal));
        Assert.Equal(Language.English.Texts.Keys, keys);
        Assert.All(language.Texts, text => Assert.Null(new WordingChecks(language).FaultOf(text.Key, text.Value)?.Cause.ToString()));
    }

    [Fact]
    public void The_code_uses_exactly_the_keys_of_the_wording()
    {
        var keys = Language.English.Texts.Keys.ToHashSet();
        var families = keys.Select(key => key.Split('.')[0]).ToHashSet();
        var literal = Key().Matches(Source).Select(match => match.Groups[1].Value).Where(key => families.Contains(key.Split('.')[0]));
        Assert.Empty(literal.Concat(ComposedKeys).Except(keys));

        bool IsNamed(string key) => Source.Contains($"\"{key}\"", StringComparison.Ordinal);
        bool IsNamedByEnd(string key) =>
            key.Split('.', 2) is ["column" or "word" or "tab" or "enclosure" or "position", var end] && IsNamed(end);
        Assert.DoesNotContain(keys.Except(ComposedKeys), key => !IsNamed(key) && !IsNamedByEnd(key));
    }

    [Fact]
    public void Faults_are_worded_by_codes_that_exist()
    {
        var catalogue = File.ReadAllText(Path.Combine(Paths.Root, "docs", "findings.md"));
        Assert.All(FaultSentences.Codes, code => Assert.Contains($"| `{code}` | error |", catalogue));
    }

    [Theory]
    [InlineData("en", 1, "1 frequency assignment.")]
    [InlineData("en", 21, "21 frequency assignments.")]
    [InlineData("en", 1200, "1,200 frequency assignments.")]
    [InlineData("ru", 1, "1 частотное присвоение.")]
    [InlineData("ru", 4, "4 частотных присвоения.")]
    [InlineData("ru", 11, "11 частотных присвоений.")]
    [InlineData("ru", 12, "12 частотных присвоений.")]
    [InlineData("ru", 22, "22 частотных присвоения.")]
    [InlineData("ru", 101, "101 частотное присвоение.")]
    [InlineData("ru", 1111, "1\u00a0111 частотных присвоений.")]
    [InlineData("lv", 2, "2 frekvenču piešķīrumus.")]
    [InlineData("lv", 11, "11 frekvenču piešķīrumus.")]
    [InlineData("lv", 21, "21 frekvenču piešķīrumu.")]
    public void Counts_take_their_plural(string code, int count, string ending) =>
        Assert.EndsWith($" {ending}", WordingFiles.BuiltIn(code).Say("request.point", ("count", count)));

    [Theory]
    [InlineData("en", "We will reply by 5 April 2027.", "-2.50")]
    [InlineData("ru", "Ответ будет направлен не позднее 5 апреля 2027 года.", "-2,50")]
    [InlineData("lv", "Atbildi sniegsim līdz 2027. gada 5. aprīlim.", "-2,50")]
    public void Dates_and_numbers_are_as_each_language_writes_them(string code, string date, string number)
    {
        var language = WordingFiles.BuiltIn(code);
        Assert.Equal(date, language.Say("acknowledgement.reply-by", ("date", new DateOnly(2027, 4, 5))));
        Assert.Equal(number, language.Spell(new Figure(-2.5, 2)));
    }

    [Fact]
    public void A_value_stays_text_whatever_it_looks_like()
    {
        Seeded.Pick("{words}", "{count:a|b}", "}", "{", "$0", "\\", "|", "я", ".").Array[0, 8].ForAll(300, pieces =>
        {
            var words = string.Concat(pieces);
            Assert.Equal($"Condition: {words}", Language.English.Say("reply.condition", ("words", words)));
        });
    }

    [Fact]
    public void An_office_corrects_one_text_and_names_itself()
    {
        var outcome = Request("ru", """ "names": { "Russia": "РФ" }, "texts": { "letter.greeting": "Господа!" } """);
        Assert.DoesNotContain("wording-incomplete", outcome.All);
        Assert.Matches("(?s)Администрация связи РФ.*Господа!\nПросим согласовать", WordFile.Read(PathOf("out/request.docx")));
    }

    [Fact]
    public void An_added_language_falls_back_on_English_with_a_warning()
    {
        Assert.Contains("wording-incomplete", Request("et", """ "texts": { "letter.greeting": "Tere!", "column.Station": "Jaam" } """).All);
        Assert.Matches(@"(?s)Tere!\nWe ask.*Assignment \| Jaam", WordFile.Read(PathOf("out/request.docx")));
        var unknown = Run("request", Cells(""), "--language", "fi", "--wording", PathOf("own"), "--out", PathOf("out"));
        Assert.Contains("en, lv, ru, et", unknown.Messages);
    }

    [Theory]
    [InlineData("reply.limit", "Не больше.", "lacks {erp}")]
    [InlineData("reply.limit", "{erp} {power}", "cannot have {power}")]
    [InlineData("reply.limit", "{erp} }", "belongs to no placeholder")]
    [InlineData("reply.limt", "{erp}", "Did you mean reply.limit?")]
    [InlineData("request.point", "{count} {count:a|b}", "3 plural forms")]
    [InlineData("letter.date", "{date:dative}", "no text \"months.dative\"")]
    [InlineData("months", "январь февраль", "not twelve")]
    [InlineData("number.decimal", "", "no decimal mark")]
    [InlineData("letter.closing", " ", "is empty")]
    [InlineData("word.object", "согласовано!", "has the same text")]
    [InlineData("word.object", "не возражаем", "means another answer")]
    [InlineData("word.agree", "да, конечно", "Excel cannot hold")]
    [InlineData("column.Comment", "Решение", "has the same text")]
    public void A_text_that_would_lose_a_value_or_a_meaning_is_refused(string key, string text, string cause)
    {
        var refused = Request("ru", $$""" "texts": { "{{key}}": "{{text}}" } """);
        Assert.Equal((2, false), (refused.Exit, Directory.Exists(PathOf("out"))));
        Assert.Matches($"ru.wording.json:1 .*{Regex.Escape(cause)}", refused.Messages);
    }

    [Fact]
    public void The_exported_wording_changes_nothing_and_one_past_the_limit_is_refused()
    {
        Run("wording", "--language", "lv", "--out", PathOf("exported"));
        string[] request = ["request", Cells(""), "--language", "lv"];
        Assert.Equal(0, Run([.. request, "--wording", PathOf("exported"), "--out", PathOf("a")]).Exit);
        Run([.. request, "--out", PathOf("b")]);
        Assert.Equal(File.ReadAllBytes(PathOf("b/request.eml")), File.ReadAllBytes(PathOf("a/request.eml")));
        Assert.Contains("over-limit", Request("ru", new string(' ', Limits.SettingsBytes)).Messages);
    }

    [GeneratedRegex("\"([a-z0-9-]+\\.(?!(?:txt|xml|xlsx|xsd|docx|eml|html|csv|json|zip)\")[a-z0-9.-]+)\"")]
    private static partial Regex Key();

    private Outcome Request(string code, string entries)
    {
        Save($"own/{code}.wording.json", $$"""{ "version": 1, {{entries}} }""");
        return Run("request", Cells(""), "--language", code, "--wording", PathOf("own"), "--out", PathOf("out"));
    }
}
