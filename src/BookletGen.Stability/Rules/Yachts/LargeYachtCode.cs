namespace BookletGen.Stability.Rules.Yachts;

/// <summary>The intact criteria of section 11 of the UK large yacht code, in the two editions whose text we could read.</summary>
internal static class LargeYachtCode
{
    public const string Ly2 = "MCA Large Commercial Yacht Code, LY2 (MSN 1792)";

    public const string Ly3 = "MCA Large Commercial Yacht Code, LY3 (MSN 1851)";

    /// <summary>The id of the criterion that a yacht of over 45 m may be allowed to fall short of.</summary>
    public const string Range = "range";

    /// <summary>Under this advised wind with full sail, in knots, a multihull must float when inverted.</summary>
    public const double InversionWind = 27;

    public static RuleSet Sailing { get; } = new("ly2-sailing", "Sailing yacht, monohull", Ly2,
    [
        Criterion.AtLeast(Range, "11.2.2.1.2", "Range of positive stability", 90, new PositiveRange(StopsAtDownflooding: false)),
        Criterion.MoreThan("steady-heel", "11.2.2.1.3", "Steady heel angle", 15, new SteadyHeelAngle()),
        Criterion.AtLeast("downflooding", "11.2.2.1.3", "Heel to the first opening", 40, new DownfloodingAngle()),
    ])
    {
        Subject = RuleSubject.SailingMonohull,
    };

    public static RuleSet Motor { get; } = new(
        "ly2-motor", "Motor yacht, monohull", Ly2, GeneralCriteria.Under([.. Enumerable.Range(1, 5).Select(n => $"11.2.1.1.{n}")]));

    /// <summary>The alternative criteria, only for a short-range yacht that cannot meet <see cref="Motor"/>.</summary>
    public static RuleSet ShortRange { get; } = new("ly2-motor-short-range", "Motor yacht, short-range alternative", Ly2,
    [
        AreaToPeak("11.2.1.2.1", soonest: 15, perDegree: 0.001),
        GeneralCriteria.AreaFrom30("11.2.1.2.2"),
        GeneralCriteria.LeverFrom30("11.2.1.2.3"),
        GeneralCriteria.AngleOfPeak("11.2.1.2.4", 15),
        GeneralCriteria.Gm("11.2.1.2.5"),
    ]);

    public static IReadOnlyList<RuleSet> All { get; } = BothEditions(
    [
        Sailing,
        Motor,
        ShortRange,
        new("ly2-motor-multihull", "Motor yacht, multihull", Ly2,
        [
            AreaToPeak("11.2.1.3.1", soonest: 20, perDegree: 0.002),
            GeneralCriteria.AreaFrom30("11.2.1.3.2"),
            Criterion.AtLeast("max-gz", "11.2.1.3.3", "Greatest GZ", 0.20, GreatestLever.Anywhere),
            GeneralCriteria.AngleOfPeak("11.2.1.3.4", 20),
            GeneralCriteria.Gm("11.2.1.3.5"),
        ]),
        SailingMultihull("ly2-sailing-multihull", "Sailing yacht, multihull", barePoles: 36),
        SailingMultihull("ly2-sailing-multihull-short-range", "Sailing yacht, short-range multihull", barePoles: 32),
    ]);

    private static Criterion AreaToPeak(string clause, double soonest, double perDegree)
    {
        var area = new AreaToPeak(Angle.FromDegrees(soonest), Angle.FromDegrees(30));
        return area.Sliding(Criterion.AtLeast("area-to-peak", clause, $"Area to greatest GZ ({soonest}° to 30°)", 0.055, area), perDegree);
    }

    private static RuleSet SailingMultihull(string id, string title, double barePoles) => new(id, title, Ly2,
    [
        Criterion.AtLeast("bare-poles", "11.2.2.2", "Advised wind under bare poles", barePoles, new AdvisedWindSpeed(UnderFullSail: false)),
        Criterion.MoreThan("inverted-buoyancy", "11.2.2.2", "Inverted buoyancy (m³) over mass (t)", 1.2, new InvertedBuoyancy())
            with { AppliesTo = heel => !(new AdvisedWindSpeed(UnderFullSail: true).Take(heel).Value >= InversionWind) },
        Criterion.AtLeast("side-hulls", "11.2.2.2", "Side hull over displacement volume", 1.5, new SideHullBuoyancy())
            with { AppliesTo = heel => heel.Vessel.Multihull?.IsTrimaran == true },
    ])
    {
        Subject = RuleSubject.SailingMultihull,
    };

    /// <summary>Returns LY2's sets and their LY3 twins. Of LY3 we read only the sailing monohulls; the rest is recall.</summary>
    private static RuleSet[] BothEditions(RuleSet[] ly2) =>
    [
        .. ly2.Select(rules => rules with { Family = RuleFamily.LargeYacht }),
        .. ly2.Select(rules => rules with
        {
            Id = "ly3" + rules.Id["ly2".Length..],
            Edition = Ly3,
            Family = RuleFamily.LargeYacht,
            Criteria = rules.Subject == RuleSubject.SailingMonohull
                ? rules.Criteria
                : [.. rules.Criteria.Select(criterion => criterion.Unconfirmed())],
        }),
    ];
}
