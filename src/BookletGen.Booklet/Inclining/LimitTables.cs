namespace BookletGen.Booklet.Inclining;

/// <summary>Figures against their limits: the checks on a test, and the changes of a lightship.</summary>
internal static class LimitTables
{
    public static Table Of(IEnumerable<TestCheck> checks) => Of(
        "Check",
        checks.Select(each => (each.Requirement, each.Actual, Cell.Of(each.Met ? "Met" : "QUESTIONED") with { Bold = !each.Met })));

    /// <summary>Returns a table of changes. An excess is in bold capitals, unless the vessel has been inclined since.</summary>
    public static Table Of(IEnumerable<ChangeLimit> limits, bool inclinedSince = false) => Of("Change", limits.Select(limit => (
        limit.Effect == ChangeEffect.Reissue
            ? limit.Requirement with { Title = $"{limit.Requirement.Title}, for a new booklet" }
            : limit.Requirement,
        (double?)limit.Actual,
        limit.Exceeded ? Excess(inclinedSince) : Cell.Of("Within"))));

    /// <summary>Returns a table of lightships, each with its label.</summary>
    public static Table Of(SizedQuantities sized, params (string Label, Weight Weight)[] lines) => lines.Tabulate()
        .Text("", line => line.Label).Figures("Mass", sized.Mass, line => line.Weight.Mass).Centre(line => line.Weight.Centre).ToTable();

    /// <summary>Returns a table of two lightships and their difference, the second less the first.</summary>
    public static Table Between(SizedQuantities sized, (string Label, Weight Weight) from, (string Label, Weight Weight) to)
    {
        Table table =
            Of(sized, from, to, ("Difference", new Weight(to.Weight.Mass - from.Weight.Mass, to.Weight.Centre - from.Weight.Centre)));
        return table with { Rows = [table.Rows[0], table.Rows[1], table.Rows[2] with { Kind = RowKind.Total }] };
    }

    private static Cell Excess(bool inclinedSince) => inclinedSince ? Cell.Of("Over") : Cell.Of("EXCEEDED") with { Bold = true };

    private static Table Of(string subject, IEnumerable<(Requirement Rule, double? Actual, Cell Result)> lines) => lines.Tabulate()
        .Text(subject, line => line.Rule.Title)
        .Add(Columns.Figures("Limit"), line => line.Rule.Limit is null ? Cell.Empty : FindingsTable.Limit(line.Rule, line.Rule.Limit))
        .Add(Columns.Figures("Found"), line => line.Actual is null ? Cell.Empty : line.Rule.Quantity.Cell(line.Actual))
        .Text("Unit", line => line.Rule.Quantity.Unit())
        .Add(Columns.Text("Result"), line => line.Result)
        .Text("Source", line => Source(line.Rule))
        .ToTable();

    private static string Source(Requirement requirement) =>
        requirement.Clause.Length == 0 ? "This program" : requirement.Clause + (requirement.Confirmed ? "" : ", unconfirmed");
}
