using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;

namespace ItuFormats.Tests;

public class InventoryTests : Workspace
{
    private static readonly string Latgale = File.ReadAllText(Paths.Sample("latgale.csv"));

    [Theory]
    [InlineData("Antenna Height AGL [m]", "height:m")]
    [InlineData("AntHeight_ft", "height:ft")]
    [InlineData("Antenas piekares augstums virs zemes (m)", "height:m")]
    [InlineData("Высота антенны над уровнем земли, м", "height:m")]
    [InlineData("Эффективная высота, м", "effective_height:m")]
    [InlineData("Ground elevation (m ASL)", "site_altitude:m")]
    [InlineData("Tower height (m)", "ignore")]
    [InlineData("Antenna height ASL (m)", "ignore")]
    [InlineData("E.I.R.P. (dBm)", "eirp:dBm")]
    [InlineData("Max ERP, kW", "erp:kW")]
    [InlineData("Efektīvā izstarotā jauda, dBW", "erp:dBW")]
    [InlineData("Эквивалентная изотропно излучаемая мощность, Вт", "eirp:W")]
    [InlineData("TxPowerdBm", "tx_power:dBm")]
    [InlineData("Мощность передатчика, Вт", "tx_power:W")]
    [InlineData("Power per port (W)", "port_power:W")]
    [InlineData("Number of Tx ports", "ports")]
    [InlineData("RS power [dBm]", "reference_power:dBm")]
    [InlineData("Cable loss dB", "loss:dB")]
    [InlineData("Потери в АФТ, дБ", "loss:dB")]
    [InlineData("КУ антенны, дБд", "gain:dBd")]
    [InlineData("Centre frequency (GHz)", "frequency:GHz")]
    [InlineData("Raidīšanas frekvence, kHz", "frequency:kHz")]
    [InlineData("Частота приёма, МГц", "receive_frequency:MHz")]
    [InlineData("DL_EARFCN", "channel")]
    [InlineData("earfcnUl", "receive_channel")]
    [InlineData("Channel BW (PRB)", "bandwidth:RB")]
    [InlineData("Ширина полосы частот, МГц", "bandwidth:MHz")]
    [InlineData("Kanāla platums, MHz", "bandwidth:MHz")]
    [InlineData("Ширина ДН в горизонтальной плоскости, град", "beamwidth:deg")]
    [InlineData("Vertical beamwidth", "vertical_beamwidth")]
    [InlineData("Elec. Downtilt", "tilt_electrical:down")]
    [InlineData("Механический наклон, °", "tilt_mechanical")]
    [InlineData("Pacēluma leņķis", "tilt:up")]
    [InlineData("Platums, grādi", "latitude")]
    [InlineData("H подвеса, м", "height:m")]
    [InlineData("Transmitter output (W)", "tx_power:W")]
    [InlineData("Platums", "latitude")]
    [InlineData("LONG_WGS84", "longitude")]
    [InlineData("Lat (min)", "latitude_minutes")]
    [InlineData("Долгота, сек", "longitude_seconds")]
    [InlineData("PhysCellId", "pci")]
    [InlineData("Ground height (m)", "site_altitude:m")]
    [InlineData("Cell power (W)", "ignore")]
    [InlineData("Active (Y/N)", "ignore")]
    [InlineData("Licensee", "operator")]
    [InlineData("Old PCI", "ignore")]
    [InlineData("Frequency band", "ignore")]
    [InlineData("eNodeB name", "site")]
    [InlineData("Ekspluatācijas sākuma datums", "in_service")]
    public void A_header_is_recognised_by_its_words_and_unit(string header, string rule) =>
        Assert.Equal(rule, new HeaderWords(header).Recognise().Rule.ToString());

