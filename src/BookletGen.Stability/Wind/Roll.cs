namespace BookletGen.Stability.Wind;

/// <summary>The roll to windward of the weather criterion, with its factors (IS Code 2008, A 2.3.4).</summary>
/// <remarks>Beam and draught are moulded, and the length is the waterline's. KG is fluid, the more onerous reading; so is GM.</remarks>
internal sealed record Roll(double Beam, double Draught, double Length, double Volume, double Kg, double Gm, Windage Windage)
{
    private static readonly (double At, double Factor)[] ByBeamRatio =
    [
        (2.4, 1), (2.5, 0.98), (2.6, 0.96), (2.7, 0.95), (2.8, 0.93), (2.9, 0.91), (3.0, 0.90), (3.1, 0.88), (3.2, 0.86), (3.3, 0.84),
        (3.4, 0.82), (3.5, 0.80),
    ];

    private static readonly (double At, double Factor)[] ByBlock =
        [(0.45, 0.75), (0.50, 0.82), (0.55, 0.89), (0.60, 0.95), (0.65, 0.97), (0.70, 1)];

    private static readonly (double At, double Factor)[] ByKeelArea =
        [(0, 1), (1, 0.98), (1.5, 0.95), (2, 0.88), (2.5, 0.79), (3, 0.74), (3.5, 0.72), (4, 0.70)];

    private static readonly (double At, double Factor)[] ByPeriod =
        [(6, 0.100), (7, 0.098), (8, 0.093), (12, 0.065), (14, 0.053), (16, 0.044), (18, 0.038), (20, 0.035)];

    public double Block => Volume / (Length * Beam * Draught);

    public double X1 => Factor(ByBeamRatio, Beam / Draught);

    public double X2 => Factor(ByBlock, Block);

    /// <summary>The bilge factor k. A bilge that is not described is taken as round, which rolls the vessel furthest.</summary>
    public double K => Windage.Bilge == Bilge.Sharp ? 0.7 : Factor(ByKeelArea, 100 * (Windage.BilgeKeelArea ?? 0) / (Length * Beam));

    public double R => 0.73 + (0.6 * (Kg - Draught) / Draught);

    /// <summary>The roll period, in seconds.</summary>
    public double Period => 2 * (0.373 + (0.023 * Beam / Draught) - (0.043 * Length / 100)) * Beam / Math.Sqrt(Gm);

    public double S => Factor(ByPeriod, Period);

    /// <summary>The roll angle from model tests or trials, which replaces that of the formula.</summary>
    public Angle? Tested { get; init; }

    public Angle Angle => Tested ?? Angle.FromDegrees(109 * K * X1 * X2 * Math.Sqrt(Math.Max(R, 0) * S));

    /// <summary>The ways in which the vessel differs from the ships that the rule's tables were drawn from (A 2.3.5).</summary>
    public IEnumerable<string> OutsideValidity
    {
        get
        {
            double height = (Kg / Draught) - 1;
            string?[] departures =
            [
                Beam / Draught >= 3.5 ? $"B/d is {Beam / Draught:0.00}, not under 3.5" : null,
                height is < -0.3 or > 0.5 ? $"KG/d − 1 is {height:0.00}, not between −0.3 and 0.5" : null,
                Period >= 20 ? $"the roll period is {Period:0.0} s, not under 20" : null,
                Block < 0.3 ? $"the block coefficient of {Block:0.00} is that of a hull with a deep keel" : null,
            ];
            return Tested is null ? departures.OfType<string>() : [];
        }
    }

    /// <summary>Adds the roll angle to a working, with the figures that it comes from.</summary>
    public void AddTo(Working working)
    {
        if (Tested is { } tested)
        {
            working.Input("Roll to windward, from tests", "θ~1~", tested.Degrees, Quantity.Heel);
            return;
        }

        working.Input("Beam", "B", Beam, Quantity.Length)
            .Input("Draught amidships", "d", Draught, Quantity.Length)
            .Input("Waterline length", "L", Length, Quantity.Length)
            .Input("Fluid KG", "KG", Kg, Quantity.Length)
            .Input("Fluid GM", "GM", Gm, Quantity.Length)
            .Formula("Roll period", "T", "2 × (0.373 + 0.023 B / d − 0.00043 L) × B / √GM", Period, Quantity.Seconds)
            .Formula("Bilge factor", "k", "the rule's table, by bilge and keel area", K, Quantity.Factor)
            .Formula("Beam factor", "X~1~", $"the rule's table, at B / d = {Beam / Draught:0.000}", X1, Quantity.Factor)
            .Formula("Block factor", "X~2~", $"the rule's table, at C~B~ = {Block:0.000}", X2, Quantity.Factor)
            .Formula("Height factor", "r", "0.73 + 0.6 × (KG − d) / d", R, Quantity.Factor)
            .Formula("Period factor", "s", "the rule's table, at T", S, Quantity.FineFactor)
            .Formula("Roll to windward", "θ~1~", "109 × k × X~1~ × X~2~ × √(r × s)", Angle.Degrees, Quantity.Heel);
    }

    /// <summary>Interpolates one of the rule's tables, which hold their end values beyond their ends.</summary>
    private static double Factor((double At, double Factor)[] table, double at) =>
        Bracket.Find(table, row => row.At, Math.Clamp(at, table[0].At, table[^1].At))!.Value.Interpolate(row => row.Factor);
}
