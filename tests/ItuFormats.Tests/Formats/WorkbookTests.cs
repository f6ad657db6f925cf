using System.Globalization;
using System.IO.Compression;
using ClosedXML.Excel;
using CsCheck;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace ItuFormats.Tests;

/// <summary>Our writer and our reader of workbooks, each held against a library that shares no code with it.</summary>
public class WorkbookTests
{
    private static readonly DateOnly Day = new(2027, 3, 1);

    private static readonly Gen<string> Texts = Seeded
        .Pick("=1+1", "'", "_x0041_", "_x005F_", "<v>", "&amp;", "\"", "]]>", "Ж", "\ud83d\udce1", " ", "\n", "\t", "007", "1E5", "TRUE")
        .Array[1, 5].Select(parts => string.Concat(parts));

    private static readonly Gen<object?> Values = Gen.OneOf(
        Texts.Select(object? (text) => text),
        Seeded.Between(-3000, 3000).Select(object? (number) => number),
        Gen.Int[-5, 70_000].Select(object? (number) => number),
        Gen.Int[-20_000, 20_000].Select(object? (days) => Day.AddDays(days)),
        Gen.Int[0, 0].Select(object? (_) => null));

    [Fact]
    public void Every_value_keeps_its_type_and_no_text_becomes_a_formula() =>
        Values.Array[28].Array[0, 4].ForAll(30, rows =>
        {
            var bytes = Written(new Sheet("One", "Title", [.. Enumerable.Range(1, 28).Select(i => $"h{i}")], rows));
            using var workbook = Validated(bytes);
            var sheet = workbook.Worksheet("One");
            Assert.DoesNotContain(sheet.CellsUsed(), cell => cell.HasFormula);
            var read = rows.Select((row, line) => row.Select((_, column) => sheet.Cell(5 + line, 1 + column).Value));
            Assert.Equal(rows.Select(row => row.Select(AsCellValue)), read);
        });

    [Fact]
    public void A_sheet_has_its_heading_its_list_its_hidden_parts_and_its_page()
    {
        var table = new Sheet("Cells 1.2", "Two\nlines", ["Id", "Status", "Decision", "Code", "Day of the answer"],
            [["A", "free", null, "x", Day], [new string('w', 130), "other", "agree", "y", null]])
        {
            Subtitle = "LVA",
            Choice = (2, ["agree", "object"]),
            HiddenColumn = 3,
            Colours = (1, new Dictionary<string, string> { ["free"] = "#0072b2" }),
            DateFormat = "dd.mm.yyyy",
            HasFilter = true,
        };
        using var workbook = Validated(Written(table, Sheet.ForItufmt(["reference"], ["R"])));
        var sheet = workbook.Worksheet(1);

        Assert.Equal([XLWorksheetVisibility.Visible, XLWorksheetVisibility.Hidden], workbook.Worksheets.Select(one => one.Visibility));
        Assert.Equal(("Two lines", "LVA"), (sheet.Cell("A1").GetText(), sheet.Cell("A2").GetText()));
        Assert.Equal(14, sheet.Cell("A1").Style.Font.FontSize);
        Assert.Equal((true, XLColor.FromHtml("#DDE6F0")), (sheet.Cell("E4").Style.Font.Bold, sheet.Cell("E4").Style.Fill.BackgroundColor));
        Assert.Equal(XLColor.FromHtml("#FFF6D5"), sheet.Cell("C5").Style.Fill.BackgroundColor);
        Assert.Equal(XLColor.FromHtml("#0072B2"), sheet.Cell("B5").Style.Font.FontColor);
        Assert.Equal((true, false), (sheet.Cell("B5").Style.Font.Bold, sheet.Cell("B6").Style.Font.Bold));
        Assert.Equal("01.03.2027", sheet.Cell("E5").GetFormattedString(CultureInfo.InvariantCulture));
        Assert.Equal([(60, false), (11, false), (11, false), (11, true), (13, false)],
            sheet.Columns(1, 5).Select(column => ((int)Math.Round(column.Width), column.IsHidden)));
        Assert.Equal((45.0, 45.0, true), (sheet.Row(4).Height, sheet.Row(6).Height, sheet.Cell("A6").Style.Alignment.WrapText));

        var list = Assert.Single(sheet.DataValidations);
        Assert.Equal(("C5:C6", "\"agree,object\""), (list.Ranges.Single().RangeAddress.ToString(), list.Value));
        Assert.Equal("A4:E6", sheet.AutoFilter.Range.RangeAddress.ToString());
        Assert.Equal((4, 1), (sheet.SheetView.SplitRow, sheet.SheetView.SplitColumn));
        var page = sheet.PageSetup;
        Assert.Equal((XLPageOrientation.Landscape, XLPaperSize.A4Paper), (page.PageOrientation, page.PaperSize));
        Assert.Equal((1, 0, 4), (page.PagesWide, page.PagesTall, page.FirstRowToRepeatAtTop));
    }

