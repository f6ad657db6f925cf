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

    /// <summary>Each line of a new workbook has it twice.</summary>
    private static readonly string CodeOfNone = HashOf(Response.None);

    /// <summary>The choice was made for all that were undecided, not for this line.</summary>
    public bool IsBlanket { get; init; }

    /// <summary>
    /// The code of the objection or condition that the register held when the line was written. A milder decision on the line is
    /// later than that answer, and no other. It is empty in the workbooks of earlier releases, which mark any objection.
    /// </summary>
    public string? AfterAnswer { get; init; }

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
        var cells = new string[columns.Length];
        string LineOf(Assignment record)
        {
            for (var i = 0; i < columns.Length; i++)
            {
                cells[i] = CsvOutput.Text(columns[i].Value(record));
            }

            return string.Join('\t', cells).TrimEnd('\t');
        }

        return Hash(string.Join('\n', records.Select(LineOf).Order(StringComparer.Ordinal).ToArray()), 12);
    }

    /// <summary>A choice without a limit or a condition has the code that stored workbooks have for it.</summary>
    public static string CodeOf(Response choice) => choice == Response.None ? CodeOfNone : HashOf(choice);

    /// <summary>Of one assignment: its values, what we found of it under each arrangement, and what the register has.</summary>
    public static string BasisOf(IEnumerable<Verdict> verdicts, string recorded)
    {
        static string Found(Verdict verdict) =>
            $"{CodeOf([verdict.Assignment])} {verdict.Status} {verdict.PciStatus} {verdict.HasErrorThatMatters} "
                + $"{verdict.MarginDb?.Fixed(1)} {verdict.Harm?.HarmlessErpDbw?.Fixed(1)}";
        return Hash(string.Join('\n', verdicts.Select(Found).Append(recorded)), 12);
    }

    public static DecisionMark? Parse(string text)
    {
        var parts = text.Split(ObjectionSign, 2);
        if (parts[0].TrimEnd(BlanketSign).Split('-') is not [var request, var examination, var written, var based])
        {
            return null;
        }

        return new(request, examination, written, based)
        {
            IsBlanket = text.Contains(BlanketSign),
            AfterAnswer = parts.ElementAtOrDefault(1),
        };
    }

    /// <summary>Null for a plain agreement, than which nothing is milder.</summary>
    public static string? CodeOf(Entry? answer) =>
        answer?.Response is { IsPlainYes: false } response ? Hash($"{answer.Date.Text()} {CodeOf(response)}", 4) : null;

    public bool IsAfter(Entry answer) => AfterAnswer is "" ? answer.Kind == EntryKind.Objected : AfterAnswer == CodeOf(answer);

    public bool IsForContentOf(DecisionMark other) => Request == other.Request && Examination == other.Examination;

    public DecisionMark With(Response written, Response based) =>
        this with { Written = CodeOf(written), Based = CodeOf(based), IsBlanket = written.IsBlanket };

    public override string ToString()
    {
        var after = AfterAnswer is null ? "" : ObjectionSign + AfterAnswer;
        return $"{Request}-{Examination}-{Written}-{Based}{(IsBlanket ? BlanketSign : "")}{after}";
    }

    private static string HashOf(Response choice)
    {
        static string AsInCell(string? text) => Words.OneLine(XmlText.Clean(text ?? "")).Trim();
        var terms = choice.HasTerms ? $"\t{choice.MaxErpDbw?.Text()}\t{AsInCell(choice.Condition)}" : "";
        return Hash($"{choice.Answer.Word()} {AsInCell(choice.Comment)}{terms}", 4);
    }

    private static string Hash(string text, int digits) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..digits];
}
