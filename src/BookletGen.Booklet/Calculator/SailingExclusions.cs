namespace BookletGen.Booklet.Calculator;

/// <summary>
/// Formulas that are true of a loading for which the summary's sailing limits do not hold. A multihull's hold inside her posted
/// displacements and KG. A monohull's are those of her listed conditions, and hold for a loading that is as stiff as those.
/// </summary>
internal sealed class SailingExclusions(Assessment assessment, Func<Func<ConfigurationFormulas, object>, string> pick)
{
    /// <summary>How far the calculator's KG (m) and heel (°) may be from the engine's, so that no listed condition is refused.</summary>
    private const double KgSlack = 0.005, HeelSlack = 0.2;

    /// <summary>The least displacement allowed, as a share of the lightest condition's. It costs half a per cent of wind speed.</summary>
    private const double LeastShareOfLightest = 0.99;

    /// <summary>A table of the listed conditions' KG for each configuration; none unless she is a sailing monohull.</summary>
    public IEnumerable<Table> Working => assessment.Vessel.HasSteadyHeel ? assessment.Vessel.Configurations.Select(WorkingOf) : [];

    /// <summary>Each formula under which the posted sailing limits do not hold, with the reason; none unless she sails.</summary>
    public IEnumerable<(string When, string Why)> Reasons => assessment.Vessel switch
    {
        { HasSteadyHeel: true } => OfMonohull(),
        { IsSailing: true } => OfMultihull(assessment.Posted.Loading),
        _ => [],
    };

    private IEnumerable<(string When, string Why)> OfMultihull(LoadingLimits posted)
    {
        if (posted is not { KgMax: { } kg, Displacements: { } masses, Trims: { } trims })
        {
            return [("TRUE", "they are for her listed conditions only.")];
        }

        string trim = pick(each => each.Flotation.Trim);
        return
        [
            ($"{LoadingSheet.FluidKg}>{kg}", "her fluid KG is above the one posted."),
            ($"{LoadingSheet.Mass}<{masses.Least}", "she is lighter than the least displacement posted."),
            ($"OR({LoadingSheet.Mass}>{masses.Greatest},{trim}<{trims.Least},{trim}>{trims.Greatest})", "she is too heavy or too trimmed."),
        ];
    }

    private IEnumerable<(string When, string Why)> OfMonohull()
    {
        yield return (
            $"{LoadingSheet.FluidKg}>{KgSlack}+{pick(each => ListedKg(each.Configuration))}",
            "her fluid KG is above that of her listed conditions.");
        yield return (
            $"{LoadingSheet.Mass}<{LeastShareOfLightest}*{pick(each => Listed(each.Configuration)[0].Mass)}",
            "she is lighter than any of her listed conditions.");

        // The calculator works the angle at the best estimate of her data, so it is held against theirs at that estimate.
        if (assessment.Conditions.Min(condition => condition.Figures.Squalls?.StatedHeel.Degrees) is { } listed)
        {
            yield return (
                pick(each => each.Curve.SteadyHeel is { } heel ? $"IF(ISNUMBER({heel}),{heel}+{HeelSlack}<{listed},FALSE)" : "FALSE"),
                "her steady heel angle is less than in her listed conditions.");
        }
    }

    private IReadOnlyList<(double Mass, double Kg)> Listed(Configuration configuration) =>
        assessment.ByConfiguration[IndexOf(configuration)].ListedLoadings;

    /// <summary>Returns the formula of the listed conditions' fluid KG at her displacement: linear between them, level beyond.</summary>
    private string ListedKg(Configuration configuration) => $"SUM({Steps(configuration).Over(Listed(configuration).Count)})";

    private CellReference Steps(Configuration configuration) => LoadingSheet.Root["listed"][IndexOf(configuration)];

    private int IndexOf(Configuration configuration) =>
        assessment.Vessel.Configurations.TakeWhile(other => !ReferenceEquals(other, configuration)).Count();

    /// <summary>Returns the working of the listed KG, a row for each condition, since one formula would be too long for Excel.</summary>
    private Table WorkingOf(Configuration configuration)
    {
        IReadOnlyList<(double Mass, double Kg)> listed = Listed(configuration);
        string Step(int n) => n == 0
            ? $"{listed[0].Kg:0.000000}"
            : $"({listed[n].Kg - listed[n - 1].Kg:0.000000})"
                + $"*MAX(0,MIN(1,({LoadingSheet.Mass}-{listed[n - 1].Mass})/{listed[n].Mass - listed[n - 1].Mass:0.000000}))";

        return listed.Tabulate()
            .Figures("Displacement", Quantity.Mass.To(2), each => each.Mass)
            .Figures("Fluid KG", Quantity.Length, each => each.Kg)
            .Add(Quantity.Length.Column("Part that she has reached"), (_, n) => Steps(configuration)[n].Is(Step(n), Quantity.Length))
            .ToTable().Captioned($"{configuration.Qualify("KG of her listed conditions")}, read by displacement");
    }
}
