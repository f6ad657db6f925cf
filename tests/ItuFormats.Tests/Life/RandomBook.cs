using System.Text.Json.Nodes;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

/// <summary>Registers and inventories of so few names and places that their cells meet in every way.</summary>
internal sealed class RandomBook(int seed)
{
    public static readonly DateOnly Today = new(2027, 6, 1);

    private const int Cases = 14;

    private static readonly Arrangement Arrangement = Arrangement.Load();

    private readonly Random random = new(seed);

    public void Write(string path)
    {
        RegisterDatabase.Create(path);
        RegisterDatabase.Write(path, database =>
        {
            var tables = new CaseTables(database);
            for (var number = 1; number <= Cases; number++)
            {
                AddCase(tables, $"R{number}");
            }

            database.Commit();
            return true;
        });
    }

    public List<Assignment> Inventory(string country) =>
        [.. Enumerable.Range(0, 10).Select(_ => Cell(country)).DistinctBy(cell => cell.Id)];

    private T OneOf<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private bool OneIn(int times) => random.Next(times) == 0;

    /// <summary>Most of its values follow from its number, so that it comes again as it was.</summary>
    private Assignment Cell(string country)
    {
        var number = random.Next(40);
        var site = OneIn(5) ? random.Next(8) : number % 8;
        string[] sites = ["Terehova", "Kārsava", "ZILUPE", "Zilupe", "A+B \"east\"", "Mast\u00a01", "-", "Пыталово"];
        string[] ids = [$"C{number}", $"C{number}", $"c_{number}", $"C{number - 3}/2", $"ĀB {number}", $"C-{number - 2}"];
        return new()
        {
            Id = OneIn(30) ? $"LINE-{number % 2}" : ids[number % ids.Length],
            Site = OneIn(6) ? null : sites[site],
            Sector = OneIn(6) ? null : $"{number % 2}",
            Operator = OneOf("One", "One", "One", "Two", null, null),
            Country = country,
            Position = new(56.3575 + (site / 500.0) + OneOf(0, 0, 0, 0.0004), country == "LVA" ? 28.176389 : 28.3),
            HeightM = 36,
            FrequencyMhz = OneIn(8) ? OneOf(2650.0, 2670) : 2630,
            BandwidthMhz = 20,
            Duplex = Duplex.Fdd,
            Technology = OneIn(8) ? OneOf("NR", "LTE+NR") : "LTE",
            Pci = new([country == "LVA" ? 90 : 200]),
            Power = RadiatedPower.FromErpDbw(OneIn(5) ? 31 : (number % 3) * 14),
            Gain = AntennaGain.FromDbi(17),
            AzimuthDeg = 100 + (number % 2 * 120),
            BeamwidthDeg = 65,
            ElectricalTiltDeg = 2,
            Polarisation = "X",
            CoverageRadiusKm = 3,
            InService = new(2027, 4, 1),
        };
    }

    private InputRow Record(string country)
    {
        var cell = Cell(country);
        var reference = $"{country}27{random.Next(6):000000}0111";
        cell = random.Next(20) switch
        {
            0 or 1 => cell with { Action = NoticeAction.Modify, TargetId = NoticeId.Of(cell).Text },
            2 => cell with { Action = NoticeAction.Modify, TargetId = Cell(country).Id },
            3 => cell with { Action = OneOf(NoticeAction.Suppress, NoticeAction.Withdraw), TargetId = OneOf(null, Cell(country).Id) },
            4 => cell with { Id = OneOf(cell.Id, reference), HcmFields = $"13X={reference}; 13Y=B" },
            5 => cell with { Position = OneOf(null, cell.Position), FrequencyMhz = OneOf(null, cell.FrequencyMhz) },
            _ => cell,
        };
        var isFurtherAntenna = cell.Id.EndsWith("/2", StringComparison.Ordinal);
        return new(cell, new("", 0, []), [])
        {
            AntennaOf = isFurtherAntenna ? new(cell.Id[..^2]) : null,
            NoticeId = OneIn(20) ? NoticeId.Of(Cell(country)) : null,
        };
    }

    private void AddCase(CaseTables tables, string reference)
    {
        var whose = OneOf(Whose.Ours, Whose.Theirs);
        var from = Arrangement.Parties[whose == Whose.Ours ? 0 : 1];
        var kind = OneIn(6) ? OneOf(CaseKind.Earlier, CaseKind.Operators, CaseKind.Notification) : CaseKind.Request;
        var records = Enumerable.Range(0, random.Next(1, 9)).Select(_ => Record(from.Code)).ToList();
        var rows = Rows(records, kind);
        var number = tables.Insert(new(new(reference, whose) { Kind = kind }, Arrangement, from, rows), reference);
        var day = Today.AddDays(-random.Next(200));
        List<Entry> entries = [new(EntryKind.Added, day), new(EntryKind.Sent, day), new(EntryKind.Received, day)];
        var answered = OneOf<InventoryId?[]>([], [null], [.. rows.Select(row => new InventoryId(row.Id))]);
        entries.AddRange(answered.Select(id => Answer(day.AddDays(OneOf(0, 20))) with { Assignment = id }));
        tables.Append(number, entries, Today);
    }

    private List<StoredRow> Rows(List<InputRow> records, CaseKind kind)
    {
        var rows = StoredRecords.Unjudged(records).ToList();
        if (kind is CaseKind.Earlier or CaseKind.Operators)
        {
            var facts = new EarlierFacts(Precision.Exact, HasOwnId: OneIn(2), ItuId: null);
            return StoredRecords.Read(rows, "").ConvertAll(one => StoredRecords.OfEarlier(one with { Status = Status.Coordinate }, facts));
        }

        string StatusOf() => OneIn(10) ? OneOf("out-of-scope", "invalid") : OneOf("coordinate", "free");
        var judged = rows.ConvertAll(row => row with { Status = StatusOf() });
        return OneIn(12) ? judged.ConvertAll(WithoutNoticeId) : judged;
    }

    private static StoredRow WithoutNoticeId(StoredRow row)
    {
        var record = JsonNode.Parse(row.Record)!.AsObject();
        record.Remove("notice_id");
        return row with { Record = record.ToJsonString() };
    }

    private Entry Answer(DateOnly day) =>
        OneIn(2)
            ? new(EntryKind.Agreed, day) { MaxErpDbw = OneIn(2) ? OneOf(20, 30) : null }
            : new(OneOf(EntryKind.Objected, EntryKind.Objected, EntryKind.Asked, EntryKind.Withdrawn), day);
}
