namespace BookletGen.Stability.Vessels;

/// <summary>The principal dimensions, in metres; each is null where it was not given.</summary>
internal sealed record Dimensions
{
    [Metres] public double? Loa { get; init; }

    /// <summary>The length between perpendiculars; always given for a vessel with tables or a hull model.</summary>
    [Metres] public double? Lbp { get; init; }

    [Metres] public double? Beam { get; init; }

    /// <summary>The depth from the baseline to the deck at side, amidships.</summary>
    [Metres] public double? Depth { get; init; }

    /// <summary>The summer draught amidships, to the baseline.</summary>
    [Metres] public double? SummerDraught { get; init; }

    [Metres] public double? AssignedFreeboard { get; init; }

    /// <summary>How far the underside of the keel lies below the baseline, amidships.</summary>
    [Metres] public double? KeelThickness { get; init; }

    /// <summary>How much deeper the keel is at the aft perpendicular than at the forward one.</summary>
    [Metres] public double? RakeOfKeel { get; init; }

    /// <summary>The waterline length for the weather criterion and the heel in a turn, where there is no hull model to measure.</summary>
    [Key("lwl"), Metres] public double? WaterlineLength { get; init; }

    /// <summary>The length by which the yacht code sets its thresholds, where that is not her LBP.</summary>
    [Metres] public double? LoadLineLength { get; init; }

    /// <summary>
    /// Returns how far the underside of the keel lies below the baseline at a station; zero with neither thickness nor rake given.
    /// </summary>
    public double KeelBelowBaseline(double x) =>
        (KeelThickness ?? 0) + (RakeOfKeel is { } rake && Lbp is { } lbp ? rake * (0.5 - (x / lbp)) : 0);
}
