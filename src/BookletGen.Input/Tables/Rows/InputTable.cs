using BookletGen.Input.Common;
using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Tables;

namespace BookletGen.Input.Tables.Rows;

/// <summary>The rows of every file that an entry under <c>tables</c> names.</summary>
/// <param name="Schema">What kind of table it is.</param>
/// <param name="Rows">In the order in which they are written.</param>
/// <param name="Report">Where its faults go.</param>
internal sealed record InputTable(Schema Schema, IReadOnlyList<TableRow> Rows, TableDiagnostics Report)
{
    public IEnumerable<ColumnFinder> Blocks => Rows.Select(row => row.Columns).Distinct();

    /// <param name="value">A path, a mapping, or a list of either.</param>
    /// <param name="schema">What to look for.</param>
    /// <param name="context">The vessel's files and axes.</param>
    /// <param name="hydrostatics">Tells displacements from draughts in a grid that does not name them.</param>
    public static InputTable Load(YamlValue value, Schema schema, ReadContext context, HydrostaticTable? hydrostatics = null)
    {
        var report = new TableDiagnostics(context.Diagnostics);
        var rows = new List<TableRow>();
        if (value.OneOrMore().Count == 0)
        {
            value.Error($"`{value.Key}` names no file", $"give the path of the {schema.Name}");
        }

        foreach (YamlValue item in value.OneOrMore())
        {
            int errors = context.Diagnostics.ErrorCount;
            var entry = TableEntry.Read(item, schema, context);
            if (entry.File is null || context.Diagnostics.ErrorCount > errors)
            {
                continue;
            }

            List<TableBlock> blocks = TableFinder.Find(entry, schema, context.Diagnostics, report);
            DecimalMarks marks = TableColumn.MarksOf(
                from block in blocks
                from heading in block.Header.Headings
                where heading.Field is { Quantity: not ColumnQuantity.Text }
                from row in block.Rows
                select Sheet.At(row.Cells, heading.Index));
            foreach (TableBlock block in blocks.Select(block => GridCorner.Named(block, entry, hydrostatics, report)).OfType<TableBlock>())
            {
                var columns = new ColumnFinder(block, entry, marks, report);
                rows.AddRange(
                    Enumerable.Range(0, block.Rows.Count).Where(n => IsInStep(block, n, report)).Select(n => new TableRow(columns, n)));
            }
        }

        var table = new InputTable(schema, rows, report);
        table.CheckDensity(context.WaterDensity);
        return table;
    }

    /// <summary>A row of text with a cell too many or too few has its figures under the wrong headings.</summary>
    private static bool IsInStep(TableBlock block, int index, TableDiagnostics report)
    {
        SheetCell[] cells = block.Rows[index].Cells;
        int headings = block.Header.Headings.Count;
        int written = Array.FindLastIndex(cells, cell => !cell.IsBlank) + 1;
        bool inStep = block.Sheet.Separator is null || block.Sheet.IsTransposed
            || (block.Sheet.KeepsBlanks ? written <= headings || !cells[headings..].Any(IsFigure) : written == headings);
        if (!inStep)
        {
            report.Error(
                block.Sheet.Place(cells),
                $"this row has {written} cells, and the headings on line {block.Source.Line} have {headings}",
                block.Sheet.Separator switch
                {
                    ',' => "put quotes round text and numbers that hold a comma, or part the cells with semicolons",
                    ' ' => "line the columns up with two spaces or more between them, or part the cells with tabs",
                    _ => "remove the cell that is too many, or give its column a heading",
                });
        }

        return inStep;

        // A remark may stand beyond the last heading, if that is over a number and has one.
        bool IsFigure(SheetCell cell) =>
            !cell.IsBlank && (WrittenNumber.Parse(cell.Text) is { Suffix: "" } || !WrittenNumber.IsNumber(cells[headings - 1].Text));
    }

    private void CheckDensity(double density)
    {
        TableRow? row = Schema.All.Contains(Fields.Displacement)
            ? Rows.FirstOrDefault(row => row.Caption.Density is { } stated && Math.Abs(stated.Value - density) > 0.002)
            : null;
        if (row?.Caption.Density is (var value, var cell))
        {
            Report.WarnOfData(
                row.Columns.Block.Sheet.Place(cell),
                $"the {Schema.Name} is for water of {value} t/m³, but `water_density` is {density}",
                $"set `water_density: {value}` if all her tables are for that water");
        }
    }
}
