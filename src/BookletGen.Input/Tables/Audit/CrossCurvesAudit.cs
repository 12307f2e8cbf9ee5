using BookletGen.Input.Common;
using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>Tests the levers to one side against her dimensions, her hydrostatics and each other.</summary>
internal static class CrossCurvesAudit
{
    /// <summary>Audits one side's levers, at heels rising from 0° or more. Pass no hydrostatics for a damaged hull.</summary>
    public static void Check(Grid<double> grid, HydrostaticTable? hydrostatics, ReadContext context, TableDiagnostics report)
    {
        var hull = new HullEnvelope(context.Dimensions);
        if (!IsPossible(grid, hull, report) || (hydrostatics is not null && !Overlaps(grid, hydrostatics, report)))
        {
            return;
        }

        foreach (Layer<GridLine> layer in grid.Layers)
        {
            LeverOutliers.Check(grid.Columns, layer.Rows, report);
        }

        if (hydrostatics is not null)
        {
            SlopeAudit.Check(grid, hydrostatics, context.Dimensions, report);
            CheckRepeats(grid, hydrostatics, report);
        }
    }

    /// <summary>Warns of a lever at 0°, which an intact hull that is the same on both sides cannot have.</summary>
    public static void CheckUpright(Grid<double> grid, bool intact, TableDiagnostics report)
    {
        static Disagreement? Test(TableFigure kn) =>
            Math.Abs(kn.Value) > 0.006 ? new Disagreement(kn, $"{kn.Quote}, but upright a symmetric hull has a lever of 0") : null;

        Disagreement.Report(
            intact && grid.Columns[0] == 0 ? [.. grid.Lines.Select(row => Test(row.Values[0]))] : [],
            "check that the columns are under the right heels; for a hull that is not symmetric, give negative heels too", report);
    }

    /// <summary>Returns whether a grid and the hydrostatics have any waterline in common, with an error if they have none.</summary>
    public static bool Overlaps<T>(Grid<T> grid, HydrostaticTable hydrostatics, TableDiagnostics report)
    {
        double KeyOf(Hydrostatics row) => grid.Key == TableKey.Draught ? row.Draught : row.Displacement;

        double[] keys = [.. hydrostatics.Layers.SelectMany(layer => layer.Rows).Select(KeyOf)];
        TableFigure least = grid.Layers.Select(layer => layer.Rows[0].Key).MinBy(key => key.Value)!;
        if (least.Value <= keys.Max() + Bracket.Slack && grid.Layers.Max(layer => layer.Rows[^1].Key.Value) >= keys.Min() - Bracket.Slack)
        {
            return true;
        }

        report.Error(
            least.Source,
            $"{least.Quote}, and no row is within the hydrostatics, which run from {least.AsWritten(keys.Min())} to "
            + $"{least.AsWritten(keys.Max())}",
            "check its unit, which may be kilograms for tonnes, and say it with `units` in the table's entry");
        return false;
    }

    /// <summary>Returns whether every KN = y·cos φ + z·sin φ puts the centre of buoyancy inside the hull; reports the worst.</summary>
    private static bool IsPossible(Grid<double> grid, HullEnvelope hull, TableDiagnostics report)
    {
        double highest = Math.Max(2.5 * hull.Depth, 0.6 * hull.Beam);
        (TableFigure Kn, double Heel, Interval Reach)[] outside =
        [
            .. from column in grid.Columns.Index()
               let heel = Angle.FromDegrees(column.Item)
               let side = hull.Y.Greatest * Math.Abs(heel.Cos)
               let reach = new Interval(-side - (hull.Depth * heel.Sin), side + (highest * heel.Sin))
               from row in grid.Lines
               where !reach.Contains(row.Values[column.Index].Value) && double.IsFinite(hull.Beam)
               select (row.Values[column.Index], column.Item, reach),
        ];
        foreach ((TableFigure kn, double heel, Interval reach) in outside.OrderByDescending(lever => Math.Abs(lever.Kn.Value)).Take(3))
        {
            report.Error(
                kn.Source,
                $"KN at {heel}° is {kn.Cell.Quoted}, which puts the centre of buoyancy outside any hull of her beam and depth: "
                + $"it cannot pass about {kn.AsWritten(Math.Clamp(kn.Value, reach.Least, reach.Greatest))}"
                + (outside.Length > 3 ? $" ({outside.Length} levers are impossible)" : ""),
                "check the source of the table and its unit, and `beam` and `depth`");
        }

        return outside.Length == 0;
    }

    /// <summary>Warns of a trim whose levers copy another's although KM differs. A box may repeat its levers, but KM too.</summary>
    private static void CheckRepeats(Grid<double> grid, HydrostaticTable hydrostatics, TableDiagnostics report)
    {
        double? Km(Layer<GridLine> layer) => hydrostatics.Near(grid.Key, layer.Rows[layer.Rows.Count / 2].Key.Value, layer.Trim.Value)?.Kmt;

        foreach (IGrouping<double, Layer<GridLine>> alike in grid.Layers.GroupBy(layer => Levers(layer).Sum()))
        {
            Layer<GridLine> original = alike.First();
            foreach (Layer<GridLine> copy in alike.Skip(1)
                .Where(copy => Math.Abs(Km(copy) - Km(original) ?? 0) > 0.01 && Levers(copy).SequenceEqual(Levers(original))))
            {
                report.WarnOfData(
                    copy.Rows[0].Key.Source,
                    $"the KN table for trim {copy.Trim.Written} repeats that for trim {original.Trim.Written} "
                    + $"{original.Rows[0].Key.SeenFrom(copy.Rows[0].Key)}, though her KM differs between them",
                    "export each trim again, or leave the wrong one out");
            }
        }
    }

    private static IEnumerable<double> Levers(Layer<GridLine> layer) => layer.Rows.SelectMany(row => row.Values).Select(kn => kn.Value);
}
