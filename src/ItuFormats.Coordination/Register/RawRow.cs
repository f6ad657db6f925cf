using System.Text;
using SQLitePCL;

namespace ItuFormats.Coordination;

/// <summary>The current row of a query over a large table. It asks SQLite a third as often as a data reader does.</summary>
internal readonly struct RawRow(sqlite3_stmt statement)
{
    public long Integer(int column) => raw.sqlite3_column_int64(statement, column);

    public long? IntegerOrNull(int column) => IsNull(column) ? null : Integer(column);

    public double? RealOrNull(int column) => IsNull(column) ? null : raw.sqlite3_column_double(statement, column);

    /// <summary>Valid until the next row. Empty for NULL.</summary>
    public ReadOnlySpan<byte> Bytes(int column) => raw.sqlite3_column_blob(statement, column);

    public string Text(int column) => Encoding.UTF8.GetString(Bytes(column));

    public string? TextOrNull(int column) => IsNull(column) ? null : Text(column);

    public bool IsNull(int column) => raw.sqlite3_column_type(statement, column) == raw.SQLITE_NULL;
}

/// <summary>Reads a column whose few texts come again and again, and parses each only once while they do.</summary>
internal sealed class RecurringText<T>(Func<string, T> parse)
{
    private const int MostKept = 8;

    private readonly List<Known> known = [];

    public T Of(ReadOnlySpan<byte> text)
    {
        foreach (var one in known)
        {
            if (text.SequenceEqual(one.Text))
            {
                return one.Value;
            }
        }

        if (known.Count == MostKept)
        {
            known.Clear();
        }

        known.Insert(0, new(text.ToArray(), parse(Encoding.UTF8.GetString(text))));
        return known[0].Value;
    }

    private sealed record Known(byte[] Text, T Value);
}
