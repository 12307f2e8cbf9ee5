namespace BookletGen.Stability.Assessing.Posted;

/// <summary>The posted limits of displacement, trim and KG. Upright and inside all of them, she complies in every configuration.</summary>
internal sealed record LoadingLimits
{
    /// <summary>The posted displacements pass her lightest and heaviest conditions by this share, so rounding excludes neither.</summary>
    private const double Overlap = 0.01;

    /// <summary>The share of KGmax that may be given up to post a wider range, where no range admits all her conditions.</summary>
    private const double SmallLoss = 0.05;

    /// <summary>The displacement at her summer draught is found at this many steps across the posted range of trim.</summary>
    private const int TrimSteps = 16;

    private const int LengthDecimals = 3;

    /// <summary>The decimals to which the displacements are posted.</summary>
    public required int MassDecimals { get; init; }

    /// <summary>The least posted displacement, a little under her lightest condition; null where no KG is posted.</summary>
    public double? LeastDisplacement { get; init; }

    /// <summary>The greatest posted displacement. At none of the <see cref="Trims"/> does it put her over her summer draught.</summary>
    public double? GreatestDisplacement { get; init; }

    /// <summary>The greatest displacement at level trim, if it exceeds the greatest at any trim. The posted KG holds up to it.</summary>
    public double? GreatestLevelDisplacement { get; init; }

    /// <summary>The posted range of trim by the stern; null where no KG is posted.</summary>
    public Interval? Trims { get; init; }

    /// <summary>What <see cref="KgMax"/> proves; null where her rules set no limit, or her tables do not reach the range.</summary>
    public KgLimitStatus? KgStatus { get; init; }

    /// <summary>The greatest fluid KG that is posted.</summary>
    public double? KgMax { get; init; }

    /// <summary>The least fluid KG that is posted, where too low a KG fails too.</summary>
    public double? KgMin { get; init; }

    /// <summary>Whether the posted KG is that of a multihull's wind speeds. Her criteria allow a KG many times her own.</summary>
    public bool KgIsForSails { get; init; }

    /// <summary>The whole range of displacement for which the posted KG holds.</summary>
    public Interval? Displacements => (LeastDisplacement, GreatestLevelDisplacement ?? GreatestDisplacement) is ({ } least, { } greatest)
        ? new Interval(least, greatest)
        : null;

    public static LoadingLimits Of(Assessment assessment)
    {
        VesselModel vessel = assessment.Vessel;
        IReadOnlyList<KgLimitTable> tables = assessment.KgLimits;
        int decimals = SizedQuantities.For(vessel.Lightship?.Weight.Mass).Decimals - 1;
        var withoutKg = new LoadingLimits
        {
            MassDecimals = decimals,
            GreatestDisplacement = vessel.SummerDisplacement is { } summer ? Rounding.Down(summer, decimals) : null,
        };
        if (tables.Count == 0 || tables.Any(table => table.Rows.Count == 0))
        {
            return withoutKg;
        }

        // A trim or a draught that she never sails at must not cost her the KG of her own conditions, so a smaller range may be posted.
        double highestKg = assessment.Conditions.Max(condition => condition.Weights.FluidKg);
        Interval allTrims = Shared(tables.Select(table => table.TrimRange));
        Interval ownTrims = Shared(tables.Select(table => AroundConditions(table, assessment)));
        bool hasSummerDraught = vessel.Dimensions.SummerDraught is not null;
        LoadingLimits[] widestFirst =
        [
            withoutKg.Within(assessment, allTrims, toSummerDraught: hasSummerDraught),
            withoutKg.Within(assessment, ownTrims, toSummerDraught: hasSummerDraught),
            withoutKg.Within(assessment, allTrims, toSummerDraught: false),
            withoutKg.Within(assessment, ownTrims, toSummerDraught: false),
        ];
        LoadingLimits best = widestFirst.MaxBy(each => (each.KgStatus, each.KgMax))!;
        double? enough = best.KgMax >= highestKg ? highestKg : (1 - SmallLoss) * best.KgMax;
        LoadingLimits limits = widestFirst.First(each => each.KgStatus == best.KgStatus && (enough is null || each.KgMax >= enough));
        bool isSailingMultihull = vessel.IsSailing && !vessel.HasSteadyHeel;
        if (isSailingMultihull && Rounding.Up(highestKg, LengthDecimals) < limits.KgMax)
        {
            limits = limits with { KgMax = Rounding.Up(highestKg, LengthDecimals), KgIsForSails = true };
        }

        bool otherwiseComplies = assessment.VesselFindings.All(finding => finding.Status == Status.Pass) && !vessel.LacksKeelUp;
        return limits.KgStatus == KgLimitStatus.Shown && !otherwiseComplies ? limits with { KgStatus = KgLimitStatus.Provisional } : limits;
    }

