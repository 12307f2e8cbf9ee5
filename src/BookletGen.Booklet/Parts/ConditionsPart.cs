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

    public Table Summary => assessment.Conditions.Tabulate().Numbered("No")
        .Add(Columns.Text("Condition"), (result, n) => new Cell { Text = [new Link($"condition-{n + 1}", result.Name)] })
        .Figures("Mass", assessment.Vessel.Sized().Mass, result => result.Weights.Total.Mass)
        .Figures("Aft", Quantity.Length, result => result.Upright.DraughtAft, "Draught")
        .Figures("Fwd", Quantity.Length, result => result.Upright.DraughtForward, "Draught")
        .Degrees("Heel", result => result.Heel)
        .Figures("KG", Quantity.Length, result => result.Weights.FluidKg, "Fluid")
        .Figures("GM", Quantity.Length, result => result.FluidGm, "Fluid")
        .Add(Quantity.Length.Column("KG~max~"), result => KgLimitCells.Of(result.KgLimit))
        .Add(Columns.Text("Status"), result => AssessmentWarnings.IsOverSummerDraught(result)
            ? Cell.Of(ConditionPart.StatusWords(result)) with { Bold = true }
            : FindingsTable.StatusCell(result.Status))
        .ToTable().Keyed(2);

    /// <summary>The criterion with the least margin in each condition.</summary>
    public Table Margins => assessment.Conditions.Tabulate().Numbered("No")
        .Text("Condition", result => result.Name)
        .Add(
            [Columns.Text("Tightest criterion"), Columns.Figures("Required"), Columns.Figures("Actual"), Columns.Text("Unit")],
            result => Finding.Tightest(result.Findings) is { Requirement: var requirement } finding
                ? [Cell.Of(requirement.Title), .. FindingsTable.RequiredAndActual(finding), Cell.Of(requirement.Quantity.Unit())]
                : [])
        .ToTable();
}
