using ItuFormats.Coordination;

namespace ItuFormats.Benchmarks;

/// <summary>Registers with the cases of many years.</summary>
internal static class Books
{
    private const int CellsInCase = 100;

    private static readonly DateOnly FirstDay = new(2020, 1, 6);
    private static readonly DateOnly LastDay = new(2026, 1, 5);

    /// <summary>
    /// Records cases of 100 cells. Those of the arrangement's first party are our requests, and the others are the neighbour's.
    /// Every case holds the files of the first, which have the size of its own and take no time to write.
    /// </summary>
    public static void Record(string register, List<Assignment> cells)
    {
        var checker = new Checker(Inputs.Arrangement);
        var requests = cells.GroupBy(cell => cell.Country).SelectMany(ofParty => ofParty.Chunk(CellsInCase)).ToList();
        var files = FilesOf(requests[0]);
        new CaseRegister(register, LastDay).Write(writer =>
        {
            foreach (var (number, request) in requests.Index())
            {
                var check = checker.Check(InputFile.Read(InputSource.FromAssignments("cells.csv", request))).Parts[0];
                var whose = request[0].Country == Inputs.Arrangement.Parties[0].Code ? Whose.Ours : Whose.Theirs;
                var day = FirstDay.AddDays(2000 * number / requests.Count);
                var opening = new CaseOpening($"CASE-{number + 1}", whose) { SentOn = day, ReceivedOn = day };
                var answers = AnswersTo(request, number, day.AddDays(30));
                writer.Make(NewCase.Of(opening, check, files) with { IsWrittenNow = true, DatedOn = day, Answers = answers });
            }

            writer.Commit();
            return true;
        });
    }

    /// <summary>Takes from a register what version 2 has added, so that it is as the first release writes it.</summary>
    public static void TurnIntoVersion1(string register) =>
        RegisterDatabase.Write(register, database =>
        {
            database.Execute("DROP INDEX history_by_case");
            database.Execute("ALTER TABLE cases DROP COLUMN kind");
            database.Execute("ALTER TABLE assignments DROP COLUMN reading");
            foreach (var column in new[] { "letter", "is_comment", "max_erp_dbw", "condition", "recorded_by" })
            {
                database.Execute($"ALTER TABLE history DROP COLUMN {column}");
            }

            database.Execute("PRAGMA user_version = 1");
            database.Commit();
            return true;
        });

    /// <summary>Of four cases, one passes by silence, two are agreed as a whole, and one is answered cell by cell.</summary>
    private static Entry[] AnswersTo(Assignment[] request, int number, DateOnly day)
    {
        Entry AnswerTo(Assignment cell, int place) =>
            new(place % 10 == 0 ? EntryKind.Objected : EntryKind.Agreed, day) { Assignment = InventoryId.Of(cell) };
        return (number % 4) switch
        {
            0 => [],
            1 => [.. request.Select(AnswerTo)],
            _ => [new(EntryKind.Agreed, day)],
        };
    }

    private static List<StoredFile> FilesOf(Assignment[] request)
    {
        var coordinator = new Coordinator(Inputs.Arrangement, new() { Date = FirstDay });
        var inventory = InputSource.FromAssignments("cells.csv", request);
        var result = coordinator.Request([inventory], new() { SendsAll = true, SkipsInvalid = true });
        return [.. result.Files.Where(file => file.Name != HtmlReport.Name).Select(StoredFile.Of)];
    }
}
