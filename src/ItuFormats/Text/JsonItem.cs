using System.Text;
using System.Text.Json;

namespace ItuFormats;

/// <summary>
/// A value in a JSON file that users write. It knows its line, and a wrong or absent value is noted instead of thrown,
/// so that one run shows every fault.
/// </summary>
internal sealed class JsonItem
{
    public static readonly FindingKind Fault = new(
        "bad-setting",
        Severity.Error,
        "An arrangement, profile or settings file has a missing, unknown or wrong entry."
    );

    private readonly List<Finding> faults;
    private readonly string file;
    private readonly List<JsonItem> children = [];
    private JsonTokenType type;
    private string text = "";
    private bool isRead;

    private JsonItem(string file, List<Finding> faults, string path, string name, int line) =>
        (this.file, this.faults, Path, Name, Line) = (file, faults, path, name, line);

    public string Name { get; }

    public string Path { get; }

    public int Line { get; }

    public bool IsPresent => type is not (JsonTokenType.None or JsonTokenType.Null);

    /// <summary>This item, or null if the file leaves it out.</summary>
    public JsonItem? Optional => IsPresent ? this : null;

    public JsonItem this[string name]
    {
        get
        {
            var child = Expect(JsonTokenType.StartObject, "an object in { }") ? children.Find(item => item.Name == name) : null;

            // Below a value that is itself wrong, nothing more needs saying.
            child ??= new(file, type == JsonTokenType.StartObject ? faults : [], Join(name), name, Line);
            child.isRead = true;
            return child;
        }
    }

    /// <summary>Reads a file that carries <c>"version": 1</c>.</summary>
    /// <exception cref="UnreadableFileException">With every fault, unknown entries included.</exception>
    public static T Read<T>(InputSource source, Func<JsonItem, T> read)
    {
        if (source.Length > Limits.SettingsBytes)
        {
            throw Limits.Passed(source.Name, "bytes", Limits.SettingsBytes);
        }

        using var textReader = source.OpenText(TextEncodings.Detect(source));
        var root = Parse(source.Name, Encoding.UTF8.GetBytes(textReader.ReadToEnd()));
        root.isRead = true;
        _ = root["$schema"];
        if (root["version"].Number() is > 1 and var version)
        {
            throw new UnreadableFileException(
                Fault,
                source.Name,
                new($"The file has version {version.Text()}, and this release reads version 1.", "Install a newer release."),
                root["version"].Line
            );
        }

        var result = read(root);
        root.ReportUnread();
        return root.faults.Count == 0 ? result : throw new UnreadableFileException([.. root.faults.Distinct().OrderBy(fault => fault.Line)]);
    }

    public void Reject(Statement message) => faults.Add(Fault.At(file, Line, Path.Length > 0 ? Path : null, message));

    public string Text() => Expect(JsonTokenType.String, "a text in quotes") ? text : "";

    /// <summary>A text or a number, as it is written.</summary>
    public string Literal() => type == JsonTokenType.Number ? text : Text();

    /// <summary>One text, or a list of them.</summary>
    public IEnumerable<string> Texts() => type == JsonTokenType.StartArray ? Items().Select(item => item.Text()) : [Text()];

    public bool Flag() => type == JsonTokenType.True || (type != JsonTokenType.False && Expect(JsonTokenType.True, "true or false"));

    public double Number(double least = double.MinValue, double most = double.MaxValue)
    {
        var value = Expect(JsonTokenType.Number, "a number") ? Numbers.Parse(text) ?? double.PositiveInfinity : double.NaN;
        if (value < least || value > most)
        {
            Reject(new($"{text} is out of range.", $"Give {least.Text()} to {most.Text()}."));
        }

        return value;
    }

    public int Whole(int least, int most)
    {
        var value = Number(least, most);
        if (value % 1 is > 0 or < 0)
        {
            Reject($"{text} is not a whole number.");
        }

        return (int)value;
    }

