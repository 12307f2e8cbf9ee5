using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>Tests immersion angles against their neighbours, and against the waterlines that the cross curves contain.</summary>
internal static class ImmersionAudit
{
    /// <summary>The least departure of an angle from its column's trend that draws a warning, in degrees.</summary>
    private const double LeastSlip = 1.5;

    /// <summary>How far an angle may lie outside the range estimated from the cross curves, in degrees.</summary>
    private const double Tolerance = 4;

    /// <summary>Roughly how many rows are tested against the cross curves. A sample will do: a wrong column is all wrong.</summary>
    private const int MostTried = 40;

    public static void Check(
        Grid<string> grid, IReadOnlyList<Opening> openings, HydrostaticTable? hydrostatics, CrossCurveTable? crossCurves,
        TableDiagnostics report)
    {
        if (hydrostatics is not null && !CrossCurvesAudit.Overlaps(grid, hydrostatics, report))
        {
            return;
        }

        foreach (Layer<GridLine> layer in grid.Layers)
        {
            for (int n = 0; n < grid.Columns.Count; n++)
            {
                // The end rows are not tested: an angle may leap where a waterline only grazes the opening.
                GridLine[] rows = [.. layer.Rows.Where(row => double.IsFinite(row.Values[n].Value))];
                ColumnTrend.WarnOfInnerOutliers(
                    [.. rows.Select(row => row.Key.Value)], [.. rows.Select(row => row.Values[n])], firstRow: 1, LeastSlip, report);
            }
        }

        if (hydrostatics is null || crossCurves is null || HeeledWaterlines.Of(hydrostatics, crossCurves) is not { } waterlines)
        {
            return;
        }

        int stride = 1 + (grid.Lines.Count() / MostTried);
        (GridLine Row, HeeledWaterline Waterline)[] tried =
        [
            .. from line in grid.Layers.SelectMany(layer => layer.Rows.Select(row => (Layer: layer, Row: row)))
                .Where((_, n) => n % stride == 0)
               let upright = hydrostatics.Near(grid.Key, line.Row.Key.Value, line.Layer.Trim.Value)
               let waterline = upright is null ? null : waterlines.At(upright)
               where waterline is not null
               select (line.Row, waterline),
        ];
        Dictionary<string, Opening> placed = openings.Where(opening => opening.LowerEdge is not null).ToDictionary(opening => opening.Id);
        foreach ((int n, string id) in grid.Columns.Index().Where(column => placed.ContainsKey(column.Item)))
        {
            Disagreement.Report(
                [.. tried.Select(line => Against(line.Row.Values[n], line.Waterline.Estimate(placed[id], placed[id].Sides[0])))],
                $"check that the column is for {id}, and that opening's x, y and z", report);
        }
    }

    /// <summary>Tests a tabulated angle against its estimate, up to 90° only: beyond that, programs differ on what they tabulate.</summary>
    private static Disagreement? Against(TableFigure given, Immersion estimate)
    {
        double angle = Math.Min(given.Value, 90);
        if (angle >= Math.Min(estimate.Earliest.Degrees, 90) - Tolerance && angle <= estimate.Latest.Degrees + Tolerance)
        {
            return null;
        }

        string expected = estimate.Angle is { IsNever: false } likely
            ? $"at about {likely.Degrees:0}°"
            : $"no sooner than {Math.Min(estimate.Earliest.Degrees, 180):0}°";
        return new Disagreement(given, $"{given.Quote}, but by its position and the cross curves it immerses {expected}");
    }
}
