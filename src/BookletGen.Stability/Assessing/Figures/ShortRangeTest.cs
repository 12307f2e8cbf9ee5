namespace BookletGen.Stability.Assessing.Figures;

/// <summary>The Passenger Yacht Code's 38-knot test (14.6) of a condition whose range is under 90°, with all upwind sail set.</summary>
/// <remarks>CapsizeKnots is the steady wind that capsizes the vessel; null if it is not known.</remarks>
internal sealed record ShortRangeTest(ConditionResult Condition, SailSet Sails, double? CapsizeKnots)
{
    public double SailRatio => SailingLimits.SailRatio(Sails, Condition);

    /// <summary>Whether the condition's configuration allows the sails that are tested.</summary>
    public bool MaySetSails => Condition.Waterline.Vessel.Rig.CarriedIn(Condition.Configuration).Any(sails => sails.Name == Sails.Name);

    public Status Status => (SailRatio, CapsizeKnots) switch
    {
        ( >= SailingLimits.ShortRangeSailRatio, _) or (_, <= SailingLimits.ShortRangeWind) => Status.Fail,
        (_, null) => Status.NotAssessed,
        _ => Status.Pass,
    };

    /// <summary>Returns the test of a condition; null if its range is not short, or its wind speeds cannot be worked out.</summary>
    public static ShortRangeTest? Of(ConditionResult result) =>
        result is { Figures.Range: < 90, Waterline.Vessel.Rig.Fullest: { } sails }
        && SailWindSpeeds.Of(sails, result.Waterline, result.Curves, null) is { } speeds
            ? new ShortRangeTest(result, sails, speeds.Capsize)
            : null;
}
