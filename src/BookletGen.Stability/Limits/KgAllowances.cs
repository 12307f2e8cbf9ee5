namespace BookletGen.Stability.Limits;

/// <summary>What must come off a KGmax read from the table before it proves that a real loading complies.</summary>
/// <param name="LeastKg">The lowest fluid KG for which the deductions are shown to hold.</param>
/// <param name="Deductions">In metres, for a TCG up to each offset to either side; null where no KG is shown to comply.</param>
internal sealed record KgAllowance(double LeastKg, IReadOnlyList<double?> Deductions);

/// <summary>The deductions that carry KGmax from the upright vessel to a listed one. Take the greatest at the surrounding points.</summary>
/// <param name="Offsets">The distances of G from the centreline, rising from zero.</param>
/// <param name="Rows">The rows of the KGmax table that cover her working range.</param>
/// <param name="Points">The deductions by row and then by trim; null where no KG is shown to comply.</param>
internal sealed record KgAllowances(
    IReadOnlyList<double> Offsets, IReadOnlyList<KgLimitRow> Rows, IReadOnlyList<IReadOnlyList<KgAllowance?>> Points)
{
    /// <summary>The metres added to every deduction, for a trim read from tables and for the cost of a list between the points.</summary>
    private const double Guard = 0.01;

    /// <summary>KGmax with a list is found to <see cref="Accuracy"/> metres, or to <see cref="Share"/> of the deduction if more.</summary>
    private const double Accuracy = 0.002, Share = 0.1;

    /// <summary>A vessel with more floodings than this is tried at one small TCG only, as every flooding is tried at every TCG.</summary>
    private const int ManyFloodings = 20;

    private const double OnlyOffsetShare = 0.002;

    /// <summary>The allowances are shown to hold down to this share of her lowest KG, which no real loading will reach.</summary>
    private const double LeastKgShare = 0.5;

    /// <summary>The ratio of length to beam assumed where no beam is given. It only spaces the TCGs that are tried.</summary>
    private const double UsualLengthToBeam = 5;

    /// <summary>The TCGs that are tried, as shares of her beam. The last lists an ordinary vessel by several degrees.</summary>
    private static readonly double[] OffsetShares = [0, 0.0005, 0.00125, 0.0025, 0.005, 0.01, 0.02];

    /// <summary>Calculates the deductions for a list over a KGmax table, given the lowest fluid KG of her conditions.</summary>
    public static KgAllowances Of(VesselModel vessel, KgLimitTable table, double lowestKg)
    {
        double leastKg = LeastKgShare * lowestKg;
        double beam = vessel.Dimensions.Beam ?? (table.Configuration.Tables.Hydrostatics.Lbp / UsualLengthToBeam);
        double[] shares = vessel.Subdivision?.Floodings.Count > ManyFloodings ? [0, OnlyOffsetShare] : OffsetShares;
        double[] offsets = [.. shares.Select(share => Math.Round(share * beam, 3)).Distinct()];
        IReadOnlyList<KgLimitRow> rows = WorkingRange.Rows(vessel, table);
        KgAllowance? At(KgLimitPoint? point) => point?.Limit.KgMax is null ? null : Listed(point, leastKg, offsets);

        return new KgAllowances(offsets, rows, ParallelWork.Map(rows, row => row.Points.Select(At).ToArray()));
    }

    /// <summary>Lowers KGmax for each TCG in turn, until every criterion is met with G that far to either side.</summary>
    private static KgAllowance Listed(KgLimitPoint point, double leastKg, double[] offsets)
    {
        // What a list costs is measured from the exact limit: the table may have been lowered here for a neighbour's sake.
        (KgLimit limit, double kgMax) = (point.Limit, point.Exact.KgMax!.Value);
        double floor = Math.Max(leastKg, limit.KgMin is { } kgMin ? double.Lerp(kgMin, kgMax, Share) + Guard : 0);
        bool Admits(double kg, double offset) => limit.Admits(kg, offset) && limit.Admits(kg, -offset);

        int last = Array.FindLastIndex(offsets, offset => offset == 0 || (floor < kgMax && Admits(floor, offset)));
        var deductions = new double?[offsets.Length];
        deductions[0] = Guard;
        double passing = kgMax;
        for (int n = 1; n <= last; n++)
        {
            double offset = offsets[n];
            var bracket = new Bisector(passing, Failing: passing);
            double step = Math.Max(offset - offsets[n - 1], Accuracy);
            while (bracket.Passing > floor && !Admits(bracket.Passing, offset))
            {
                bracket = new Bisector(Math.Max(bracket.Passing - step, floor), Failing: bracket.Passing);
                step *= 3;
            }

            while (bracket.Width > Math.Max(Accuracy, Share * (kgMax - bracket.Passing)))
            {
                bracket = bracket.Halve(kg => Admits(kg, offset));
            }

            passing = bracket.Passing;
            deductions[n] = Guard + kgMax - passing;
        }

        return new KgAllowance(floor, deductions);
    }
}
