namespace BookletGen.Stability.Tables;

/// <summary>
/// The waterline as she heels at one displacement. Its height above the keel is h(φ) = T − ∫y_F dφ, and an opening is immersed
/// where z·cos φ − y·sin φ = h.
/// </summary>
/// <param name="upright">The waterline from which she heels.</param>
/// <param name="lbp">Her length between perpendiculars.</param>
/// <param name="flotation">The lever of the centre of flotation, y_F, against heel.</param>
/// <param name="rough">A cruder estimate of y_F, whose difference from the first shows how coarse the table is.</param>
internal sealed class HeeledWaterline(Hydrostatics upright, double lbp, CrossCurve flotation, CrossCurve rough)
{
    /// <summary>The least uncertainty of an estimated immersion angle, in degrees: from rounding and interpolation alone.</summary>
    private const double LeastUncertainty = 1;

    /// <summary>The slope of trim, in radians, that she may take on her beam ends. KN does not show how she trims as she heels.</summary>
    private const double UnknownTrim = 0.045;

    /// <summary>The doubt about her trim grows to its full size over this many degrees, from a heel where the waterline is known.</summary>
    private const double FullDoubtDegrees = 30;

    /// <summary>
    /// Estimates the heel to one side that immerses an opening; the angle is unknown if its lower edge is not placed. For the far side of a
    /// symmetric hull, the tabulated angle on the opening's own side may be known. That fixes the waterline at one heel, and the doubt
    /// grows from there.
    /// </summary>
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
        foreach (CrossCurve.CurveStation station in flotation.Stations(side))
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

    /// <summary>Follows a freeboard up the heels. Heel is where the freeboard first reaches zero, or else the last heel tried.</summary>
    private readonly record struct Crossing(Angle Heel, double Freeboard, bool Found)
    {
        public Crossing Next(Angle heel, double freeboard)
        {
            if (Found)
            {
                return this;
            }

            return freeboard > 0 || heel == Heel
                ? new Crossing(heel, freeboard, Found: freeboard <= 0)
                : new Crossing(Heel + (Freeboard / (Freeboard - freeboard) * (heel - Heel)), 0, Found: true);
        }
    }
}
