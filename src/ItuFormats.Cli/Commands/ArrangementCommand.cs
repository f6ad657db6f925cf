using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal static class ArrangementCommand
{
    public static Command Create(SharedOptions shared)
    {
        var name = new Argument<string?>("NAME|FILE") { Description = "Default: that of --arrangement.", Arity = ArgumentArity.ZeroOrOne };
        var folder = SharedOptions.OutFolder();
        Arrangement Load(ParseResult parsed, Job job) =>
            parsed.GetValue(name) is { } given ? Arrangement.Load(given, job.Options.Border) : job.Arrangement;
        int List(ParseResult parsed, Job job) =>
            Print(job, ["Name", "Title"], Arrangement.BuiltInNames.Select(known => new object?[] { known, Arrangement.Load(known).Title }));
        var command = shared.Command("arrangement", "List, show, export or check arrangements.", [], List);
        command.Subcommands.Add(shared.Command("list", "List the built-in arrangements.", [], List));
        command.Subcommands.Add(
            shared.Command("show", "Show an arrangement's terms.", [name], (parsed, job) =>
                Print(job, ["Subject", "Terms"], Terms(Load(parsed, job)))
            )
        );
        command.Subcommands.Add(
            shared.Command("export", "Write an arrangement and its border, as a starting point for your own.", [name, folder], (parsed, job) =>
            {
                var arrangement = Load(parsed, job);
                InputSource[] sources = [arrangement.Source, arrangement.Border.Sources[^1]];
                OutputFile[] files = [.. sources.Select(source => OutputFile.Of(source.FileName, source.Bytes()).In(parsed.GetValue(folder) ?? ""))];
                job.Write(
                    Array.Find(files, file => File.Exists(file.Name)) is { } taken
                        ? throw new UsageException($"{taken.Name} exists, and may hold your changes. Choose another --out.")
                        : files
                );
                return job.Conclude([], files);
            })
        );
        command.Subcommands.Add(shared.Command("check", "Check an arrangement file and its border.", [name], (parsed, job) =>
            {
                try
                {
                    var arrangement = Load(parsed, job);
                    arrangement.Parties.ToList().ForEach(arrangement.PrepareLines);
                    return job.Conclude(
                        [.. arrangement.Border.Findings, .. arrangement.CheckDate(job.Options.Date)],
                        [],
                        $"{arrangement.Name} can be used."
                    );
                }
                catch (UnreadableFileException e) when (e.Findings[0].Code != UnreadableFileException.Unreadable.Code)
                {
                    return job.Conclude(e.Findings, [], "The arrangement cannot be used as it is.");
                }
            }));
        return command;
    }

    private static int Print(Job job, string[] header, IEnumerable<object?[]> rows)
    {
        if (job.Options.Format == "json")
        {
            Terminal.PrintJson(job.Terminal.Output, json =>
                json.WriteObjects("entries", rows, row =>
                    header.Zip(row).ToList().ForEach(cell => json.WriteString(cell.First.ToLowerInvariant(), CsvOutput.Text(cell.Second)))
                )
            );
        }
        else
        {
            job.Terminal.Print(writer => TextTable.Write(writer, job.Options.Format, header, rows));
        }

        return Tool.Done;
    }

    private static object?[][] Terms(Arrangement a) =>
        [
            ["Name", $"{a.Name}: {a.Title}"],
            ["In force", $"from {a.InForceFrom?.Text() ?? "any date"}{(a.InForceUntil is { } until ? $" until {until.Text()}" : "")}"],
            .. a.Parties.Select(party =>
                new object?[] { party.Code, party.Name + (party.PciSets.Length > 0 ? $"; prefers PCI {party.PciRanges}" : "") }
            ),
            ["Border", $"{a.Border.Line.LengthKm().Text(0)} km in {Numbers.Count(a.Border.Pieces.Count, "piece")}. {a.Border.Attribution}"],
            .. a.Bands.Select(band =>
                new object?[]
                {
                    band.Duplex.Text(),
                    $"base stations transmit in {band.Transmit}{(band.Receive is { } receive ? $" and receive in {receive}" : "")}",
                }
            ),
            .. a.Cases.Select(one =>
                new object?[]
                {
                    $"Clause {one.Clause}",
                    $"{one.Duplex.Text()}, {(one.Technology is null ? "any system" : $"{one.Technology} on both sides")}: {string.Join(", ", one.Levels.Select(level => $"{level.DbuvPerM.Text()} dBµV/m {level.Place}"))}",
                }
            ),
            [
                "Levels",
                $"per {a.ReferenceWidthMhz.Text()} MHz; receiver {a.Receiver.HeightM.Text()} m, {ArrangementReader.SurroundingsNames[(int)a.Receiver.Surroundings]}; {a.TimePercent.Text()} % of time",
            ],
            [
                "PCI",
                a.Pci is { } pci
                    ? $"{pci.Technology} {pci.Duplex?.Text()}: free choice up to {pci.FreeUpToDbuvPerM.Text()} dBµV/m at the border"
                    : "no rule",
            ],
            ["Deadlines", $"reply in {a.Deadlines.ReplyDays} days, and {a.Deadlines.ReminderDays} more after a reminder"],
        ];
}
