namespace BookletGen.Booklet.SmallCraft;

/// <summary>One rule set's calculation sheet and findings.</summary>
internal sealed class RulePart(RuleResult result)
{
    private static readonly Column[] Layout =
    [
        Columns.Text("Quantity"), Columns.Text("Formula and working"), Columns.Figures("Result"), Columns.Text("Unit"),
        Columns.Text("Clause"),
    ];

    public string Id => result.Rules.Id;

    public string Edition => result.Rules.Edition;

    public bool Complies => result.Status == Status.Pass;

    public bool Fails => result.Status == Status.Fail;

    /// <summary>Whether some of the rule set's limits are marked unconfirmed.</summary>
    public bool Unconfirmed => result.Rules.Unconfirmed.Any();

    /// <summary>Why the rules do not cover her; null if they do.</summary>
    public string? Outside => result.OutOfScopeReason;

    public IEnumerable<string> Remarks => result.Remarks;

    public Table Sheet => new(
        Layout,
        [
            .. result.Figures.GroupBy(figure => figure.Part)
                .SelectMany(part => part.Select(RowOf).Prepend(Cells.Subheading(part.Key, Layout.Length))),
        ]);

    /// <summary>The tables of sections, materials and the like that the calculation sheet's formulas use.</summary>
    public IEnumerable<Table> Lists => result.Tables.Select(List);

    public Table Findings => FindingsTable.Of(result.Findings, [result.Rules]);

    internal RuleResult Result => result;

    internal FigureCells Figures { get; } = new(result.Rules.Id, result);

    private static IReadOnlyList<Inline> Working(SheetFigure figure)
    {
        Term formula = figure.Formula;
        var text = new List<Inline>(Columns.Subscripted(figure.Symbol));
        if (!figure.IsGiven && Notation.HasArithmetic(formula))
        {
            text.AddRange(Columns.Subscripted($" = {Notation.Symbols(formula)}"));
            if (figure.Value is not null && Notation.JoinsFigures(formula))
            {
                text.AddRange([new LineBreak(), new TextRun($"= {Notation.Numbers(formula)}")]);
            }
        }

        string[] notes = figure.Gap is { } gap ? [gap.Words] : [.. Notation.Explanations(formula)];
        if (notes.Length > 0)
        {
            text.Add(figure.IsGiven || !Notation.HasArithmetic(formula) ? new TextRun(": ") : new LineBreak());
            text.Add(new TextRun(string.Join("; ", notes), TextStyle.Italic));
        }

        return text;
    }

    private Row RowOf(SheetFigure figure) => Cells.Row(
        figure.Title, new Cell { Text = Working(figure) }, Figures.Home(figure) with { Bold = !figure.IsGiven },
        Cell.Of(figure.Unit.Unit()), Cell.Of(figure.Clause));

    private Table List(FigureTable list)
    {
        IReadOnlyList<SheetFigure> columns = list.Rows.MaxBy(row => row.Figures.Count)!.Figures;
        Cell CellOf(FigureRow row, SheetFigure column) =>
            row.Figures.FirstOrDefault(f => f.Key == column.Key) is { } own ? Figures.Home(own) : Cell.Empty;

        return list.Rows.Tabulate()
            .Text(list.Subject, row => row.Name)
            .Add(columns.Select(column => column.Unit.Column(column.Title)), row => columns.Select(column => CellOf(row, column)))
            .ToTable().Captioned(list.Title, half: columns.Count <= 3);
    }
}
