namespace BookletGen.Stability.Limits;

/// <summary>The part of the table between two rows and two trims: what its corners must come down to, to be safe all over it.</summary>
/// <param name="Masses">Of the two rows.</param>
/// <param name="Trims">Of the two columns.</param>
/// <param name="Corners">Those at which there is a limit.</param>
internal sealed record KgLimitCell(Interval Masses, Interval Trims, IReadOnlyList<KgLimitCell.Corner> Corners)
{
    private const int Bisections = 24;

    /// <summary>The cell itself if its corners are figures of one standing, and otherwise each side of it whose ends are.</summary>
    public IEnumerable<KgLimitCell> Readable => IsReadable ? [this] : Sides.Where(side => side.IsReadable);

    private bool IsReadable => Corners.Count == (Masses.Length > 0 ? 2 : 1) * (Trims.Length > 0 ? 2 : 1)
        && Corners.All(corner => corner.Limit.Figure is not null && corner.Limit.Standing() == Corners[0].Limit.Standing());

    private IEnumerable<KgLimitCell> Sides =>
    [
        .. Corners.GroupBy(corner => corner.Mass).Select(row => new KgLimitCell(new Interval(row.Key, row.Key), Trims, [.. row])),
        .. Corners.GroupBy(corner => corner.Trim).Select(trim => new KgLimitCell(Masses, new Interval(trim.Key, trim.Key), [.. trim])),
    ];

    /// <summary>The limit to tabulate at each corner, given the bounds that were found in the cell.</summary>
    public IEnumerable<Corner> Lowered(IReadOnlyList<KgBound> bounds)
    {
        Corner[] corners = [.. Corners];
        foreach (KgBound bound in bounds)
        {
            Demote(corners, bound);
        }

        // A figure that is shown and a provisional one answer different questions, so a demoted corner is not fitted.
        KgLimitStanding best = corners.Max(corner => corner.Limit.Standing());
        Corner[] fitted = [.. corners.Where(corner => corner.Limit.Standing() == best)];
        KgBound[] binding =
            [.. bounds.Where(bound => bound.Limit.Standing() == best && Reading(fitted, bound, figure => figure) is not null)];
        if (binding.Length == 0)
        {
            return corners;
        }

        // Every corner comes down alike, but none under the lowest bound, so that the foot of a step keeps its own limit.
        double lowest = binding.Min(bound => bound.Ceiling!.Value);
        double Down(double figure, double by) => Math.Min(figure, Math.Max(figure - by, lowest));
        bool IsSafe(double by) => binding.All(bound => Reading(fitted, bound, figure => Down(figure, by)) <= bound.Ceiling + 1e-9);

        (double tooLittle, double enough) = (0, IsSafe(0) ? 0 : fitted.Max(corner => corner.Limit.Figure)!.Value - lowest);
        for (int n = 0; n < Bisections && enough > 0; n++)
        {
            double middle = (tooLittle + enough) / 2;
            (tooLittle, enough) = IsSafe(middle) ? (tooLittle, middle) : (middle, enough);
        }

        double? floor = binding.Max(bound => bound.Floor);
        return corners.Select(corner => corner.Limit.Standing() == best && corner.Limit.Figure is { } figure
            ? corner with { Limit = corner.Limit.WithFigure(Down(figure, enough)) with { KgMin = floor } }
            : corner);
    }

    private static double Share(Interval range, double corner, double place) =>
        range.Length == 0 ? 1 : 1 - (Math.Abs(place - corner) / range.Length);

    private double Weight(Corner corner, KgBound at) => Share(Masses, corner.Mass, at.Mass) * Share(Trims, corner.Trim, at.Trim);

    /// <summary>What straight lines between the corners give at a place; null where a corner that counts there has no figure.</summary>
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

    /// <summary>A reading must prove no more than the limit at its place does, so the nearest corner gives up the difference.</summary>
    private void Demote(Corner[] corners, KgBound bound)
    {
        int[] counting = [.. Enumerable.Range(0, corners.Length).Where(n => Weight(corners[n], bound) > 0)];
        if (Reading(corners, bound, figure => figure) is null || counting.Any(n => corners[n].Limit.Standing() <= bound.Limit.Standing()))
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
