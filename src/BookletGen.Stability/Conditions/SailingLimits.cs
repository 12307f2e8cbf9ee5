namespace BookletGen.Stability.Conditions;

/// <summary>The wind speeds that matter under each set of sails, in one condition or in the worst of several.</summary>
internal static class SailingLimits
{
    /// <summary>The capsize wind in knots that the Passenger Yacht Code (14.6), and no code here, asks of a range under 90°.</summary>
    public const double ShortRangeWind = 38;

    /// <summary>The ratio of sail area to displacement under which the Passenger Yacht Code allows its capsize-wind test.</summary>
    public const double ShortRangeSailRatio = 10;

    /// <summary>
    /// A monohull's squall curves and steady heel angle at a fluid KG, on both sides and under every doubt about her openings and
    /// her tables. Null if any doubt leaves her without a steady heel angle.
    /// </summary>
    public static SquallEnvelope? Squalls(Waterline waterline, double kg, double tcg)
    {
        if (!waterline.Vessel.HasSteadyHeel || !IsKnown(waterline))
        {
            return null;
        }

        // An opening that floods later does not always allow more heel, so the likeliest angle is tried as well as the extremes.
        IEnumerable<HeelCase> Cases(GzCurve curve) => waterline.WorstCases(curve).Append(waterline.LikelyCase(curve))
            .DistinctBy(heel => (heel.Curve, Angle.Min(heel.Flooding.Critical, GustResponse.GreatestLimit)));

        GustResponse?[] responses =
            [.. waterline.Curves(kg, tcg).Both.SelectMany(Cases).Select(heel => GustResponse.Of(heel.Curve, heel.Flooding.Critical))];
        return responses.Contains(null) ? null : new SquallEnvelope([.. responses.OfType<GustResponse>()]);
    }

    /// <summary>The squall curves that hold in every condition, whatever is in doubt; null unless each condition has its own.</summary>
    public static SquallEnvelope? Squalls(IReadOnlyList<ConditionResult> conditions)
    {
        SquallEnvelope?[] each = [.. conditions.Select(c => Squalls(c.Waterline, c.Weights.FluidKg, c.Weights.Total.Centre.Y))];
        return each.Length == 0 || each.Contains(null) ? null : new SquallEnvelope([.. each.SelectMany(curves => curves!.Responses)]);
    }

    /// <summary>Whether an estimate leaves doubt of the heel at which a gust would flood her.</summary>
    public static bool IsEstimate(DownfloodingRange range) =>
        range.IsEstimate && range.Earliest.Critical < range.Latest.Critical && range.Earliest.Critical < GustResponse.GreatestLimit;

    /// <summary>A multihull's advised wind, on her worse side and under every doubt; null where her data does not give it.</summary>
    public static double? AdvisedKnots(SailSet sails, Waterline waterline, double kg, double tcg = 0) => IsKnown(waterline)
        ? waterline.Curves(kg, tcg).Both.SelectMany(waterline.WorstCases).Select(at => AdvisedWind.Of(sails, at).Value?.Knots).LeastOfAll()
        : null;

    /// <summary>A monohull's wind speeds for each sail set in one condition; empty without windage and a rig.</summary>
    /// <remarks>The steady heel angle is the one that the master is given, which may be another condition's.</remarks>
    public static IReadOnlyList<SailWindSpeeds> Monohull(ConditionResult result, Angle? steadyHeel)
    {
        VesselModel vessel = result.Waterline.Vessel;
        bool hasRig = vessel.Rig.Sails.Count + vessel.Rig.Spars.Count > 0;
        IEnumerable<SailSet> sets = vessel.HasSteadyHeel && hasRig ? vessel.Rig.CarriedIn(result.Configuration) : [];
        return [.. sets.Select(sails => SailWindSpeeds.Of(sails, result.Waterline, result.Curves, steadyHeel)).OfType<SailWindSpeeds>()];
    }

    /// <summary>A monohull's least wind speeds over the conditions of a configuration; empty unless every condition has them.</summary>
    public static IReadOnlyList<SailWindSpeeds> Monohull(
        IReadOnlyList<ConditionResult> conditions, Configuration configuration, Angle? steadyHeel) =>
    [
        .. BySails(conditions, configuration, result => Monohull(result, steadyHeel)).Select(same => new SailWindSpeeds(
            same[0].Sails, same.Select(s => s.SteadyHeel).LeastOfAll(), same.Select(s => s.Downflooding).LeastOfAll(),
            same.Select(s => s.Capsize).LeastOfAll())),
    ];

    /// <summary>A multihull's advised wind for each sail set in one condition, on her worse side; empty if data is lacking.</summary>
    public static IReadOnlyList<AdvisedWind> Multihull(ConditionResult result)
    {
        AdvisedWind? OnWorseSide(SailSet sails) =>
            result.Curves.Both.Select(curve => AdvisedWind.Of(sails, result.Waterline, curve).Value).MinBy(wind => wind?.Knots);

        VesselModel vessel = result.Waterline.Vessel;
        bool isMultihull = vessel.IsHeldTo(RuleSubject.SailingMultihull);
        return isMultihull ? [.. vessel.Rig.CarriedIn(result.Configuration).Select(OnWorseSide).OfType<AdvisedWind>()] : [];
    }

    /// <summary>A multihull's lowest advised winds over the conditions of a configuration; empty unless every condition has them.</summary>
    public static IReadOnlyList<AdvisedWind> Multihull(IReadOnlyList<ConditionResult> conditions, Configuration configuration) =>
        [.. BySails(conditions, configuration, Multihull).Select(same => same.MinBy(wind => wind.Knots)!)];

    /// <summary>Her upwind sail area over the two-thirds power of her volume of displacement.</summary>
    public static double SailRatio(SailSet sails, ConditionResult result) =>
        sails.Area / Math.Pow(result.Upright.Displacement / result.Waterline.Vessel.WaterDensity, 2.0 / 3);

    /// <summary>Whether the tables cover the waterline, and the downflooding angle on each side has at least an estimate.</summary>
    private static bool IsKnown(Waterline waterline) =>
        waterline.Heeling.Gap is null && waterline.Flooding.Both.All(range => range.Likely is not null);

    private static IEnumerable<T[]> BySails<T>(
        IReadOnlyList<ConditionResult> conditions, Configuration configuration, Func<ConditionResult, IReadOnlyList<T>> speeds)
    {
        IReadOnlyList<T>[] each =
            [.. conditions.Where(result => ReferenceEquals(result.Configuration, configuration)).Select(speeds)];
        return Enumerable.Range(0, each.Select(list => list.Count).DefaultIfEmpty().Min())
            .Select(n => each.Select(list => list[n]).ToArray());
    }
}
