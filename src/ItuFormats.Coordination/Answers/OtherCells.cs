namespace ItuFormats.Coordination;

/// <summary>The cells of an answer's row beside its result. Each is their words, unless it only repeats our request.</summary>
internal sealed class OtherCells(AnswerRow row, Assignment sent)
{
    private Assignment Stated => field ??= LooseRecord.Beside(row.Stated.Assignment, row.Stated.Precision ?? Precision.Exact, sent);

    private HashSet<string> Changed => field ??= [.. RecordedValues.AsStated.Changes(Stated, sent)];

    /// <summary>A table that repeats our values with a lower power agrees to no more than that. The answer yields to any other.</summary>
    public Response AsResponse()
    {
        var words = row.Others.Where(cell => !OnlyRepeats(cell)).Select(cell => cell.Words);
        var loweredDbw = Stated.Power?.ErpDbw < sent.Power?.ErpDbw ? Stated.Power?.ErpDbw : null;
        return new(Answer.Noted, Words.Joined(words)) { MaxErpDbw = loweredDbw };
    }

    private static string Spelling(string name) => Words.Squeeze(NoticeNames.Latin(name));

    private bool OnlyRepeats(OtherCell cell)
    {
        var column = cell.Column;
        var field = column.PassedOverAs ?? column.Field;
        if (IsOurSite(cell.Text) || (DecisionWords.DatesRequest(column.Header) && DateText.Readings(cell.Text) != default))
        {
            return true;
        }

        if (field is Field.Sector or Field.Operator or Field.Country)
        {
            return column.Words?.Unknown is null or [] && !DecisionWords.SoundsRestricting(cell.Text);
        }

        return HasOurText(field, cell.Text) || (column == row.Layout[field] && IsReadAsSent(field));
    }

    /// <summary>In any alphabet, and with a slip or two.</summary>
    private bool IsOurSite(string text) =>
        sent.Site is { } site && text.Any(char.IsLetter) && Words.Nearest(Spelling(text), [Spelling(site)]) is not null;

    /// <summary>A figure without a unit is ours if it is the same in our own.</summary>
    private bool HasOurText(Field field, string text)
    {
        var column = Array.Find(OwnColumns.All, own => own.Field == field);
        var ours = field is Field.Tilt or Field.TiltTotal ? sent.TiltDeg : column?.Value(sent);
        return ours is double number ? number == Numbers.Parse(text) : CsvOutput.Text(ours) == text;
    }

    private bool IsReadAsSent(Field field)
    {
        var fed = Array.FindAll(OwnColumns.All, own => own.Field != Field.Site && OwnColumns.Feeds(field, own.Field));
        var isRead = Array.Exists(fed, own => own.Value(row.Stated.Assignment) is not null && own.Value(sent) is not null);
        return isRead && !Array.Exists(fed, own => Changed.Contains(own.Name));
    }
}
