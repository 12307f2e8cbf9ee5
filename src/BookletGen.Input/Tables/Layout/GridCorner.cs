using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Tables;

namespace BookletGen.Input.Tables.Layout;

/// <summary>Settles what a grid is entered by, where its corner is blank or names only the heels.</summary>
internal static class GridCorner
{
    /// <summary>How far past the hydrostatics the middle of a grid may lie, as a factor.</summary>
    private const double Reach = 1.5;

    /// <summary>The block with its corner made a displacement or a draught. Null, with an error, if it could be either.</summary>
    public static TableBlock? Named(TableBlock block, TableEntry entry, HydrostaticTable? hydrostatics, TableDiagnostics report)
    {
        if (block.Header.Headings.FirstOrDefault(heading => heading.Field == Fields.Corner) is not { } corner)
        {
            return block;
        }

        WrittenNumber[] keys =
        [
            .. block.Rows.Select(row => WrittenNumber.Parse(Sheet.At(row.Cells, corner.Index).Text)).OfType<WrittenNumber>(),
        ];
        Hydrostatics[] rows = [.. hydrostatics?.Layers.SelectMany(layer => layer.Rows) ?? []];
        bool Suits(Field field, Func<Hydrostatics, double> value) => keys.Length > 0 && (keys[0].Suffix.Length > 0
            ? TableUnits.Factor(field.Quantity, keys[0].Suffix) is not null
            : rows.Length > 0 && new Interval(rows.Min(value) / Reach, rows.Max(value) * Reach).Contains(keys[keys.Length / 2].Approximate));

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
                block.Sheet.Place(corner.Cell),
                "the table does not say whether it is entered by displacement or by draught",
                "add `entered_by: displacement` or `entered_by: draught` to the table's entry");
            return null;
        }

        Field named = key == TableKey.Draught ? Fields.Draught : Fields.Displacement;
        ColumnHeading heading = corner with { Field = named, Cell = corner.Cell with { Text = named.Key } };
        return block with
        {
            Header = block.Header with { Headings = [.. block.Header.Headings.Select(old => old == corner ? heading : old)] },
        };
    }
}
