namespace BookletGen.Stability.Models;

/// <summary>All that a measure may look at: the vessel at one waterline and KG, heeling toward one side.</summary>
internal sealed record HeelCase(Waterline Waterline, GzCurve Curve, Downflooding Flooding)
{
    public VesselModel Vessel => Waterline.Vessel;

    public Hydrostatics Upright => Waterline.Upright;

    /// <summary>The upright GM, corrected for free surface.</summary>
    public double Gm => Upright.Kmt - Curve.Kg;
}
