using System.Security.Cryptography;

namespace ItuFormats.Coordination;

/// <summary>The files of a request, and its letter, and the mail that carries them all.</summary>
internal sealed record RequestDocuments(
    string Reference, IReadOnlyList<OutputFile> Attachments, OutputFile Document, OutputFile Mail, IReadOnlyList<Finding> Findings)
{
    /// <param name="reference">Null for one made from the parties, the date and the content.</param>
    /// <param name="hcmListOf">Gives null where no list is wanted.</param>
    public static RequestDocuments Of(
        JobContext context, Arrangement arrangement, Party us, IReadOnlyList<InputRow> rows, string? reference,
        Func<Records, OutputFile?> hcmListOf)
    {
        var them = arrangement.Other(us);
        var records = new Records([.. rows.Select(WithoutHcmFields).Select(AsInNotice)], us.Code, context.Settings.NoticeFrom(us.Code, context.Date));
        var draft = NoticeFormat.Notices.Write(records);
        var notices = new OutputFile("request.txt", draft.Write).Frozen();

        var hash = Convert.ToHexString(SHA256.HashData(notices.Bytes()));
        reference ??= $"{us.Code}-{them.Code}-{context.Date.Text()}-{hash[..4]}";
        var stationery = context.Post.ToNeighbour(arrangement, them).OfCase(reference);
        records = records with
        {
            Rows = [.. rows.Select(WithoutHcmFields).Select(AsInTable)],
            Reference = reference,
            Language = stationery.Language,
        };
        var xml = new OutputFile("request.xml", Annex4Format.Xml.Write(records).Write).FrozenOnFirstUse();
        var workbook = new OutputFile("request.xlsx", Annex4Format.Workbook.Write(records).Write).FrozenOnFirstUse();

        var hcmList = hcmListOf(records with { Rows = [.. rows.Select(AsInNotice)] });

        OutputFile[] attachments = hcmList is null ? [notices, xml, workbook] : [notices, xml, workbook, hcmList];
        var letter = new RequestLetter(arrangement, rows, reference).On(stationery, hcmList);
        var document = letter.Document("request.docx");
        var carried = attachments.Select(file => file == hcmList ? HcmMail.AsAttachment(file) : file);
        var mail = letter.Mail("request.eml", [.. carried, document]);

        // The register keeps a copy.
        mail = context.Book is null ? mail : mail.FrozenOnFirstUse();
        var onIds = rows.Select(OtherId).OfType<Finding>();
        return new(reference, attachments, document, mail, [.. draft.Findings, .. onIds, .. stationery.Findings]);
    }

    public static string NoticeIdOf(InputRow row) => (row.NoticeId ?? NoticeId.Of(row.Assignment)).Text;

    private static InputRow WithoutHcmFields(InputRow row) => row with { Assignment = row.Assignment with { HcmFields = null } };

    private static InputRow AsInNotice(InputRow row) => row with { Assignment = row.Assignment with { Id = NoticeIdOf(row) } };

    /// <summary>Annex 4 keeps the inventory's id if the notice's can be told from it, so that every file names the same assignment.</summary>
    private static InputRow AsInTable(InputRow row)
    {
        var a = row.Assignment;
        if (NoticeId.Of(a).Text != NoticeIdOf(row))
        {
            return AsInNotice(row);
        }

        return a.TargetId == NoticeIdOf(row) ? row with { Assignment = a with { TargetId = a.Id } } : row;
    }

    private static Finding? OtherId(InputRow row)
    {
        var id = Words.Quote(row.Assignment.Id);
        var sent = Words.Quote(NoticeIdOf(row));
        if (NoticeId.Of(row.Assignment).Text != NoticeIdOf(row))
        {
            Statement message = new($"{id} goes out as {sent}, since another assignment has its plain form.",
                "The register keeps the two ids together.");
            return NoticeComposer.Renamed.At(row.Origin, Field.Id, message) with { IsAside = false };
        }

        return row.Assignment.Id == NoticeIdOf(row) ? null : NoticeComposer.Renamed.At(row.Origin, Field.Id, $"{id} is transliterated or shortened to {sent} in the notice.");
    }
}