    [Theory]
    [InlineData("utf-8", ",", "\n", "")]
    [InlineData("utf-16", "\t", "\r\n", "")]
    [InlineData("utf-16BE", "|", "\r", "\n\n")]
    [InlineData("windows-1257", ";", "\r\n", "Plāns; 2027\r\n;;;\r\n")]
    [InlineData("utf-8", ";", "\n", "sep=;\n")]
    public void The_sample_saved_another_way_gives_the_same_assignments(string encoding, string separator, string lineEnd, string above)
    {
        var text = Latgale
            .Replace(",", separator, StringComparison.Ordinal)
            .Replace('.', separator == ";" ? ',' : '.')
            .Replace("2027-04-01", "01.04.2027", StringComparison.Ordinal)
            .Replace("FDD", "fdd", StringComparison.Ordinal);
        text = (above + text[..text.IndexOf('\n')].ToUpperInvariant() + "\n\n" + text[text.IndexOf('\n')..]).ReplaceLineEndings(lineEnd);
        Assert.Equal(Read(Paths.Sample("latgale.csv")), Read(Save("saved.csv", text, TextEncodings.Named(encoding))));
    }

    /// <summary>Each is 30 dBW e.r.p. on 2630 MHz, 20 MHz wide.</summary>
    [Theory]
    [InlineData("Frequency (MHz);Bandwidth (MHz);EIRP (dBm)", "2630;20;62,15")]
    [InlineData("Frequency range (MHz);ERP (kW)", "2620-2640;1")]
    [InlineData("Частота, МГц;Полоса частот, МГц;ЭИМ, Вт", "2630;20;1000")]
    [InlineData("Frequency;Bandwidth;ERP", "2,63 GHz;20 MHz;1 000 W")]
    [InlineData("EARFCN;Resource blocks;Tx power (W);Gain (dBd);Feeder loss (dB)", "2850;100;100;13;3")]
    [InlineData("NR-ARFCN;Emission designator;Power per port (dBm);Ports;Gain (dBi)", "526000;20M0W7W;40;10;12.15")]
    [InlineData("Frequency (kHz);BW (MHz);RS power (dBm);Gain (dBi)", "2630000;20;15;16.358")]
    [InlineData("Lower frequency (MHz);Upper frequency (MHz);ERP (dBW)", "2620;2640;30")]
    [InlineData("Frequency;Bandwidth;ERP\n;;;MHz;kHz;[W]", "2630;20000;1000")]
    public void Frequency_bandwidth_and_power_are_read_in_every_form(string headers, string values)
    {
        var a = Assert.Single(Read(Save("cells.csv", $"Lat;Lon;Height (m);{headers}\n56.3;28.1;30;{values}\n")));
        Assert.Equal((2630, 20), (a.FrequencyMhz, a.BandwidthMhz));
        Assert.Equal(30, a.Power!.Value.ErpDbw, 0.001);
    }

    [Theory]
    [InlineData("Lat deg;Lat min;Lat sec;Lon deg;Lon min;Lon sec", "57;4;0;27;55;0", 57.066667, 27.916667)]
    [InlineData("Coordinates", "57.066667, 27.916667", 57.066667, 27.916667)]
    [InlineData("Широта (СК-42);Долгота (СК-42)", "570400N;0275500E", 57.066554, 27.914582)]
    [InlineData("Latitude;Longitude;Datum", "57.066667;27.916667;Pulkovo 1942", 57.066554, 27.914582)]
    [InlineData("LKS-92 X;LKS-92 Y", "256 958,8;754 406,1", 56.388611, 28.121945)]
    public void A_position_is_read_in_every_form(string headers, string values, double latitude, double longitude)
    {
        var position = Assert
            .Single(Read(Save("cells.csv", $"height_m;frequency_mhz;bandwidth_mhz;erp_dbw;{headers}\n30;2630;20;30;{values}\n")))
            .Position!.Value;
        Assert.True(double.Hypot(position.LatitudeDeg - latitude, position.LongitudeDeg - longitude) < 1e-5, $"{position}");
    }

