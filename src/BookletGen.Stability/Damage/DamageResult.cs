using BookletGen.Stability.Hulls;
using BookletGen.Stability.Rules;

namespace BookletGen.Stability.Damage;

/// <summary>One damage case in one condition, worked out and judged.</summary>
/// <param name="Case">The case.</param>
/// <param name="Flooded">Its spaces, less any tanks with which she fares worse at a permeability of 0.</param>
/// <param name="Final">With those flooded.</param>
/// <param name="Stages">On the way there.</param>
/// <param name="Findings">Each with the tanks as they are worst for it.</param>
internal sealed record DamageResult(
    DamageCase Case, IReadOnlyList<FloodSpace> Flooded, Aftermath Final, IReadOnlyList<Aftermath> Stages, IReadOnlyList<Finding> Findings)
{
    /// <summary>How far the final curve is taken at least, however soon her range ends.</summary>
    private static readonly Angle Shown = Angle.FromDegrees(60);

    /// <summary>Every waterline at which she rests, at each stage and with her tanks either way; null for one that is not known.</summary>
    public required IReadOnlyList<Waterplane?> Waterlines { get; init; }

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
        (Aftermath Final, Aftermath[] Stages)[] outcomes = Cores.Map(subdivision.Floodings, flooding =>
        {
            var hull = IDamagedHull.Of(intact, flooding);
            Aftermath final = hull.Final(intact.Gravity, aftermath => aftermath.IsWhole && aftermath.Curve!.End >= Shown);
            Aftermath[] stages = [.. hull.Stages(intact.Gravity, final, stage => stage.IsWhole)];
            step();
            return (final, stages);
        });

        DamageResult Judged(DamageCase damage, int variant)
        {
            (Aftermath final, Aftermath[] stages) = outcomes[variant];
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
            .. subdivision.Cases.Select(damage => Worst([.. subdivision.VariantsOf(damage).Select(variant => Judged(damage, variant))])),
        ];
    }

    private static DamageResult Worst(DamageResult[] variants)
    {
        DamageResult worst = variants.MinBy(variant => variant.Standing)!;
        Finding Seen(DamageResult variant, int n)
        {
            Finding finding = variant.Findings[n];
            FloodSpace[] dry = [.. variant.Case.Spaces.Except(variant.Flooded)];
            string which = dry.Length == 0 ? "with every tank flooded" : $"with {DamageCase.KeyOf(dry)} at a permeability of 0";
            return ReferenceEquals(variant, worst)
                ? finding
                : finding with { Note = finding.Note is null ? which : $"{finding.Note}; {which}" };
        }

        return variants.Length == 1 ? worst : worst with
        {
            Findings = [.. worst.Findings.Select((own, n) => Finding.Tightest([own, .. variants.Select(variant => Seen(variant, n))])!)],
            Waterlines = [.. variants.SelectMany(variant => variant.Waterlines)],
        };
    }
}
