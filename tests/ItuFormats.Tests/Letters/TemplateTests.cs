using CsCheck;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using ItuFormats.Coordination;
using static ItuFormats.Tests.WordFile;
using Word = DocumentFormat.OpenXml.Wordprocessing;

namespace ItuFormats.Tests;

public class TemplateTests : Workspace
{
    private string Written => Read(PathOf("out/request.docx"));

    [Fact]
    public void Placeholders_are_filled_in_headers_tables_and_content_controls()
    {
        var control = $"<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent>{Runs("{{ Subject }}")}</w:sdtContent></w:sdt>";
        var body = InCell(Runs("To {{addr", "essee}}, {{date}}")) + control + InCell(Runs("Re: {{body}} (end)")) + Runs("{{signatory}}");
        Assert.Equal(0, Request(Template(body, Runs("No. {", "{reference", "}", "}.")), "--number", "2-14/318").Exit);
        Assert.StartsWith("To Administration of Russia, 21 December 2026\nRequest for coordination R\nRe:  / Dear colleagues,", Written);
        Assert.EndsWith("Yours faithfully, /  (end)\nAdministration of Latvia\nNo. 2-14/318.", Written);
    }

    [Fact]
    public void A_body_that_stands_twice_has_its_rows_twice()
    {
        var written = Filled(Template(Runs("{{body}}") + Runs("{{body}}")), "text");
        Assert.Equal(2, written.Split("\nh\ntext").Length - 1);
    }

    [Fact]
    public void However_Word_splits_the_runs_the_letter_is_the_same()
    {
        const string Line = "No {{reference}} of {{date}}{{reference}} and {{sender}}.";
        Gen.Int[0, Line.Length].Array[0, 12].ForAll(60, cuts =>
        {
            int[] edges = [0, .. cuts.Order(), Line.Length];
            var text = Filled(Template(Runs(edges.Zip(edges[1..], (from, to) => Line[from..to])) + Runs("{{body}}")), "text");
            Assert.StartsWith("No 7 of 8 January 20277 and Us.\n", text);
        });
    }

    [Fact]
    public void Users_text_stays_text()
    {
        var pieces = Seeded.Pick("{{date}}", "{{body}}", "<w:t>", "&amp;", "{count}", "\u0001",
            "\ud83d\udce1", "Ж", "=1+1", " ", "]]>", "$1");
        pieces.Array[1, 6].ForAll(40, parts =>
        {
            var text = $"[{string.Concat(parts)}]";
            var written = Filled(Template(Runs("{{subject}}") + Runs("{{body}}") + Runs("{{date}}")), text);
            var kept = System.Text.RegularExpressions.Regex.Replace(text, "\u0001+", " ");
            Assert.Equal($"{kept}\nDear colleagues,\n{kept}\nh\n{kept}\nYours faithfully,\n8 January 2027", written);
        });
    }

    [Fact]
    public void Each_row_of_an_annex_has_its_own_lines_and_only_a_stressed_one_is_bold()
    {
        var rows = Enumerable.Range(1, 12).Select(i => new LetterRow([$"A{i}", $"x<{i}\r\ny"], () => []) { IsStressed = i == 2 });
        var paper = WordTemplate.Plain(Language.English);
        var stationery = new Stationery(new("Us", null), new("Them", null), Language.English, paper, new(2027, 1, 8));
        var letter = new Letter(stationery, "Subject") { Table = new(["Id", "Details"], [.. rows]) };
        var path = Save("annex.docx", letter.Document("annex.docx").Bytes());

        Assert.EndsWith(string.Concat(Enumerable.Range(1, 12).Select(i => $"\nA{i} | x<{i} / y")), Read(path));
        using var document = WordprocessingDocument.Open(path, isEditable: false);
        var runs = document.MainDocumentPart!.Document!.Descendants<Word.Table>().Last().Descendants<Word.Run>();
        Assert.Equal(["Id", "Details", "A2"], runs.Where(run => run.RunProperties?.Bold is not null).Select(run => run.InnerText));
        Assert.Equal(File.ReadAllBytes(path), letter.Document("again.docx").Bytes());
    }

