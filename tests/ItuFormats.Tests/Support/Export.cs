namespace ItuFormats.Tests;

/// <summary>
/// Tests on an operator's export of one cell: that of exports/harmless-columns, which is 0.5 dB under its level.
/// By exports/cases.csv, 6 dB more put it 5.5 dB over.
/// </summary>
public abstract class Export : Workspace
{
    protected const double BorderField = 70.5;

    private const string Plain =
        "Cell ID=A|Latitude=56.388611|Longitude=28.121944|Antenna height (m)=60|DL frequency (MHz)=2630|Bandwidth (MHz)=20|Technology=LTE"
        + "|PCI=12|Tx power (dBm)=43|Feeder loss (dB)=1|Antenna gain (dBi)=18|Azimuth=90|Electrical tilt=2";

    protected static Outcome CheckOurs(params string[] args) => Check([.. args, "--admin", "LVA"]);

    /// <param name="changes">Such as "Azimuth=270|RRU type=4T4R|-PCI": a column gets a value, is added, or goes.</param>
    internal static string Lines(string changes, string plain = Plain)
    {
        var cells = new OrderedDictionary<string, string>();
        foreach (var change in $"{plain}|{changes}".Split('|', StringSplitOptions.RemoveEmptyEntries).Select(text => text.Split('=', 2)))
        {
            if (change is [var header, var value])
            {
                cells[header] = value;
            }
            else
            {
                Assert.True(cells.Remove(change[0][1..]));
            }
        }

        return $"{string.Join(';', cells.Keys)}\n{string.Join(';', cells.Values)}\n";
    }

    protected string Table(string changes, string? name = null) => Save(name ?? $"{Guid.NewGuid():N}.csv", Lines(changes));

    protected string StatusOf(string changes, params string[] options) =>
        CheckOurs([Table(changes), .. options]).Assignments[0].Text("status");
}
