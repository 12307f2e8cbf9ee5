namespace BookletGen.Booklet.Workings;

/// <summary>Workings as a surveyor checks them: a line for each figure, under the criterion and the side that it is for.</summary>
internal static class WorkingTable
{
    private static readonly Column[] Layout =
        [Columns.Text("Quantity"), Columns.Text("Symbol"), Columns.Text("Found as"), Columns.Figures("Value"), Columns.Text("Unit")];

    /// <summary>Returns the table, or null if there are no workings. A figure that stands higher in the table is not repeated.</summary>
    public static Table? Of(IReadOnlyList<WorkedFinding> worked, SizedQuantities sized)
    {
        List<Row> rows = [];
        Dictionary<string, WorkingStep> latestBySymbol = [];
        foreach ((Finding finding, Working working) in worked)
        {
            rows.Add(Cells.Subheading(Heading(finding, working), Layout.Length));
            foreach (WorkingStep step in working.Steps)
            {
                bool mayBeOmitted = step.Symbol.Length > 0 && step != working.Steps[^1];
                if (!mayBeOmitted || latestBySymbol.GetValueOrDefault(step.Symbol) != step)
                {
                    rows.Add(RowOf(step, sized));
                }

                latestBySymbol[step.Symbol] = step;
            }
        }

        return rows.Count == 0 ? null : new Table(Layout, rows) { KeyColumns = 2 };
    }

    private static string Heading(Finding finding, Working working)
    {
        string heading = $"{finding.Requirement.Title} ({finding.Requirement.Clause}), heeling to {working.Side.Word()}";
        return finding.Status == Status.Pass ? heading : $"{heading}: {FindingsTable.Word(finding.Status)}";
    }

    private static Row RowOf(WorkingStep step, SizedQuantities sized)
    {
        Quantity quantity = step.Quantity == Quantity.Mass ? sized.Mass : step.Quantity;
        Cell value = step.Value is null ? Cell.Empty : quantity.Cell(step.Value);
        return new Row([Cell.Of(step.Name), Scripted(step.Symbol), Scripted(step.Formula), value, Cell.Of(quantity.Unit())]);
    }

    /// <summary>Returns a cell of text in which <c>~x~</c> is a subscript and <c>^x^</c> a superscript.</summary>
    private static Cell Scripted(string text) => new()
    {
        Text =
        [
            .. text.Split('^').SelectMany((part, n) => n % 2 == 0 ? Columns.Subscripted(part) : [new TextRun(part, TextStyle.Superscript)]),
        ],
    };
}
