namespace BookletGen.Booklet.Parts;

/// <summary>Her openings, and the heel at which each immerses in each condition.</summary>
internal sealed class DownfloodingPart(Assessment assessment)
{
    private const int LeadingColumns = 4;

    private readonly VesselModel vessel = assessment.Vessel;

    public bool HasOpenings => vessel.Openings.Count > 0;

    /// <summary>Whether her file declares that she has no openings.</summary>
    public bool DeclaresNone => vessel.DeclaresNoOpenings;

    /// <summary>Whether some immersion angle in the table is an estimate.</summary>
    public bool HasEstimates => assessment.Conditions.Any(condition => vessel.Openings.Select(condition.Openings.ImmersionOf)
        .Append(vessel.HasSteadyHeel ? condition.Figures.CriticalFlooding?.CriticalOpening : null)
        .Any(immersion => immersion is { IsEstimate: true } or { Angle: null, DryTo.Degrees: > 0 }));

    /// <summary>Whether some opening immerses only beyond the angle at which her stability vanishes.</summary>
    public bool HasAnglesPastCapsize =>
        assessment.Conditions.Any(each => vessel.Openings.Select(each.Openings.ImmersionOf).Any(each.Openings.IsPastCapsize));

    public bool HasWeathertight => vessel.Openings.Any(opening => opening.Weathertight);

    public bool HasUnknownAreas => vessel.Openings.Any(opening => opening is { Area: null, Weathertight: false });

    /// <summary>The opening that immerses at the least heel of any condition.</summary>
    public OpeningPart? First => PartOf(assessment.Openings.First);

    /// <summary>The opening that completes the critical area at the least heel of any condition.</summary>
    public OpeningPart? Critical => PartOf(assessment.Openings.Critical);

    public Table Angles
    {
        get
        {
            IReadOnlyList<ConditionResult> conditions = assessment.Conditions;
            Row Total(string label, Func<ConditionResult, Cell> cell, RowKind kind = RowKind.Body) =>
                new([Cell.Of(label) with { Span = LeadingColumns }, .. conditions.Select(cell)], kind);

            Row[] critical =
            [
                Total(Quantity.Area.Label("Critical area, Δ/1500"), c => Quantity.Area.Cell(c.CriticalArea)),
                Total("Critical downflooding angle", c => AngleCell(c, c.Figures.CriticalFlooding?.CriticalOpening) with { Bold = true }),
                Total(
                    "Critical opening", c => Cell.Of(string.Join(", ", c.Openings.Critical.Select(i => i.Opening.Id).DefaultIfEmpty("–")))),
            ];
            Row first = Total("First opening immerses", c => AngleCell(c, c.Figures.FirstFlooding?.FirstOpening), RowKind.Total);
            return vessel.Openings.OrderBy(opening => conditions.Min(c => c.Openings.ImmersionOf(opening)?.Earliest)).Tabulate()
                .Text("No", opening => opening.Id)
                .Text("Opening", opening => opening.Name + (opening.Weathertight ? " (weathertight)" : ""))
                .Text("Side", opening => opening.Sides is [var side] ? $"{side}" : "Both")
                .Figures("Area", Quantity.Area, opening => opening.Area)
                .Add(
                    Columns.Group("Immerses in condition", conditions.Select((_, n) => Quantity.Heel.Column($"{n + 1}"))),
                    opening => conditions.Select(condition => AngleCell(condition, condition.Openings.ImmersionOf(opening))))
                .ToTable([first, .. vessel.HasSteadyHeel ? critical : []]).Keyed(LeadingColumns);
        }
    }

    private static Cell AngleCell(ConditionResult condition, Immersion? immersion)
    {
        if (immersion is { Angle: null })
        {
            return immersion is { DryTo.Degrees: > 0 and var dry }
                ? Quantity.WholeHeel.UpperLimit(dry) with { Prefix = "≈ over" }
                : Cell.Of("not known");
        }

        if (immersion is { Angle.IsNever: true })
        {
            return Cell.Of("dry");
        }

        string marks = (condition.Openings.IsPastCapsize(immersion) ? "†" : "") + (immersion is { IsEstimate: true } ? "≈" : "");
        return Cells.Degrees(immersion?.Angle) with { Prefix = marks.Length == 0 ? null : marks };
    }

    private OpeningPart? PartOf(IReadOnlyList<Immersion> together) => together is [{ Angle: { } angle } first, ..]
        ? new OpeningPart(
            string.Join(" or ", together.Select(i => $"“{i.Opening.Name}”").Order(StringComparer.Ordinal)),
            Quantity.WholeHeel.Down(angle.Degrees),
            first.IsEstimate,
            assessment.Openings.IsPastCapsize(first))
        : null;
}

/// <param name="Name">The opening's name.</param>
/// <param name="Angle">The heel that immerses the opening, in whole degrees rounded down.</param>
/// <param name="Estimated">Whether the angle is an estimate from the cross curves.</param>
/// <param name="PastCapsize">Whether stability vanishes before the opening immerses, in every condition.</param>
internal sealed record OpeningPart(string Name, Number Angle, bool Estimated, bool PastCapsize);