    [Theory]
    [InlineData("erp_dbw", "ERP", "29.5", "--column", "ERP=erp:dBW")]
    [InlineData("erp_dbw", "Power (dBW)", "29.5", "--column", "Power (dBW)=erp:dBW")]
    [InlineData("erp_dbw", "ERP (W)", "\"1,000\"", "--decimal", "point")]
    [InlineData("gain_dbi", "Gain (dB)", "17", "--column", "Gain (dB)=gain:dBi")]
    [InlineData("tilt_electrical_deg", "Electrical tilt", "-2", "--column", "Electrical tilt=tilt_electrical:up")]
    [InlineData("frequency_mhz", "Frequency", "2850", "--column", "Frequency=channel")]
    [InlineData("in_service", "On-air date", "01/04/2027", "--date-order", "dmy")]
    [InlineData("latitude", "Latitude (ED50 NAD)", "56.3575", "--datum", "wgs84")]
    public void What_is_ambiguous_stops_the_run_and_names_the_option_that_settles_it(
        string own,
        string header,
        string value,
        string option,
        string choice
    )
    {
        var file = Save("cells.csv", $"{Header.Replace(own, header, StringComparison.Ordinal)}\n{Cell($"{own}={value}")}\n");
        var stopped = Check(file);
        var status = own == "in_service" ? "coordinate" : "invalid";
        Assert.Equal((1, status, header), (stopped.Exit, stopped["A"].Text("status"), stopped.Errors[0].Text("column")));
        Assert.Contains(option, stopped.Errors[0].Text("message"));
        Assert.Equal(value.Contains(',', StringComparison.Ordinal) ? 84.98 : 84.48, Check(file, option, choice)["A"].Field(), 0.1);
    }

    /// <summary>Both are 2630 MHz, in band 7 and in band 41.</summary>
    [Theory]
    [InlineData(2850, "coordinate")]
    [InlineData(40990, "invalid")]
    public void A_channel_number_tells_the_duplex_mode(int earfcn, string status) =>
        Assert.Equal(status, Check(Edited(Cells($"frequency_mhz={earfcn}; duplex="), ("frequency_mhz", "EARFCN")))["A"].Text("status"));

    [Fact]
    public void A_column_of_duplex_modes_is_known_by_its_values() =>
        Assert.Contains("wrong-duplex-mode", Check(Edited(Cells("duplex=TDD"), ("duplex", "Mode"))).Codes);

    [Fact]
    public void A_form_in_the_words_of_Annex_4_is_read()
    {
        var outcome = Check(
            Save(
                "form.csv",
                """
                Item;Content;Station 1
                a;carrier frequency, MHz;2655
                c;country of its location;RUS
                d;latitude and longitude;56N2118 028E1406
                e;effective antenna height, m;40
                g;antenna azimuth, degrees;280
                h;antenna gain, dBi;17
                i;effective radiated power, dBW;30
                k;date of entry into service;March 2027
                m;antenna tilt, degrees;2
                ;bandwidth, MHz;10
                """
            )
        );
        Assert.Equal(72.64, Assert.Single(outcome.Assignments).Field(), 0.1);
    }

    [Fact]
    public void Blanks_after_separators_and_a_row_of_headings_above_the_header_change_nothing()
    {
        var export = Paths.Sample("exports/latgale-cp1257.csv");
        var lines = File.ReadAllLines(export, TextEncodings.Named("windows-1257"));
        lines[1] = "Nosaukumi;;;Vērtības" + new string(';', 17);
        Assert.Equal(Read(export), Read(Save("spaced.csv", string.Join('\n', lines).Replace(";", "; ", StringComparison.Ordinal))));
    }

    [Fact]
    public void One_stray_byte_does_not_garble_a_UTF_8_file() =>
        Assert.Equal(
            "Kārsava",
            Read(
                Save(
                    "stray.csv",
                    [
                        .. Encoding
                            .UTF8.GetBytes(Latgale.Replace("ZIL-1", "ZIL-1\0", StringComparison.Ordinal))
                            .Select(value => value == 0 ? (byte)0xE9 : value),
                    ]
                )
            )[5].Site
        );

    [Fact]
    public void An_ignored_column_that_may_bear_on_the_verdict_is_warned_of()
    {
        var outcome = Check(Save("cells.csv", $"{Header},Booster (dB),Colour\n{Cell()},6,red\n"));
        Assert.Equal("Booster (dB)", Assert.Single(outcome.Findings, finding => finding.Text("severity") == "warning").Text("column"));
    }