    public DateOnly Date()
    {
        var date = Numbers.ParseIsoDate(Text());
        if (date is null && type == JsonTokenType.String)
        {
            Reject(new($"{Words.Quote(text)} is not a date.", "Write it as 2027-04-01."));
        }

        return date ?? default;
    }

    /// <summary>The index of the value among the choices.</summary>
    public int Choice(params string[] choices)
    {
        var index = Array.FindIndex(choices, choice => choice.Equals(Text(), StringComparison.OrdinalIgnoreCase));
        if (index < 0 && type == JsonTokenType.String)
        {
            Reject($"{Words.Quote(text)} is none of {string.Join(", ", choices)}.");
        }

        return Math.Max(0, index);
    }

    public IReadOnlyList<JsonItem> Items() => All(JsonTokenType.StartArray, "a list in [ ]");

    public IReadOnlyList<JsonItem> Entries() => All(JsonTokenType.StartObject, "an object in { }");

    /// <summary>The entries of an object that may be left out. Of two with one name, the first counts.</summary>
    public Dictionary<string, string> ByName(Func<JsonItem, string> read) =>
        (Optional?.Entries() ?? []).DistinctBy(entry => entry.Name).ToDictionary(entry => entry.Name, read);

    private static JsonItem Parse(string file, byte[] bytes)
    {
        var reader = new Utf8JsonReader(
            bytes,
            new JsonReaderOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                MaxDepth = Limits.Nesting,
            }
        );
        JsonItem root = new(file, [], "", "", 1),
            current = root;
        var open = new List<JsonItem>();
        var (line, counted, name) = (1, 0, "");
        try
        {
            while (reader.Read())
            {
                line += bytes.AsSpan(counted, (int)reader.TokenStartIndex - counted).Count((byte)'\n');
                counted = (int)reader.TokenStartIndex;
                switch (reader.TokenType)
                {
                    case JsonTokenType.PropertyName:
                        name = reader.GetString() ?? "";
                        continue;
                    case JsonTokenType.EndObject or JsonTokenType.EndArray:
                        open.RemoveAt(open.Count - 1);
                        continue;
                }

                if (open is [.., var parent])
                {
                    current = new(
                        file,
                        root.faults,
                        parent.type == JsonTokenType.StartArray ? $"{parent.Path}[{parent.children.Count}]" : parent.Join(name),
                        name,
                        line
                    );
                    parent.children.Add(current);
                }

                current.type = reader.TokenType;
                current.text = reader.TokenType == JsonTokenType.String ? reader.GetString() ?? "" : Encoding.UTF8.GetString(reader.ValueSpan);
                if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
                {
                    open.Add(current);
                }
            }
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            throw new UnreadableFileException(
                Fault,
                file,
                new("This is not valid JSON.", "Look for a missing comma, quote or bracket, or a single \\ in a path."),
                (int?)(e as JsonException)?.LineNumber + 1 ?? line
            );
        }

        return root;
    }

    private string Join(string name) => Path.Length > 0 ? $"{Path}.{name}" : name;

    private List<JsonItem> All(JsonTokenType expected, string what)
    {
        children.ForEach(child => child.isRead = true);
        return Expect(expected, what) ? children : [];
    }

    private bool Expect(JsonTokenType expected, string what)
    {
        if (type != expected)
        {
            Statement absent = type == JsonTokenType.Null
                ? new("This entry is not filled in.", $"Give {what}.")
                : new("This entry is missing.", $"Add it as {what}.");
            Reject(IsPresent ? $"This must be {what}." : absent);
            children.Clear();
        }

        return type == expected;
    }

    private void ReportUnread()
    {
        foreach (var child in children)
        {
            if (child.isRead)
            {
                child.ReportUnread();
            }
            else
            {
                child.Reject(new("This entry is unknown or repeated, and would have no effect.",
                    "Check its spelling against the file's schema."));
            }
        }
    }
}
