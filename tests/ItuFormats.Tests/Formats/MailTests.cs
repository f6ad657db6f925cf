using System.Text;
using MimeKit;
using OpenMcdf;

namespace ItuFormats.Tests;

public class MailTests : Workspace
{
    private const string Neighbour = "desk@neighbour.example";
    private const string Colleague = "colleague@office.example";

    /// <summary>Its inner line is some 8 km away, where the effective height counts.</summary>
    private const string Zilupe = "latitude=56.388611; longitude=28.121944; azimuth_deg=90; erp_dbw=28";

    private static readonly (string, byte[]) Pskov = ("pskov.txt", File.ReadAllBytes(Paths.Sample("notices/pskov.txt")));

    [Theory]
    [InlineData("id=A")]
    [InlineData("id=")]
    public void A_table_gives_plain_notices_their_effective_height(string id)
    {
        var full = Edited(Cells($"{Zilupe}; {id}"), ("in_service", "in_service,effective_height_m"), ("2027-04-01", "2027-04-01,400"));
        var notices = PlainNotices(Zilupe);
        Assert.Equal("free", Check(Mail(notices))["A"].Text("status"));

        var cell = Assert.Single(Check(Mail(notices, ("annex4.csv", File.ReadAllBytes(full)))).Assignments);
        Assert.Equal("coordinate", cell.Text("status"));
        Assert.Equal(Check(full).Assignments[0].Field(), cell.Field(), 0.06);
    }

    [Fact]
    public void A_table_says_NR_where_a_bare_PCI_would_mean_LTE()
    {
        var outcome = Check(Mail(PlainNotices(""), Table("technology=NR")));
        Assert.Equal("2.2", outcome["A"]["levels"]![0]!.Text("clause"));
        Assert.Contains("value-from-attachment", outcome.Codes);
    }

    [Fact]
    public void A_tilt_that_the_table_splits_is_not_counted_twice() =>
        Assert.Equal(84.48, Check(Mail(PlainNotices(""), Table("")))["A"].Field(), 0.1);

    [Theory]
    [InlineData("erp_dbw=20")]
    [InlineData("tilt_electrical_deg=9")]
    [InlineData("technology=NR")]
    [InlineData("sector=2")]
    [InlineData("height_m=high")]
    public void A_contradiction_or_an_unreadable_value_in_the_table_makes_the_assignment_invalid(string change)
    {
        Run("convert", Cells("erp_dbw=0"), "--to", "itu", "--out", PathOf("notices.txt"));
        var outcome = Check(Mail(("notices.txt", File.ReadAllBytes(PathOf("notices.txt"))), Table($"erp_dbw=0; {change}")));
        Assert.Equal((1, "invalid"), (outcome.Exit, Assert.Single(outcome.Assignments).Text("status")));
    }

    [Fact]
    public void A_row_that_only_the_table_has_is_an_assignment_too() =>
        Assert.Equal(["A", "B"], Check(Mail(PlainNotices(""), Table("", "id=B"))).Assignments.Select(row => row.Text("id")));

    [Fact]
    public void Rows_with_ids_of_their_own_are_summed_though_they_stand_at_one_place() =>
        Assert.All(Check(Mail(PlainNotices(""), Table("id=B"))).Assignments, row => Assert.Equal(84.48 + 3.01, row.Field(), 0.1));

    [Fact]
    public void A_frequency_outside_the_band_does_not_hide_one_inside_it() =>
        Assert.Equal("invalid", Check(Mail(PlainNotices("frequency_mhz=263"), Table("")))["A"].Text("status"));

    [Fact]
    public void A_tables_row_speaks_for_every_antenna_of_its_notice()
    {
        var text = Encoding.Latin1.GetString(PlainNotices("").Item2);
        var antenna = text[text.IndexOf("<ANTENNA>", StringComparison.Ordinal)..text.IndexOf("</NOTICE>", StringComparison.Ordinal)];
        var two = Encoding.Latin1.GetBytes(text.Replace(antenna, antenna + antenna, StringComparison.Ordinal));
        Assert.Equal("2.2", Check(Mail(("notices.txt", two), Table("technology=NR")))["A/2"]["levels"]![0]!.Text("clause"));
    }

    [Fact]
    public void Other_attachments_are_named_and_passed_over()
    {
        (string Name, byte[] Content)[] others =
        [
            ("letter.doc", WordFile()),
            ("logo.svg", Encoding.UTF8.GetBytes("""<?xml version="1.0"?><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd"><svg/>""")),
            ("letter.pdf", Encoding.UTF8.GetBytes("%PDF-1.7")),
            ("letter.rtf", Encoding.UTF8.GetBytes(@"{\rtf1 Dear colleagues}")),
            ("empty.txt", []),
        ];
        var outcome = Check(Mail([Pskov, .. others]));
        AssertVerdicts(Paths.Sample("pskov.expected.csv"), outcome);
        var named = outcome.Findings.Where(finding => finding.Text("code") == "part-not-read").Select(finding => Path.GetFileName(finding.Text("file")));
        Assert.Equal(others.Select(other => other.Name).Order(), named.Order());
    }

    [Theory]
    [InlineData("From - Mon Dec 21 10:00:00 2026\r\n")]
    [InlineData("From desk@neighbour.example Mon Dec 21 10:00:00 2026\n")]
    [InlineData("\ufeff")]
    public void A_mail_is_read_after_what_programs_put_before_it(string start) =>
        AssertVerdicts(Paths.Sample("pskov.expected.csv"), Check(Save("saved.eml", start + File.ReadAllText(Mail(Pskov)))));

