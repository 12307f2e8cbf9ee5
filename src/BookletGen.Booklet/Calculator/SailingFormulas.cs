using BookletGen.Booklet.Parts;

namespace BookletGen.Booklet.Calculator;

/// <summary>
/// Reads her steady heel limit or advised winds from each <see cref="SailingTable"/> of one configuration. The calculator has its own copy
/// of the tables, so that a house style may reword the notes that print them.
/// </summary>
internal sealed class SailingFormulas(CellReference at, Assessment assessment, IReadOnlyList<SailingTable> tables)
{
    private const string NoFigure = "\"do not sail\"";

    /// <summary>The first column of figures in a sailing table, after the two ends of the displacement range.</summary>
    private const int FirstFigureColumn = 2;

    public IEnumerable<Table> Working => tables.Count == 0 ? [] :
    [
        .. tables.Select((table, n) => SailingTablesPart.TableOf(table, assessment).Named(at["table"][n].Id) with { Half = false }),
        new Table(
            [Columns.Text("Read from those tables"), Columns.Figures("Row"), Columns.Figures("Figure")],
            [.. tables.Select(Reading)]),
    ];

    /// <summary>Returns the formula of the advised wind for a set of sails, or of the steady heel limit if the set is null.</summary>
    public string Figure(SailSet? sails) =>
        tables.ToList().FindIndex(table => table.Sails?.Name == sails?.Name) is >= 0 and var n ? $"{at["figure"][n]}" : NoFigure;

    private Row Reading(SailingTable table, int n)
    {
        (string name, int rows, CellReference row) = (at["table"][n].Id, table.Entries.Count, at["row"][n]);
        (CellReference mass, CellReference kg) = (LoadingSheet.Mass, LoadingSheet.FluidKg);
        string Entry(int column) => rows == 1
            ? $"{CellReference.In(name, 0, FirstFigureColumn + column)}"
            : $"INDEX({CellReference.Column(name, rows, FirstFigureColumn + column)},{row})";

        string inColumn = Enumerable.Range(0, table.Kgs.Count - 1).Reverse().Aggregate(
            NoFigure,
            (higher, column) => $"IF({kg}<={table.Kgs[column + 1]},IF(ISNUMBER({Entry(column)}),{Entry(column)},{NoFigure}),{higher})");
        string match = $"MATCH(MAX({mass},{CellReference.In(name, 0, 0)}),{CellReference.Column(name, rows, 0)},1)";
        string outside = $"OR({mass}<{table.Displacements[0]},{mass}>{table.Displacements[^1]},{kg}<{table.Kgs[0]})";
        return new Row(
        [
            Cell.Of(table.Sails?.Name ?? "Steady heel"),
            row.Is(rows == 1 ? "1" : match, Quantity.Count),
            at["figure"][n].Is($"IF({outside},{NoFigure},{inColumn})", Quantity.Count),
        ]);
    }
}
