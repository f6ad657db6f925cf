using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>
/// The doubts that the way in which a number is written raises. Each other reading is the row with that cell spelt
/// otherwise.
/// </summary>
internal sealed partial class SpellingDoubts(TableLayout layout)
{
    /// <summary>1 kW, more than any radio gives.</summary>
    private const double HighestDbm = 60;

    private readonly TableColumn[] mayHoldLists = Array.FindAll(
        layout.Columns,
        column => layout.Profile.Decimal is null or DecimalMark.Point && FewestDigitsInList(column.Field) is not null
    );

    private readonly TableColumn[] inRecalledTenths = Array.FindAll(
        layout.Columns,
        column => column is { IsConfirmed: false, Words.IsVendorParameter: true, Rule.Unit: Dimension.TenthsDown or Dimension.TenthsOfDbm }
    );

    public void Raise(RowCells cells, InputRow row)
    {
        foreach (var column in mayHoldLists)
        {
            RaiseOnList(cells, row, column);
        }

        foreach (var column in inRecalledTenths)
        {
            RaiseOnTenths(cells, row, column);
        }

        if (layout[Field.Latitude] is { IsConfirmed: false, Words: { } words } latitude && NamesDms(words))
        {
            RaiseOnDms(cells, row, latitude);
        }
    }

    /// <summary>What follows the comma must look like such a value: 92,5 is one azimuth. Null where no list is looked for.</summary>
    private static int? FewestDigitsInList(Field field) =>
        field switch
        {
            Field.Azimuth or Field.Height => 2,
            Field.Frequency => 4,
            _ => Dimension.Of(field) == Dimension.Tilt ? 1 : null,
        };

    private static bool NamesDms(HeaderWords words) => words.Has("dms") || (words.Has("minute") && words.Has("second"));

    private static void RaiseOnList(RowCells cells, InputRow row, TableColumn column)
    {
        if (cells.Text(column) is not { } text || !text.Contains(',') || TwoNumbers().Match(text) is not { Success: true } pair)
        {
            return;
        }

        var place = cells.Text(Field.Latitude) ?? cells.Text(Field.Northing) ?? cells.Text(Field.Position) ?? "";
        var mayBeList = place.Contains('.') || (column.Field == Field.Azimuth && !place.Contains(','));
        var second = pair.Groups["second"].Value;
        if (!mayBeList || second.Length < FewestDigitsInList(column.Field) || cells.ReadAgain((column, second)) is not { } other)
        {
            return;
        }

        var cause = $"A number with a comma in {Words.Quote(column.Label)} is read as one with decimals, and may be two values.";
        Phrase remedy = $"Give each value a row of its own. If the comma marks decimals, give {Setting.DecimalMark.To("both")}.";
        cells.Doubt(new(column.Field, cause, remedy, Reading.Between(row, other, $"with {second}")) { Column = column.Label });
    }

    private static void RaiseOnTenths(RowCells cells, InputRow row, TableColumn column)
    {
        var most = column.Rule.Unit == Dimension.TenthsDown ? ColumnDoubts.SteepestElectricalDeg : HighestDbm;
        if (Numbers.Parse(cells.Text(column)) is > 0 and var figure && figure <= most
            && cells.ReadAgain((column, (10 * figure).Text())) is { } other)
        {
            var cause = $"{Words.Quote(column.Label)} is read in tenths, as a maker's parameter of this name counts them (recalled).";
            cells.Doubt(column, cause, Reading.Between(row, other, "in whole units"));
        }
    }

    private void RaiseOnDms(RowCells cells, InputRow row, TableColumn latitude)
    {
        if (layout[Field.Longitude] is not { } longitude
            || PositionCells.Unpacked(cells.Text(latitude)) is not { } north
            || PositionCells.Unpacked(cells.Text(longitude)) is not { } east
            || cells.ReadAgain((latitude, north), (longitude, east)) is not { } other)
        {
            return;
        }

        SettingPair Both(string unit) =>
            new(Setting.Column(latitude.Label, $"latitude{unit}"), " ", Setting.Column(longitude.Label, $"longitude{unit}"));
        var cause = $"{Words.Quote(latitude.Label)} speaks of minutes and seconds, and its values are read as decimal degrees.";
        Phrase remedy = $"If 56.2319 means 56°23'19\", give {Both($":{Dimension.PackedDms}")}. If not, give {Both("")}.";
        cells.Doubt(new(Field.Latitude, cause, remedy, Reading.Between(row, other, "as minutes and seconds")) { Column = latitude.Label });
    }

    [GeneratedRegex(@"\A[0-9]{1,4},(?<second>0|[1-9][0-9]{0,3})\z")]
    private static partial Regex TwoNumbers();
}
