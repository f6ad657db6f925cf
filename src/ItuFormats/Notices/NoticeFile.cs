using System.Text;

namespace ItuFormats;

/// <summary>Reads a whole notice file: its head, each notice as it comes, and its tail.</summary>
internal sealed class NoticeFile
{
    public static readonly FindingKind WrongCount = new(
        "wrong-count",
        Severity.Error,
        "t_num_notices is missing, or is not the number of notices in the file."
    );
    public static readonly FindingKind NotChecked = new(
        "notice-not-checked",
        Severity.Warning,
        "The notice is of another type than T11–T14. It is listed and passed on, but its content is not checked."
    );

    private static readonly string[] Always = ["always"];

    private readonly InputFile file;
    private readonly string name;
    private readonly KeyChecks keys;
    private readonly NoticeConsistency consistency;
    private readonly Dictionary<SystemWords, NamedSystem> freeTexts = [];
    private int notices;
    private NoticeSection? head;
    private NoticeSection? tail;

    private NoticeFile(InputFile file, string name)
    {
        (this.file, this.name) = (file, name);
        keys = new(name, file.NotCarried);
        consistency = new(name, keys);
    }

    public static IEnumerable<string> Lines(InputSource source, Encoding? encoding)
    {
        // Detecting also holds the file to the limits, so it is done even if the encoding is given.
        var detected = TextEncodings.Detect(source, mayBeBaltic: false);
        return source.Lines(encoding ?? detected);
    }

    public static void Read(InputFile file, InputSource source, Encoding? encoding, Action<InputRow> accept)
    {
        var (reader, notices) = (new NoticeReader(source.Name), new NoticeFile(file, source.Name));
        foreach (var (section, faults) in reader.Read(Lines(source, encoding)))
        {
            if (section?.Name == NoticeSection.Notice)
            {
                notices.TakeNotice(section, faults, accept);
            }
            else
            {
                notices.TakeFrame(section, faults);
            }
        }

        notices.CheckCount(reader.LastLine);
    }

    private void TakeFrame(NoticeSection? section, List<Finding> findings)
    {
        if (section is not null)
        {
            keys.Check(section, Always, findings);
            if (section.Name == NoticeSection.Head ? head is not null || notices > 0 : tail is not null)
            {
                findings.Add(
                    NoticeReader.Structure.At(name, section.Line, section.Name, new(
                        "A file has one <HEAD> at its start and one <TAIL> at its end.",
                        "If two files were joined, give them apart."))
                );
            }

            (head, tail) = section.Name == NoticeSection.Head ? (head ?? section, tail) : (head, section);
            file.Sender = head?.Text("t_adm") is { } sender ? Vocabulary.Country(sender) : null;
            (file.SentOn, file.SenderEmail) = (NoticeValues.Date(head?.Text("t_d_sent")), file.SenderEmail ?? head?.Text("t_email_addr"));
        }

        file.Log.AddRange(findings);
    }

    private void CheckCount(int lastLine)
    {
        if (head is null)
        {
            file.Log.Add(NoticeReader.Structure.At(name, 1, NoticeSection.Head, new("The file has no <HEAD>.",
                "Add one with t_adm, or ask for the whole file.")));
        }

        var count = tail?.Find("t_num_notices");
        file.MayBeCutShort |= tail is null || Numbers.Parse(count?.Value) > notices;
        if (tail is null)
        {
            file.Log.Add(
                NoticeReader.Structure.At(name, lastLine, NoticeSection.Tail, new(
                    "The file has no <TAIL>, so notices may be missing from its end.", "Ask for the whole file."))
            );
        }
        else if (count is null || (Numbers.Parse(count.Value.Value) ?? notices) != notices)
        {
            file.Log.Add(
                WrongCount.At(name, count?.Line ?? tail.Line, "t_num_notices", new(
                    $"The tail counts {count?.Value ?? "no"} notices, but the file has {notices}.",
                    "Ask whether any is missing, or correct the count."))
            );
        }
    }

