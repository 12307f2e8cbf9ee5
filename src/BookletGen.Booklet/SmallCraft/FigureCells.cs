namespace BookletGen.Booklet.SmallCraft;

/// <summary>The cells of a calculation sheet's figures. In the workbook the inputs can be typed over, and all else follows.</summary>
/// <param name="name">The prefix of each cell's id, unique in the document.</param>
/// <param name="result">The rule set's results, which hold the figures.</param>
internal sealed class FigureCells(string name, RuleResult result)
{
    private const double LargestEntry = 1e6;

    private readonly Dictionary<SheetFigure, string> ids = result.Figures
        .Concat(result.Tables.SelectMany(table => table.Rows).SelectMany(row => row.Figures))
        .Index().ToDictionary(each => each.Item, each => $"{name}.{each.Index}");

    /// <summary>Returns the cell that holds a figure's value or formula, and to which other cells refer.</summary>
    public Cell Home(SheetFigure figure)
    {
        if (figure.Value is null)
        {
            return figure.Unit.Cell(null) with { Id = ids[figure] };
        }

        Cell cell = Cell.Of(Notation.Printed(figure)) with { Id = ids[figure] };
        if (figure.IsGiven)
        {
            return cell with { Entry = new NumberEntry(0, LargestEntry, $"{figure.Title}: a number, zero or more") };
        }

        string formula = Notation.Workbook(figure.Formula, ids.GetValueOrDefault);
        bool refersToCells = formula.Contains('{', StringComparison.Ordinal);
        return refersToCells ? cell with { Formula = formula } : cell;
    }

    /// <summary>Returns a cell that repeats a figure by reference; blank if the figure has no value.</summary>
    public Cell Copy(SheetFigure? figure) =>
        figure?.Value is null ? Cell.Empty : Cell.Of(Notation.Printed(figure)) with { Formula = $"{{{ids[figure]}}}" };

    /// <summary>Returns a cell that repeats a figure as a limit, rounded to its safe side; blank if the figure has no value.</summary>
    public Cell Limit(SheetFigure? figure, bool upper, Quantity quantity) => figure?.Value is not { } value
        ? Cell.Empty
        : Cell.Of(upper ? quantity.Down(value) : quantity.Up(value)) with
        {
            Formula = $"{(upper ? "ROUNDDOWN" : "ROUNDUP")}(ROUND({{{ids[figure]}}},{Term.SettledDecimals}),{quantity.Decimals})",
        };
}