    [Fact]
    public void Every_wrong_placeholder_is_named_in_one_run_and_nothing_is_written()
    {
        var refused = Request(Template(Runs("{{adres", "see}} {{date} and {subject}}"), Runs("{{body}}")));
        Assert.Equal((2, false), (refused.Exit, Directory.Exists(PathOf("out"))));
        string[] faults = ["Did you mean addressee?", "\"{{date}\" lacks a brace", "\"{subject}}\" lacks a brace", "header: error"];
        Assert.All(faults, fault => Assert.Contains(fault, refused.Messages));
    }

    [Fact]
    public void What_follows_the_body_in_its_paragraph_keeps_its_lines()
    {
        var settings = Save("settings.json", """{ "version": 1, "signatory": ["Director", "Office"] }""");
        Request(Template("<w:p><w:r><w:t>{{body}}</w:t><w:br/></w:r><w:r><w:t>{{signatory}}</w:t></w:r></w:p>"), "--settings", settings);
        Assert.Matches("(?s)^Dear.*Yours faithfully,\n / Director / Office$", Written);
    }

    [Fact]
    public void Without_a_body_the_text_goes_at_the_end()
    {
        Assert.Contains("template-without-body", Request(Template(Runs("{{date}}"))).All);
        Assert.StartsWith("21 December 2026\nDear colleagues,", Written);
    }

    [Theory]
    [InlineData(WordprocessingDocumentType.Template, 0)]
    [InlineData(WordprocessingDocumentType.MacroEnabledDocument, 2)]
    public void A_dotx_serves_and_a_file_with_macros_does_not(WordprocessingDocumentType type, int exit)
    {
        Assert.Equal(exit, Request(Template(Runs("{{body}}"), type: type)).Exit);
        Assert.True(exit != 0 || Written.StartsWith("Dear", StringComparison.Ordinal));
    }

    [Fact]
    public void What_is_no_template_or_passes_a_limit_is_refused_with_its_cause()
    {
        Assert.Contains("no Word document", Request("Dear {{body}}"u8.ToArray()).Messages);
        Assert.Contains("damaged", Request(Template("<w:p>")).Messages);
        Assert.Contains("over-limit", Request(new byte[Limits.TemplateBytes + 1]).Messages);
        Assert.Contains("over-limit", Request(Template(Runs(new string('x', Limits.TemplateBytes)))).Messages);
        var nested = Enumerable.Range(0, Limits.TemplateNesting).Aggregate("<w:p/>", (inner, _) => InCell(inner));
        Assert.Contains("levels of nesting", Request(Template(nested)).Messages);
    }

    [Fact]
    public void The_exported_template_gives_the_plain_letter_and_is_never_written_over()
    {
        Run("template", "--language", "ru", "--out", PathOf("out/request.docx"));
        var paper = File.ReadAllBytes(PathOf("out/request.docx"));
        Assert.Equal(2, Run("template", "--language", "lv", "--out", PathOf("out/request.docx")).Exit);
        Assert.Equal(2, Run("request", Cells(""), "--template", PathOf("out/request.docx"), "--out", PathOf("out")).Exit);
        Assert.Equal(paper, File.ReadAllBytes(PathOf("out/request.docx")));

        Request(paper, "--language", "ru");
        Run("request", Cells(""), "--reference", "R", "--language", "ru", "--out", PathOf("plain"));
        Assert.Equal(File.ReadAllBytes(PathOf("plain/request.docx")), File.ReadAllBytes(PathOf("out/request.docx")));
    }

    private Outcome Request(byte[] template, params string[] more) =>
        Run(["request", Cells(""), "--reference", "R", "--template", Save("paper.docx", template), "--out", PathOf("out"), .. more]);

    /// <summary>A letter with this text as its subject, its one paragraph and its one cell.</summary>
    private string Filled(byte[] template, string text)
    {
        var paper = WordTemplate.Read(InputSource.FromBytes("paper.docx", template));
        var stationery = new Stationery(new("Us", null), new("Them", null), Language.English, paper, new(2027, 1, 8)) { Number = "7" };
        var letter = new Letter(stationery, text) { Opening = [text], Table = new(["h"], [new([text], () => [])]) };
        return Read(Save("filled.docx", letter.Document("filled.docx").Bytes()));
    }
}
