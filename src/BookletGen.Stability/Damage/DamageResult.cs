using BookletGen.Stability.Hulls;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Threading;

namespace BookletGen.Stability.Damage;

/// <summary>One damage case in one condition, worked out and judged.</summary>
/// <param name="Case">The case.</param>
/// <param name="Flooded">Its spaces or parts of them, less any tanks with which she fares worse at a permeability of 0.</param>
/// <param name="Final">With those flooded.</param>
/// <param name="Stages">On the way there.</param>
/// <param name="Findings">Each with the tanks as they are worst for it.</param>
internal sealed record DamageResult(
    DamageCase Case, IReadOnlyList<FloodSpace> Flooded, FloodingOutcome Final, IReadOnlyList<FloodingOutcome> Stages, IReadOnlyList<Finding> Findings)
{
    /// <summary>How far the final curve is taken at least, however soon her range ends.</summary>
    private static readonly Angle Shown = Angle.FromDegrees(60);

    /// <summary>Every waterline at which she rests, at each stage and with her tanks either way; null for one that is not known.</summary>
    public required IReadOnlyList<Waterplane?> Waterlines { get; init; }

    /// <summary>The spaces for liquids that are taken at a permeability of 0.</summary>
    public IReadOnlyList<FloodSpace> Dry => [.. Case.Spaces.Except(Flooded.Select(space => space.Part?.Whole ?? space))];

    /// <summary>Those of the <see cref="Flooded"/> that are only part of a compartment.</summary>
    public IReadOnlyList<FloodSpace> Parts => [.. Flooded.Where(space => space.Part is not null)];

    public Finding Tightest => Finding.Tightest(Findings)!;

    public Status Status => Tightest.Status;

    /// <summary>Least for the result with least in hand.</summary>
    public (Status, double) Standing => (Status, Tightest.RelativeMargin ?? Tightest.Margin ?? double.MinValue);

    /// <summary>Every case of her subdivision, in its order.</summary>
    /// <param name="intact">Her loading.</param>
    /// <param name="step">Told of each flooding that is done.</param>
    public static IReadOnlyList<DamageResult> Of(IntactState intact, Action step)
    {
        Subdivision subdivision = intact.Subdivision;
        (FloodingOutcome Final, FloodingOutcome[] Stages)?[] outcomes = ParallelWork.Map(subdivision.Floodings, flooding =>
        {
            var hull = IDamagedHull.Of(intact, flooding);
            if (!hull.Arises(intact.Gravity))
            {
                step();
                return ((FloodingOutcome, FloodingOutcome[])?)null;
            }

            FloodingOutcome final = hull.Final(intact.Gravity, aftermath => aftermath.IsWhole && aftermath.Curve!.End >= Shown);
            FloodingOutcome[] stages = [.. hull.Stages(intact.Gravity, final, stage => stage.IsWhole)];
            step();
            return (final, stages);
        });

        DamageResult Judged(DamageCase damage, int variant)
        {
            (FloodingOutcome final, FloodingOutcome[] stages) = outcomes[variant]!.Value;
            Finding[] findings =
            [
                .. damage.Criteria.Select(criterion => criterion.InStages ? criterion.Judge(stages) : criterion.Judge(final)),
            ];
            return new DamageResult(damage, subdivision.Floodings[variant].Spaces, final, stages, findings)
            {
                Waterlines = [.. stages.Append(final).SelectMany(stage => stage.Sides.Select(side => side.Plane).DefaultIfEmpty())],
            };
        }

        return
        [
            .. subdivision.Cases.Select(damage => Worst(
                [.. subdivision.VariantsOf(damage).Where(n => outcomes[n] is not null).Select(variant => Judged(damage, variant))])),
        ];
    }

    /// <summary>Mirror images differ by rounding alone, which must not choose between them.</summary>
    private static bool AreAlike(Finding first, Finding second) =>
        first.Status == second.Status && first.Requirement == second.Requirement
        && (first.Margin == second.Margin || Math.Abs((first.Margin - second.Margin) ?? 1) < 1e-6);

    private static DamageResult Worst(DamageResult[] variants)
    {
        Finding least = variants.MinBy(variant => variant.Standing)!.Tightest;
        DamageResult worst = variants.First(variant => AreAlike(variant.Tightest, least));
        Finding Seen(DamageResult variant, int n)
        {
            Finding finding = variant.Findings[n];
            string which = (variant.Dry, variant.Parts) switch
            {
                ([], []) => "with every space flooded",
                (var dry, []) => $"with {DamageCase.KeyOf(dry)} at a permeability of 0",
                _ => $"with {DamageCase.KeyOf(variant.Flooded)} flooded",
            };
            return ReferenceEquals(variant, worst)
                ? finding
                : finding with { Note = finding.Note is null ? which : $"{finding.Note}; {which}" };
        }

        Finding Worse(Finding own, int n) =>
            Finding.Tightest(variants.Select(variant => Seen(variant, n))) is { } other && !AreAlike(own, other) ? other : own;

        return variants.Length == 1 ? worst : worst with
        {
            Findings = [.. worst.Findings.Select(Worse)],
            Waterlines = [.. variants.SelectMany(variant => variant.Waterlines)],
        };
    }
}
