using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using ItuFormats.Coordination;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace ItuFormats.Cli;

/// <summary>The local page's server: loopback only, and only for the page itself. What can write is reached only through the secret of this start.</summary>
internal sealed class LocalServer : IAsyncDisposable
{
    public const int MostUploadBytes = 64 << 20;

    private const int SecretLength = 32;
    private const string NoSecret = "This address lacks the secret of the running itufmt. Open the address that its window shows, or start itufmt again.";
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src 'self'; form-action 'none'; base-uri 'none'; frame-ancestors 'none'";

    private readonly WebApplication app;
    private readonly PageActions actions;
    private readonly Desk desk;
    private readonly string secret = RandomNumberGenerator.GetHexString(SecretLength, lowercase: true);

    private LocalServer(WebApplication app, Office office)
    {
        this.app = app;
        actions = new(office);
        desk = new(office, app.Lifetime.StopApplication);
    }

    public string Address => app.Urls.First() + "/";

    /// <summary>Every route is also found below it.</summary>
    public string PageAddress => $"{Address}{secret}/";

    public static async Task<LocalServer> StartAsync(ToolOptions options, Terminal terminal, int port)
    {
        if (port is < 0 or > ushort.MaxValue)
        {
            throw new UsageException("Give --port a number from 0 to 65535.");
        }

        var server = new LocalServer(Listener(port), new(options, terminal));
        server.app.Run(server.HandleAsync);
        try
        {
            await server.app.StartAsync();
        }
        catch (Exception e) when (e is IOException or SocketException)
        {
            throw new UsageException($"Port {port} is in use or not allowed. Give another --port.");
        }

        return server;
    }

    public Task RunUntilStoppedAsync() => app.WaitForShutdownAsync();

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static WebApplication Listener(int port)
    {
        // The empty builder reads no settings file and no environment, so nothing can add another address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.Limits.MaxRequestBodySize = MostUploadBytes;
            kestrel.AddServerHeader = false;
        });
        return builder.Build();
    }

    /// <summary>A foreign Host is a name that was pointed at this computer; a foreign Origin is another site's script.</summary>
    private static bool IsOurs(HttpContext context)
    {
        var request = context.Request;
        var isOurHost = request.Host.Host is "127.0.0.1" or "localhost" && (request.Host.Port ?? 80) == context.Connection.LocalPort;
        var isOurOrigin = request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}";
        return isOurHost && isOurOrigin;
    }

    private static string Asset(string name) => Embedded.Text(typeof(LocalServer).Assembly, name);

    private static string ViewerScript() => string.Concat(HtmlReport.ViewerScripts.Select(HtmlReport.Asset));

    private static bool IsModule(string name) => name.EndsWith(".js", StringComparison.Ordinal) && typeof(LocalServer).Assembly.GetManifestResourceNames().Contains(name);

    private static PageResponse Failure(Exception e) =>
        e switch
        {
            BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } bad => PageResponse.Error(
                bad.StatusCode,
                $"The page takes files of up to {MostUploadBytes >> 20} MB. Use the command line for this one."
            ),
            BadHttpRequestException bad => PageResponse.Error(bad.StatusCode, bad.Message),
            JsonException => PageResponse.Error(StatusCodes.Status400BadRequest, "The request is not understood. Load the page again."),
            _ => PageResponse.Error(StatusCodes.Status400BadRequest, Tool.Describe(e, PageWording.Spell)),
        };

    private async Task HandleAsync(HttpContext context)
    {
        var made = await RespondAsync(context);
        var response = context.Response;
        response.StatusCode = made.Status;
        response.ContentType = made.ContentType;
        response.Headers.CacheControl = "no-store";
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers["Referrer-Policy"] = "same-origin";
        if (made.FileName is { } name)
        {
            response.Headers.ContentDisposition = $"attachment; filename=\"{name}\"";
        }

        await response.Body.WriteAsync(made.Body);
    }

    private async Task<PageResponse> RespondAsync(HttpContext context)
    {
        if (!IsOurs(context))
        {
            return PageResponse.Error(StatusCodes.Status403Forbidden, "This page answers only to itself, on this computer.");
        }

        try
        {
            using var body = new MemoryStream();
            await context.Request.Body.CopyToAsync(body);
            return Route(context.Request, body.ToArray());
        }
        catch (Exception e)
        {
            return Failure(e);
        }
    }

    private bool IsSecret(string text) => CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(text), Encoding.UTF8.GetBytes(secret));

    private PageResponse Route(HttpRequest request, byte[] body)
    {
        var steps = (request.Path.Value ?? "").Split('/').Skip(1).ToArray();
        var hasSecret = steps is [var first, _, ..] && IsSecret(first);
        var name = request.Query["name"].ToString();
        PageRequest Json() => JsonSerializer.Deserialize<PageRequest>(body, JsonSerializerOptions.Web) ?? throw new JsonException();
        return (request.Method, hasSecret ? steps[1..] : steps) switch
        {
            ("GET", [""]) => PageResponse.Text("text/html", Asset("page.html")),
            ("GET", ["page.js"]) => PageResponse.Text("text/javascript", ViewerScript()),
            ("GET", ["page.css"]) => PageResponse.Text("text/css", HtmlReport.Asset("viewer.css") + Asset("page.css")),
            ("GET", ["modules", var module]) when IsModule(module) => PageResponse.Text("text/javascript", Asset(module)),
            ("GET", ["licences.txt"]) => PageResponse.Text("text/plain", About.Licences()),
            ("GET", ["api", "start"]) => actions.Start(),
            ("POST", ["api", "upload"]) => actions.Upload(name, body),
            ("POST", ["api", "check"]) => actions.Check(Json()),
            ("POST", ["api", "try"]) => actions.Try(Json()),
            ("POST", ["api", "download"]) => actions.Download(Json()),
            ("POST", ["desk", var action]) when hasSecret => desk.Respond(action, name, body),
            ("GET", [{ Length: SecretLength }, ""]) => PageResponse.Text("text/plain", NoSecret) with { Status = StatusCodes.Status403Forbidden },
            (_, ["desk", _] or [_, "desk", _]) when !hasSecret => PageResponse.Error(StatusCodes.Status403Forbidden, NoSecret),
            _ => PageResponse.Error(StatusCodes.Status404NotFound, "There is no such page."),
        };
    }
}
