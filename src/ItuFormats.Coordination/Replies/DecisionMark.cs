using System.Security.Cryptography;
using System.Text;

namespace ItuFormats.Coordination;

/// <summary>The code on each line of a reply's workbook. It ties a decision to the content that it was made on, and shows whether a person changed it.</summary>
/// <param name="Request">Of the request's records. Its sender can compute the same.</param>
/// <param name="Examination">Of all else that was decided on: the request's date, the arrangement, and the siblings from the register.</param>
/// <param name="Written">Of the choice that the line was written with.</param>
/// <param name="Based">Of the choice that the engineer's own workbook had then.</param>
internal sealed record DecisionMark(string Request, string Examination, string Written = "", string Based = "")
{
    private const char BlanketSign = '*';
    private const char ObjectionSign = '!';

    /// <summary>The choice was made for all that were undecided, not for this line.</summary>
    public bool IsBlanket { get; init; }

    /// <summary>The register held our objection when the line was written, so a decision to agree on it is the later word.</summary>
    public bool IsAfterObjection { get; init; }

    public static DecisionMark For(ArrangementCheck check, CaseRegister? register)
    {
        var records = check.Files.SelectMany(file => file.Rows).Select(row => row.Assignment);
        var siblings = register is null ? [] : check.Verdicts.SelectMany(verdict => Siblings.Of(verdict, register)).Distinct();
        return new(CodeOf(records), Hash($"{check.Files[0].SentOn?.Text()} {check.Arrangement.Source.Sha256()} {CodeOf(siblings)}", 6));
    }

    /// <summary>Without the country, which a file may leave to its reader. Further columns that are empty do not change it.</summary>
    public static string CodeOf(IEnumerable<Assignment> records)
    {
        var columns = Array.FindAll(OwnColumns.All, column => column.Field != Field.Country);
        var lines = records.Select(record => string.Join('\t', columns.Select(column => CsvOutput.Text(column.Value(record)))).TrimEnd('\t'));
        return Hash(string.Join('\n', lines.Order(StringComparer.Ordinal)), 12);
    }

    public static string CodeOf(Choice choice) => Hash($"{choice.Answer.Word()} {Words.OneLine(XmlText.Clean(choice.Comment ?? "")).Trim()}", 4);

    public static DecisionMark? Parse(string text)
    {
        if (text.TrimEnd(BlanketSign, ObjectionSign).Split('-') is not [var request, var examination, var written, var based])
        {
            return null;
        }

        return new(request, examination, written, based) { IsBlanket = text.Contains(BlanketSign), IsAfterObjection = text.Contains(ObjectionSign) };
    }

    public bool IsForContentOf(DecisionMark other) => Request == other.Request && Examination == other.Examination;

    public DecisionMark With(Choice written, Choice based) => this with { Written = CodeOf(written), Based = CodeOf(based), IsBlanket = written.IsBlanket };

    public override string ToString() => $"{Request}-{Examination}-{Written}-{Based}{(IsBlanket ? BlanketSign : "")}{(IsAfterObjection ? ObjectionSign : "")}";

    private static string Hash(string text, int digits) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..digits];
}
