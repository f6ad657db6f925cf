namespace ItuFormats.Cli;

internal sealed record ConvertOrder(string Target, bool SkipsInvalid) : FilesOrder;

internal sealed record ConversionShown(FilesRead Read, Message Outcome, HeldFile? Download);

internal sealed class ConvertAction(Tray tray)
{
    public ConversionShown Run(ConvertOrder order)
    {
        var work = tray.WorkOn(order);
        var target = Formats.TargetNamed(order.Target) ?? throw new UsageException("There is no such format.");
        var source = work.Sources is [var only] ? only : throw new UsageException("Convert one file at a time.");
        var converted = work.Coordinator.Convert(source, target.PublicName, order.SkipsInvalid).Converted;

        var read = FilesRead.Of(work, [converted.Source], converted.Findings, tray.Profiles);
        if (converted.File is not { } file)
        {
            return new(read, Message.Error($"Nothing can be written yet. Settle what is above; for errors in single rows, {Setting.SkipInvalid} writes the rest."), null);
        }

        var name = $"{FileNames.Safe(Path.GetFileNameWithoutExtension(source.FileName))}-{target.FileName}";
        return new(read, Message.Done(Outcomes.Of(converted)), tray.Offer(file.Named(name)));
    }
}
