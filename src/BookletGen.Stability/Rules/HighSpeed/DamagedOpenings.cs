namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>The height of her openings above the water after damage (2.6.12.1, 2.6.12.2 and 2.6.13).</summary>
internal static class DamagedOpenings
{
    private const string HowToSettle =
        "raise it; or, if it is watertight, take it out of her openings; or record the Administration's consent in `overrides`";

    /// <summary>
    /// Our own check that weathertight openings stay dry. The Code ignores those not used after damage, so one under water fails
    /// nothing. But it leaks, and the calculated flooding is then not final: so the check is either met or not assessed.
    /// </summary>
    public static DamageCriterion Weathertight { get; } =
        DamageCriterion.Dry("weathertight", Requirement.OwnCheck, "Weathertight openings above the water", WeathertightHeight);

    /// <summary>Makes a criterion that openings stay above the water by a share of the significant wave height.</summary>
    public static DamageCriterion AboveWaves(string id, string clause, double share) =>
        DamageCriterion.AtLeast(id, clause, "Openings above the water, by a share of the waves", share, Quantity.Length, CountedHeight) with
        {
            MovingLimit = (side, limit) => limit * side.Intact.Vessel.HighSpeed!.WaveHeight,
        };

    /// <summary>Whether the craft has weathertight openings and her file does not say which of them are used after damage.</summary>
    public static bool LacksEvacuationOpenings(VesselModel vessel) =>
        vessel.HighSpeed is { EvacuationOpenings: null } && vessel.Openings.Any(opening => opening.Weathertight);

    private static Reading CountedHeight(ResidualStability side)
    {
        HighSpeedCraft craft = side.Intact.Vessel.HighSpeed!;
        Reading named = ResidualMeasures.OpeningHeight(
            side, opening => !opening.Weathertight || craft.EvacuationOpenings?.Contains(opening.Id) == true);
        if (named.Kind == ReadingKind.Lacking)
        {
            return named;
        }

        if (craft.WaveHeight is null)
        {
            return named.Exactly <= 0 ? Reading.Lacking($"{named.Note} is under water") : Reading.Unknown("no `wave_height` is given");
        }

        if (side.IsAtBest || !LacksEvacuationOpenings(side.Intact.Vessel))
        {
            return named;
        }

        // Any weathertight opening may be one that counts, so the lowest of all is only a lower bound.
        const string Why = "every weathertight opening is counted, for want of `evacuation_openings`: name them, or write `none`";
        Reading all = ResidualMeasures.OpeningHeight(side, _ => true);
        return all switch
        {
            { Kind: ReadingKind.Unknown } or { Value: double.PositiveInfinity } => all,
            { Value: { } height } => Reading.AtLeast(height, Why),
            _ => Reading.Unknown(Why),
        };
    }

    private static Reading WeathertightHeight(ResidualStability side)
    {
        Requirement requirement = Weathertight.Requirement;
        Reading lowest = ResidualMeasures.OpeningHeight(side, opening => opening.Weathertight && !side.IsAtBest);
        if (lowest.Kind == ReadingKind.Lacking)
        {
            return Reading.Unknown($"{lowest.Note}, and may leak: {HowToSettle}");
        }

        if (lowest.Exactly is { } height && !requirement.IsMet(height, side.Intact.Vessel.HighSpeed![requirement]))
        {
            string place = FormattableString.Invariant($"{Math.Abs(height):0.000} m {(height > 0 ? "above the" : "under")} water");
            return Reading.Unknown($"{lowest.Note} is {place}, and may leak: {HowToSettle}");
        }

        return lowest;
    }
}
