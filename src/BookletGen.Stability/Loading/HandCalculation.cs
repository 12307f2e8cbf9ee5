namespace BookletGen.Stability.Loading;

/// <summary>
/// Draughts and trim as the master finds them on the form, with every length rounded to the millimetre as it is written down. He takes the
/// row for her displacement from the hydrostatic table nearest level trim, and trims her by the moment to change trim.
/// </summary>
internal sealed record HandCalculation(Hydrostatics Table, double Lcg, double Lbp)
{
    /// <summary>The hand calculation is good enough while its draughts are within this many metres of the full calculation's.</summary>
    public const double Agreement = 0.01;

    public double Lcb => Written(Table.Lcb);

    public double Lcf => Written(Table.Lcf);

    public double Kmt => Written(Table.Kmt);

    /// <summary>The draught at the centre of flotation. In a table for level trim it is simply the tabulated draught.</summary>
    public double DraughtAtLcf => Written(Written(Table.Draught) + (Table.Trim * (0.5 - (Lcf / Lbp))));

    public double Trim => Written(Table.Trim + (Table.Displacement * (Lcb - Written(Lcg)) / (100 * Table.Mct)));

    public double DraughtAft => Written(DraughtAtLcf + (Trim * Lcf / Lbp));

    public double DraughtForward => DraughtAft - Trim;

    /// <summary>Returns the trim of the hydrostatic table that the master's form uses: the one nearest level.</summary>
    public static double TableTrim(HydrostaticTable table) => table.Layers.MinBy(layer => Math.Abs(layer.Trim))!.Trim;

    /// <summary>Makes the hand calculation for a weight; null where the table nearest level trim does not reach its mass.</summary>
    public static HandCalculation? Of(HydrostaticTable table, Weight ship) =>
        table.AtDisplacement(ship.Mass, TableTrim(table)).Value is { } row ? new HandCalculation(row, ship.Centre.X, table.Lbp) : null;

    /// <summary>Returns the greater of the hand calculation's errors of draught at the two perpendiculars.</summary>
    public double Difference(Hydrostatics upright) =>
        Math.Max(Math.Abs(DraughtAft - upright.DraughtAft), Math.Abs(DraughtForward - upright.DraughtForward));

    private static double Written(double metres) => Math.Round(metres, 3, MidpointRounding.AwayFromZero);
}
