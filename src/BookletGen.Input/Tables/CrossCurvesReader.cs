using BookletGen.Input.Common;
using BookletGen.Input.Tables.Audit;
using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Rows;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Tables;

/// <summary>Reads KN: as a grid either way round or a row for each point, to one side or both, or as GZ for an assumed KG.</summary>
internal static class CrossCurvesReader
{
    /// <summary>The most, in metres besides rounding, by which KN computed to port and to starboard differs for a symmetric hull.</summary>
    private const double SideTolerance = 0.003;

    private static readonly Field AssumedKg =
        new("assumed_kg", ColumnQuantity.Length, "kg vcg kgassumed assumedvcg") { CarriesDown = true };

    private static readonly Schema Schema =
        new("KN table", [Grids.Keys, [Fields.Kn, Fields.Gz]], [Fields.Trim, Fields.Heel, AssumedKg], Across: Fields.Heel);

    /// <summary>Reads and audits a KN table; null, with errors, if it cannot be read or no hull could have it.</summary>
    /// <remarks>The hydrostatics are the intact hull's. A damaged hull's levers need not start from zero nor agree with KM.</remarks>
    public static CrossCurveTable? Read(YamlValue entry, ReadContext context, HydrostaticTable? hydrostatics, bool intact = true)
    {
        var table = InputTable.Load(entry, Schema, context, hydrostatics);
        RejectStrayHeadings(table);
        if (Grids.Read(table, context, hydrostatics, Points, heel => $"{heel}°") is not { } grid)
        {
            return null;
        }

        if (grid.Columns.All(heel => heel == 0))
        {
            table.Report.Error(table.Rows[0].HeaderSource, "the KN table has no heel but 0°", "add a column for each heel");
            return null;
        }

        Grid<double>? starboard = Toward(Side.Starboard, grid);
        Grid<double>? port = Toward(Side.Port, grid);
        (Grid<double> first, Grid<double>? second) = starboard is null ? (port!, null) : (starboard, port);
        if (second?.Columns.Count > first.Columns.Count && IsMirrored(second, first, null))
        {
            (first, second) = (second, null);
        }

        CrossCurvesAudit.Check(first, intact ? hydrostatics : null, context, table.Report);
        if (second is null || IsMirrored(first, second, intact ? table.Report : null))
        {
            second = null;
            CrossCurvesAudit.CheckUpright(first, intact, table.Report);
        }
        else if (second.Columns.SequenceEqual(first.Columns))
        {
            CrossCurvesAudit.Check(second, null, context, table.Report);
        }
        else
        {
            table.Report.Error(
                table.Rows[0].HeaderSource, "KN differs between port and starboard, but the two sides are not given at the same heels",
                "give both sides in full, or one side only if her hull is symmetric");
        }

        string levers = first.Layers[0].Rows[0].Values[^1].Scale.Offset == 0 ? "KN" : "KN = GZ + KG·sin φ";
        table.Describe(
            context,
            $"{levers} at {first.Columns.Count} heels to {first.Columns[^1]}°{(second is null ? "" : " on each side")}; "
            + $"{Layers.Summary(grid.Layers)}");
        double[] upright = first.Columns[0] == 0 ? [] : [0];
        TrimGrid Levers(Grid<double> side) => side.ToTrimGrid(row => upright.Concat(row.Values.Select(figure => figure.Value + 0.0)));

        Angle[] heels = [.. upright.Concat(first.Columns).Select(Angle.FromDegrees)];
        return table.Report.Failed ? null : new CrossCurveTable(heels, Levers(first)) { Port = second is null ? null : Levers(second) };
    }

    /// <summary>Reports a column whose heel is mistyped: it lies among the levers, or beside them and headed by a digit.</summary>
    private static void RejectStrayHeadings(InputTable table)
    {
        foreach (ColumnFinder columns in table.Blocks)
        {
            IReadOnlyList<ColumnHeading> headings = columns.Block.Headings;
            int[] levers = [.. headings.Where(heading => heading.Heel is not null).Select(heading => heading.Index)];
            foreach (ColumnHeading stray
                in headings.Where(heading => levers.Length > 0 && heading.Field is null && columns.HoldsNumbers(heading)))
            {
                bool isBeside = stray.Index == levers[0] - 1 || stray.Index == levers[^1] + 1;
                if ((stray.Index > levers[0] && stray.Index < levers[^1]) || (isBeside && stray.Cell.Text is [>= '0' and <= '9', ..]))
                {
                    table.Report.Error(
                        columns.Block.Sheet.Place(stray.Cell),
                        $"a column among the levers is headed '{stray.Cell.Quoted}', which is not a heel",
                        "head it with its heel in degrees, or move it clear of the levers");
                }
            }
        }
    }