    [Theory]
    [InlineData("erp_dbw=29,5")]
    [InlineData("site=\"Terehova")]
    public void A_row_whose_cells_have_shifted_is_never_judged(string changes) =>
        Assert.Equal("broken-row", Check(Cells(changes, "id=B")).Errors[0].Text("code"));

    [Fact]
    public void Anatel_is_recognised_and_a_repeated_row_is_one_transmitter()
    {
        var file = Save("anatel.csv", Encoding.Latin1.GetBytes(File.ReadAllText(Paths.Fixture("exports/anatel.csv"))));
        var (rows, outcome) = (Read(file), Check(file, "--admin", "LVA", "--set", "effective_height_m=68"));
        Assert.Equal(
            ("Operação Exemplo", 18, 205.79, -6),
            (rows[2].Operator, rows[2].Gain!.Value.Dbi, rows[2].AzimuthDeg, rows[2].MechanicalTiltDeg)
        );
        Assert.Equal(32, rows[0].Power!.Value.ErpDbw, 0.001);
        Assert.All(outcome.Assignments[..2], row => Assert.Equal(74.62, row.Field(), 0.3));
        Assert.Contains("upwards", outcome.Output);
    }

    [Fact]
    public void A_zipped_export_and_a_saved_profile_give_the_expected_verdicts()
    {
        var export = Paths.Sample("exports/latgale-cp1257.csv");
        using (var zip = ZipFile.Open(PathOf("export.zip"), ZipArchiveMode.Create))
        {
            zip.CreateEntryFromFile(export, "../plan/cells.csv");
        }

        Assert.Matches(@"Raidītāja jauda, W +tx_power +W +58,21", Run("inspect", export, "--save-profile", PathOf("profile.json")).Output);
        AssertVerdicts(Paths.Sample("latgale.expected.csv"), Check(PathOf("export.zip"), "--admin", "LVA", "--profile", PathOf("profile.json")));
    }

    [Fact]
    public void A_form_with_one_record_a_column_is_read()
    {
        Run("convert", Paths.Sample("latgale.csv"), "--to", "annex4-csv", "--out", PathOf("rows.csv"));
        var records = ReadCsv(File.ReadAllText(PathOf("rows.csv")));
        using var workbook = new XLWorkbook();
        workbook
            .AddWorksheet()
            .Cell("A1")
            .SetValue("Request")
            .CellBelow(2)
            .InsertData(records[0].Keys.Select(item => records.Select(record => record[item]).Prepend(item).ToArray()));
        workbook.SaveAs(PathOf("form.xlsx"));
        AssertVerdicts(Paths.Sample("latgale.expected.csv"), Check(PathOf("form.xlsx")));
    }

    [Fact]
    public void Every_sheet_of_cells_is_read_with_its_merged_cells_and_a_formulas_error_is_not_an_empty_cell()
    {
        using var workbook = new XLWorkbook();
        foreach (var name in new[] { "East", "West" })
        {
            var sheet = workbook.AddWorksheet(name);
            sheet
                .Cell("A1")
                .InsertData(new[] { Header, Cell($"id={name}1; site={name}"), Cell($"id={name}2; site=; sector=2") }.Select(line => line.Split(',')));
            sheet.Range("B2:B3").Merge();
        }

        workbook.Worksheet("West").Cell("O3").Value = XLError.CellReference;
        workbook.SaveAs(PathOf("cells.xlsx"));
        var rows = InputFile.Read(InputSource.FromFile(PathOf("cells.xlsx"))).Rows;
        Assert.Equal([("East", false), ("East", false), ("West", false), ("West", true)], rows.Select(row => (row.Assignment.Site, row.HasError)));
    }

    private static List<Assignment> Read(string path)
    {
        var file = InputFile.Read(InputSource.FromFile(path));
        Assert.Empty(
            file.Findings.Concat(file.Rows.SelectMany(row => row.Findings))
                .Where(finding => finding.IsError)
                .Select(finding => finding.ToString())
                .ToArray()
        );
        return [.. file.Rows.Select(row => row.Assignment)];
    }
}
