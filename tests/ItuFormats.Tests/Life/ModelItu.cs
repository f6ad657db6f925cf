using System.Globalization;

namespace ItuFormats.Tests;

/// <summary>The third party. It knows only the notices that it is sent, and refuses one that does not fit what it has.</summary>
internal sealed class ModelItu
{
    private readonly List<Entry> entries = [];

    /// <param name="id">Null where the ITU has it under no id of the sender's.</param>
    public void HasFromBefore(string? id, ModelCell cell) => entries.Add(new(id, cell.Place, cell.Sector, cell.ErpDbw));

    public void Receive(string file, string consenting)
    {
        foreach (var notice in NoticeText.In(file))
        {
            if (notice.Action != "ADD")
            {
                var byId = notice["t_trg_adm_ref_id"];
                bool IsTarget(Entry entry) => entry.Id == byId && (byId is not null || entry.Place == PlaceOf(notice["t_trg_lat"]!));
                entries.Remove(Assert.Single(entries, IsTarget));
            }

            if (notice.Action != "SUPPRESS")
            {
                Assert.DoesNotContain(entries, entry => entry.Id == notice.Id);
                Assert.Equal(consenting, notice["t_adm"]);
                var sector = (int.Parse(notice["t_azm_max_e"]!, CultureInfo.InvariantCulture) % 160 / 20) - 5;
                entries.Add(new(notice.Id, PlaceOf(notice["t_lat"]!), sector, notice.ErpDbw!.Value));
            }
        }
    }

    /// <summary>It has each cell as it is agreed, and nothing else. One that is held back may have any earlier form, or none.</summary>
    /// <param name="held">By notice id.</param>
    public void HoldTo(Dictionary<string, ModelHeld> held, Func<ModelCell, bool> isEarlier)
    {
        var left = entries.ToList();
        foreach (var (id, one) in held.Where(pair => pair.Value.Agreed is not null))
        {
            // An earlier record may go by an id that the tool gave it, and has its place to itself.
            var cell = one.Agreed!;
            var entry = left.Find(entry => isEarlier(cell) ? entry.Place == cell.Place : entry.Id == id);
            left.Remove(entry!);
            if (!one.HasWords && !one.MayBeRefused)
            {
                Assert.Equal((id, cell.Place, cell.Sector, cell.ErpDbw), (id, entry?.Place, entry?.Sector, entry?.ErpDbw));
            }
        }

        Assert.Empty(left);
    }

    /// <summary>Whatever it has was allowed at some time.</summary>
    public void HoldBelow(IEnumerable<ModelCell> everAllowed) =>
        Assert.All(entries, entry =>
            Assert.Contains(everAllowed, cell => (cell.Place, cell.Sector) == (entry.Place, entry.Sector) && cell.ErpDbw >= entry.ErpDbw));

    /// <summary>The places are 7.2 seconds apart, from 56°21'27".</summary>
    private static int PlaceOf(string latitude)
    {
        var seconds = (60 * int.Parse(latitude[3..5], CultureInfo.InvariantCulture))
            + int.Parse(latitude[5..], CultureInfo.InvariantCulture);
        return (int)Math.Round((seconds - ((21 * 60) + 27)) / 7.2);
    }

    private sealed record Entry(string? Id, int Place, int Sector, double ErpDbw);
}