    private void TakeNotice(NoticeSection notice, List<Finding> findings, Action<InputRow> accept)
    {
        notices++;
        if (tail is not null)
        {
            file.Log.Add(NoticeReader.Structure.At(name, tail.Line, NoticeSection.Tail, new("Notices follow the <TAIL>.",
                "Move it to the end of the file.")));
        }

        var id = notice.Text("t_adm_ref_id") ?? $"NOTICE-{notices}";
        var type = notice.Code("t_notice_type") ?? "T12";

        // Only a name shaped like another type is one: a slip such as "TI2" must not keep a base station from being checked.
        if (type is not ("T11" or "T12" or "T13" or "T14") && type is [>= 'A' and <= 'Z', not ('I' or 'L'), >= '0' and <= '9'])
        {
            findings.Add(NotChecked.At(name, notice.Line, "t_notice_type", $"The content of a {type} notice was not checked; only T11 to T14 are."));
            file.NotCarried.Add($"the content of {type} notices");
            accept(
                new(
                    new()
                    {
                        Id = id,
                        Site = notice.Text("t_site_name"),
                        Kind = StationKind.Other,
                    },
                    new(name, notice.Line, []),
                    findings
                )
            );
            return;
        }

        var action = notice.Code("t_action") switch
        {
            "MODIFY" => NoticeAction.Modify,
            "SUPPRESS" => NoticeAction.Suppress,
            "WITHDRAW" => NoticeAction.Withdraw,
            _ => NoticeAction.Add,
        };
        var needs = action > NoticeAction.Modify ? Always : NeedsToAdd(type, notice.Text("t_fragment"));
        keys.Check(notice, needs, findings);
        consistency.CheckNotice(notice, type, action, findings);
        if (needs != Always && notice.Find("t_adm_ref_id") is null)
        {
            findings.Add(InventoryReader.NoId.At(name, notice.Line, "t_adm_ref_id", new($"The notice has no id, and is called {id}.",
                "Add one.")));
        }

        var remarks = new Remarks(notice.Entries.Where(entry => entry.Key == "t_remarks").Select(entry => (entry.Value, entry.Line)), freeTexts);
        var mapper = new NoticeMapper(name, notice, type, remarks, findings);
        var station = mapper.Station(id, action);
        var antennas = notice.Sections.FindAll(section => section.Name == NoticeSection.Antenna);
        Finding[] shared = findings.Find(finding => finding.IsError) is { } error ? [error] : [];
        if (antennas.Count == 0)
        {
            accept(new(station, mapper.OriginOf(null), [.. findings]));
        }

        for (var i = 0; i < antennas.Count; i++)
        {
            keys.Check(antennas[i], needs, findings);
            if (needs != Always)
            {
                consistency.CheckAntenna(antennas[i], findings);
            }

            var assignment = mapper.WithAntenna(station, antennas[i], i, antennas.Count);
            var row = new InputRow(assignment, mapper.OriginOf(antennas[i]), [.. findings])
            {
                AntennaOf = i == 0 ? null : new(id),
                StatedFields = [.. remarks.StatedFields.Select(field => field with { IsOfSeveralAntennas = antennas.Count > 1 })],
                IsTechnologyAssumed = remarks.IsTechnologyAssumed,
            };
            accept(row);
            findings.Clear();
            findings.AddRange(shared);
        }
    }

    /// <summary>The words of the key table's column "needed" that apply.</summary>
    private static string[] NeedsToAdd(string? type, string? fragment)
    {
        string[] ofType = type switch
        {
            "T14" => ["always", "add"],
            "T13" => ["always", "add", "site"],
            _ => ["always", "add", "site", "sending"],
        };
        return fragment == "NTFD_RR" ? [.. ofType, "ntfd"] : ofType;
    }
}
