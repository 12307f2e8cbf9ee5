namespace BookletGen.Stability.Models;

/// <summary>Where her load line mark stands, and how deep she floats there.</summary>
internal static class LoadLine
{
    /// <summary>How far a draught may exceed the load line, in metres: half the precision to which draughts are printed.</summary>
    public const double Slack = 0.0005;

    /// <summary>How far forward of AP the mark stands: amidships, but on a high-speed craft at the LCF (HSC Code, 2.9).</summary>
    public static double Place(VesselModel vessel) => vessel.HighSpeed?.Design.Upright.Lcf ?? (vessel.Dimensions.Lbp!.Value / 2);

    public static double Draught(VesselModel vessel, Hydrostatics upright) =>
        upright.DraughtAt(Place(vessel), vessel.Dimensions.Lbp!.Value);

    /// <summary>Whether she floats deeper than her summer draught; false if she has none.</summary>
    public static bool IsSubmerged(VesselModel vessel, Hydrostatics upright) =>
        vessel.Dimensions.SummerDraught is { } summer && Draught(vessel, upright) > summer + Slack;
}
