using System.Text.Json;
using System.Text.Json.Serialization;
using ItuFormats.Coordination;
using Microsoft.AspNetCore.Http;

namespace ItuFormats.Cli;

/// <summary>The routes of the page itself. Web/types.js describes what they answer.</summary>
internal sealed class Desk
{
    private static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web) { RespectNullableAnnotations = true, Converters = { new ReportWriter() } };

    private readonly Lock oneJobAtATime = new();
    private readonly Office office;
    private readonly Action stop;
    private readonly Tray tray;
    private readonly PrepareActions prepare;
    private readonly AnswerActions answer;
    private readonly CaseActions cases;

    public Desk(Office office, Action stop)
    {
        this.office = office;
        this.stop = stop;
        tray = new(office);
        prepare = new(tray);
        answer = new(tray);
        cases = new(office, tray);
    }

    /// <param name="name">That of an uploaded file.</param>
    public PageResponse Respond(string action, string name, byte[] body)
    {
        if (action == "progress")
        {
            return Json(office.Progress);
        }

        lock (oneJobAtATime)
        {
            try
            {
                // The overview lists it among its faults. Not every other answer has a place for it.
                if (action is not ("overview" or "stop") && office.Register?.SettleInterrupted() is [_, ..] interrupted)
                {
                    throw new UnreadableFileException(interrupted);
                }

                return action == "download" ? tray.Download(Parse<DownloadOrder>(body)) : Json(Act(action, name, body));
            }
            catch (Exception e) when (e is not JsonException)
            {
                return Json(new { Messages = Message.OfFailure(e), Questions = Questions.OfFailure(e) }) with { Status = StatusCodes.Status400BadRequest };
            }
            finally
            {
                office.Progress = null;
            }
        }
    }

    private static T Parse<T>(byte[] body) => JsonSerializer.Deserialize<T>(body, JsonOptions) ?? throw new JsonException();

    private static PageResponse Json(object? value) => new("application/json", JsonSerializer.SerializeToUtf8Bytes(value, JsonOptions));

    private object? Act(string action, string name, byte[] body) =>
        action switch
        {
            "overview" => Overview.Of(office),
            "upload" => tray.Add(Upload.Of(name, body)),
            "sample" => tray.AddSample(Parse<SampleOrder>(body)),
            "check" => prepare.Check(Parse<FilesOrder>(body)),
            "try" => prepare.Try(Parse<TrialOrder>(body)),
            "advice" => prepare.TakeAdvice(Parse<AdviceOrder>(body)),
            "request" => prepare.Request(Parse<RequestOrder>(body)),
            "report" => prepare.Report(Parse<ReportOrder>(body)),
            "convert" => new ConvertAction(tray).Run(Parse<ConvertOrder>(body)),
            "profile" => new Profiles(office.ProfileFolder).Keep(Parse<ProfileOrder>(body)),
            "examine" => answer.Examine(Parse<AnswerOrder>(body)),
            "answer" => answer.Write(Parse<AnswerOrder>(body)),
            "case" => cases.Show(Parse<CaseOrder>(body)),
            "entry" => cases.Record(Parse<EntryOrder>(body)),
            "import" => cases.Import(Parse<EntryOrder>(body)),
            "document" => cases.Document(Parse<DocumentOrder>(body)),
            "reopen" => cases.Reopen(Parse<CaseOrder>(body)),
            "settings" => new SettingsFile(office).Show(),
            "save-settings" => new SettingsFile(office).Save(Parse<SettingsForm>(body)),
            "stop" => Stop(),
            _ => throw new JsonException(),
        };

    private object? Stop()
    {
        stop();
        return null;
    }

    private sealed class ReportWriter : JsonConverter<ReportData>
    {
        public override ReportData Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, ReportData value, JsonSerializerOptions options) => value.Write(writer);
    }
}
