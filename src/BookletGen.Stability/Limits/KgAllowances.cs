using BookletGen.Stability.Threading;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Limits;

/// <summary>What must come off a KGmax read from the table before it proves that a real loading complies.</summary>
/// <param name="LeastKg">The allowances are not shown to hold for a lower fluid KG.</param>
/// <param name="Deductions">In metres, for a TCG up to each offset to either side; null where no KG is shown to comply.</param>
internal sealed record KgAllowance(double LeastKg, IReadOnlyList<double?> Deductions);

/// <summary>
/// KGmax is for the upright vessel. These allowances carry it to a listed vessel: take the greatest of those at the surrounding points.
/// </summary>
/// <param name="Offsets">Of G from the centreline, rising from zero.</param>
/// <param name="Rows">The rows of the KGmax table that cover her working range.</param>
/// <param name="Points">By row and then by trim; null where no KG is shown to comply.</param>
internal sealed record KgAllowances(
    IReadOnlyList<double> Offsets, IReadOnlyList<KgLimitRow> Rows, IReadOnlyList<IReadOnlyList<KgAllowance?>> Points)
{
    /// <summary>In metres, for a trim that is read from tables, and for the cost of a list between the points.</summary>
    private const double Guard = 0.01;

    /// <summary>A listed limit is found to this many metres, or to <see cref="Share"/> of what the list costs if that is more.</summary>
    private const double Accuracy = 0.002, Share = 0.1;

    /// <summary>With more floodings than this, each of which is tried at every offset, there is one small offset only.</summary>
    private const int ManyFloodings = 20;

    private const double OnlyOffsetShare = 0.002;

    /// <summary>The allowances are shown to hold down to this share of her lowest KG, which no real loading will reach.</summary>
    private const double LeastKgShare = 0.5;

    /// <summary>Where no beam is given. It only spaces the offsets, each of which is then calculated.</summary>
    private const double UsualLengthToBeam = 5;

    /// <summary>The offsets as shares of her beam. The last lists an ordinary vessel by several degrees.</summary>
    private static readonly double[] OffsetShares = [0, 0.0005, 0.00125, 0.0025, 0.005, 0.01, 0.02];

    /// <param name="vessel">Her beam scales the offsets, and her lightship and summer displacements bound the rows.</param>
    /// <param name="table">Her limits.</param>
    /// <param name="lowestKg">The lowest fluid KG of her conditions.</param>
    public static KgAllowances Of(Vessel vessel, KgLimitTable table, double lowestKg)
    {
        double leastKg = LeastKgShare * lowestKg;
        double beam = vessel.Dimensions.Beam ?? (table.Configuration.Tables.Hydrostatics.Lbp / UsualLengthToBeam);
        double[] shares = vessel.Subdivision?.Floodings.Count > ManyFloodings ? [0, OnlyOffsetShare] : OffsetShares;
        double[] offsets = [.. shares.Select(share => Math.Round(share * beam, 3)).Distinct()];
        IReadOnlyList<KgLimitRow> rows = WorkingRange.Rows(vessel, table);
        KgAllowance? At(KgLimitPoint? point) => point?.Limit.KgMax is null ? null : Listed(point, leastKg, offsets);

        return new KgAllowances(offsets, rows, ParallelWork.Map(rows, row => row.Points.Select(At).ToArray()));
    }

    /// <summary>Lowers the limit for each offset in turn, until every criterion is met with G that far to either side.</summary>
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
            double failing = passing;
            for (double step = Math.Max(offsets[n] - offsets[n - 1], Accuracy); passing > floor && !Admits(passing, offsets[n]); step *= 3)
            {
                (failing, passing) = (passing, Math.Max(passing - step, floor));
            }

            while (failing - passing > Math.Max(Accuracy, Share * (kgMax - passing)))
            {
                double middle = (passing + failing) / 2;
                (passing, failing) = Admits(middle, offsets[n]) ? (middle, failing) : (passing, middle);
            }

            deductions[n] = Guard + kgMax - passing;
        }

        return new KgAllowance(floor, deductions);
    }
}
