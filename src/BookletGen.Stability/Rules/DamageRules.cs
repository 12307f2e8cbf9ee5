namespace BookletGen.Stability.Rules;

/// <summary>Lists the damage rule sets, and defines the minor damage of section 11.3 of the large yacht code.</summary>
internal static class DamageRules
{
    /// <summary>From this load line length, in metres, a yacht is held to SOLAS in place of minor damage.</summary>
    private const double SolasLength = 85;

    private static readonly DamageCriterion[] Minor =
    [
        DamageCriterion.AtLeast("damage-freeboard", "11.3.1", "Freeboard after damage", 0.075, Quantity.Length, ResidualMeasures.Freeboard),
        DamageCriterion.AtMost("damage-heel", "11.3.4", "Heel after damage", 7, ResidualMeasures.Heel),
        DamageCriterion.AtLeast("damage-range", "11.3.4", "Residual range", 15, Quantity.Heel, ResidualMeasures.Range),
        DamageCriterion.AtLeast("damage-gz", "11.3.4", "Greatest residual GZ", 0.1, Quantity.Length, ResidualMeasures.GreatestLever),
        DamageCriterion.AtLeast("damage-area", "11.3.4", "Residual area", 0.015, Quantity.LeverArea, ResidualMeasures.Area),
    ];

    private static readonly DamageCriterion Weathertight = DamageCriterion.Dry(
        "damage-openings", Requirement.OwnCheck, "Openings above the water, weathertight or not",
        side => ResidualMeasures.OpeningHeight(side, _ => true));

    /// <summary>
    /// Our own check that some range of stability remains while flooding. The code looks only at the final stage, which the vessel reaches
    /// only if she stays upright with her openings dry.
    /// </summary>
    private static readonly DamageCriterion Staged = new(
        new Requirement("damage-stage-range", Requirement.OwnCheck, "Range while flooding", Comparison.MoreThan, 0, Quantity.Heel),
        ResidualMeasures.Range)
    { InStages = true };

    private static readonly Requirement Solas =
        new("damage-solas", "11.3.5", "From 85 m, the SOLAS damage standard", Comparison.AtLeast, null, Quantity.None);

    public static IReadOnlyList<RuleSet> All { get; } =
        [Yacht("ly2-damage", LargeYachtCode.Ly2), Yacht("ly3-damage", LargeYachtCode.Ly3), HighSpeedCode.Rules];

    /// <summary>A yacht's damage criteria. An unprotected opening under water ends the range; a weathertight one must be dry too.</summary>
    public static IEnumerable<DamageCriterion> Criteria(RuleSet rules, VesselModel vessel) =>
        (vessel.Openings.Any(opening => opening.Weathertight) ? [.. Minor, Weathertight] : Minor).Append(Staged)
            .Select(criterion => criterion.Under(rules));

    /// <summary>A "not assessed" finding for a yacht so long that SOLAS replaces minor damage; otherwise no finding.</summary>
    public static IEnumerable<Finding> OfLength(VesselModel vessel) => vessel.Rules
        .Where(rules => rules.Subject == RuleSubject.Damage && (vessel.Dimensions.LoadLineLength ?? vessel.Dimensions.Lbp) >= SolasLength)
        .Select(rules => Finding.Judge(rules.Id, rules[Solas.Id], null, Reading.Unknown("the program does not apply it")));

    private static RuleSet Yacht(string id, string edition) => new(id, "Yacht, minor damage", edition, [])
    {
        Subject = RuleSubject.Damage,
        OtherRequirements = [.. Minor.Append(Weathertight).Append(Staged).Select(criterion => criterion.Requirement), Solas],
    };
}
