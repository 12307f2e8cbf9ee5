namespace BookletGen.Stability.Assessing.Posted;

/// <summary>
/// A sailing limit by displacement and fluid KG. Each entry is the least in a whole box of the two, for the upright vessel at any trim of
/// her KGmax table and up to KGmax. Nothing is read between entries, since a steady heel angle may rise or fall with either.
/// </summary>
/// <remarks>
/// An entry is the advised wind in knots for the sails, or with no sails the steady heel in degrees; rounded down, and null above KGmax
/// or where there is no such limit. Entries go by row and then by column, between the rising edges in Displacements and Kgs.
/// </remarks>
internal sealed record SailingTable(
    Configuration Configuration, SailSet? Sails, IReadOnlyList<double> Displacements, IReadOnlyList<double> Kgs,
    IReadOnlyList<IReadOnlyList<double?>> Entries)
{
    private const int MostRows = 6, MostColumns = 6;

    /// <summary>The size of a table of advised winds. A multihull has one for each set of sails, so they are kept small.</summary>
    private const int MostWindRows = 4, MostWindColumns = 3;

    /// <summary>A sailing table starts at this share of her lowest listed KG, and a multihull's ends at this of her highest.</summary>
    private const double LowestKgShare = 0.9, HighestKgShare = 1.2;

    /// <summary>Each box of a sailing table is calculated at this many steps of KG.</summary>
    private const int KgSteps = 2;

    /// <summary>What comes off a heel (in degrees) and a wind (as a share) to cover the loadings between those calculated.</summary>
    private const double HeelGuard = 0.25, WindGuard = 0.005;

    /// <summary>Returns one table for a monohull, or one for each set of sails of a multihull; none where she has no KGmax.</summary>
    public static IEnumerable<SailingTable> Of(Assessment assessment, KgLimitTable limits)
    {
        (VesselModel vessel, Configuration configuration) = (assessment.Vessel, limits.Configuration);
        double[] masses = DisplacementEdges(vessel, limits, vessel.HasSteadyHeel ? MostRows : MostWindRows);
        KgLimitPoint[] samples =
            [.. limits.Samples.Where(s => masses.Length > 1 && s.Displacement >= masses[0] && s.Displacement <= masses[^1])];
        if (samples.Max(sample => sample.Exact.Figure) is not { } highestLimit)
        {
            return [];
        }

        double[] listed =
            [.. assessment.Conditions.Where(c => ReferenceEquals(c.Configuration, configuration)).Select(c => c.Weights.FluidKg)];
        double lowest = LowestKgShare * Math.Min(listed.Min(), highestLimit);
        SailingTable Tabulate(SailSet? sails, double[] kgs, Func<Waterline, double, double?> figure) =>
            new(configuration, sails, masses, kgs, LeastInEachBox(samples, masses, kgs, figure));

        SailingTable[] tables;
        if (vessel.HasSteadyHeel)
        {
            tables = [Tabulate(null, KgEdges(lowest, highestLimit, MostColumns), GuardedHeel)];
        }
        else
        {
            // A lower G only raises her righting moments, so the first column reaches down to the baseline.
            double[] kgs = [0, .. KgEdges(lowest, Math.Min(HighestKgShare * listed.Max(), highestLimit), MostWindColumns).Skip(1)];
            tables = [.. vessel.Rig.CarriedIn(configuration).Select(sails => Tabulate(sails, kgs, (at, kg) => GuardedWind(sails, at, kg)))];
        }

        return tables.Where(table => table.Entries.Any(row => row.Any(entry => entry is not null)));
    }

    public static double? GuardedWind(SailSet sails, Waterline waterline, double kg) =>
        (1 - WindGuard) * SailingLimits.AdvisedKnots(sails, waterline, kg);

    private static double? GuardedHeel(Waterline waterline, double kg) =>
        SailingLimits.Squalls(waterline, kg, tcg: 0)?.SteadyHeel.Degrees - HeelGuard;

    /// <summary>Returns displacements of the KGmax table, evenly chosen, that cover all that she can be loaded to.</summary>
    private static double[] DisplacementEdges(VesselModel vessel, KgLimitTable limits, int mostRows)
    {
        double[] covering = [.. WorkingRange.Rows(vessel, limits).Select(row => row.Displacement)];
        return covering.Length < 2 ? [] :
        [
            .. Enumerable.Range(0, mostRows + 1)
                .Select(n => covering.MinBy(mass => Math.Abs(mass - double.Lerp(covering[0], covering[^1], (double)n / mostRows))))
                .Distinct(),
        ];
    }

    private static double[] KgEdges(double lowest, double highest, int mostColumns)
    {
        double step = Math.Max(Steps.Round(Math.Max(highest - lowest, 0.01), mostColumns), 0.01);
        return [.. Steps.Within(Math.Floor(lowest / step) * step, Math.Max(Math.Ceiling(highest / step) * step, lowest + step), step)];
    }

    private static IReadOnlyList<double?>[] LeastInEachBox(
        KgLimitPoint[] samples, double[] masses, double[] kgs, Func<Waterline, double, double?> figure)
    {
        // Above its own KGmax, a waterline stands for neighbours with higher limits by its figure at that KGmax.
        double?[] LeastInEachColumn(KgLimitPoint sample) =>
        [
            .. kgs.Zip(kgs.Skip(1), (from, to) => Enumerable.Range(0, KgSteps + 1)
                .Select(n => Math.Min(double.Lerp(from, to, (double)n / KgSteps), sample.Exact.Figure!.Value)).Distinct()
                .Select(kg => figure(sample.Waterline, kg)).LeastOfAll()),
        ];

        KgLimitPoint[] limited = [.. samples.Where(sample => sample.Exact.Figure is not null)];
        (KgLimitPoint Sample, double?[] Columns)[] worked = [.. limited.Zip(ParallelWork.Map(limited, LeastInEachColumn))];
        double? Entry(Interval row, int column)
        {
            (KgLimitPoint Sample, double?[] Columns)[] inRow = [.. worked.Where(each => row.Contains(each.Sample.Displacement))];
            bool isUnderKgMax = inRow.Any(each => each.Sample.Exact.Figure > kgs[column]);
            double? least = inRow.Select(each => each.Columns[column]).LeastOfAll();
            return isUnderKgMax && least > 0 ? Rounding.Down(least.Value, 0) : null;
        }

        double?[] Row(double from, double to) => [.. Enumerable.Range(0, kgs.Length - 1).Select(column => Entry(new(from, to), column))];

        return [.. masses.Zip(masses.Skip(1), Row)];
    }
}
