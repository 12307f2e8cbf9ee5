using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Curves;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Parts;

/// <summary>Her openings, and the heel at which each immerses in each condition.</summary>
internal sealed class DownfloodingPart(Assessment assessment)
{
    private const int LeadingColumns = 4;

    private readonly Vessel vessel = assessment.Vessel;

    public bool HasOpenings => vessel.Openings.Count > 0;

    /// <summary>Her file declares that she has no openings.</summary>
    public bool DeclaresNone => vessel.DeclaresNoOpenings;

    /// <summary>Some angle in the table is an estimate.</summary>
    public bool HasEstimates => assessment.Conditions.Any(condition => vessel.Openings.Select(opening => Soonest(condition, opening))
        .Append(vessel.HasSteadyHeel ? condition.Figures.CriticalFlooding?.CriticalOpening : null)
        .Any(immersion => immersion is { IsEstimate: true } or { Angle: null, DryTo.Degrees: > 0 }));

    /// <summary>Some opening immerses only beyond the angle at which her stability vanishes.</summary>
    public bool HasAnglesPastCapsize =>
        assessment.Conditions.Any(condition => vessel.Openings.Any(opening => IsPastCapsize(condition, Soonest(condition, opening))));

    public bool HasWeathertight => vessel.Openings.Any(opening => opening.Weathertight);

    public bool HasUnknownAreas => vessel.Openings.Any(opening => opening is { Area: null, Weathertight: false });

    /// <summary>The opening that immerses at the least heel of any condition.</summary>
    public OpeningPart? First => Worst(flooding => flooding.FirstOpening);

    /// <summary>The opening that completes the critical area at the least heel of any condition.</summary>
    public OpeningPart? Critical => Worst(flooding => flooding.CriticalOpening);

    public Table Angles
    {
        get
        {
            IReadOnlyList<ConditionResult> conditions = assessment.Conditions;
            Row Total(string label, Func<ConditionResult, Cell> cell, RowKind kind = RowKind.Body) =>
                new([Cell.Of(label) with { Span = LeadingColumns }, .. conditions.Select(cell)], kind);

            Row[] critical =
            [
                Total("Critical area, Δ/1500 (m²)", c => Cell.Of(Downflooding.CriticalArea(c.Upright.Displacement), 3)),
                Total("Critical downflooding angle", c => AngleCell(c, c.Figures.CriticalFlooding?.CriticalOpening) with { Bold = true }),
                Total(
                    "Critical opening",
                    c =>
                        Cell.Of(string.Join(", ", Soonest([c], f => f.CriticalOpening).Select(i => i.Opening.Id).DefaultIfEmpty("–")))),
            ];
            return new Table(
                [
                    Columns.Text("No"), Columns.Text("Opening"), Columns.Text("Side"), Columns.Figures("Area", "m²"),
                    .. conditions.Select((_, n) => Columns.Figures($"{n + 1}", "deg") with { Group = "Immerses in condition" }),
                ],
                [
                    .. vessel.Openings.OrderBy(opening => conditions.Min(c => Soonest(c, opening)?.Earliest)).Select(opening => new Row(
                    [
                        Cell.Of(opening.Id),
                        Cell.Of(opening.Name + (opening.Weathertight ? " (weathertight)" : "")),
                        Cell.Of(opening.Sides is [var side] ? $"{side}" : "Both"),
                        Cell.Of(opening.Area, 3),
                        .. conditions.Select(condition => AngleCell(condition, Soonest(condition, opening))),
                    ])),
                    Total("First opening immerses", c => AngleCell(c, c.Figures.FirstFlooding?.FirstOpening), RowKind.Total),
                    .. vessel.HasSteadyHeel ? critical : [],
                ])
            {
                KeyColumns = LeadingColumns,
            };
        }
    }

    /// <summary>In that condition, and toward that side, her stability vanishes before the opening immerses.</summary>
    public static bool IsPastCapsize(ConditionResult condition, Immersion? immersion) =>
        immersion is { Angle.IsNever: false } && immersion.Earliest > condition.Curves[immersion.Side].Vanishing;

    private static Immersion? Soonest(ConditionResult condition, Opening opening) =>
        condition.Waterline.Heeling.Immersions.Where(immersion => immersion.Opening.Id == opening.Id)
            .MinBy(immersion => (immersion.IsFarSide, immersion.Earliest));

    private static Cell AngleCell(ConditionResult condition, Immersion? immersion) => immersion switch
    {
        { Angle: null, DryTo.Degrees: > 0 and var dry } => Cells.Limit(dry, 0) with { Prefix = "≈ over" },
        { Angle: null } => Cell.Of("not known"),
        { Angle.IsNever: true } => Cell.Of("dry"),
        { } when IsPastCapsize(condition, immersion) =>
            Cells.Degrees(immersion.Angle) with { Prefix = immersion.IsEstimate ? "†≈" : "†" },
        _ => Cells.Degrees(immersion?.Angle) with { Prefix = immersion?.IsEstimate == true ? "≈" : null },
    };

    /// <summary>The opening that immerses at the least heel, with its twin on the other side if that goes under as soon.</summary>
    private static Immersion[] Soonest(IEnumerable<ConditionResult> conditions, Func<Downflooding, Immersion?> pick)
    {
        Immersion[] all =
        [
            .. conditions.Where(condition => condition.Figures.FloodingKnown)
                .SelectMany(condition => condition.Waterline.Flooding.Both.Select(side => pick(side.Best)))
                .OfType<Immersion>().OrderBy(i => i.Angle),
        ];
        return [.. all.Where(i => (i.Angle - all[0].Angle)?.Degrees < 0.05).DistinctBy(i => i.Opening.Id)];
    }

    private OpeningPart? Worst(Func<Downflooding, Immersion?> pick) =>
        Soonest(assessment.Conditions, pick) is [{ Angle: { } angle } first, ..] twins
            ? new OpeningPart(
                string.Join(" or ", twins.Select(i => $"“{i.Opening.Name}”").Order(StringComparer.Ordinal)),
                Number.Down(angle.Degrees, 0),
                first.IsEstimate,
                assessment.Conditions.All(condition => first.Earliest > condition.Curves[first.Side].Vanishing))
            : null;
}

/// <param name="Name">Of the opening.</param>
/// <param name="Angle">The heel that immerses it, in whole degrees rounded down.</param>
/// <param name="Estimated">The angle is an estimate from the cross curves.</param>
/// <param name="PastCapsize">Her stability vanishes sooner, in every condition.</param>
internal sealed record OpeningPart(string Name, Number Angle, bool Estimated, bool PastCapsize);
