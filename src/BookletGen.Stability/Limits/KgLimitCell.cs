namespace BookletGen.Stability.Limits;

/// <summary>
/// The part of a KGmax table between two rows and two trims, with those of its corners that have a limit. It lowers the corners until
/// straight lines between them are safe all over the cell.
/// </summary>
internal sealed record KgLimitCell(Interval Masses, Interval Trims, IReadOnlyList<KgLimitCell.Corner> Corners)
{
    private const int Bisections = 24;

    /// <summary>The whole cell if all its corners are figures of one status; otherwise each side of it whose two ends are.</summary>
    public IEnumerable<KgLimitCell> Readable => IsReadable ? [this] : Sides.Where(side => side.IsReadable);

    private bool IsReadable => Corners.Count == (Masses.Length > 0 ? 2 : 1) * (Trims.Length > 0 ? 2 : 1)
        && Corners.All(corner => corner.Limit.Figure is not null && corner.Limit.KgStatus() == Corners[0].Limit.KgStatus());

    private IEnumerable<KgLimitCell> Sides =>
    [
        .. Corners.GroupBy(corner => corner.Mass).Select(row => new KgLimitCell(new Interval(row.Key, row.Key), Trims, [.. row])),
        .. Corners.GroupBy(corner => corner.Trim).Select(trim => new KgLimitCell(Masses, new Interval(trim.Key, trim.Key), [.. trim])),
    ];

    /// <summary>Returns the limit to tabulate at each corner, given the bounds that were found in the cell.</summary>
    public IEnumerable<Corner> Lowered(IReadOnlyList<KgBound> bounds)
    {
        Corner[] corners = [.. Corners];
        foreach (KgBound bound in bounds)
        {
            Demote(corners, bound);
        }

        // A figure that is shown and a provisional one answer different questions, so a demoted corner is not fitted.
        KgLimitStatus best = corners.Max(corner => corner.Limit.KgStatus());
        Corner[] fitted = [.. corners.Where(corner => corner.Limit.KgStatus() == best)];
        KgBound[] binding =
            [.. bounds.Where(bound => bound.Limit.KgStatus() == best && Reading(fitted, bound, figure => figure) is not null)];
        if (binding.Length == 0)
        {
            return corners;
        }

        // Every corner comes down alike, but none under the lowest bound, so that the foot of a step keeps its own limit.
        double lowest = binding.Min(bound => bound.Ceiling!.Value);
        double Down(double figure, double by) => Math.Min(figure, Math.Max(figure - by, lowest));
        bool IsSafe(double by) => binding.All(bound => Reading(fitted, bound, figure => Down(figure, by)) <= bound.Ceiling + 1e-9);

        double most = IsSafe(0) ? 0 : fitted.Max(corner => corner.Limit.Figure)!.Value - lowest;
        double drop = most > 0 ? new Bisector(Passing: most, Failing: 0).Halve(IsSafe, Bisections).Passing : most;
        double? floor = binding.Max(bound => bound.Floor);
        return corners.Select(corner => corner.Limit.KgStatus() == best && corner.Limit.Figure is { } figure
            ? corner with { Limit = corner.Limit.WithFigure(Down(figure, drop)) with { KgMin = floor } }
            : corner);
    }

    private static double Share(Interval range, double corner, double place) =>
        range.Length == 0 ? 1 : 1 - (Math.Abs(place - corner) / range.Length);

    private double Weight(Corner corner, KgBound at) => Share(Masses, corner.Mass, at.Mass) * Share(Trims, corner.Trim, at.Trim);

    /// <summary>Reads the cell at a place by straight lines between its corners; null if a corner that counts has no figure.</summary>
    private double? Reading(Corner[] corners, KgBound at, Func<double, double> tabulated)
    {
        (double sum, double weights) = (0, 0);
        foreach (Corner corner in corners)
        {
            if (corner.Limit.Figure is { } figure)
            {
                (sum, weights) = (sum + (Weight(corner, at) * tabulated(figure)), weights + Weight(corner, at));
            }
        }

        return weights > 1 - 1e-9 ? sum : null;
    }

    /// <summary>Lowers the status of the corner nearest a bound, if a reading there would prove more than the bound's limit does.</summary>
    private void Demote(Corner[] corners, KgBound bound)
    {
        int[] counting = [.. Enumerable.Range(0, corners.Length).Where(n => Weight(corners[n], bound) > 0)];
        if (Reading(corners, bound, figure => figure) is null || counting.Any(n => corners[n].Limit.KgStatus() <= bound.Limit.KgStatus()))
        {
            return;
        }

        int nearest = counting.MaxBy(n => Weight(corners[n], bound));
        KgLimit withheld = corners[nearest].Limit.Withheld(bound.Limit.Governing) with { Case = bound.Limit.Case };
        corners[nearest] = corners[nearest] with
        {
            Limit = bound.Limit.Figure is null ? withheld : withheld with { Provisional = corners[nearest].Limit.Figure },
        };
    }

    internal sealed record Corner(double Mass, double Trim, KgLimit Limit);
}
