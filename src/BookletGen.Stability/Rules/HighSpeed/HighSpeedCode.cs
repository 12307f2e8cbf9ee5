namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>Chapter 2 of the 2000 HSC Code and its annexes, as one rule set. Clauses are cited by the numbers of their headings.</summary>
internal static class HighSpeedCode
{
    public const string Id = "hsc2000";

    private static readonly CodeSection[] Sections =
    [
        new(craft => craft.CarriesPassengers)
        {
            Intact =
            [
                Criterion.AtMost(
                    "crowding-heel", "2.11", "Inclination with passengers to one side", 10, new CraftMeasure(Quantity.Heel, Crowded)),
            ],
        },
        new(craft => craft.Type != CraftType.AmphibiousAirCushion) { Damage = [DamagedOpenings.AboveWaves("openings", "2.6.12.1", 0.5)] },
        new(craft => craft.Type == CraftType.AmphibiousAirCushion)
        {
            Damage = [DamagedOpenings.AboveWaves("amphibious-openings", "2.6.12.2", 0.25)],
        },
        new(_ => true)
        {
            Damage =
            [
                DamageCriterion.Dry("embarkation", "2.6.12.3", "Embarkation above the water", ResidualMeasures.Embarkation),
                DamagedOpenings.Weathertight,
            ],
        },
        new(craft => craft.CarriesPassengers)
        {
            Damage = [DamageCriterion.AtMost("inclination", "2.13.1.1", "Inclination after damage", 10, ResidualMeasures.Inclination)],
        },
        new(craft => !craft.CarriesPassengers)
        {
            Damage = [DamageCriterion.AtMost("cargo-inclination", "2.15", "Inclination after damage", 15, ResidualMeasures.Inclination)],
        },
        .. HydrofoilAnnex.Sections,
        .. MultihullAnnex.Sections,
        .. MonohullAnnex.Sections,
        new(craft => craft.Category == Category.B)
        {
            FullRaking =
            [
                DamageCriterion.AtMost("b-inclination", "2.13.2.1", "Inclination, raked throughout", 20, ResidualMeasures.Inclination),
                DamageCriterion.AtLeast("b-range", "2.13.2.2", "Range, raked throughout", 15, Quantity.Heel, ResidualMeasures.Range),
                DamageCriterion.AtLeast("b-area", "2.13.2.3", "Area, raked throughout", 0.015, Quantity.LeverArea, ResidualMeasures.Area),
                DamageCriterion.Dry(
                    "b-embarkation", "2.13.2.4", "Embarkation above the water, raked throughout", ResidualMeasures.Embarkation),
                .. CodeSection.InStages("b", "2.13.2.5", ", raked throughout"),
            ],
        },
        .. CraftChecks.Sections,
        .. Declaration.All.Select(declaration => new CodeSection(declaration.AppliesTo) { Others = [declaration.Requirement] }),
    ];

    /// <summary>The HSC Code rule set, with the requirements for every kind of craft.</summary>
    public static RuleSet Rules { get; } = new(
        Id, "High-speed craft", "IMO International Code of Safety for High-Speed Craft, 2000, chapter 2",
        [.. Sections.SelectMany(section => section.Intact)])
    {
        Subject = RuleSubject.HighSpeed,
        OtherRequirements = [.. Sections.SelectMany(section => section.Rest)],
    };

    /// <summary>Returns the rule set with only the requirements that apply to the given craft.</summary>
    public static RuleSet For(HighSpeedCraft craft, RuleSet rules)
    {
        HashSet<string> ids =
            [.. Applying(craft).SelectMany(section => section.Intact.Select(c => c.Requirement).Concat(section.Rest)).Select(r => r.Id)];
        return rules with
        {
            Criteria = [.. rules.Criteria.Where(criterion => ids.Contains(criterion.Requirement.Id))],
            OtherRequirements = [.. rules.OtherRequirements.Where(requirement => ids.Contains(requirement.Id))],
        };
    }

    /// <summary>The criteria that the craft must meet after each damage of 2.6.6 to 2.6.11.</summary>
    public static IReadOnlyList<DamageCriterion> AfterDamage(HighSpeedCraft craft, RuleSet rules) =>
        [.. Applying(craft).SelectMany(section => section.Damage).Select(criterion => criterion.Under(rules))];

    /// <summary>The criteria that a category B craft must meet, in place of the usual ones, when raked from end to end.</summary>
    public static IReadOnlyList<DamageCriterion> AfterFullRaking(HighSpeedCraft craft, RuleSet rules) =>
        [.. Applying(craft).SelectMany(section => section.FullRaking).Select(each => each.Under(rules) with { AfterFullRaking = true })];

    private static IEnumerable<CodeSection> Applying(HighSpeedCraft craft) => Sections.Where(section => section.AppliesTo(craft));

    /// <summary>Returns the inclination of the decks with the passengers crowded to one side: heel and trim together.</summary>
    private static Reading Crowded(HighSpeedCraft craft, HeelCase heel, Angle rest, Working? working)
    {
        if (AnnexLever.OfCrowd(craft, heel.Curve.Side, heel.Upright.Displacement, working) is not { } crowd)
        {
            return Reading.Unknown(craft.WhyNoCrowd);
        }

        Reading crowded = crowd.On(heel.Curve, rest, "PL").Heel(heel.Flooding.First, working);
        if (crowded.Exactly is not ({ } degrees and < 90))
        {
            return crowded;
        }

        double slope = heel.Upright.Trim / heel.Vessel.Dimensions.Lbp!.Value;
        double inclination = double.RadiansToDegrees(Math.Atan(double.Hypot(Angle.FromDegrees(degrees).Tan, slope)));
        working?.Result("Inclination, with her trim", "", "atan √(tan² θ~0~ + (trim / LBP)²)", inclination, Quantity.Heel);
        return Reading.Exact(inclination);
    }
}
