using BookletGen.Input.Tables.Notation;

namespace BookletGen.Input.Tables.Layout;

/// <summary>Decides whether a grid's rows are displacements or draughts, where its corner cell is blank or names only the heels.</summary>
internal static class GridCorner
{
    /// <summary>The factor by which a grid's middle row may lie outside the range of the hydrostatics.</summary>
    private const double Reach = 1.5;

    /// <summary>Returns the block with its corner headed as a displacement or a draught; null, with an error, if that is unclear.</summary>
    public static TableBlock? Named(TableBlock block, TableEntry entry, HydrostaticTable? hydrostatics, TableDiagnostics report)
    {
        if (block.Headings.FirstOrDefault(heading => heading.Field == Fields.Corner) is not { } corner)
        {
            return block;
        }

        WrittenNumber[] keys = [.. block.CellsUnder(corner).Select(cell => WrittenNumber.Parse(cell.Text)).OfType<WrittenNumber>()];
        Hydrostatics[] rows = [.. hydrostatics?.Layers.SelectMany(layer => layer.Rows) ?? []];
        bool Suits(Field field, Func<Hydrostatics, double> value) => keys switch
        {
            [] => false,
            [{ Suffix: not "" and var unit }, ..] => TableUnits.Factor(field.Quantity, unit) is not null,
            _ => rows.Length > 0
                && new Interval(rows.Min(value) / Reach, rows.Max(value) * Reach).Contains(keys[keys.Length / 2].Approximate),
        };

        TableKey? key = entry.EnteredBy
            ?? (Suits(Fields.Displacement, row => row.Displacement), Suits(Fields.Draught, row => row.Draught)) switch
            {
                (true, false) => TableKey.Displacement,
                (false, true) => TableKey.Draught,
                _ => (TableKey?)null,
            };
        if (key is null)
        {
            report.Error(
                block.Sheet.Place(corner.Cell), "the table does not say whether it is entered by displacement or by draught",
                "add `entered_by: displacement` or `entered_by: draught` to the table's entry");
            return null;
        }

        Field named = key == TableKey.Draught ? Fields.Draught : Fields.Displacement;
        ColumnHeading heading = corner with { Field = named, Cell = corner.Cell with { Text = named.Key } };
        return block with { Header = block.Header with { Headings = [.. block.Headings.Select(old => old == corner ? heading : old)] } };
    }
}
