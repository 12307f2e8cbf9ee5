using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Parts;

/// <summary>The loading conditions, together and one by one.</summary>
internal sealed class ConditionsPart(Assessment assessment)
{
    public IEnumerable<ConditionPart> Each => assessment.Conditions.Select((result, n) => new ConditionPart(result, n + 1));

    /// <summary>The numbers of the conditions that are deeper than her summer draught.</summary>
    public IEnumerable<int> TooDeep => Each.Where(condition => condition.OverSummerDraught).Select(condition => condition.Number);

    /// <summary>The numbers of the conditions in which she has a list worth correcting.</summary>
    public IEnumerable<int> Listing =>
        assessment.Conditions.Index().Where(each => AssessmentWarnings.MarkedList(each.Item) is not null).Select(each => each.Index + 1);

    /// <summary>Whether some condition's KGmax is provisional.</summary>
    public bool HasProvisional => Each.Any(condition => condition.IsProvisional);

    /// <summary>The greatest list of the conditions in `listing`, in degrees.</summary>
    public Number? GreatestList =>
        assessment.Conditions.Max(AssessmentWarnings.MarkedList) is { } list ? Quantity.Heel.Number(list.Degrees) : null;

    public Table Summary => new(
        [
            Columns.Figures("No"), Columns.Text("Condition"), Quantity.Mass.Column("Mass"),
            .. Columns.Group("Draught", Quantity.Length.Column("Aft"), Quantity.Length.Column("Fwd")), Quantity.Heel.Column("Heel"),
            .. Columns.Group("Fluid", Quantity.Length.Column("KG"), Quantity.Length.Column("GM")), Quantity.Length.Column("KG~max~"),
            Columns.Text("Status"),
        ],
        [
            .. assessment.Conditions.Select((result, n) => new Row(
            [
                Quantity.Count.Cell(n + 1), new Cell { Text = [new Link($"condition-{n + 1}", result.Name)] },
                assessment.Vessel.Sized().Mass.Cell(result.Weights.Total.Mass),
                Cells.Length(result.Upright.DraughtAft), Cells.Length(result.Upright.DraughtForward), Cells.Degrees(result.Heel),
                Cells.Length(result.Weights.FluidKg), Cells.Length(result.FluidGm), ConditionPart.KgMax(result),
                AssessmentWarnings.IsOverSummerDraught(result)
                    ? Cell.Of(ConditionPart.StatusWords(result)) with { Bold = true }
                    : FindingsTable.StatusCell(result.Status),
            ])),
        ])
    {
        KeyColumns = 2,
    };

    /// <summary>The criterion with the least margin in each condition.</summary>
    public Table Margins => new(
        [
            Columns.Figures("No"), Columns.Text("Condition"), Columns.Text("Tightest criterion"), Columns.Figures("Required"),
            Columns.Figures("Actual"), Columns.Text("Unit"),
        ],
        [
            .. assessment.Conditions.Select((result, n) => Finding.Tightest(result.Findings) is { } finding
                ? new Row(
                [
                    Quantity.Count.Cell(n + 1), Cell.Of(result.Name), Cell.Of(finding.Requirement.Title),
                    .. FindingsTable.RequiredAndActual(finding),
                    Cell.Of(finding.Requirement.Quantity.Unit()),
                ])
                : new Row([Quantity.Count.Cell(n + 1), Cell.Of(result.Name)])),
        ]);
}
