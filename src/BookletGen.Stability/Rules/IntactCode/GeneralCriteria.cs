namespace BookletGen.Stability.Rules.IntactCode;

/// <summary>The criteria on the righting lever curve that the IS Code sets for every ship, and the yacht codes take over.</summary>
internal static class GeneralCriteria
{
    public const string Edition = "IMO International Code on Intact Stability, 2008 (resolution MSC.267(85))";

    public static RuleSet Rules { get; } =
        new("is2008-general", "General intact criteria", Edition, Under(["A 2.2.1", "A 2.2.1", "A 2.2.2", "A 2.2.3", "A 2.2.4"]))
        {
            Family = RuleFamily.IntactCode,
        };

    /// <summary>Returns the six criteria under five clauses: of the first two areas, the third area, GZ, its angle, and GM.</summary>
    public static Criterion[] Under(IReadOnlyList<string> clauses) =>
    [
        Criterion.AtLeast("area-0-30", clauses[0], "Area under GZ to 30°", 0.055, AreaUnderCurve.To30),
        Criterion.AtLeast("area-0-40", clauses[0], "Area to 40° or downflooding", 0.090, AreaUnderCurve.To40),
        AreaFrom30(clauses[1]),
        LeverFrom30(clauses[2]),
        AngleOfPeak(clauses[3], 25),
        Gm(clauses[4]),
    ];

    public static Criterion AreaFrom30(string clause) =>
        Criterion.AtLeast("area-30-40", clause, "Area from 30° to 40° or downflooding", 0.030, AreaUnderCurve.From30To40);

    public static Criterion LeverFrom30(string clause) =>
        Criterion.AtLeast("gz-30", clause, "Greatest GZ from 30° to downflooding", 0.20, GreatestLever.From30);

    public static Criterion AngleOfPeak(string clause, double degrees) =>
        Criterion.AtLeast("angle-of-max-gz", clause, "Angle of greatest GZ", degrees, new AngleOfGreatestLever());

    public static Criterion Gm(string clause) => Criterion.AtLeast("gm", clause, "Fluid GM", 0.15, new MetacentricHeight());
}
