using ItuFormats.Coordination;

namespace ItuFormats.Tests;

/// <summary>What does not go through a request of the tool: earlier records, a notice with several antennas, and the ITU.</summary>
internal sealed partial class Exchange
{
    private const int MastPlace = 2;
    private const int FirstEarlierPlace = 3;

    private readonly ModelItu itu = new();
    private readonly HashSet<ModelCell> everAllowed = [];

    private static bool IsEarlier(ModelCell cell) => cell.Place >= FirstEarlierPlace;

    /// <summary>Each office has them in a table of its own, with or without ids. Only their power changes later.</summary>
    private void AdoptEarlierRecords(DateOnly today)
    {
        var day = new DateOnly(2016, 3, 12);
        var (hasIds, rows) = (random.Next(2) == 0, new List<string>());
        var earlier = new ModelRequest("earlier", "", day, []) { ReceivedOn = day, IsEarlier = true };
        earlier.Letters.Add(new(day, [], "") { IsDelivered = true });
        for (var place = FirstEarlierPlace + random.Next(3); place < FirstEarlierPlace + 2; place++)
        {
            var cell = new ModelCell($"OLD-{place}", place, 0, "Site", 0, 30);
            var answer = Pick<ModelAnswer>([new("agree"), new("agree"), new("agree", MaxErpDbw: 25), new("object")]);
            var ituId = answer.Agrees && random.Next(2) == 0 ? $"11600030{place}" : "";
            (earlier.Records[cell.Id], earlier.Letters[0].Answers[cell.Id], noticeIds[cell.Id]) = (cell, answer, cell.Id);
            cells.Add(cell);
            if (ituId.Length > 0)
            {
                itu.HasFromBefore(hasIds ? cell.Id : null, cell);
                everAllowed.Add(cell);
            }

            var a = Values(cell);
            var position = FormattableString.Invariant($"{a.Position?.LatitudeDeg:F6};{a.Position?.LongitudeDeg:F6}");
            var values = $"{a.Site};{position};36;2630;20;LTE;30;{a.AzimuthDeg};2016-06-01";
            rows.Add($"{(hasIds ? cell.Id : "")};{values};{answer.Word};{answer.MaxErpDbw};12.03.2016;{ituId}");
        }

        const string Header = "id;site;latitude;longitude;height_m;frequency_mhz;bandwidth_mhz;technology;erp_dbw;azimuth_deg;in_service;"
            + "Status;Max ERP (dBW);Answer date;BR id";
        foreach (var (office, whose) in rows.Count == 0 ? [] : new[] { (sender, Whose.Ours), (receiver, Whose.Theirs) })
        {
            File.WriteAllLines(office.PathOf("earlier.csv"), [Header, .. rows]);
            AdoptResult Adopt() => office.On(today).Adopt(InputSource.FromFile(office.PathOf("earlier.csv")), whose);
            Adopt().Save();
            Assert.All(Adopt().Records, record => Assert.Null(record.Case));
        }

        model.Requests.Add(earlier);
    }

    /// <summary>Another operator's notice, written by another program. Each new form stands in place of the whole notice.</summary>
    private void SendMast(DateOnly today)
    {
        var isChange = model.NoticeIds.Contains(ExchangeModel.Mast);
        var sectors = Enumerable.Range(0, 3).OrderBy(_ => random.Next()).Take(1 + random.Next(3));
        ModelCell Antenna(int sector, int index) =>
            new(index == 0 ? ExchangeModel.Mast : $"{ExchangeModel.Mast}/{index + 1}", MastPlace, sector, "Mast", 0, Pick([20, 30]));
        var antennas = sectors.Select(Antenna).ToList();

        var reference = $"{sender.Code}-{model.Requests.Count}";
        var file = receiver.PathOf($"{reference}.txt");
        File.WriteAllText(file, MastNotice(antennas, isChange, today));
        var request = new ModelRequest(reference, file, today, antennas.ToDictionary(cell => cell.Id, ModelCell? (cell) => cell));
        request.ReceivedOn = today;
        model.Requests.Add(request);

        var opening = new CaseOpening(reference, Whose.Ours) { SentOn = today, ReceivedOn = today };
        var ours = sender.On(today).AddCases([InputSource.FromFile(file)], opening);
        ours.SaveAs([]);
        var theirs = RunAgainUnchanged(receiver, () => Reply(request, today, new() { ReceivedOn = today }), "answer");

        // No antenna is summed with an old copy of itself.
        Assert.Equal(ours.Checks[0].Verdicts.Select(one => one.Levels[0].Field), theirs.Check.Verdicts.Select(one => one.Levels[0].Field));
    }

    private string MastNotice(List<ModelCell> antennas, bool isChange, DateOnly today)
    {
        var position = $"t_long={(sender.Code == "LVA" ? "+0281035" : "+0281236")}\nt_lat=+562141\n";
        string Section(ModelCell cell) =>
            $"<ANTENNA>\nt_pwr_xyz=Y\nt_pwr_dbw={cell.ErpDbw}\nt_pwr_eiv=E\nt_gain_type=I\nt_gain_max=17\nt_ant_dir=D\n"
            + $"t_azm_max_e={Values(cell).AzimuthDeg}\nt_bmwdth=65\nt_elev=-2\nt_polar=M\nt_hgt_agl=36\n"
            + $"<RX_STATION>\nt_geo_type=CIRCLE\n{position}t_radius=3\n</RX_STATION>\n</ANTENNA>\n";
        var action = isChange ? $"MODIFY\nt_trg_adm_ref_id={ExchangeModel.Mast}" : "ADD";
        return $"<HEAD>\nt_adm={sender.Code}\nt_d_sent={today:O}\n</HEAD>\n<NOTICE>\nt_notice_type=T12\nt_fragment=NTFD_RR\n"
            + $"t_action={action}\nt_adm_ref_id={ExchangeModel.Mast}\nt_freq_assgn=2630\nt_d_inuse=2027-04-01\nt_site_name=Mast\n"
            + $"t_emi_cls=W7W\nt_bdwdth_cde=20M0\nt_stn_cls=FB\nt_ctry={sender.Code}\n{position}"
            + $"t_remarks=TECH=LTE; DUPLEX=FDD; PCI={Values(antennas[0]).Pci}; OPERATOR=Other\n"
            + $"{string.Concat(antennas.Select(Section))}</NOTICE>\n<TAIL>\nt_num_notices=1\n</TAIL>\n";
    }

    private void TellItu(DateOnly today)
    {
        var notices = sender.On(today).NoticesForItu(reference: null);
        if (notices.Files.Count > 0)
        {
            notices.Save(sender.PathOf("itu"));
            itu.Receive(sender.PathOf("itu/agreed.txt"), receiver.Code);
            sender.On(today).Notified(InputSource.FromFile(sender.PathOf("itu/agreed.txt")), today).SaveAs([]);
            Assert.Empty(sender.On(today).NoticesForItu(reference: null).Notices);
        }

        var held = model.NoticeIds.ToDictionary(id => id, id => model.Held(id, today, forSender: true));
        itu.HoldTo(held, IsEarlier);
        everAllowed.UnionWith(held.Values.Where(one => !one.HasWords).Select(one => one.Agreed).OfType<ModelCell>());
        itu.HoldBelow(everAllowed);
    }
}
