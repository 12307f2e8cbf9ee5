namespace BookletGen.Stability.Flotation;

/// <summary>The hull upright at one waterline. Positions are in the axes of <see cref="Position"/>.</summary>
internal sealed record Hydrostatics
{
    /// <summary>The draught amidships, to the baseline.</summary>
    [Metres] public required double Draught { get; init; }

    /// <summary>The trim by the stern, over the length between perpendiculars.</summary>
    [NotInput] public required double Trim { get; init; }

    [Tonnes] public required double Displacement { get; init; }

    [Metres] public required double Lcb { get; init; }

    [Metres] public required double Lcf { get; init; }

    [Metres] public required double Kmt { get; init; }

    /// <summary>The moment to change trim, in t·m per centimetre.</summary>
    [TonneMetresPerCentimetre] public required double Mct { get; init; }

    [Metres] public double? Vcb { get; init; }

    /// <summary>Tonnes per centimetre of immersion.</summary>
    [TonnesPerCentimetre] public double? Tpc { get; init; }

    [Metres] public double? Kml { get; init; }

    /// <summary>The length of the waterline; known only from a hull model.</summary>
    [NotInput] public double? WaterlineLength { get; init; }

    public double DraughtAft => Draught + (Trim / 2);

    public double DraughtForward => Draught - (Trim / 2);

    /// <summary>The draught to the baseline at a distance forward of the aft perpendicular.</summary>
    public double DraughtAt(double x, double lbp) => DraughtAft - (Trim * x / lbp);

    /// <summary>Returns the LCG that holds her at this waterline: over the centre of buoyancy, or the LCB if there is no VCB.</summary>
    public double BalancingLcg(double kg, double lbp) => Lcb + (Vcb is { } vcb ? (kg - vcb) * Trim / lbp : 0);

    /// <summary>The waterline a fraction of the way from one to another.</summary>
    public static Hydrostatics Between(Hydrostatics a, Hydrostatics b, double fraction)
    {
        double Mix(double from, double to) => double.Lerp(from, to, fraction);
        double? MixKnown(double? from, double? to) => from is null || to is null ? null : Mix(from.Value, to.Value);

        return new Hydrostatics
        {
            Draught = Mix(a.Draught, b.Draught),
            Trim = Mix(a.Trim, b.Trim),
            Displacement = Mix(a.Displacement, b.Displacement),
            Lcb = Mix(a.Lcb, b.Lcb),
            Lcf = Mix(a.Lcf, b.Lcf),
            Kmt = Mix(a.Kmt, b.Kmt),
            Mct = Mix(a.Mct, b.Mct),
            Vcb = MixKnown(a.Vcb, b.Vcb),
            Tpc = MixKnown(a.Tpc, b.Tpc),
            Kml = MixKnown(a.Kml, b.Kml),
            WaterlineLength = MixKnown(a.WaterlineLength, b.WaterlineLength),
        };
    }
}