    private static Interval Shared(IEnumerable<Interval> ranges) =>
        ranges.Aggregate((a, b) => new Interval(Math.Max(a.Least, b.Least), Math.Min(a.Greatest, b.Greatest)));

    /// <summary>Returns the nearest trims of the KGmax table that lie beyond the trims of all her conditions.</summary>
    private static Interval AroundConditions(KgLimitTable table, Assessment assessment)
    {
        double least = assessment.Conditions.Min(condition => condition.Upright.Trim);
        double greatest = assessment.Conditions.Max(condition => condition.Upright.Trim);
        return new Interval(
            table.Trims.LastOrDefault(trim => trim < least, table.Trims[0]),
            table.Trims.FirstOrDefault(trim => trim > greatest, table.Trims[^1]));
    }

    /// <summary>Returns the most that she can displace at a trim, within the KGmax table and not over her summer draught.</summary>
    private static double Heaviest(VesselModel vessel, KgLimitTable table, double trim)
    {
        double last = table.Rows[^1].Displacement;
        if (vessel.Dimensions.SummerDraught is null)
        {
            return last;
        }

        if (WorkingRange.AtSummerDraught(vessel, table.Configuration, trim) is { } summer)
        {
            return Math.Min(summer, last);
        }

        double? deepest = table.Configuration.Buoyancy.AtDisplacement(last, trim).Value
            ?.DraughtAt(LoadLine.Place(vessel), vessel.Dimensions.Lbp!.Value);
        return deepest <= vessel.Dimensions.SummerDraught ? last : 0;
    }

    /// <summary>Returns the limits over a range of trim, up to her summer draught or else just past her heaviest condition.</summary>
    private LoadingLimits Within(Assessment assessment, Interval range, bool toSummerDraught)
    {
        (VesselModel vessel, IReadOnlyList<KgLimitTable> tables) = (assessment.Vessel, assessment.KgLimits);
        var trims = new Interval(Rounding.Up(range.Least, LengthDecimals), Rounding.Down(range.Greatest, LengthDecimals));
        double[] masses = [.. assessment.Conditions.Select(condition => condition.Weights.Total.Mass)];
        double wanted = toSummerDraught ? double.PositiveInfinity : (1 + Overlap) * masses.Max();
        double HeaviestAt(double trim) => Rounding.Down(Math.Min(wanted, tables.Min(table => Heaviest(vessel, table, trim))), MassDecimals);

        double greatest = Enumerable.Range(0, TrimSteps + 1).Select(n => trims.Least + (trims.Length * n / TrimSteps))
            .Concat(tables.SelectMany(table => table.Trims).Where(trims.Contains)).Min(HeaviestAt);
        double level = trims.Contains(0) ? HeaviestAt(0) : greatest;
        double lightest = (1 - Overlap) * masses.Min() < greatest ? (1 - Overlap) * masses.Min() : vessel.Lightship!.Weight.Mass;
        double least = Rounding.Up(Math.Max(lightest, tables.Max(table => table.Rows[0].Displacement)), MassDecimals);
        KgLimit?[] each = [.. tables.Select(table => table.LowestOver(new Interval(least, level), trims))];
        if (trims.Length < 0 || least > greatest || each.Contains(null))
        {
            return this;
        }

        KgLimit lowest = KgLimitExtensions.Worst([.. each.OfType<KgLimit>()]);
        double? kgMin = lowest.KgMin is { } floor ? Rounding.Up(floor, LengthDecimals) : null;
        double? kgMax = lowest.Figure is { } ceiling ? Rounding.Down(ceiling, LengthDecimals) : null;
        LoadingLimits ranges = this with
        {
            LeastDisplacement = least,
            GreatestDisplacement = greatest,
            GreatestLevelDisplacement = level > greatest ? level : null,
            Trims = trims,
        };
        if (kgMin > kgMax)
        {
            return ranges with { KgStatus = KgLimitStatus.NotAssessed };
        }

        return ranges with { KgStatus = lowest.KgStatus(), KgMax = kgMax, KgMin = kgMax is null ? null : kgMin };
    }
}
