namespace BookletGen.Stability.Vessels;

/// <summary>The principal dimensions, in metres; each is null where it was not given.</summary>
internal sealed record Dimensions
{
    public double? Loa { get; init; }

    /// <summary>Always given for a vessel with tables or a hull model.</summary>
    public double? Lbp { get; init; }

    public double? Beam { get; init; }

    /// <summary>From the baseline to the deck at side, amidships.</summary>
    public double? Depth { get; init; }

    /// <summary>Amidships, to the baseline.</summary>
    public double? SummerDraught { get; init; }

    public double? AssignedFreeboard { get; init; }

    /// <summary>How far the underside of the keel lies below the baseline, amidships.</summary>
    public double? KeelThickness { get; init; }

    /// <summary>How much deeper the keel is at the aft perpendicular than at the forward one.</summary>
    public double? RakeOfKeel { get; init; }

    /// <summary>For the weather criterion and the heel in a turn, where there is no hull model to measure.</summary>
    public double? WaterlineLength { get; init; }

    /// <summary>The length by which the yacht code sets its thresholds, where that is not her LBP.</summary>
    public double? LoadLineLength { get; init; }

    /// <summary>
    /// How far the underside of the keel lies below the baseline at a station. With neither thickness nor rake given, it is the baseline.
    /// </summary>
    public double KeelBelowBaseline(double x) =>
        (KeelThickness ?? 0) + (RakeOfKeel is { } rake && Lbp is { } lbp ? rake * (0.5 - (x / lbp)) : 0);
}
