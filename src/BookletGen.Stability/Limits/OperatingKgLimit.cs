using BookletGen.Stability.Assessing;

namespace BookletGen.Stability.Limits;

/// <summary>The one KG that is safe at every trim and in every configuration, however she is loaded in service.</summary>
/// <param name="Displacements">From her lightest condition to her summer displacement or heaviest condition, within her tables.</param>
/// <param name="KgMax">Null if somewhere in that range no KG will do.</param>
internal sealed record OperatingKgLimit(Interval Displacements, double? KgMax)
{
    /// <summary>The range passes her lightest and heaviest conditions by this share, so that rounding leaves neither outside it.</summary>
    private const double Overlap = 0.01;

    /// <summary>Null where her rules set no limit, or her tables do not reach the range.</summary>
    public static OperatingKgLimit? Of(Assessment assessment)
    {
        IReadOnlyList<KgLimitTable> tables = assessment.KgLimits;
        if (tables.Any(table => table.Rows.Count == 0))
        {
            return null;
        }

        double[] masses = [.. assessment.Conditions.Select(condition => condition.Weights.Total.Mass)];
        double lightest = (1 - Overlap) * masses.Min(), heaviest = assessment.Vessel.SummerDisplacement ?? ((1 + Overlap) * masses.Max());
        var range = new Interval(
            Math.Max(lightest, tables.Max(table => table.Rows[0].Displacement)),
            Math.Min(heaviest, tables.Min(table => table.Rows[^1].Displacement)));
        double?[] limits = [.. tables.Select(table => table.WorstOver(range))];
        return range.Length < 0 ? null : new OperatingKgLimit(range, limits.Contains(null) ? null : limits.Min());
    }
}
