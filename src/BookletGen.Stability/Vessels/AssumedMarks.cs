namespace BookletGen.Stability.Vessels;

/// <summary>The scales that stand in for her draught marks where none are listed.</summary>
internal static class AssumedMarks
{
    /// <summary>Returns scales that start at the underside of the keel at each perpendicular; none unless her keel is described.</summary>
    public static IReadOnlyList<DraughtMark> Of(Dimensions size) =>
        size.Lbp is { } lbp && (size.KeelThickness ?? size.RakeOfKeel) is not null
            ? [new("Keel at AP", 0, -size.KeelBelowBaseline(0)), new("Keel at FP", lbp, -size.KeelBelowBaseline(lbp))]
            : [];

    public static bool HasAssumedMarks(this Vessel vessel) =>
        vessel.DraughtMarks.Count > 0 && vessel.DraughtMarks.SequenceEqual(Of(vessel.Dimensions));
}
