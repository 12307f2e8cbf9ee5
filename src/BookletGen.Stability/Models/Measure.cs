namespace BookletGen.Stability.Models;

/// <summary>A kind of figure that criteria set limits on.</summary>
internal abstract record Measure(Quantity Quantity)
{
    /// <summary>Returns the figure in one case, without a working.</summary>
    public Reading Take(HeelCase heel) => Take(heel, null);

    /// <summary>Returns the figure in one case, and writes down how it was found if a working is given.</summary>
    public abstract Reading Take(HeelCase heel, Working? working);
}

/// <summary>A measure on the positive part of the GZ curve. A vessel that capsizes fails it.</summary>
internal abstract record CurveMeasure(Quantity Quantity) : Measure(Quantity)
{
    public sealed override Reading Take(HeelCase heel, Working? working) =>
        heel.Curve.Rest is { } rest ? Take(heel, rest, working) : Reading.Capsizes;

    /// <summary>Returns the figure for a vessel whose list or angle of loll is <paramref name="rest"/>.</summary>
    protected abstract Reading Take(HeelCase heel, Angle rest, Working? working);
}

/// <summary>All that a measure may look at: the vessel at one waterline and KG, heeling toward one side.</summary>
internal sealed record HeelCase(Waterline Waterline, GzCurve Curve, Downflooding Flooding)
{
    public VesselModel Vessel => Waterline.Vessel;

    public Hydrostatics Upright => Waterline.Upright;

    /// <summary>The upright GM, corrected for free surface.</summary>
    public double Gm => Upright.Kmt - Curve.Kg;
}
