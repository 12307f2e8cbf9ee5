namespace BookletGen.Stability.Tables;

/// <summary>The immersion angles that a table gives at one upright waterline: in degrees, by the id of each column.</summary>
internal sealed class ImmersionReading(
    IReadOnlyDictionary<string, GridFigure> degrees, TrimCoverage coverage, Hydrostatics upright, double lbp, double halfBreadth)
{
    /// <summary>The share of her length by which the axis of trim may move as she heels and one end goes under before the other.</summary>
    private const double ShiftOfFlotation = 0.35;

    /// <summary>Why the table of immersion angles says nothing at her trim; null where it covers her trim.</summary>
    public Refusal? Gap => coverage.Gap;

    /// <summary>The heel that immerses her deck edge; null where the table has no such column, or does not cover her trim.</summary>
    public Interpolated? DeckEdge => Column(ImmersionTable.DeckEdge, lbp / 2, halfBreadth);

    /// <summary>
    /// Returns an opening's tabulated immersion; null where the table has no column for it, or does not cover her trim. Heeling away from
    /// the opening, the table tells only that she must heel at least as far.
    /// </summary>
    public Immersion? Of(Opening opening, Side side)
    {
        double arm = opening.X is { } x ? Math.Abs(x - upright.Lcf) : lbp / 2;
        double radius = opening.LowerEdge is { } edge ? double.Hypot(edge.Y, edge.Z - upright.DraughtAt(edge.X, lbp)) : halfBreadth;
        if (Column(opening.Id, arm, radius) is not { } heel)
        {
            return null;
        }

        var own = new Immersion(opening, side, Angle.FromDegrees(heel.Value)) { TableError = Angle.FromDegrees(heel.Error) };
        return opening.Sides.Contains(side) || own.Earliest.IsNever ? own : new Immersion(opening, side, null) { DryTo = own.Earliest };
    }

    /// <param name="id">The heading of the column.</param>
    /// <param name="arm">The distance of the point from the centre of flotation, by which trim changes its freeboard.</param>
    /// <param name="radius">The distance of the point from the axis about which she heels.</param>
    private Interpolated? Column(string id, double arm, double radius)
    {
        if (coverage.Gap is not null || !degrees.TryGetValue(id, out GridFigure heel))
        {
            return null;
        }

        double byTrim = double.RadiansToDegrees(Math.Atan2(coverage.Unseen * ((arm / lbp) + ShiftOfFlotation), radius));
        return new Interpolated(heel.Value, heel.RowError + heel.TrimError + byTrim);
    }
}