    [Fact]
    public void A_figure_in_the_mails_own_text_is_pointed_out() =>
        Assert.Contains("mail-text-not-read", Check(Saved(Message(Neighbour, "Request", "Note that PYT-1 is now 120 m high.", Pskov))).Codes);

    [Theory]
    [InlineData("FW: Request", "From: Desk <desk@neighbour.example>\nSent: Monday\nTo: colleague@office.example")]
    [InlineData("For you", "---------- Forwarded message ---------\nFrom: desk@neighbour.example\n")]
    [InlineData("Fwd: Fwd: Request", "> From: boss@office.example\n>> От: Отдел [mailto:desk@neighbour.example]\nFrom: us@office.example")]
    public void The_reply_to_a_forwarded_request_goes_to_its_first_sender(string subject, string text) =>
        Assert.Equal(Neighbour, Addressee(Saved(Message(Colleague, subject, text, Pskov))));

    [Fact]
    public void The_reply_to_an_enclosed_mail_goes_to_its_sender_and_never_to_the_forwarder()
    {
        using var outer = Message(Colleague, "See this", "");
        outer.Body = new Multipart { new TextPart { Text = "See this" }, new MessagePart { Message = Message(Neighbour, "Request", "", Pskov) } };
        Assert.Equal(Neighbour, Addressee(Saved(outer)));
        Assert.Null(Addressee(Saved(Message(Colleague, "FW: Request", "See this", Pskov))));
    }

    [Fact]
    public void An_Outlook_file_gives_the_verdicts_and_the_sender()
    {
        var file = Save("request.msg", OutlookFile(Neighbour, Pskov, ("letter.doc", WordFile())));
        AssertVerdicts(Paths.Sample("pskov.expected.csv"), Check(file));
        Assert.Equal(Neighbour, Addressee(file));
        Assert.Equal(new DateOnly(2027, 2, 3), OutlookMail.Read(InputSource.FromFile(file)).Date);
    }

    [Fact]
    public void An_Outlook_file_that_is_cut_short_or_damaged_is_refused_or_read_but_never_crashes()
    {
        var whole = OutlookFile(Neighbour, Pskov);
        CsCheck.Gen.Select(CsCheck.Gen.Int[8, whole.Length - 1], CsCheck.Gen.Byte, CsCheck.Gen.Bool).ForAll(150, damage =>
        {
            var (place, value, isCut) = damage;
            var bytes = isCut ? whole[..place] : [.. whole];
            bytes[Math.Min(place, bytes.Length - 1)] ^= isCut ? (byte)0 : value;
            var outcome = RunJson("validate", Save("damaged.msg", bytes));
            Assert.True(outcome.Exit == 0 || outcome.Errors.Length > 0);
            Assert.True(!isCut || outcome.Exit != 0 || outcome.Messages.Contains("5 records", StringComparison.Ordinal));
        });
    }

    /// <summary>Written by MsgKit, so that the reader is not only held to our own idea of the format.</summary>
    internal static byte[] OutlookFile(string sender, params (string Name, byte[] Content)[] attachments)
    {
        using var mail = new MsgKit.Email(new(sender, "Desk"), "Request") { BodyText = "Please see the attachment.", SentOn = new(2027, 2, 3, 12, 0, 0, DateTimeKind.Utc) };
        foreach (var (name, content) in attachments)
        {
            mail.Attachments.Add(new MemoryStream(content), name);
        }

        using var file = new MemoryStream();
        mail.Save(file);
        return file.ToArray();
    }

    private static byte[] WordFile()
    {
        using var file = new MemoryStream();
        using (var root = RootStorage.Create(file, flags: StorageModeFlags.LeaveOpen))
        using (var text = root.CreateStream("WordDocument"))
        {
            text.Write("Dear colleagues"u8);
        }

        return file.ToArray();
    }

    private static MimeMessage Message(string from, string subject, string text, params (string Name, byte[] Content)[] attachments)
    {
        var body = new BodyBuilder { TextBody = text };
        foreach (var (name, content) in attachments)
        {
            body.Attachments.Add(name, content, new("application", "octet-stream"));
        }

        return new([MailboxAddress.Parse(from)], [MailboxAddress.Parse("us@office.example")], subject, body.ToMessageBody());
    }

    private string Saved(MimeMessage message)
    {
        var path = PathOf($"{Guid.NewGuid():N}.eml");
        message.WriteTo(path);
        return path;
    }

    private string Mail(params (string, byte[])[] attachments) => Saved(Message(Neighbour, "Request", "Please see the attachments.", attachments));

    private (string, byte[]) Table(params string[] cells) => ("annex4.csv", File.ReadAllBytes(Cells(cells)));

    /// <summary>As another program writes them: without our remarks, and with the PCI as free text.</summary>
    private (string, byte[]) PlainNotices(string cell)
    {
        Run("convert", Cells(cell), "--to", "itu", "--out", PathOf("ours.txt"));
        var lines = File.ReadLines(PathOf("ours.txt")).Select(line => line.StartsWith("t_remarks=TECH", StringComparison.Ordinal) ? "t_remarks=PCI 90" : line);
        return ("notices.txt", Encoding.Latin1.GetBytes(string.Join("\r\n", lines)));
    }

    private string? Addressee(string request)
    {
        var folder = PathOf($"{Guid.NewGuid():N}");
        Run("reply", request, "--out", folder);
        using var reply = MimeMessage.Load(Path.Combine(folder, "reply.eml"));
        return reply.To.Mailboxes.SingleOrDefault()?.Address;
    }
}
