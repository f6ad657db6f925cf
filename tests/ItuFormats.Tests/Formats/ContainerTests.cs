using System.IO.Compression;
using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using CsCheck;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using MimeKit;
using Word = DocumentFormat.OpenXml.Wordprocessing;

namespace ItuFormats.Tests;

/// <summary>What requests come in. The cell is Terehova, with 84.48 dBµV/m at the border.</summary>
public class ContainerTests : Workspace
{
    private static readonly byte[] List = Encoding.UTF8.GetBytes($"{Header}\n{Cell()}\n");

    [Theory]
    [InlineData("letter.asice")]
    [InlineData("renamed.zip")]
    public void A_signed_container_is_read_and_its_signature_is_said_to_be_unchecked(string name)
    {
        var container = Zip(("mimetype", "application/vnd.etsi.asic-e+zip"u8.ToArray()), ("META-INF/manifest.xml", "<m/>"u8.ToArray()),
            ("META-INF/signatures0.xml", "<s/>"u8.ToArray()), ("annex.zip", Zip(("list.csv", List))));
        var outcome = Check(Mail((name, container)));
        Assert.Equal(84.48, outcome["A"].Field(), 0.1);
        Assert.Equal(["signature-not-checked"], outcome.Findings.Where(one => one.Text("severity") != "note")
            .Select(one => one.Text("code")));
    }

    [Fact]
    public void An_opaquely_signed_mail_is_read_and_answered_to_its_sender()
    {
        using var content = new MemoryStream();
        new Multipart("mixed") { new TextPart { Text = "Signed." }, Attachment("list.csv", List) }.WriteTo(content);
        var mail = Mail(("smime.p7m", Signed(content.ToArray())));
        Assert.Equal(84.48, Check(mail)["A"].Field(), 0.1);
        Assert.Contains("signature-not-checked", Check(mail).Codes);

        Run("reply", mail, "--out", PathOf("out"));
        using var reply = MimeMessage.Load(PathOf("out/reply.eml"));
        Assert.Equal("desk@neighbour.example", reply.To.Mailboxes.Single().Address);
        Assert.Equal(84.48, Check(Save("list.csv.p7m", Signed(List)))["A"].Field(), 0.1);
    }

    [Theory]
    [InlineData("cut.zip")]
    [InlineData("cut.xlsx")]
    [InlineData("cut.docx")]
    [InlineData("smime.p7m")]
    [InlineData("winmail.dat")]
    public void An_attachment_that_cannot_be_opened_is_an_error_and_spoils_no_other(string name)
    {
        var whole = name switch
        {
            "smime.p7m" => Signed(List),
            "winmail.dat" => [0x78, 0x9F, 0x3E, 0x22, 1, 0, 9, 9, 9, 9, 9, 9],
            _ => Zip(("xl/workbook.xml", List)),
        };
        var outcome = Check(Mail((name, whole[..(whole.Length / 2)]), ("list.csv", List)));
        Assert.Equal((1, "coordinate"), (outcome.Exit, outcome["A"].Text("status")));
        Assert.EndsWith(name, Assert.Single(outcome.Errors).Text("file"));
    }

    [Fact]
    public void Nothing_is_agreed_to_by_itself_beside_an_attachment_that_cannot_be_opened()
    {
        var free = Encoding.UTF8.GetBytes($"{Header}\n{Cell("erp_dbw=0")}\n");
        Run("reply", Mail(("more.zip", Zip(("more.csv", List))[..60]), ("list.csv", free)), "--out", PathOf("out"));
        Assert.Contains("Not yet decided", File.ReadAllText(PathOf("out/reply.html")));
    }

    [Fact]
    public void A_table_typed_into_a_plain_mail_is_pointed_out()
    {
        var outcome = Check(Mail($"One more:\nB\t56.39\t28.21\t45\t2650\t20\t36\n", ("list.csv", List)));
        Assert.Contains("mail-text-not-read", outcome.Codes);
    }

