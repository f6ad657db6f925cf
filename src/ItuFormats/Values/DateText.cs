using System.Text.RegularExpressions;

namespace ItuFormats;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>Dates as people and spreadsheets write them. A month and year alone mean the first of that month.</summary>
internal static partial class DateText
{
    /// <summary>Excel counts days; these are the years 1954 to 2119.</summary>
    private const int FirstSerial = 20_000;

    private const int LastSerial = 80_000;

    private static readonly string[][] Months =
    [
        ["jan", "янв"],
        ["feb", "фев"],
        ["mar", "мар"],
        ["apr", "апр"],
        ["may", "mai", "май", "мая"],
        ["jun", "июн"],
        ["jul", "июл"],
        ["aug", "авг"],
        ["sep", "сен"],
        ["oct", "okt", "окт"],
        ["nov", "ноя"],
        ["dec", "дек"],
    ];

    /// <summary>The date under each order; the two differ only for spellings such as 01/04/2027.</summary>
    public static (DateOnly? DayFirst, DateOnly? MonthFirst) Readings(string text)
    {
        if (Numbers.ParseIsoDate(text) is { } iso)
        {
            return (iso, iso);
        }

        text = TimeOfDay().Replace(text.Trim(), "");
        var words = Array.FindAll(Words.Split(text), word => word is not ("г" or "года" or "g" or "gada" or "st" or "nd" or "rd" or "th" or "of"));
        var named = Array.FindAll(words, word => !char.IsDigit(word[0]));
        var n = words.Where(word => char.IsDigit(word[0])).Select(word => int.TryParse(word, out var value) ? value : -1).ToArray();
        var month = named is [var name]
            ? Array.FindIndex(Months, stems => stems.Any(stem => name.StartsWith(stem, StringComparison.Ordinal))) + 1
            : 0;
        if (named.Length == 0 && n is [<= 31 and var first, <= 31 and var second, var last] && !text.Contains('.'))
        {
            return (Date(last, second, first), Date(last, first, second));
        }

        var date = (named.Length, n) switch
        {
            (1, [> 31 and var year, var day]) => Date(year, month, day),
            (1, [var day, var year]) => Date(year, month, day),
            (1, [> 31 and var year]) => Date(year, month, 1),
            (0, [>= FirstSerial and <= LastSerial, ..]) when Numbers.Parse(text) is >= FirstSerial and <= LastSerial and var serial =>
                DateOnly.FromDateTime(DateTime.FromOADate(serial)),
            (0, [> 19_000_000 and var packed]) => Date(packed / 10_000, packed / 100 % 100, packed % 100),
            (0, [> 1000 and var year, var m, var day]) => Date(year, m, day),
            (0, [var day, var m, var year]) => Date(year, m, day),
            (0, [> 1000 and var year, var m]) => Date(year, m, 1),
            (0, [var m, > 1000 and var year]) => Date(year, m, 1),
            _ => null,
        };
        return (date, date);
    }

    /// <summary>The time of day that follows a date, and its offset from UTC if it states one.</summary>
    public static (TimeSpan Time, TimeSpan Offset)? TimeOf(string text)
    {
        if (TimeOfDay().Match(text.Trim()) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        int Part(string name) => int.TryParse(groups[name].ValueSpan, out var value) ? value : 0;
        var hours = groups["half"].Success ? (Part("h") % 12) + (groups["half"].Value is "p" or "P" ? 12 : 0) : Part("h");
        return (new(hours, Part("m"), Part("s")), new TimeSpan(Part("oh"), Part("om"), 0) * (groups["sign"].Value == "-" ? -1 : 1));
    }

    private static DateOnly? Date(int year, int month, int day)
    {
        year += year is >= 0 and < 100 ? (year < 70 ? 2000 : 1900) : 0;
        return year is >= 1900 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new(year, month, day)
            : null;
    }

    [GeneratedRegex(
        @"[ T](?<h>[01]?[0-9]|2[0-3]):(?<m>[0-5][0-9])(:(?<s>[0-5][0-9])([.,][0-9]{1,9})?)? ?((?<half>[APap])[Mm])? ?(Z|UTC|(?<sign>[+-])(?<oh>[01][0-9]):?(?<om>[0-5][0-9])?)?$"
    )]
    private static partial Regex TimeOfDay();
}
