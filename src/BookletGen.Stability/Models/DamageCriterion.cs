namespace BookletGen.Stability.Models;

/// <summary>A requirement together with the way that it is measured after damage.</summary>
internal sealed record DamageCriterion(Requirement Requirement, Func<ResidualStability, Reading> Measure)
{
    /// <summary>The id of the rule set, which <see cref="Under"/> sets.</summary>
    public string Rules { get; private init; } = "";

    /// <summary>Whether the criterion is judged at the intermediate stages of flooding instead of the final stage.</summary>
    public bool InStages { get; init; }

    /// <summary>Whether the criterion is asked only of a craft that is raked from end to end.</summary>
    public bool AfterFullRaking { get; init; }

    /// <summary>Calculates a limit that varies with the vessel, from the requirement's own figure; null for a fixed limit.</summary>
    public Func<ResidualStability, double, double?>? MovingLimit { get; init; }

    private Func<ResidualStability, Working?, Reading>? MeasureWithWorking { get; init; }

    /// <summary>Returns a criterion whose measure writes a working, as every measure under a heeling lever must.</summary>
    public static DamageCriterion WithWorking(Requirement requirement, Func<ResidualStability, Working?, Reading> measure) =>
        new(requirement, side => measure(side, null)) { MeasureWithWorking = measure };

    public static DamageCriterion AtLeast(
        string id, string clause, string title, double limit, Quantity quantity, Func<ResidualStability, Reading> measure) =>
        new(new Requirement(id, clause, title, Comparison.AtLeast, limit, quantity), measure);

    public static DamageCriterion AtMost(string id, string clause, string title, double degrees, Func<ResidualStability, Reading> read) =>
        new(new Requirement(id, clause, title, Comparison.AtMost, degrees, Quantity.Heel), read);

    /// <summary>Returns a criterion on the height of something that must merely be out of the water.</summary>
    public static DamageCriterion Dry(string id, string clause, string title, Func<ResidualStability, Reading> measure) =>
        new(new Requirement(id, clause, title, Comparison.MoreThan, 0, Quantity.Length), measure);

    /// <summary>Returns this criterion, marked as having a limit that we could not read in the rule's own text.</summary>
    public DamageCriterion Unconfirmed() => this with { Requirement = Requirement with { Confirmed = false } };

    /// <summary>Returns this criterion as it stands in a vessel's own rule set, with any override.</summary>
    public DamageCriterion Under(RuleSet rules) => this with { Rules = rules.Id, Requirement = rules[Requirement.Id] };

    /// <summary>Returns the finding on the side, and at the stage, where the vessel fares worst.</summary>
    public Finding Judge(params IEnumerable<FloodingOutcome> stages) => Finding.Tightest(stages.Select(Decided))!;

    /// <summary>Whether the criterion passes on every side; with every doubt in the vessel's favour if <paramref name="atBest"/>.</summary>
    public bool IsMetIn(FloodingOutcome outcome, bool atBest = false) =>
        outcome.Sides.Count > 0 && outcome.Sides.All(side => AsRead(atBest ? side.AtBest() : side).Status == Status.Pass);

    /// <summary>Returns the finding for one outcome, which is not assessed if the error of the damaged tables could change it.</summary>
    private Finding Decided(FloodingOutcome outcome)
    {
        Finding estimate = OnWorseSide(outcome);
        bool stands = estimate.Status == Status.NotAssessed
            || (outcome.Alternatives?.Value ?? []).All(other => OnWorseSide(other).Status == estimate.Status);
        return stands ? estimate : estimate.Undecided("the damaged tables are too coarse to tell");
    }

    private Finding OnWorseSide(FloodingOutcome outcome) => outcome.Sides.Count == 0
        ? Finding.Judge(Rules, Requirement, MovingLimit is null ? Requirement.Limit : null, outcome.ReadingWithoutSides)
        : Finding.Tightest(outcome.Sides.Select(Judge))!;

    /// <summary>Judges one side. A doubt leaves the criterion not assessed, unless it fails even with the doubt in her favour.</summary>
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

    /// <summary>Judges one side as it reads. An infinite reading, such as the least height of no openings, passes with no figure.</summary>
    private Finding AsRead(ResidualStability side)
    {
        double? required = MovingLimit is not null && Requirement.Limit is { } limit ? MovingLimit(side, limit) : Requirement.Limit;
        var finding = Finding.Judge(Rules, Requirement, required, Measure(side), MeasureWithWorking is null ? null : () => Explain(side));
        return finding.Actual is double.PositiveInfinity ? finding with { Actual = null } : finding;
    }

    private Working Explain(ResidualStability side)
    {
        var working = new Working(side.Curve.Side, side.Curve.At, side.Curve.End);
        MeasureWithWorking!(side, working);
        return working;
    }
}
