using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The options of every command that writes a letter.</summary>
internal sealed class LetterOptions
{
    private readonly Option<string> template =
        Symbols.Text("--template", "FILE.docx", "Your letter paper, with placeholders. itufmt template writes one to start from.");

    private readonly Option<string> number =
        Symbols.Text("--number", "TEXT", "The letter's outgoing number. Default: the reference of its case.");

    public Option<string> Language { get; } =
        Symbols.Text("--language", "en|ru|lv", "The letter's language. Default: the addressee's in the settings, or English.");

    public Option<string> Wording { get; } = Symbols.Text("--wording", "DIR", "A folder of your own wording files.");

    public Option[] All => [Language, template, number, Wording];

    public CoordinatorOptions AddedTo(CoordinatorOptions job, ParseResult parsed) =>
        job with
        {
            Language = parsed.GetValue(Language),
            TemplateFile = parsed.GetValue(template),
            LetterNumber = parsed.GetValue(number),
            WordingFolder = parsed.GetValue(Wording),
        };
}
