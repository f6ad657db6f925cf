namespace ItuFormats;

/// <summary>
/// Every column is accounted for. One that is not read, and speaks of radio by its header or its cell, is a doubt,
/// unless its value agrees with the row.
/// </summary>
internal sealed class UnreadDoubts(TableLayout layout)
{
    /// <summary>No count, angle or height is more. A model's number is.</summary>
    private const double LargestImpliedFigure = 400;

    private readonly UnreadColumn[] examined = Array.FindAll(layout.Unread, unread => unread.Header is { IsHarmless: false });

    /// <summary>Most doubts are the same in every row.</summary>
    private readonly Dictionary<(int Column, Topic Topic), Doubt> latest = [];

    public void Raise(RowCells cells, Assignment a)
    {
        foreach (var unread in examined)
        {
            if (unread.Header is not { } header || cells.Text(unread.Column) is not { } text)
            {
                continue;
            }

            var cell = new UnreadCell(cells, a, unread.Column, header, text, cells.MarksOf(text));
            foreach (var topic in TopicsOf(cell))
            {
                if (AllReadings(topic, cell) is { } others)
                {
                    cells.Doubt(DoubtOf(unread.Column, topic, others));
                    unread.HasCastDoubt = true;
                }
            }
        }
    }

    private static IEnumerable<Topic> TopicsOf(UnreadCell cell)
    {
        var (header, marks) = (cell.Header, cell.Marks);
        if (cell.Figure is null && Vocabulary.SaysNo(cell.Text))
        {
            return [];
        }

        bool IsImplied(Topic topic) => topic == Topic.Frequency || Math.Abs(cell.Figure ?? double.NaN) <= LargestImpliedFigure;
        List<Topic> topics = [.. header.Topics, .. header.TopicsOfFigure.Where(IsImplied)];
        (Topic Topic, bool IsMarked)[] marked =
        [
            (Topic.Power, header.Is("amplifier") && cell.Figure is null && Vocabulary.SaysYes(cell.Text)),
            (Topic.Branches, marks.Branches is not null || marks.NamesMimo || marks.NamesEachBranch),
            (Topic.System, marks.NamesNr || SystemReadings.IsAboutSystem(cell)),
            (Topic.Angle, AngleReadings.IsAboutBeam(cell)),
            (Topic.Height, HeightReadings.IsOnRoof(cell)),
            (Topic.Radius, cell.Layout.Profile.IsOfVictims && WeakerReadings.IsAboutRadius(cell)),
        ];
        var ofCell = marked.Where(one => one.IsMarked).Select(one => one.Topic).ToList();

        // "Lattice 60 m" is a type of mast, and "Length" in metres is no height.
        var isQuantity = (cell.Figure is not null || !header.IsOrdinary) && !header.Is("distance") && !header.Is("position");
        if (marks.Measures is { } measured && isQuantity)
        {
            ofCell.Add(measured);
        }

        // "4T4R" says what the mode is about.
        if (ofCell.Count > 0)
        {
            topics.Remove(Topic.Anything);
        }

        return topics.Union(ofCell);
    }

    /// <summary>Null if the value agrees with the row. Empty if nothing can be said of the row.</summary>
    private static Reading[]? AllReadings(Topic topic, UnreadCell cell)
    {
        var stronger = StrongerReadings(topic, cell);
        var weaker = cell.Layout.Profile.IsOfVictims && stronger is not [] ? WeakerReadings.Of(topic, cell) : null;
        return weaker is null ? stronger : [.. stronger ?? [], weaker];
    }

    private static Reading[]? StrongerReadings(Topic topic, UnreadCell cell) =>
        topic switch
        {
            Topic.Power => PowerReadings.OfPower(cell),
            Topic.Branches => PowerReadings.OfBranches(cell),
            Topic.Height => HeightReadings.Of(cell),
            Topic.Angle => AngleReadings.Of(cell),
            Topic.Frequency => ChannelReadings.Of(cell),
            Topic.System => SystemReadings.Of(cell),
            Topic.Position => PositionReadings.Of(cell),
            Topic.Radius => null,
            _ => cell.Figure == 0 ? null : [Reading.Worst, Reading.WorstSharedWithNr],
        };

    /// <summary>The field in doubt, what a message calls it, and the fields that such a column most often holds.</summary>
    private static (Field Field, string Noun, Field[] Examples) Terms(Topic topic) =>
        topic switch
        {
            Topic.Power => (Field.Erp, "power", [Field.PowerOffset]),
            Topic.Branches => (Field.Erp, "number of branches", [Field.Ports]),
            Topic.Height => (Field.Height, "height", [Field.RoofHeight, Field.HeightAboveSea]),
            Topic.Angle => (Field.Azimuth, "beam's direction", [Field.AzimuthOffset, Field.TiltElectrical, Field.ScanRange]),
            Topic.Frequency => (Field.Frequency, "channel", [Field.Frequency, Field.Bandwidth]),
            Topic.System => (Field.Technology, "technology", [Field.Technology, Field.Dss]),
            Topic.Position => (Field.Latitude, "position", [Field.Latitude, Field.OffsetEast]),
            Topic.Radius => (Field.CoverageRadius, "coverage radius", [Field.CoverageRadius]),
            _ => (Field.Erp, "field strength", [Field.PowerOffset, Field.RoofHeight]),
        };

    private Doubt DoubtOf(TableColumn column, Topic topic, Reading[] others)
    {
        if (!latest.TryGetValue((column.Index, topic), out var doubt))
        {
            var (field, noun, examples) = Terms(topic);
            var cause = $"{Words.Quote(column.Label)} is not read, and may bear on the {noun}.";
            doubt = new(field, cause, Remedy(column, topic, examples), others) { Column = column.Label, IsOfUnreadColumn = true };
        }

        return latest[(column.Index, topic)] = doubt.Others.SequenceEqual(others) ? doubt : doubt with { Others = others };
    }

    private Phrase Remedy(TableColumn column, Topic topic, Field[] likely)
    {
        if (topic == Topic.Frequency && layout[Field.Channel] is { } channel)
        {
            return ChannelReadings.Remedy(column, channel);
        }

        var named = Setting.Column(column.Label, "FIELD");
        var setAside = Setting.Column(column.Label, "ignore");
        var examples = Phrase.Join(" or ", likely.Select(Phrase (one) => $"{Setting.Column(column.Label, one.Name()).AsExample()}"));
        return $"Say what it holds with {named}, such as {examples}. If it bears on nothing, give {setAside}.";
    }
}
