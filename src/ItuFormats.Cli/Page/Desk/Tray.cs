using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>Some uploads, and how to read them.</summary>
internal record FilesOrder
{
    public string[] Uploads { get; init; } = [];

    public ReadingChoices Reading { get; init; } = new();

    /// <summary>The name of a kept profile.</summary>
    public string? Profile { get; init; }
}

internal sealed record SampleOrder(bool IsRequest);

internal sealed record DownloadOrder(string Token);

/// <summary>An upload or a download, as the page knows it.</summary>
internal sealed record HeldFile(string Token, string Name, bool IsSample = false);

/// <summary>The files of one job, with the coordinator for them.</summary>
internal sealed record Work(Coordinator Coordinator, InputSource[] Sources, bool IsSample);

/// <summary>The files that pass between the page and the jobs.</summary>
internal sealed class Tray(Office office)
{
    private const int MostUploads = 100;
    private const int MostDownloads = 8;
    private const long MostBytes = 4L * LocalServer.MostUploadBytes;

    private readonly Held<Upload> uploads = new(MostUploads, MostBytes, upload => upload.Source.Length);
    private readonly Held<byte[]> downloads = new(MostDownloads, MostBytes, content => content.Length);

    public Profiles Profiles => new(office.ProfileFolder);

    /// <summary>What was typed into a field of a form; null if it is blank.</summary>
    public static string? Filled(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    /// <summary>An empty field of a form is no date.</summary>
    public static DateOnly? Day(string? text) =>
        string.IsNullOrEmpty(text) ? null : NoticeValues.Date(text) ?? throw new UsageException($"{Words.Quote(text)} is not a date. Check its year.");

    public HeldFile Add(Upload upload) => new(uploads.Add(upload), upload.Source.Name, upload.IsSample);

    public HeldFile AddSample(SampleOrder order)
    {
        var name = order.IsRequest ? "pskov.txt" : "latgale.csv";
        return Add(Upload.Of(name, Embedded.Bytes(typeof(Tray).Assembly, name)) with { IsSample = true });
    }

    public InputSource Source(string token) => uploads.Find(token).Source;

    public Work WorkOn(FilesOrder order)
    {
        var files = Array.ConvertAll(order.Uploads, uploads.Find);
        if (files.Length == 0)
        {
            throw new UsageException("Choose a file first.");
        }

        var isSample = Array.Exists(files, file => file.IsSample);
        var options = order.Reading.Over(isSample ? office.ForSample() : office.Options());
        var reading = options.Job.Reading;
        if (Array.Exists(files, file => file.IsAdvised))
        {
            reading = new() { Defaults = reading.Defaults };
        }
        else if (!string.IsNullOrEmpty(order.Profile))
        {
            reading = reading with { Profile = Profiles.PathOf(order.Profile), FurtherProfiles = [] };
        }

        var coordinator = (options with { Job = options.Job with { Reading = reading } }).NewCoordinator();
        return new(coordinator, Array.ConvertAll(files, file => file.Source), isSample);
    }

    public void RequireRecordable(Work work)
    {
        if (work.IsSample)
        {
            throw new UsageException("The sample is made up, so it is not recorded in your register. You can still download its files.");
        }

        office.RequireRegister();
    }

    public HeldFile Offer(OutputFile file) => new(downloads.Add(file.Bytes()), file.Name);

    public HeldFile OfferZip(string name, JobResult result) =>
        Offer(OutputFile.Of($"{FileNames.Safe(name)}.zip", PageResponse.Zipped(result.Files, result.Findings)));

    public PageResponse Download(DownloadOrder order) => new("application/octet-stream", downloads.Find(order.Token));
}
