using Microsoft.AspNetCore.Http;

namespace ItuFormats.Cli;

/// <summary>The files that the page offers. Each comes from the same job as the command's.</summary>
internal sealed class PageDownloads(CheckedUpload upload, PageRequest choices)
{
    public PageResponse Make() =>
        choices.Kind switch
        {
            "request" => Request(),
            "reply" => Reply(),
            "report" => PageResponse.Download(upload.Coordinator.Report(upload.Check)),
            var name => Convert(Formats.TargetNamed(name) ?? throw new UsageException("There is no such download.")),
        };

    /// <summary>With what the command would have printed, such as the rows left out and the values rounded.</summary>
    private static PageResponse Package(string name, IReadOnlyList<OutputFile> files, IReadOnlyList<Finding> findings, Phrase outcome)
    {
        if (files.Count == 0)
        {
            return PageResponse.Error(StatusCodes.Status422UnprocessableEntity, outcome.In(PageWording.Spell), findings.Errors());
        }

        var lines = FindingsText.Lines(findings, Detail.All, PageWording.Spell).Select(line => line.Text);
        var messages = string.Join("\r\n", lines.Append(outcome.In(PageWording.Spell)));
        return PageResponse.Zip(name, [.. files, OutputFile.Of("messages-for-you.txt", messages)]);
    }

    private PageResponse Request()
    {
        var request = upload.Coordinator.Request([upload.Source], new() { SendsAll = choices.All, SkipsInvalid = choices.SkipInvalid });
        return Package("request.zip", request.Files, request.Findings, Outcomes.Of(request));
    }

    private PageResponse Reply()
    {
        var reply = upload.Coordinator.Reply(upload.Source);
        var outcome = reply.Files.Count == 0 ? Outcomes.NoAnswer : VerdictText.Summary(reply.Check);
        return Package("reply.zip", reply.Files, reply.Findings, outcome);
    }

    private PageResponse Convert(Target target)
    {
        var converted = upload.Coordinator.Convert(upload.Source, upload.Check.Whose, target, choices.SkipInvalid);
        OutputFile[] files = converted.File is { } file ? [file.Named(target.FileName)] : [];
        return Package("converted.zip", files, converted.Findings, Outcomes.Of(converted));
    }
}
