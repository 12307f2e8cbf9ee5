namespace BookletGen.Booklet.Tabulation;

/// <summary>The kinds of table that recur, and their finishing touches.</summary>
internal static class Tables
{
    /// <summary>Starts a table that has a row for each item.</summary>
    public static TableBuilder<T> Tabulate<T>(this IEnumerable<T> items) => new([.. items]);

    /// <summary>Returns a table of label, figure and unit, under no header.</summary>
    public static Table OfQuantities(params IEnumerable<Row> rows) =>
        new([Columns.Text(""), Columns.Figures(""), Columns.Text("")], [.. rows]);

    /// <summary>Returns a table of quantities that has a caption and is half the page wide.</summary>
    public static Table Panel(string caption, params IEnumerable<Row> rows) => OfQuantities(rows).Captioned(caption, half: true);

    /// <summary>Returns a table of label and figure, under no header.</summary>
    public static Table OfFigures(params Row[] rows) => new([Columns.Text(""), Columns.Figures("")], rows);

    /// <summary>Returns a table of labels and words, under no header. A line with no words reads "not stated".</summary>
    public static Table OfWords(params IEnumerable<(string Label, string? Words)> lines) =>
        lines.Tabulate().Text("", line => line.Label).Text("", line => line.Words ?? Cells.NotStated).ToTable();

    public static Table Captioned(this Table table, string caption, bool half = false) =>
        table with { Caption = Inline.Plain(caption), Half = half };

    public static Table AsForm(this Table table) => table with { Form = true };

    public static Table Keyed(this Table table, int columns) => table with { KeyColumns = columns };

    public static Table? UnlessEmpty(this Table table) => table.Rows.Count == 0 ? null : table;

    /// <summary>Gives every cell the id that <see cref="CellReference.In"/> makes, so that formulas on other sheets can reach it.</summary>
    public static Table Named(this Table table, string name)
    {
        Cell[] Name(Row row, int r) => [.. row.Cells.Select((cell, c) => cell with { Id = CellReference.In(name, r, c).Id })];
        return table with { Rows = [.. table.Rows.Select((row, r) => row with { Cells = Name(row, r) })] };
    }
}

/// <summary>Builds a table column by column, so that each heading stands beside what fills its cells.</summary>
internal sealed class TableBuilder<T>(IReadOnlyList<T> items)
{
    private readonly List<Column> columns = [];
    private readonly List<Func<T, int, IEnumerable<Cell>>> fillers = [];

    /// <summary>Adds columns, and what gives an item's cells in them from the item and its index.</summary>
    public TableBuilder<T> Add(IEnumerable<Column> more, Func<T, int, IEnumerable<Cell>> cells)
    {
        columns.AddRange(more);
        fillers.Add(cells);
        return this;
    }

    public TableBuilder<T> Add(IEnumerable<Column> more, Func<T, IEnumerable<Cell>> cells) => Add(more, (item, _) => cells(item));

    public TableBuilder<T> Add(Column column, Func<T, int, Cell> cell) => Add([column], (item, n) => [cell(item, n)]);

    public TableBuilder<T> Add(Column column, Func<T, Cell> cell) => Add([column], item => [cell(item)]);

    public TableBuilder<T> Text(string heading, Func<T, string> text) => Add(Columns.Text(heading), item => Cell.Of(text(item)));

    public TableBuilder<T> Figures(string heading, Quantity quantity, Func<T, double?> value, string? group = null) =>
        Add(quantity.Column(heading) with { Group = group }, item => quantity.Cell(value(item)));

    public TableBuilder<T> Degrees(string heading, Func<T, Angle?> angle, string? group = null) =>
        Add(Quantity.Heel.Column(heading) with { Group = group }, item => Cells.Degrees(angle(item)));

    /// <summary>Adds the columns for the LCG, TCG and VCG of a centre of gravity.</summary>
    public TableBuilder<T> Centre(Func<T, Position> centre, string? group = null) =>
        Add(Columns.Group(group, Columns.Centre), item => Cells.Centre(centre(item)));

    /// <summary>Adds a column that numbers the items from 1.</summary>
    public TableBuilder<T> Numbered(string heading) => Add(Columns.Figures(heading), (_, n) => Quantity.Count.Cell(n + 1));

    /// <summary>Adds the last columns of a form, which are filled in by hand.</summary>
    public TableBuilder<T> Blank(params IEnumerable<Column> more) => Add(more, _ => []);

    /// <summary>Adds some columns only if they are wanted.</summary>
    public TableBuilder<T> If(bool wanted, Func<TableBuilder<T>, TableBuilder<T>> add) => wanted ? add(this) : this;

    /// <summary>Returns the table, with any further rows under those of the items.</summary>
    public Table ToTable(params IEnumerable<Row> below) =>
        new(columns, [.. items.Select((item, n) => new Row([.. fillers.SelectMany(cells => cells(item, n))])), .. below]);
}
