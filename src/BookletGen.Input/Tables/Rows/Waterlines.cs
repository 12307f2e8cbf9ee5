using BookletGen.Input.Tables.Layout;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tables.Rows;

/// <summary>The trim for which a row holds.</summary>
/// <param name="Value">By the stern.</param>
/// <param name="Written">As the table gives it.</param>
/// <param name="Source">Where it does so.</param>
internal sealed record StatedTrim(double Value, string Written, Source Source);

/// <summary>Reads the trim and the draught of a row, in whichever of the usual ways they are given.</summary>
internal static class Waterlines
{
    /// <summary>Each row with its trim. A table that gives none is for level trim, but one that gives some must give all.</summary>
    public static IEnumerable<TrimmedRow<TableRow>> WithTrims(this InputTable table)
    {
        bool anyStated = table.Rows.Any(StatesTrim);
        if (!anyStated && table.Blocks.Where(columns => columns.Entry.Sheets.Count == 0).GroupBy(columns => columns.Entry)
            .Select(blocks => blocks.Select(columns => columns.Block.Sheet.Source).Distinct().ToArray())
            .FirstOrDefault(sheets => sheets.Length > 1) is { } rivals)
        {
            table.Report.Error(
                rivals[1],
                $"sheets {TableDescription.List(rivals.Select(sheet => $"'{sheet.Sheet}'"))} could each be the {table.Schema.Name}",
                $"name one in the table's entry, as in `sheet: \"{rivals[^1].Sheet}\"`, or name each sheet for its trim");
            yield break;
        }

        foreach (TableRow row in table.Rows)
        {
            if (anyStated && !StatesTrim(row))
            {
                table.Report.Error(
                    row.Columns.Block.Source,
                    "this part of the table does not give its trim, as the others do",
                    "put a title such as 'Trim 0.5 m by the stern' above it, or leave it out with `sheet` or `range` in the table's entry");
            }
            else if (TrimOf(row) is { } trim)
            {
                yield return new(trim with { Value = Math.Round(trim.Value, 6) + 0.0 }, row);
            }
        }
    }

    /// <summary>To the baseline: amidships, or at the LCF if the flag says so. Null with an error if it cannot be had.</summary>
    public static (TableFigure? Draught, bool AtLcf) Draught(this TableRow row, Dimensions dimensions)
    {
        if (row.Has(Fields.Draught))
        {
            return (row[Fields.Draught], row.Entry.DraughtIsAtLcf);
        }

        if (HasEnds(row))
        {
            return (Mean(row), false);
        }

        if (row.Has(Fields.DraughtAtLcf))
        {
            return (row[Fields.DraughtAtLcf], true);
        }

        if (row.Has(Fields.DraughtToKeel) && dimensions.KeelThickness is { } keel)
        {
            return (row[Fields.DraughtToKeel]?.Plus(-keel), row.Entry.DraughtIsAtLcf);
        }

        row.Columns.Report.Error(
            row.Columns.Block.Source,
            "the table has no draughts amidships to the baseline",
            row.Has(Fields.DraughtToKeel)
                ? "give `keel_thickness` under `dimensions`, by which extreme draughts are made moulded"
                : "add a `draught` column, or the draughts at both perpendiculars");
        return (null, false);
    }

    /// <summary>How much deeper she is amidships than at her centre of flotation.</summary>
    public static double MidshipsLessLcf(double trim, double lcf, double lbp) => lbp > 0 ? trim * ((lcf / lbp) - 0.5) : 0;

    private static TableFigure? Mean(TableRow row) =>
        (row[Fields.DraughtAft], row[Fields.DraughtForward]) is ({ } aft, { } forward) ? aft.Plus((forward.Value - aft.Value) / 2) : null;

    private static bool HasEnds(TableRow row) => row.Has(Fields.DraughtAft) && row.Has(Fields.DraughtForward);

    private static bool StatesTrim(TableRow row) =>
        row.Entry.Trim is not null || row.Has(Fields.Trim) || HasEnds(row) || row.Caption.Trim is not null;

    private static StatedTrim? TrimOf(TableRow row)
    {
        TableEntry entry = row.Entry;
        if (row.Has(Fields.Trim))
        {
            if (entry.Trim is not null)
            {
                row.Columns.Report.Error(entry.Source, "`trim` is given for a table that has a column of trims", "remove it");
            }

            return row[Fields.Trim] is { } figure ? new StatedTrim(figure.Value, figure.Cell.Quoted, figure.Source) : null;
        }

        if (entry.Trim is { } given)
        {
            return new StatedTrim(entry.Axes.Trim(given), $"{given}", entry.Source);
        }

        if (row.Caption.Trim is { } titled)
        {
            double value = titled.Worded ? titled.Metres : entry.Axes.Trim(titled.Metres);
            Source place = row.Columns.Block.Sheet.Source with { Line = titled.Cell.Line };
            return new StatedTrim(
                value,
                titled.Worded && value != 0 ? $"{Math.Abs(value):0.###} by the {(value > 0 ? "stern" : "head")}" : $"{titled.Metres:0.###}",
                place);
        }

        return !HasEnds(row) ? new StatedTrim(0, "0", row.Source)
            : (row[Fields.DraughtAft], row[Fields.DraughtForward]) is ({ } aft, { } forward)
                ? new StatedTrim(aft.Value - forward.Value, $"{entry.Axes.Trim(aft.Value - forward.Value):0.###}", aft.Source)
                : null;
    }
}
