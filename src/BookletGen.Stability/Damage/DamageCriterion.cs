using BookletGen.Stability.Rules;

namespace BookletGen.Stability.Damage;

/// <summary>A requirement together with the way that it is measured after damage.</summary>
/// <param name="Requirement">What is asked.</param>
/// <param name="Measure">Reads one side.</param>
internal sealed record DamageCriterion(Requirement Requirement, Func<ResidualStability, Reading> Measure)
{
    /// <summary>The id of its rule set, once it is <see cref="Under"/> one.</summary>
    public string Rules { get; private init; } = "";

    /// <summary>It is judged at the intermediate stages of flooding, not at the last.</summary>
    public bool InStages { get; init; }

    /// <summary>It is asked only of a craft that is raked from end to end.</summary>
    public bool AfterFullRaking { get; init; }

    /// <summary>For a limit that moves with the vessel: makes the limit in a case from the requirement's own figure.</summary>
    public Func<ResidualStability, double, double?>? MovingLimit { get; init; }

    public static DamageCriterion AtLeast(
        string id, string clause, string title, double limit, Quantity unit, Func<ResidualStability, Reading> measure) =>
        new(new Requirement(id, clause, title, Comparison.AtLeast, limit, unit), measure);

    public static DamageCriterion AtMost(string id, string clause, string title, double degrees, Func<ResidualStability, Reading> measure) =>
        new(new Requirement(id, clause, title, Comparison.AtMost, degrees, Quantity.Heel), measure);

    /// <summary>For the height of something that must merely be out of the water.</summary>
    public static DamageCriterion Dry(string id, string clause, string title, Func<ResidualStability, Reading> measure) =>
        new(new Requirement(id, clause, title, Comparison.MoreThan, 0, Quantity.Length), measure);

    /// <summary>The same criterion, marked as one whose limit we could not read at the source.</summary>
    public DamageCriterion Unconfirmed() => this with { Requirement = Requirement with { Confirmed = false } };

    /// <summary>As it stands in a vessel's own rule set, with any override.</summary>
    public DamageCriterion Under(RuleSet rules) => this with { Rules = rules.Id, Requirement = rules[Requirement.Id] };

    /// <summary>On the side, and at the stage, where she fares worst.</summary>
    public Finding Judge(params IEnumerable<FloodingOutcome> stages) => Finding.Tightest(stages.Select(Decided))!;

    /// <param name="aftermath">What becomes of her.</param>
    /// <param name="atBest">With every doubt taken in her favour.</param>
    public bool IsMetIn(FloodingOutcome aftermath, bool atBest = false) =>
        aftermath.Sides.Count > 0 && aftermath.Sides.All(side => AsRead(atBest ? side.AtBest() : side).Status == Status.Pass);

    /// <summary>What is read from tables stands only if it holds whatever they may be out by.</summary>
    private Finding Decided(FloodingOutcome aftermath)
    {
        Finding estimate = OnWorseSide(aftermath);
        bool stands = estimate.Status == Status.NotAssessed
            || (aftermath.Alternatives?.Value ?? []).All(other => OnWorseSide(other).Status == estimate.Status);
        return stands ? estimate : estimate.Undecided("the damaged tables are too coarse to tell");
    }

    private Finding OnWorseSide(FloodingOutcome aftermath) => aftermath.Sides.Count == 0
        ? Finding.Judge(Rules, Requirement, MovingLimit is null ? Requirement.Limit : null, aftermath.Obstacle)
        : Finding.Tightest(aftermath.Sides.Select(Judge))!;

    /// <summary>A doubt leaves the criterion not assessed, unless she fails it even with the doubt taken in her favour.</summary>
    private Finding Judge(ResidualStability side)
    {
        Finding found = AsRead(side);
        if (found.Status == Status.Pass || (found.Status == Status.Fail && side.LatestFlooding is null))
        {
            return found;
        }

        if (AsRead(side.AtBest()) is { Status: Status.Fail } anyway)
        {
            return anyway;
        }

        return found.Status == Status.Fail
            ? Finding.Judge(Rules, Requirement, found.Required, Reading.Unknown("an opening on her other side may immerse first"))
            : found;
    }

    /// <summary>A reading with no bound, as the height of the lowest of no openings is, passes with no figure.</summary>
    private Finding AsRead(ResidualStability side)
    {
        double? required = MovingLimit is not null && Requirement.Limit is { } limit ? MovingLimit(side, limit) : Requirement.Limit;
        var finding = Finding.Judge(Rules, Requirement, required, Measure(side));
        return finding.Actual is double.PositiveInfinity ? finding with { Actual = null } : finding;
    }
}