    [Fact]
    public void A_table_gives_the_same_rows_as_text_as_a_web_page_and_as_a_Word_file()
    {
        var names = Seeded.Pick("Kārsava", "Пыталово", "A & B", "<b>", "x  y", "\"q\"");
        Gen.Select(names, Seeded.Between(0, 40, 2), Gen.Int[0, 359]).Array[1, 5].ForAll(25, cells =>
        {
            var rows = cells.Select((cell, i) =>
                Cell($"id=C{i}; site={cell.Item1}; erp_dbw={cell.Item2.Text()}; azimuth_deg={cell.Item3}"));
            string[][] table = [.. rows.Prepend(Header).Select(row => row.Split(','))];
            var html = string.Concat(table.Select(row =>
                "<TR>" + string.Concat(row.Select(cell => $"<td> {System.Net.WebUtility.HtmlEncode(cell)}\n"))));
            var expected = cells.Select(cell => (cell.Item1.Replace("  ", " ", StringComparison.Ordinal), cell.Item2, (double)cell.Item3));
            foreach (var file in new[] { Save("list.xls", $"<table>{html}</table>"), Save("list.docx", WordFile(table)) })
            {
                var read = InputFile.Read(InputSource.FromFile(file)).Rows.Select(row => row.Assignment);
                Assert.Equal(expected, read.Select(a =>
                    (a.Site!.Replace("  ", " ", StringComparison.Ordinal), a.Power!.Value.ErpDbw, a.AzimuthDeg!.Value)));
            }
        });
    }

    [Fact]
    public void A_cell_merged_down_holds_for_each_row_and_a_footnote_is_no_digit()
    {
        const string Page = """
            <html><p>Annex</p><table><tr><td>Date<td>Our reference<tr><td>2027-01-04<td>12</table>
            <table><tr><th>id<th>latitude<th>longitude<th>height_m<th>frequency_mhz<th>bandwidth_mhz<th>erp_dbw
            <tr><td>A<td rowspan=2 x:num="56.3575">56.4<td rowspan=2>28.176389<td rowspan=2>36<td>2630<td>20<td>30
            <tr><td>B<td>2650<td>20<td>3<sup>1</sup></table>
            """;
        var rows = InputFile.Read(InputSource.FromFile(Save("page.xls", Page))).Rows;
        Assert.All(rows, row => Assert.Equal((new Position(56.3575, 28.176389), 36), (row.Assignment.Position, row.Assignment.HeightM)));
        Assert.Equal([false, true], rows.Select(row => row.HasError));
    }

    [Fact]
    public void A_Word_table_is_read_with_its_changes_accepted_and_its_merged_cells_filled()
    {
        string[] lines = [Header, Cell(), Cell("id=B; site=; frequency_mhz=2650"), Cell("id=GONE")];
        var file = WordFile([.. lines.Select(row => row.Split(','))], rows =>
        {
            var power = rows[1].Elements<Word.TableCell>().ElementAt(12).GetFirstChild<Word.Paragraph>()!;
            power.PrependChild(new Word.DeletedRun(new Word.Run(new Word.DeletedText("1"))));
            rows[2].Elements<Word.TableCell>().ElementAt(1).PrependChild(new Word.TableCellProperties(new Word.VerticalMerge()));
            rows[3].PrependChild(new Word.TableRowProperties(new Word.Deleted()));
        });
        var read = InputFile.Read(InputSource.FromFile(Save("annex.docx", file))).Rows.Select(row => row.Assignment);
        Assert.Equal([("A", "Terehova", 29.5), ("B", "Terehova", 29.5)], read.Select(a => (a.Id, a.Site, a.Power!.Value.ErpDbw)));
    }

