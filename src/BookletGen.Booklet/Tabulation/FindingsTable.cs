namespace BookletGen.Booklet.Tabulation;

/// <summary>Findings as a reviewer checks them: clause, required, actual, margin and status, under the title of each rule set.</summary>
internal static class FindingsTable
{
    private const int MostExtraDecimals = 3;

    private static readonly Column[] Layout =
    [
        Columns.Text("Clause"), Columns.Text("Criterion"), Columns.Figures("Required"), Columns.Figures("Actual"),
        Columns.Figures("Margin"), Columns.Text("Unit"), Columns.Text("Status"),
    ];

    public static Table Of(IEnumerable<Finding> findings, IEnumerable<RuleSet> rules)
    {
        IEnumerable<Row> rows = findings.GroupBy(finding => finding.Rules)
            .SelectMany(group => group.Select(RowOf).Prepend(Cells.Subheading(Heading(group.Key, rules), Layout.Length)));
        return new Table(Layout, [.. rows]) { KeyColumns = 2 };
    }

    /// <summary>Returns a status as a cell: bold and in capitals unless it is a pass, so that it shows in black and white.</summary>
    public static Cell StatusCell(Status status) => Cell.Of(Word(status)) with { Bold = status != Status.Pass };

    public static string Word(Status status) => status switch { Status.Pass => "Pass", Status.Fail => "FAIL", _ => "NOT ASSESSED" };

    /// <summary>Returns a requirement's limit after its sign of comparison, or a dash if the limit is null.</summary>
    public static Cell Limit(Requirement requirement, double? limit) =>
        requirement.Quantity.Cell(limit) with { Prefix = limit is null ? null : Sign(requirement.Comparison) };

    public static string Sign(Comparison comparison) =>
        comparison switch { Comparison.AtLeast => "≥", Comparison.MoreThan => ">", Comparison.AtMost => "≤", _ => "<" };

    /// <summary>Returns the decimals of a finding's quantity, or more where a failure would print the same as its limit.</summary>
    public static int Decimals(Finding finding)
    {
        int decimals = finding.Requirement.Quantity.Decimals;
        return finding is { Status: Status.Fail, Margin: < 0 and var margin }
            ? Enumerable.Range(decimals, MostExtraDecimals).FirstOrDefault(d => -margin >= Math.Pow(10, -d), decimals + MostExtraDecimals)
            : decimals;
    }

    public static Cell[] RequiredAndActual(Finding finding) =>
    [
        QuantityOf(finding).Cell(finding.Required) with { Prefix = finding.Required is null ? null : Sign(finding.Requirement.Comparison) },
        QuantityOf(finding).Cell(finding.Actual) with { Prefix = finding.IsLowerBound ? "≥" : null },
    ];

    private static Quantity QuantityOf(Finding finding) => finding.Requirement.Quantity.To(Decimals(finding));

    private static string Heading(string id, IEnumerable<RuleSet> rules) => rules.FirstOrDefault(set => set.Id == id) switch
    {
        { } set => $"{set.Title} ({set.Id})",
        null => id == LoadingChecks.Rules ? LoadingChecks.Title : id,
    };

    private static Row RowOf(Finding finding)
    {
        Requirement requirement = finding.Requirement;
        string[] remarks = [.. new[] { finding.Note, requirement.Override is null ? null : "limit overridden" }.OfType<string>()];
        return new Row(
        [
            Cell.Of(requirement.Clause),
            new Cell { Text = [new TextRun(requirement.Title), .. remarks.Select(remark => new TextRun($"; {remark}", TextStyle.Italic))] },
            .. RequiredAndActual(finding),
            QuantityOf(finding).Cell(finding.Margin) with { Prefix = finding is { IsLowerBound: true, Margin: > 0 } ? "≥" : null },
            Cell.Of(requirement.Quantity.Unit()),
            StatusCell(finding.Status),
        ]);
    }
}