    [Theory]
    [InlineData("yyyy-mm-dd")]
    [InlineData("dd.mm.yyyy")]
    [InlineData("dd.mm.yyyy.")]
    public void Our_own_workbooks_are_read_in_one_pass(string dateFormat)
    {
        var sheet = new Sheet("One", "Title", ["a", "b", "c", "d"], [[" A\u0001", 0.1 + 0.2, null, Day]]) { DateFormat = dateFormat };
        var read = PlainWorkbook.TryRead(InputSource.FromBytes("a.xlsx", Written(sheet)));
        Assert.Equal(["One False 1: Title|||", "One False 4: a|b|c|d", "One False 5:  A |0.3||2027-03-01"], Lines(read!));
    }

    [Fact]
    public void Whatever_is_read_in_one_pass_is_what_the_library_reads()
    {
        var formats = Seeded.Pick("", "", "", "0.00", "@", "dd/mm/yyyy", "yyyy-mm-dd", "h:mm", "[h]:mm", "0%", "0 \"dB\"");
        var cells = Gen.Select(Gen.Int[1, 6], Gen.Int[1, 30], Values, formats, Gen.Int[0, 40]);
        var plain = 0;
        cells.Array[1, 5].ForAll(150, content =>
        {
            using var workbook = new XLWorkbook();
            var sheet = workbook.AddWorksheet("One");
            workbook.AddWorksheet("Empty").Hide();
            foreach (var (row, column, value, format, oddity) in content)
            {
                var cell = sheet.Cell(row, column).SetValue(AsCellValue(value));
                cell.Style.NumberFormat.Format = format;
                MakeOdd(cell, oddity);
            }

            var source = InputSource.FromBytes("a.xlsx", new OutputFile("a.xlsx", workbook.SaveAs).Bytes());
            if (PlainWorkbook.TryRead(source) is { } read)
            {
                plain++;
                Assert.Equal(Lines(WorkbookReader.ByLibrary(source)), Lines(read));
            }
        });
        Assert.InRange(plain, 25, 125);
    }

    [Theory]
    [InlineData("A<![CDATA[B]]> <![CDATA[C]]>")]
    [InlineData("AB<!--x--> <!--y-->C")]
    public void A_blank_between_two_pieces_of_a_text_stays(string pieces)
    {
        using var bytes = new MemoryStream();
        bytes.Write(Written(new Sheet("One", "Title", ["a"], [["MARK"]])));
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var part = zip.Entries.Single(entry => entry.Name == "sharedStrings.xml").Open();
            var xml = new StreamReader(part).ReadToEnd().Replace(" xml:space=\"preserve\"", "").Replace("MARK", pieces);
            part.SetLength(0);
            part.Write(System.Text.Encoding.UTF8.GetBytes(xml));
        }

        Assert.Equal("AB C", WorkbookReader.Sheets(InputSource.FromBytes("a.xlsx", bytes.ToArray()))[0].Rows.Last()[0]);
    }

    [Fact]
    public void A_file_that_is_made_on_first_use_is_tried_again_after_a_failure_and_then_kept()
    {
        var tries = 0;
        var file = new OutputFile("a", stream => stream.WriteByte(++tries == 1 ? throw new IOException() : (byte)tries)).FrozenOnFirstUse();
        Assert.Throws<IOException>(file.Bytes);
        Assert.Equal([2, 2], file.Bytes().Concat(file.Bytes()));
    }

    private static void MakeOdd(IXLCell cell, int oddity)
    {
        Action[] changes =
        [
            () => cell.FormulaA1 = "1/0",
            () => cell.Value = XLError.NoValueAvailable,
            () => cell.Value = true,
            () => cell.CreateRichText().AddText("4").SetBold().AddText("0"),
            () => cell.Worksheet.Range(cell, cell.CellBelow()).Merge(),
            () => cell.Worksheet.Workbook.Use1904DateSystem = true,
            () => cell.WorksheetRow().Hide(),
        ];
        changes.ElementAtOrDefault(oddity)?.Invoke();
    }

    private static IEnumerable<string> Lines(List<Grid> sheets) =>
        sheets.SelectMany(sheet => sheet.Rows.Select(row => $"{row.Line}: {string.Join('|', row.Cells)}").DefaultIfEmpty(),
            (sheet, line) => $"{sheet.Sheet} {sheet.IsHidden} {line}");

    private static XLCellValue AsCellValue(object? value) =>
        XLCellValue.FromObject(value is DateOnly day ? day.ToDateTime(TimeOnly.MinValue) : value, CultureInfo.InvariantCulture);

    private static byte[] Written(params Sheet[] sheets) => new OutputFile("", stream => WorkbookWriter.Write(stream, Day, sheets)).Bytes();

    private static XLWorkbook Validated(byte[] bytes)
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false);
        var faults = new OpenXmlValidator(FileFormatVersions.Office2019).Validate(document);
        Assert.Empty(faults.Select(fault => $"{fault.Path?.XPath}: {fault.Description}"));
        return new(new MemoryStream(bytes));
    }
}