    [Theory]
    [InlineData("<p>A: the e.r.p. is 40 dBW, not 0.</p>", "mail-text-not-read", 0)]
    [InlineData("<table><tr><td>B<td>56.3575<td>28.176389<td>36<td>2630<td>20<td>40</table>", "part-not-read", 1)]
    public void What_follows_a_documents_table_is_pointed_out(string rest, string code, int exit)
    {
        const string Page = "<table><tr><th>id<th>latitude<th>longitude<th>height_m<th>frequency_mhz<th>bandwidth_mhz<th>erp_dbw"
            + "<tr><td>A<td>56.3575<td>28.176389<td>36<td>2630<td>20<td>0</table>";
        var outcome = Check(Save("annex.xls", Page + rest), "--admin", "LVA");
        Assert.Equal((exit, true), (outcome.Exit, outcome.Codes.Contains(code)));
    }

    [Fact]
    public void A_correction_that_only_the_HTML_part_holds_is_pointed_out()
    {
        var forms = new MultipartAlternative
        {
            new TextPart { Text = "See attached." },
            new TextPart("html") { Text = "<p>A is 40 dBW</p>" },
        };
        using var message = new MimeMessage { Subject = "Request", Body = new Multipart("mixed") { forms, Attachment("list.csv", List) } };
        message.WriteTo(PathOf("request.eml"));
        Assert.Contains("mail-text-not-read", Check(PathOf("request.eml")).Codes);
    }

    [Fact]
    public void A_letter_without_a_table_of_assignments_is_named_and_not_read()
    {
        var letter = WordFile([["Date", "Reference"], ["2027-01-04", "12"]]);
        Assert.Equal(2, Check(Save("letter.docx", letter)).Exit);
        var outcome = Check(Mail(("letter.docx", letter), ("list.csv", List)));
        Assert.Equal((0, 1), (outcome.Exit, outcome.Assignments.Length));
        Assert.Contains("part-not-read", outcome.Codes);
    }

    [PublicDataFact]
    public void Mails_that_Outlook_wrote_are_opened_and_found_to_hold_no_assignment() =>
        Assert.All(Directory.GetFiles(Paths.Public("mail")), mail =>
            Assert.Equal("empty-file", Assert.Single(Check(mail).Errors).Text("code")));

    private static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private static byte[] Signed(byte[] content)
    {
        using var key = ECDsa.Create();
        var request = new CertificateRequest("CN=test", key, HashAlgorithmName.SHA256);
        using var certificate = request.CreateSelfSigned(Clock.GetUtcNow(), Clock.GetUtcNow().AddDays(1));
        var signed = new SignedCms(new ContentInfo(content));
        signed.ComputeSignature(new CmsSigner(certificate) { IncludeOption = X509IncludeOption.EndCertOnly });
        return signed.Encode();
    }

    private static byte[] WordFile(string[][] table, Action<Word.TableRow[]>? change = null)
    {
        static Word.TableCell CellOf(string text) => new(new Word.Paragraph(new Word.Run(new Word.Text(text))));
        var rows = Array.ConvertAll(table, row => new Word.TableRow(row.Select(CellOf)));
        change?.Invoke(rows);
        using var bytes = new MemoryStream();
        using (var document = WordprocessingDocument.Create(bytes, WordprocessingDocumentType.Document))
        {
            document.AddMainDocumentPart().Document = new(new Word.Body(new Word.Table(rows)));
        }

        return bytes.ToArray();
    }

    private static MimePart Attachment(string name, byte[] content) =>
        new()
        {
            FileName = name,
            IsAttachment = true,
            ContentTransferEncoding = ContentEncoding.Base64,
            Content = new MimeContent(new MemoryStream(content)),
        };

    private string Mail(params (string Name, byte[] Content)[] attachments) => Mail("See the attachments.", attachments);

    private string Mail(string text, params (string Name, byte[] Content)[] attachments)
    {
        var parts = new Multipart("mixed") { new TextPart { Text = text } };
        Array.ForEach(attachments, file => parts.Add(Attachment(file.Name, file.Content)));
        using var message = new MimeMessage([MailboxAddress.Parse("desk@neighbour.example")],
            [MailboxAddress.Parse("us@office.example")], "Request", parts);
        message.WriteTo(PathOf("request.eml"));
        return PathOf("request.eml");
    }
}
