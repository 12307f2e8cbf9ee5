namespace BookletGen.Stability.Hulls;

/// <summary>
/// How far a submitted figure may lie from an independent calculation (MSC.1/Circ.1229, and IACS UR L5 as ABS applies it): the lesser of a
/// share of the model's figure and a cap in the figure's unit, but never less than a floor, which is about the rounding of a printed table.
/// </summary>
internal sealed record Tolerance(string Quantity, string Unit, double? Share, double? Cap, double Floor)
{
    private const double Rounding = 0.005;

    public static Tolerance Displacement { get; } = new("Displacement", "t", 0.02, null, Rounding);

    public static Tolerance Lcb { get; } = Longitudinal("LCB");

    public static Tolerance Lcf { get; } = Longitudinal("LCF");

    public static Tolerance Vcb { get; } = Vertical("VCB");

    public static Tolerance Kmt { get; } = Vertical("KMT");

    public static Tolerance Kml { get; } = Longitudinal("KML");

    public static Tolerance Mct { get; } = new("MCT", "t·m/cm", 0.02, null, Rounding / 10);

    public static Tolerance Kn { get; } = new("KN", "m", null, 0.05, 0);

    public static Tolerance Immersion { get; } = new("Immersion angle", "deg", null, 2, 0);

    public static Tolerance TankVolume { get; } = new("Tank volume", "m³", 0.02, null, Rounding);

    public static Tolerance TankLcg { get; } = Longitudinal("Tank LCG");

    public static Tolerance TankVcg { get; } = Vertical("Tank VCG");

    public static Tolerance TankFsm { get; } = new("Tank FSM", "t·m", 0.02, null, Rounding);

    public static Tolerance Draught { get; } = Vertical("Draught");

    public static Tolerance Gm { get; } = Vertical("GM");

    public static Tolerance Gz { get; } = new("GZ", "m", 0.05, 0.05, Rounding);

    public static Tolerance Area { get; } = new("Area under GZ", "m·rad", 0.05, 0.0012, Rounding / 50);

    public static Tolerance List { get; } = new("Angle of list", "deg", null, 1, 0);

    /// <summary>Returns the tolerance of a tank's TCG. It is a share of her breadth, not of the figure, and so is given as a cap.</summary>
    public static Tolerance TankTcg(double breadth) => new("Tank TCG", "m", null, Math.Min(0.005 * breadth, 0.05), Rounding);

    public double Allowed(double reference) =>
        Math.Max(Floor, Math.Min(Share * Math.Abs(reference) ?? double.PositiveInfinity, Cap ?? double.PositiveInfinity));

    private static Tolerance Longitudinal(string quantity) => new(quantity, "m", 0.01, 0.5, Rounding);

    private static Tolerance Vertical(string quantity) => new(quantity, "m", 0.01, 0.05, Rounding);
}
