namespace ItuFormats.Coordination;

/// <summary>What HCM asks of a mail that carries a list of the land mobile service.</summary>
internal static class HcmMail
{
    /// <summary>The name starts with M_. On disk the file keeps its own.</summary>
    public static OutputFile AsAttachment(OutputFile list) => list.Named($"M_{list.Name}");

    /// <summary>The paragraph that states the records' references.</summary>
    public static Sentence References(OutputFile list)
    {
        var records = HcmText.Read(list.AsSource(), null).Lines.Skip(1);
        var references = records.Select(record => HcmLayout.Reference.In(record.Text)).Distinct();
        return new("letter.hcm-references", ("list", Series.Of(references)));
    }
}
