using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;

namespace ItuFormats.Cli;

/// <summary>A part of an answer that writes itself.</summary>
[JsonConverter(typeof(Converter))]
internal sealed record RawJson(Action<Utf8JsonWriter> Write)
{
    internal sealed class Converter : JsonConverter<RawJson>
    {
        public override RawJson Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new JsonException();

        public override void Write(Utf8JsonWriter writer, RawJson value, JsonSerializerOptions options) => value.Write(writer);
    }
}

/// <summary>The routes of the page itself. Web/routes.d.ts describes what they take and answer.</summary>
internal sealed class Desk
{
    public static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web) { RespectNullableAnnotations = true };

    private readonly Lock oneJobAtATime = new();
    private readonly ConcurrentDictionary<string, RunningJob> running = new();
    private readonly Tray tray = new();
    private readonly Office office;
    private readonly Action stop;
    private readonly DraftActions drafts;
    private readonly JobActions jobs;
    private readonly CaseActions cases;

    public Desk(Office office, Action stop)
    {
        this.office = office;
        this.stop = stop;
        drafts = new(office, tray);
        jobs = new(office);
        cases = new(office, tray);
    }

    /// <param name="name">That of an uploaded file; for other calls, the ticket by which the page asks how far they are.</param>
    public PageResponse Respond(string action, string name, byte[] body)
    {
        try
        {
            // What is typed must be kept at once, whatever else is being worked out.
            return action switch
            {
                "progress" => Json(running.GetValueOrDefault(Parse<TokenOrder>(body).Token)?.Progress),
                "cancel" => Done(() => running.GetValueOrDefault(Parse<TokenOrder>(body).Token)?.Cancel()),
                "upload" => Json(tray.Add(name, body)),
                "edit" => Json(drafts.Edit(Parse<DraftEdit>(body))),
                "stop" => Done(stop),
                _ => InTurn(action, name, body),
            };
        }
        catch (Exception e) when (e is not JsonException)
        {
            var status = e is OutdatedException ? StatusCodes.Status409Conflict : StatusCodes.Status400BadRequest;
            var messages = e is OutdatedException ? [Message.Error(e.Message)] : Message.OfFailure(e);
            return Json(new { Messages = messages }) with { Status = status };
        }
    }

    private static T Parse<T>(byte[] body) => JsonSerializer.Deserialize<T>(body, JsonOptions) ?? throw new JsonException();

    private static PageResponse Json(object? value) => new("application/json", JsonSerializer.SerializeToUtf8Bytes(value, JsonOptions));

    private static PageResponse Bytes(byte[] content) => new("application/octet-stream", content);

    private static PageResponse Done(Action work)
    {
        work();
        return Json(null);
    }

    private PageResponse InTurn(string action, string ticket, byte[] body)
    {
        var job = office.Running.Value = running[ticket] = new();
        try
        {
            lock (oneJobAtATime)
            {
                job.EndIfCancelled();

                // The overview lists it among its faults. Not every other answer has a place for it.
                if (action != "overview" && office.Register?.SettleInterrupted() is [_, ..] interrupted)
                {
                    throw new UnreadableFileException(interrupted);
                }

                return Act(action, body);
            }
        }
        finally
        {
            office.Running.Value = null;
            running.TryRemove(ticket, out _);
        }
    }

    private PageResponse Act(string action, byte[] body) =>
        action switch
        {
            "overview" => Json(Overview.Of(office)),
            "download" => Bytes(tray.Source(Parse<TokenOrder>(body).Token).Bytes()),
            "export" => Bytes(Parse<TableShown>(body).Workbook(office.Today).Bytes()),

            "start" => Json(drafts.Start(Parse<StartOrder>(body))),
            "draft" => Json(office.Drafts.Load(Parse<DraftOrder>(body).Draft)),
            "discard" => Done(() => office.Drafts.Discard(Parse<DraftOrder>(body))),
            "output" => Bytes(drafts.Output(Parse<OutputOrder>(body))),

            "view" => Json(jobs.View(Parse<DraftOrder>(body))),
            "cell" => Json(jobs.Cell(Parse<CellOrder>(body))),
            "try" => Json(jobs.Try(Parse<CellOrder>(body))),
            "report" => Bytes(jobs.Report(Parse<TokenOrder>(body)).Bytes()),
            "keep-profile" => Done(() => jobs.KeepProfile(Parse<KeepProfileOrder>(body))),
            "review" => Json(jobs.Review(Parse<ReviewOrder>(body))),
            "finish" => Json(jobs.Finish(Parse<FinishOrder>(body))),

            "book" => Json(new BookActions(office).Show()),
            "story" => Json(new BookActions(office).Story(Parse<StoryOrder>(body))),
            "untold" => Json(new BookActions(office).Untold()),
            "itu-id" => Done(() => new BookActions(office).KeepItuId(Parse<ItuIdOrder>(body))),
            "case" => Json(cases.Show(Parse<CaseOrder>(body))),
            "entry" => Json(cases.Record(Parse<EntryOrder>(body))),
            "document" => Json(cases.Document(Parse<DocumentOrder>(body))),
            "seen" => Done(() => cases.NoteSilence(Parse<CaseOrder>(body))),

            "settings" => Json(new SettingsFile(office).Show()),
            "save-settings" => Json(new SettingsFile(office).Save(Parse<SettingsForm>(body))),
            "attach" => Json(new SettingsFile(office).Attach(tray.Source(Parse<TokenOrder>(body).Token))),
            "countries" => Json(ArrangementForm.Countries()),
            "new-arrangement" => Json(Parse<ArrangementForm>(body).Save(office)),
            "profiles" => Json(office.Profiles.All()),
            "save-profile" => Done(() => office.Profiles.Change(Parse<ProfileShown>(body))),
            "delete-profile" => Done(() => office.Profiles.Delete(Parse<ProfileShown>(body))),
            _ => throw new JsonException(),
        };
}
