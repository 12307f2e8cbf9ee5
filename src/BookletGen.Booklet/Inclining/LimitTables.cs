using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Inclining;

/// <summary>Figures against their limits: the checks on a test, and the changes of a lightship.</summary>
internal static class LimitTables
{
    public static Table Of(IEnumerable<TestCheck> checks) => new(
        Layout("Check"),
        [
            .. checks.Select(
                check => RowOf(check.Requirement, check.Actual, Cell.Of(check.Met ? "Met" : "QUESTIONED") with { Bold = !check.Met })),
        ]);

    /// <summary>Returns a table of changes. An excess is in bold capitals, unless the vessel has been inclined since.</summary>
    public static Table Of(IEnumerable<ChangeLimit> limits, bool inclinedSince = false) => new(
        Layout("Change"),
        [
            .. limits.Select(limit => RowOf(
                limit.Effect == ChangeEffect.Reissue
                    ? limit.Requirement with { Title = $"{limit.Requirement.Title}, for a new booklet" }
                    : limit.Requirement,
                limit.Actual,
                limit.Exceeded ? Excess(inclinedSince) : Cell.Of("Within"))),
        ]);

    /// <summary>Returns a table of lightships, each with its label.</summary>
    public static Table Of(SizedQuantities sized, params (string Label, Weight Weight)[] lines) => new(
        [
            Columns.Text(""), Quantity.Mass.Column("Mass"), Quantity.Length.Column("LCG"), Quantity.Length.Column("TCG"),
            Quantity.Length.Column("VCG"),
        ],
        [.. lines.Select(line => new Row([Cell.Of(line.Label), sized.Mass.Cell(line.Weight.Mass), .. Cells.Centre(line.Weight.Centre)]))]);

    /// <summary>Returns a table of two lightships and their difference, the second less the first.</summary>
    public static Table Between(SizedQuantities sized, (string Label, Weight Weight) from, (string Label, Weight Weight) to)
    {
        Table table =
            Of(sized, from, to, ("Difference", new Weight(to.Weight.Mass - from.Weight.Mass, to.Weight.Centre - from.Weight.Centre)));
        return table with { Rows = [table.Rows[0], table.Rows[1], table.Rows[2] with { Kind = RowKind.Total }] };
    }

    private static Cell Excess(bool inclinedSince) => inclinedSince ? Cell.Of("Over") : Cell.Of("EXCEEDED") with { Bold = true };

    private static Column[] Layout(string first) =>
        [
            Columns.Text(first), Columns.Figures("Limit"), Columns.Figures("Found"), Columns.Text("Unit"), Columns.Text("Result"),
            Columns.Text("Source"),
        ];

    private static Row RowOf(Requirement requirement, double? actual, Cell result) => new(
    [
        Cell.Of(requirement.Title),
        requirement.Limit is null
            ? Cell.Empty
            : requirement.Quantity.Cell(requirement.Limit) with { Prefix = FindingsTable.Sign(requirement.Comparison) },
        actual is null ? Cell.Empty : requirement.Quantity.Cell(actual),
        Cell.Of(requirement.Quantity.Unit()),
        result,
        Cell.Of(requirement.Clause.Length == 0 ? "This program" : requirement.Clause + (requirement.Confirmed ? "" : ", unconfirmed")),
    ]);
}