    private static IEnumerable<(double, TableFigure?)> Points(TableRow row)
    {
        if (row.Columns.Levers.Count > 0)
        {
            return row.Columns.Levers.Select(
                column => (column.Heading.Heel!.Value, AsKn(column.Figure(row.Index), column.Heading, column.Heading.Heel!.Value, row)));
        }

        if (!row.Has(Fields.Heel))
        {
            row.Report.Error(
                row.HeaderSource, "the KN table gives no levers with their heels",
                "head each column with its heel, or add a `heel` column");
            return [];
        }

        TableColumn? lever = row.Columns[row.Has(Fields.Kn) ? Fields.Kn : Fields.Gz] ?? row.Columns[Fields.Kn];
        TableFigure? heel = row[Fields.Heel];
        if (heel is not null && Math.Abs(heel.Value) > 180.001)
        {
            row.Report.Error(heel.Source, $"{heel.Quote}, but a heel cannot pass 180°", "check the figure and its unit");
            return [];
        }

        return heel is null || lever is null
            ? []
            : [(Math.Round(heel.Value, 2) + 0.0, AsKn(lever.Figure(row.Index), lever.Heading, heel.Value, row))];
    }

    /// <summary>Converts a lever to KN, adding KG·sin φ if it is GZ; null, with an error, if the table does not say which.</summary>
    private static TableFigure? AsKn(TableFigure? lever, ColumnHeading heading, double heel, TableRow row)
    {
        Caption titles = row.Caption;
        bool saysKn = heading.Field == Fields.Kn && (!heading.IsBareHeel || titles is { MentionsKn: true, MentionsGz: false });
        double? kg = row.Entry.AssumedKg ?? (saysKn ? 0 : row.IfTabulated(AssumedKg)?.Value ?? titles.AssumedKg);
        bool saysGz = heading.Field == Fields.Gz || titles is { MentionsGz: true, MentionsKn: false };
        bool impliesGz = !titles.MentionsKn && (titles.MentionsAssumed || row.Has(AssumedKg));
        bool lacksKg = kg is null && saysGz;
        bool isAmbiguous = kg is not (null or 0) && row.Entry.AssumedKg is null && !saysGz && !impliesGz;
        if (lacksKg || isAmbiguous)
        {
            row.Report.Error(
                row.HeaderSource,
                lacksKg ? "the table gives GZ, but not the KG that was assumed" : $"the levers could be KN, or GZ for a KG of {kg}",
                "add `assumed_kg:` to the table's entry, with that KG in metres, or 0 if the levers are KN");
            return null;
        }

        return lever?.Plus((kg ?? 0) * Angle.FromDegrees(heel).Sin);
    }

    /// <summary>Returns a grid's heels to one side, from upright, with heel and lever positive that way; null if it has none.</summary>
    private static Grid<double>? Toward(Side side, Grid<double> grid)
    {
        int[] order = [.. grid.Columns.Index().Where(c => c.Item * side.Sign() >= 0).OrderBy(c => Math.Abs(c.Item)).Select(c => c.Index)];
        if (order.Length == 0 || grid.Columns[order[^1]] == 0)
        {
            return null;
        }

        // Levers to port may be written negative or positive. The heel nearest 90° shows which beyond doubt.
        int steepest = order.MaxBy(n => Math.Abs(Angle.FromDegrees(grid.Columns[n]).Sin));
        bool negative = grid.Lines.Sum(row => row.Values[steepest].Value) < 0;
        TableFigure Turn(TableFigure figure, int n) => side == Side.Port && (negative || grid.Columns[n] == 0) ? figure.Times(-1) : figure;

        return grid.With([.. order.Select(n => Math.Abs(grid.Columns[n]))], row => order.Select(n => Turn(row.Values[n], n)));
    }

    /// <summary>Returns whether port and starboard levers agree at shared heels. Given a report, warns of a few that do not.</summary>
    private static bool IsMirrored(Grid<double> kept, Grid<double> other, TableDiagnostics? report)
    {
        Dictionary<double, int> places = kept.Columns.Index().ToDictionary(column => column.Item, column => column.Index);
        (TableFigure Kept, TableFigure Other)[] pairs =
        [
            .. from rows in kept.Lines.Zip(other.Lines)
               from column in other.Columns.Index()
               where column.Item > 0 && places.ContainsKey(column.Item)
               select (rows.First.Values[places[column.Item]], rows.Second.Values[column.Index]),
        ];
        (TableFigure Kept, TableFigure Other)[] unequal =
            [.. pairs.Where(pair => Math.Abs(pair.Kept.Value - pair.Other.Value) > SideTolerance + Math.Min(pair.Kept.Resolution, 0.01))];
        if (report is null || unequal.Length * 10 > pairs.Length)
        {
            return unequal.Length == 0;
        }

        foreach ((TableFigure one, TableFigure mirror) in unequal)
        {
            report.WarnOfData(
                mirror.Source,
                $"{mirror.Quote}, but the same heel to the other side gives {mirror.AsWritten(one.Value)}, {one.SeenFrom(mirror)}",
                "check both: the rest of the table is symmetric");
        }

        return unequal.Length == 0 || !kept.Columns.SequenceEqual(other.Columns);
    }
}
