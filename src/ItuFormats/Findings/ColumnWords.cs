namespace ItuFormats;

/// <summary>What a column holds, as a person would say it.</summary>
internal static class ColumnWords
{
    private static readonly Dictionary<Field, string> Names = new()
    {
        [Field.Ignore] = "nothing to read",
        [Field.Erp] = "e.r.p.",
        [Field.Eirp] = "e.i.r.p.",
        [Field.TxPower] = "transmitter power of all ports",
        [Field.AntennaPower] = "power at the antenna",
        [Field.PortPower] = "power of each port",
        [Field.ReferencePower] = "reference-signal power",
        [Field.Height] = "height above ground",
        [Field.RoofHeight] = "height of the roof or building",
        [Field.Ports] = "number of ports",
        [Field.Pci] = "PCI",
        [Field.Outcome] = "result",
        [Field.MaxErp] = "highest e.r.p. allowed",
        [Field.MaxEirp] = "highest e.i.r.p. allowed",
        [Field.Channel] = "channel number",
        [Field.TiltElectrical] = "electrical tilt",
        [Field.TiltMechanical] = "mechanical tilt",
        [Field.TiltTotal] = "total tilt",
        [Field.Dss] = "shared with NR (yes or no)",
        [Field.Band] = "band with its width",
        [Field.Unit] = "unit of another column",
    };

    public static IEnumerable<ColumnRule> AllRules => Enum.GetValues<Field>().Where(one => !one.IsOfDecision()).SelectMany(RulesFor);

    public static string Of(Field field) => Names.GetValueOrDefault(field) ?? field.Name().Replace('_', ' ');

    public static string Of(ColumnRule rule) =>
        rule.Unit switch
        {
            null => Of(rule.Field),
            Dimension.Down => $"{Of(rule.Field)}, positive downwards",
            Dimension.Up => $"{Of(rule.Field)}, positive upwards",
            Dimension.TenthsDown => $"{Of(rule.Field)} in tenths of a degree",
            Dimension.PackedDms => $"{Of(rule.Field)} as DD.MMSS",
            _ => $"{Of(rule.Field)} in {rule.Unit}",
        };

    /// <summary>For a rule as a message names it, where capitals stand for what is to be filled in. Null if that is the field.</summary>
    public static (ColumnRule Rule, bool LacksUnit)? InMessage(string text)
    {
        var parts = text.Split(':');
        if (parts[0] == "FIELD")
        {
            return null;
        }

        // Any kind of power stands for them all.
        parts[0] = parts[0] == "KIND" ? Field.Erp.Name() : parts[0];
        return parts is [var field, "UNIT"] ? (ColumnRule.Parse(field), true) : (ColumnRule.Parse(string.Join(':', parts)), false);
    }

    public static ColumnRule[] RulesFor(Field field)
    {
        return [new(field), .. Dimension.UnitsOf(field).Select(unit => new ColumnRule(field, unit))];
    }
}
