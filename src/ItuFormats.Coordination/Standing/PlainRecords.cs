namespace ItuFormats.Coordination;

/// <summary>The rows of one case, for those of them that are the only record of their assignment.</summary>
internal sealed class PlainRecords(CaseView view, RecordReader reader)
{
    private readonly List<UnreadRow> rows = view.Case.Rows;
    private Holding?[]? holdings;

    public UnreadRow this[int place] => rows[place];

    public HeldForm FormOf(int place) => new(new(rows[place], reader), rows[place].Status, view.Reference);

    public Holding HoldingOf(int place)
    {
        holdings ??= new Holding?[rows.Count];
        return holdings[place] ??= Told(StoredRecords.ReadPlain(rows[place], reader));
    }

    private Holding Told(StoredAssignment stored) => new Holding(stored).After(Registered.Of(stored, view));
}
