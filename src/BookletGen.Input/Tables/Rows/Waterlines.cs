using BookletGen.Input.Tables.Layout;

namespace BookletGen.Input.Tables.Rows;

/// <summary>The trim of a table's row: its value in metres by the stern, its text as written, and where that is.</summary>
internal sealed record StatedTrim(double Value, string Written, Source Source);

/// <summary>Reads the trim and the draught of a row, in whichever of the usual ways they are given.</summary>
internal static class Waterlines
{
    /// <summary>Returns each row with its trim. A table that gives no trim is for level trim; one that gives any must give all.</summary>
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
                    row.HeaderSource, "this part of the table does not give its trim, as the others do",
                    "put a title such as 'Trim 0.5 m by the stern' above it, or leave it out with `sheet` or `range` in the table's entry");
            }
            else if (TrimOf(row) is { } trim)
            {
                yield return new(trim with { Value = Math.Round(trim.Value, 6) + 0.0 }, row);
            }
        }
    }

    /// <summary>Returns a row's draught to the baseline, and whether it is at the LCF; null, with an error, if there is none.</summary>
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

        row.Report.Error(
            row.HeaderSource, "the table has no draughts amidships to the baseline",
            row.Has(Fields.DraughtToKeel)
                ? "give `keel_thickness` under `dimensions`, by which extreme draughts are made moulded"
                : "add a `draught` column, or the draughts at both perpendiculars");
        return (null, false);
    }

    /// <summary>Returns how much greater the draught is amidships than at the centre of flotation, at a trim.</summary>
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
                row.Report.Error(entry.Source, "`trim` is given for a table that has a column of trims", "remove it");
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
            string end = value > 0 ? "stern" : "head";
            string written = titled.Worded && value != 0 ? $"{Math.Abs(value):0.###} by the {end}" : $"{titled.Metres:0.###}";
            return new StatedTrim(value, written, row.Columns.Block.Sheet.Source with { Line = titled.Cell.Line });
        }

        if (!HasEnds(row))
        {
            return new StatedTrim(0, "0", row.Source);
        }

        return (row[Fields.DraughtAft], row[Fields.DraughtForward]) is ({ } aft, { } forward)
            ? new StatedTrim(aft.Value - forward.Value, $"{entry.Axes.Trim(aft.Value - forward.Value):0.###}", aft.Source)
            : null;
    }
}
