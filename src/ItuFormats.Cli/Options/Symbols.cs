using System.CommandLine;

namespace ItuFormats.Cli;

/// <summary>The kinds of option and argument that commands are made of.</summary>
internal static class Symbols
{
    public static Option<string> Text(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    public static Option<string[]> Many(string name, string value, string description) =>
        new(name)
        {
            HelpName = value,
            Description = description,
            Arity = ArgumentArity.OneOrMore,
        };

    public static Option<string> Choice(string name, string[] values, string description) =>
        Text(name, string.Join('|', values), description).AcceptOnlyFromAmong(values);

    public static Option<string> Needed(this Option<string> option)
    {
        option.Required = true;
        return option;
    }

    public static Option<string> OutFolder() => Text("--out", "DIR", "The folder to write into.").Needed();

    public static Option<string> OutFile() => Text("--out", "FILE", "The file to write.").Needed();

    public static Argument<string[]> Files(string description) => new("FILE") { Description = description, Arity = ArgumentArity.OneOrMore };

    public static Argument<string> One(string name, string description) => new(name) { Description = description };
}
