namespace BookletGen.Stability.Damage;

/// <summary>One damage case in one condition, worked out and judged.</summary>
/// <param name="Case">The damage case.</param>
/// <param name="Flooded">The spaces, or parts of spaces, that flood in the worst variant of the case. Tanks kept dry are left out.</param>
/// <param name="Final">The outcome of that variant when flooding has stopped.</param>
/// <param name="Stages">The outcomes of that variant at the intermediate stages of flooding.</param>
/// <param name="Findings">A finding for each criterion, from whichever variant is worst for that criterion.</param>
internal sealed record DamageResult(
    DamageCase Case, IReadOnlyList<FloodSpace> Flooded, FloodingOutcome Final, IReadOnlyList<FloodingOutcome> Stages,
    IReadOnlyList<Finding> Findings)
{
    /// <summary>The heel to which the final GZ curve is calculated at least, however soon the range of stability ends.</summary>
    private static readonly Angle LeastCurveEnd = Angle.FromDegrees(60);

    /// <summary>The equilibrium waterlines of every stage and variant of the case; an unknown waterline is null.</summary>
    public required IReadOnlyList<Waterplane?> Waterlines { get; init; }

    /// <summary>The spaces for liquids that are taken at a permeability of 0.</summary>
    public IReadOnlyList<FloodSpace> DryTanks => [.. Case.Spaces.Except(Flooded.Select(space => space.Part?.Whole ?? space))];

    /// <summary>The flooded spaces that are only part of a compartment.</summary>
    public IReadOnlyList<FloodSpace> Parts => [.. Flooded.Where(space => space.Part is not null)];

    public Finding Tightest => Finding.Tightest(Findings)!;

    public Status Status => Tightest.Status;

    /// <summary>A sort key that puts the worst damage result first: by status, then by the tightest margin.</summary>
    public (Status, double) MarginRank => (Status, Tightest.RelativeMargin ?? Tightest.Margin ?? double.MinValue);

    /// <summary>Works out and judges every damage case, in order. Calls <paramref name="step"/> as each flooding is done.</summary>
    public static IReadOnlyList<DamageResult> Of(IntactState intact, Action step)
    {
        Subdivision subdivision = intact.Subdivision;
        SolvedFlooding?[] solved = ParallelWork.Map(subdivision.Floodings, flooding =>
        {
            SolvedFlooding? result = Solve(intact, flooding);
            step();
            return result;
        });

        DamageResult[] Variants(DamageCase damage) =>
            [.. subdivision.VariantsOf(damage).Select(n => solved[n]).OfType<SolvedFlooding>().Select(variant => Judge(damage, variant))];

        return [.. subdivision.Cases.Select(damage => Worst(Variants(damage)))];
    }

    /// <summary>Floats the vessel at each stage of a flooding; null if that flooding does not come about in this condition.</summary>
    private static SolvedFlooding? Solve(IntactState intact, Flooding flooding)
    {
        var hull = IDamagedHull.Of(intact, flooding);
        if (!hull.Arises(intact.Gravity))
        {
            return null;
        }

        FloodingOutcome final = hull.Final(intact.Gravity, outcome => outcome.IsWhole && outcome.Curve!.End >= LeastCurveEnd);
        return new SolvedFlooding(flooding.Spaces, final, [.. hull.Stages(intact.Gravity, final, stage => stage.IsWhole)]);
    }

    private static DamageResult Judge(DamageCase damage, SolvedFlooding variant)
    {
        (IReadOnlyList<FloodSpace> spaces, FloodingOutcome final, FloodingOutcome[] stages) = variant;
        Finding[] findings = [.. damage.Criteria.Select(criterion => criterion.Judge(criterion.InStages ? stages : [final]))];
        return new DamageResult(damage, spaces, final, stages, findings)
        {
            Waterlines = [.. stages.Append(final).SelectMany(stage => stage.Sides.Select(side => side.Plane).DefaultIfEmpty())],
        };
    }

    /// <summary>Whether two findings differ by rounding alone, as mirror images do. Rounding must not choose between them.</summary>
    private static bool AreAlike(Finding first, Finding second) =>
        first.Status == second.Status && first.Requirement == second.Requirement
        && (first.Margin == second.Margin || Math.Abs((first.Margin - second.Margin) ?? 1) < 1e-6);

    /// <summary>Returns the worst variant of a case, with each finding replaced by that of any variant that does worse on it.</summary>
    private static DamageResult Worst(DamageResult[] variants)
    {
        Finding least = variants.MinBy(variant => variant.MarginRank)!.Tightest;
        DamageResult worst = variants.First(variant => AreAlike(variant.Tightest, least));
        Finding[] findings = [.. worst.Findings];
        for (int n = 0; n < findings.Length; n++)
        {
            Finding tightest = Finding.Tightest(
                variants.Select(variant => ReferenceEquals(variant, worst) ? variant.Findings[n] : variant.FindingWithVariantNamed(n)))!;
            if (!AreAlike(findings[n], tightest))
            {
                findings[n] = tightest;
            }
        }

        return worst with { Findings = findings, Waterlines = [.. variants.SelectMany(variant => variant.Waterlines)] };
    }

    private Finding FindingWithVariantNamed(int index)
    {
        string variant = (DryTanks, Parts) switch
        {
            ([], []) => "with every space flooded",
            (var dry, []) => $"with {DamageCase.KeyOf(dry)} at a permeability of 0",
            _ => $"with {DamageCase.KeyOf(Flooded)} flooded",
        };
        Finding finding = Findings[index];
        return finding with { Note = finding.Note is null ? variant : $"{finding.Note}; {variant}" };
    }

    private sealed record SolvedFlooding(IReadOnlyList<FloodSpace> Spaces, FloodingOutcome Final, FloodingOutcome[] Stages);
}
