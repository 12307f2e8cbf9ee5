using BookletGen.Input.Common;
using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Tables.Rows;

/// <summary>The rows, in written order, of every file that one key under <c>tables</c> names: where each table's reader starts.</summary>
/// <remarks>
/// A file is split into cells (Sheets), its headers and rows are found (Layout), and each cell is converted to the program's units when a
/// reader asks for it (Rows). The reader then checks the figures against physics (Audit).
/// </remarks>
internal sealed record InputTable(Schema Schema, IReadOnlyList<TableRow> Rows, TableDiagnostics Report)
{
    public IEnumerable<ColumnFinder> Blocks => Rows.Select(row => row.Columns).Distinct();

    /// <summary>Loads a table from a path, a mapping or a list of either.</summary>
    /// <remarks>The hydrostatics tell displacements from draughts in a grid that does not name them.</remarks>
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
            DecimalMarks marks = TableColumn.MarksOf(blocks.SelectMany(block =>
                block.Headings.Where(heading => heading.Field is { Quantity: not ColumnQuantity.Text }).SelectMany(block.CellsUnder)));
            foreach (TableBlock block in blocks)
            {
                if (GridCorner.Named(block, entry, hydrostatics, report) is { } named)
                {
                    rows.AddRange(AlignedRows(new ColumnFinder(named, entry, marks, report)));
                }
            }
        }

        var table = new InputTable(schema, rows, report);
        table.CheckDensity(context.WaterDensity);
        return table;
    }

    /// <summary>Returns a block's rows, reporting and dropping each whose count of cells puts its figures under wrong headings.</summary>
    private static IEnumerable<TableRow> AlignedRows(ColumnFinder columns)
    {
        TableBlock block = columns.Block;
        int headings = block.Headings.Count;
        for (int index = 0; index < block.Rows.Count; index++)
        {
            SheetCell[] cells = block.Rows[index].Cells;

            // Words beyond the last heading are a harmless remark, provided that the last column holds a number.
            bool IsOverflow(SheetCell cell) =>
                !cell.IsBlank && (WrittenNumber.Parse(cell.Text) is { Suffix: "" } || !WrittenNumber.IsNumber(cells[headings - 1].Text));

            int written = Array.FindLastIndex(cells, cell => !cell.IsBlank) + 1;
            bool isAligned = block.Sheet.KeepsBlanks ? !cells.Skip(headings).Any(IsOverflow) : written == headings;
            if (isAligned || block.Sheet.Separator is null || block.Sheet.IsTransposed)
            {
                yield return new TableRow(columns, index);
                continue;
            }

            columns.Report.Error(
                block.Sheet.Place(cells), $"this row has {written} cells, and the headings on line {block.Source.Line} have {headings}",
                block.Sheet.Separator switch
                {
                    ',' => "put quotes round text and numbers that hold a comma, or part the cells with semicolons",
                    ' ' => "line the columns up with two spaces or more between them, or part the cells with tabs",
                    _ => "remove the cell that is too many, or give its column a heading",
                });
        }
    }

    private void CheckDensity(double density)
    {
        TableRow? row = Schema.All.Contains(Fields.Displacement)
            ? Rows.FirstOrDefault(row => row.Caption.Density is { } stated && Math.Abs(stated.Value - density) > 0.002)
            : null;
        if (row?.Caption.Density is (var value, var cell))
        {
            Report.WarnOfData(
                row.Columns.Block.Sheet.Place(cell), $"the {Schema.Name} is for water of {value} t/m³, but `water_density` is {density}",
                $"set `water_density: {value}` if all her tables are for that water");
        }
    }
}
