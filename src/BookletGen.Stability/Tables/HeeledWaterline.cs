using BookletGen.Stability.Flotation;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tables;

/// <summary>
/// The waterline as she heels at one displacement. Its height above the keel is h(φ) = T − ∫y_F dφ, and an opening is immersed
/// where z·cos φ − y·sin φ = h.
/// </summary>
/// <param name="upright">The waterline from which she heels.</param>
/// <param name="lbp">Her length.</param>
/// <param name="flotation">y_F against heel.</param>
/// <param name="rough">The same by a cruder difference.</param>
internal sealed class HeeledWaterline(Hydrostatics upright, double lbp, CrossCurve flotation, CrossCurve rough)
{
    /// <summary>In degrees: what rounding and interpolation leave, even at fixed trim.</summary>
    private const double LeastUncertainty = 1;

    /// <summary>KN does not show how she trims as she heels. On her beam ends that is taken as up to this slope, in radians.</summary>
    private const double UnknownTrim = 0.045;

    /// <summary>This far beyond a heel at which the waterline is known, nothing is left of that knowledge.</summary>
    private const double FullDoubtDegrees = 30;

    /// <summary>An estimate of the heel to one side that immerses an opening; unknown if its lower edge is not placed.</summary>
    /// <param name="opening">The opening.</param>
    /// <param name="side">The side toward which she heels.</param>
    /// <param name="known">
    /// For the far side of a symmetric hull: the opening's tabulated angle on its own side. That fixes the waterline at that heel, so
    /// the doubt starts from there.
    /// </param>
    public Immersion Estimate(Opening opening, Side side, Immersion? known = null)
    {
        if (opening.LowerEdge is not { } edge)
        {
            return new Immersion(opening, side, null);
        }

        double draught = upright.DraughtAt(edge.X, lbp);
        double arm = Math.Max(Math.Abs(edge.X - upright.Lcf), lbp / 10);
        double Freeboard(Side toward, Angle heel) =>
            (edge.Z * heel.Cos) - (toward.Sign() * edge.Y * heel.Sin) - (draught - flotation.Integral(toward, heel));
        double Coarseness(Angle heel) => rough.Integral(side, heel) - flotation.Integral(side, heel);

        Angle? anchor = known?.Angle is { } heel && heel > Angle.Zero && heel <= flotation.End ? heel : null;
        (double offset, double coarseThere) = anchor is { } at ? (Freeboard(side.Opposite(), at), Coarseness(at)) : (0, 0);
        var start = new Crossing(anchor ?? Angle.Zero, Freeboard(side, anchor ?? Angle.Zero) - offset, Found: false);
        (Crossing earliest, Crossing likely, Crossing latest) = (start, start, start);
        foreach (CrossCurve.Station station in flotation.Stations(side))
        {
            if (station.Heel < anchor)
            {
                continue;
            }

            double freeboard = Freeboard(side, station.Heel) - offset;
            double unknownShare = Math.Min((station.Heel - anchor)?.Degrees / FullDoubtDegrees ?? 1, 1);
            double trimming = unknownShare * UnknownTrim * arm * (station.Cos > 0 ? station.Sin : 1);
            double doubt = trimming + Math.Abs(Coarseness(station.Heel) - coarseThere);
            earliest = earliest.Next(station.Heel, freeboard - doubt);
            likely = likely.Next(station.Heel, freeboard);
            latest = latest.Next(station.Heel, freeboard + doubt);
            if (latest.Found)
            {
                break;
            }
        }

        Angle least = Angle.FromDegrees(LeastUncertainty) + (known?.TableError ?? Angle.Zero);
        return likely.Found
            ? new Immersion(opening, side, likely.Heel)
            {
                Uncertainty = least + Angle.Max(likely.Heel - earliest.Heel, latest.Heel - likely.Heel),
            }
            : new Immersion(opening, side, null) { DryTo = Angle.Max(earliest.Heel - least, Angle.Zero), Uncertainty = least };
    }

    /// <summary>
    /// Follows a freeboard up the heels. Its heel is where that first reaches zero, or until then the last that was tried.
    /// </summary>
    private readonly record struct Crossing(Angle Heel, double Freeboard, bool Found)
    {
        public Crossing Next(Angle heel, double freeboard) => Found ? this
            : freeboard > 0 || heel == Heel ? new Crossing(heel, freeboard, freeboard <= 0)
            : new Crossing(Heel + (Freeboard / (Freeboard - freeboard) * (heel - Heel)), 0, true);
    }
}
