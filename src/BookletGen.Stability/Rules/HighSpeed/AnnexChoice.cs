namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>The choice between annexes 7 and 8 by HSC Code table 2.3.4, entered with the condition nearest the design waterline.</summary>
internal sealed record AnnexChoice(ConditionResult Condition)
{
    /// <summary>The share of her design displacement within which a condition stands for the design waterline.</summary>
    private const double NearDesign = 0.1;

    public double Gm => Condition.FluidGm;

    public Angle? Peak => Condition.Figures.AngleOfGreatestGz;

    /// <summary>The annexes that table 2.3.4 offers the craft; none if the angle of greatest GZ is not known.</summary>
    public IReadOnlyList<int> Offered => Peak is { } peak ? Table(Gm, peak) : [];

    public static AnnexChoice Of(HighSpeedCraft craft, IReadOnlyList<ConditionResult> conditions) =>
        new(conditions.MinBy(condition => Math.Abs(condition.Upright.Displacement - craft.Design.Upright.Displacement))!);

    public static IReadOnlyList<int> Table(double gm, Angle peak) => (gm <= 3, peak.Degrees <= 25) switch
    {
        (true, false) => [8],
        (false, true) => [7],
        _ => [7, 8],
    };

    /// <summary>Judges the annex applied. The annex of the hull form always passes; the other only if table 2.3.4 offers it.</summary>
    public static (Status, string?)? Evidence(VesselModel vessel, IReadOnlyList<ConditionResult> conditions)
    {
        HighSpeedCraft craft = vessel.HighSpeed!;
        if (craft.Annex == craft.UsualAnnex && craft.FormDoubt is null)
        {
            return (Status.Pass, $"annex {craft.Annex}, by her hull form");
        }

        AnnexChoice choice = Of(craft, conditions);
        if (Math.Abs((choice.Condition.Upright.Displacement / craft.Design.Upright.Displacement) - 1) > NearDesign)
        {
            return (Status.NotAssessed, craft.FormDoubt ?? "no condition is near enough her design waterline to enter the table");
        }

        if (choice.Offered.Contains(craft.Annex))
        {
            return (Status.Pass, $"annex {craft.Annex}, by the table");
        }

        bool undecided = choice.Offered.Count == 0 || craft.FormDoubt is not null;
        return (undecided ? Status.NotAssessed : Status.Fail, craft.FormDoubt ?? $"the table does not offer her annex {craft.Annex}");
    }
}
