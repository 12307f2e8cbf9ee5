namespace BookletGen.Stability.Tables;

/// <summary>The words with which a table declines to extrapolate.</summary>
internal static class OutsideTable
{
    public static Refusal Key(string table, TableKey key, double value, double least, double greatest, double trim)
    {
        (string name, string unit) = key == TableKey.Draught ? ("draught", "m") : ("displacement", "t");
        return new Refusal(
            $"a {name} of {value:0.###} {unit} is outside the {table}, "
                + $"which run from {least:0.###} to {greatest:0.###} {unit} at {Words(trim)}",
            $"check the masses, or extend the {table}: they are not extrapolated");
    }

    public static Refusal Trim(string table, string trim, double least, double greatest) => new(
        $"{trim} is outside the {table}, which run from {Words(least)} to {Words(greatest)}",
        $"check the LCGs and `axes`, or add a trim to the {table}: they are not extrapolated");

    /// <summary>Words a trim as level, by the stern or by the head, so that there is no sign to misread.</summary>
    public static string Words(double trim) =>
        Math.Abs(trim) < 0.0005 ? "level trim" : $"{Math.Abs(trim):0.###} m by the {(trim > 0 ? "stern" : "head")}";
}
