using BookletGen.Stability.Flotation;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Limits;

/// <summary>
/// KGmax over all the displacements and trims that the tables of one configuration cover. Read by straight lines between its rows
/// and between its trims, it stays under the engine's own limit: <see cref="KgLimitTabulator"/> makes it so.
/// </summary>
/// <param name="Configuration">The configuration.</param>
/// <param name="Trims">Rising.</param>
/// <param name="Rows">Rising in displacement.</param>
internal sealed record KgLimitTable(Configuration Configuration, IReadOnlyList<double> Trims, IReadOnlyList<KgLimitRow> Rows)
{
    /// <summary>Every waterline at which the limit was worked, on the rows and between them, each with its exact limit.</summary>
    public IReadOnlyList<KgLimitPoint> Samples { get; init; } = [];

    public Interval TrimRange => new(Trims[0], Trims[^1]);

    /// <summary>The worst-trim limit as it is read between the rows; null outside the table.</summary>
    public KgLimit? WorstAt(double displacement) => LowestOver(new Interval(displacement, displacement), TrimRange);

    /// <summary>
    /// The one limit that holds over a range of displacement and of trim, with the greatest least KG; null where the table does not
    /// cover the ranges.
    /// </summary>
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
            if (worse.Standing() == KgLimitStanding.None && lower.Standing() != upper.Standing())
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

    /// <summary>Null if any of them is.</summary>
    private static KgLimit? Lowest(KgLimit?[] limits) =>
        limits.Contains(null) ? null : KgLimitStandings.Worst([.. limits.OfType<KgLimit>()]);
}

/// <param name="Displacement">In tonnes.</param>
/// <param name="Points">One for each trim of the table; null where the tables do not reach.</param>
internal sealed record KgLimitRow(double Displacement, IReadOnlyList<KgLimitPoint?> Points)
{
    /// <summary>The limit that holds at every trim.</summary>
    public KgLimit Worst => KgLimitStandings.Worst([.. Points.OfType<KgLimitPoint>().Select(point => point.Limit)]);
}

/// <param name="Displacement">In tonnes.</param>
/// <param name="Trim">By the stern.</param>
/// <param name="Waterline">At that displacement and trim.</param>
/// <param name="Exact">The limit at exactly that waterline.</param>
internal sealed record KgLimitPoint(double Displacement, double Trim, Waterline Waterline, KgLimit Exact)
{
    /// <summary>The limit as it is tabulated: lowered where a straight line to a neighbour would pass above the true limit.</summary>
    public KgLimit Limit { get; init; } = Exact;

    public Hydrostatics Upright => Waterline.Upright;
}
