namespace BookletGen.Stability.Limits;

/// <summary>
/// KGmax over all the displacements and trims that the tables of one configuration cover. Read by straight lines between its rows
/// and trims, which both rise, it stays under the engine's own limit: <see cref="KgLimitTabulator"/> makes it so.
/// </summary>
internal sealed record KgLimitTable(Configuration Configuration, IReadOnlyList<double> Trims, IReadOnlyList<KgLimitRow> Rows)
{
    /// <summary>Every waterline at which KGmax was calculated, on the rows and between them, each with its exact limit.</summary>
    public IReadOnlyList<KgLimitPoint> Samples { get; init; } = [];

    /// <summary>The moment allowed for the true shift of liquids, in t·m: see <see cref="LiquidShift.BeyondMoments"/>.</summary>
    public double ShiftMoment { get; init; }

    public Interval TrimRange => new(Trims[0], Trims[^1]);

    /// <summary>Returns KGmax at the worst trim, as read between the rows; null outside the table.</summary>
    public KgLimit? WorstAt(double displacement) => LowestOver(new Interval(displacement, displacement), TrimRange);

    /// <summary>Returns the one KG limit that holds over a range of displacement and trim; null if the table does not cover them.</summary>
    public KgLimit? LowestOver(Interval displacements, Interval trims)
    {
        if (Rows.Count == 0 || Bracket.Find(Trims, trim => trim, trims.Least) is not { } first
            || Bracket.Find(Trims, trim => trim, trims.Greatest) is not { } last)
        {
            return null;
        }

        int[] columns = [.. Enumerable.Range(0, Trims.Count).Where(n => Trims[n] >= first.Lower && Trims[n] <= last.Upper)];
        KgLimit? InRow(KgLimitRow row) => Lowest([.. columns.Select(n => row.Points[n]?.Limit)]);

        KgLimit? Between(double displacement)
        {
            if (Bracket.Find(Rows, row => row.Displacement, displacement) is not { } at
                || InRow(at.Lower) is not { } lower || InRow(at.Upper) is not { } upper)
            {
                return null;
            }

            KgLimit worse = Lowest([lower, upper])!;
            if (worse.KgStatus() == KgLimitStatus.None && lower.KgStatus() != upper.KgStatus())
            {
                // That she fails at every KG on one row does not show that she does so between it and the next.
                return worse.Withheld(worse.Governing);
            }

            return (lower.Figure, upper.Figure) is ({ } from, { } to) ? worse.WithFigure(double.Lerp(from, to, at.Fraction)) : worse;
        }

        return Lowest(
        [
            Between(displacements.Least), Between(displacements.Greatest),
            .. Rows.Where(row => displacements.Contains(row.Displacement)).Select(InRow),
        ]);
    }

    /// <summary>Returns the worst of some limits, or null if any limit is missing.</summary>
    private static KgLimit? Lowest(KgLimit?[] limits) =>
        limits.Contains(null) ? null : KgLimitExtensions.Worst([.. limits.OfType<KgLimit>()]);
}

/// <summary>One displacement of a KGmax table, with a point for each trim. A point is null where her tables do not reach.</summary>
internal sealed record KgLimitRow(double Displacement, IReadOnlyList<KgLimitPoint?> Points)
{
    /// <summary>The KG limit that holds at every trim of the row.</summary>
    public KgLimit Worst => KgLimitExtensions.Worst([.. Points.OfType<KgLimitPoint>().Select(point => point.Limit)]);
}

/// <summary>One displacement and trim by the stern, with her waterline there and the KG limit at exactly that waterline.</summary>
internal sealed record KgLimitPoint(double Displacement, double Trim, Waterline Waterline, KgLimit Exact)
{
    /// <summary>The limit as it is tabulated: lowered where a straight line to a neighbour would pass above the true limit.</summary>
    public KgLimit Limit { get; init; } = Exact;

    public Hydrostatics Upright => Waterline.Upright;
}
