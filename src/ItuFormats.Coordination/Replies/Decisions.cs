namespace ItuFormats.Coordination;

/// <param name="Agrees">Null where the engineer has only left a comment.</param>
internal sealed record Decision(bool? Agrees, string? Comment)
{
    public const string Agree = "agree";
    public const string Object = "object";

    public string? Word =>
        Agrees switch
        {
            true => Agree,
            false => Object,
            null => null,
        };

    public static bool? Parse(string word) =>
        word.Trim().ToLowerInvariant() switch
        {
            Agree or "agreed" => true,
            Object or "objected" => false,
            _ => null,
        };
}

/// <summary>The engineer's decisions, from the reply's workbook and from options, by the row of the request.</summary>
internal static class Decisions
{
    public const string IdHeader = "Assignment";
    public const string DecisionHeader = "Decision";
    public const string CommentHeader = "Comment";

    public static readonly FindingKind Unusable = new(
        "bad-decision",
        Severity.Error,
        "A decision in the reply's workbook is neither agree nor object, or is for an assignment that the request does not have."
    );

    /// <summary>A request with an error may repeat an id, so an id's entries are taken in turn.</summary>
    public static Dictionary<Verdict, Decision> FromWorkbook(InputSource source, IReadOnlyList<Verdict> verdicts)
    {
        var (rows, header) = WorkbookReader
            .Sheets(source)
            .Select(sheet =>
                (sheet.Rows, Header: sheet.Rows.FirstOrDefault(row => row.Cells.Contains(IdHeader) && row.Cells.Contains(DecisionHeader)))
            )
            .FirstOrDefault(sheet => sheet.Header is not null);
        if (header is null)
        {
            throw new UnreadableFileException(
                source.Name,
                $"The workbook has no columns {IdHeader} and {DecisionHeader}. Give the reply.xlsx that itufmt reply wrote."
            );
        }

        string Cell(GridRow row, string name) => Array.IndexOf(header.Cells, name) is >= 0 and var column ? row[column].Trim() : "";
        var waiting = verdicts
            .GroupBy(verdict => XmlText.Clean(verdict.Assignment.Id).Trim())
            .ToDictionary(group => group.Key, group => new Queue<Verdict>(group));
        var (decisions, faults) = (new Dictionary<Verdict, Decision>(), new List<Finding>());
        foreach (var row in rows.Where(row => row.Line > header.Line))
        {
            var (id, word, comment) = (Cell(row, IdHeader), Cell(row, DecisionHeader), Cell(row, CommentHeader));
            var verdict = waiting.TryGetValue(id, out var queue) && queue.TryDequeue(out var next) ? next : null;
            if (word.Length + comment.Length > 0 && (verdict is null || (word.Length > 0 && Decision.Parse(word) is null)))
            {
                faults.Add(
                    Unusable.At(
                        source.Name,
                        row.Line,
                        verdict is null ? IdHeader : DecisionHeader,
                        verdict is null
                            ? $"The request has no assignment {Words.Quote(id)}. If this workbook answers another request, choose another --out."
                            : $"{Words.Quote(word)} is no decision. Write {Decision.Agree} or {Decision.Object}, or leave the cell empty."
                    )
                );
            }
            else if (word.Length + comment.Length > 0 && verdict is not null)
            {
                decisions[verdict] = new(Decision.Parse(word), comment.Length > 0 ? comment : null);
            }
        }

        return faults.Count == 0 ? decisions : throw new UnreadableFileException(faults);
    }

    /// <param name="options">Each is ID=agree or ID=object; the id "all" stands for every assignment not yet decided.</param>
    public static void AddOptions(Dictionary<Verdict, Decision> decisions, IEnumerable<string> options, IReadOnlyList<Verdict> verdicts)
    {
        var byId = verdicts.ToLookup(verdict => verdict.Assignment.Id);
        foreach (var option in options)
        {
            var sign = option.LastIndexOf('=');
            var (id, agrees) =
                sign > 0 && Decision.Parse(option[(sign + 1)..]) is { } value
                    ? (option[..sign], value)
                    : throw new UsageException(
                        $"--decide {Words.Quote(option)} is not understood. Write ID={Decision.Agree} or ID={Decision.Object}."
                    );
            foreach (
                var verdict in byId.Contains(id) ? byId[id]
                : id == "all" ? verdicts.Where(verdict => decisions.GetValueOrDefault(verdict)?.Agrees is null)
                : throw new UsageException(
                    $"--decide: the request has no assignment {Words.Quote(id)}.{Words.DidYouMean(id, byId.Select(group => group.Key))}"
                )
            )
            {
                decisions[verdict] = new(agrees, decisions.GetValueOrDefault(verdict)?.Comment);
            }
        }
    }
}
