using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>Looks down each column of one trim's hydrostatics for a figure that is off the trend of its neighbours.</summary>
internal static class HydrostaticOutliers
{
    /// <summary>The least departure from the trend that draws a warning, as a fraction of the figure.</summary>
    private const double LeastSlip = 0.012;

    /// <summary>The least departure of the LCB or LCF from the trend that draws a warning, as a fraction of the LBP.</summary>
    private const double LeastShift = 0.005;

    public static void Check(IReadOnlyList<HydrostaticRow> rows, double lbp, TableDiagnostics report)
    {
        if (rows.Count < ColumnTrend.FewestRows)
        {
            CheckFew([.. rows.Select(row => row.Lcb)], lbp, report);
            CheckFew([.. rows.Select(row => row.Lcf)], lbp, report);
            return;
        }

        double[] draughts = [.. rows.Select(row => row.Draught.Value)];
        Curve? Of(Func<HydrostaticRow, TableFigure?> column, double? least = null, bool isMetacentre = false)
        {
            TableFigure[] figures = [.. rows.Select(column).OfType<TableFigure>()];
            double[] moments = [.. figures.Zip(rows, (figure, row) => row.Displacement.Value * figure.Value)];
            return figures.Length < rows.Count
                ? null
                : new Curve(figures, new ColumnTrend(draughts, figures), least, isMetacentre ? new(draughts, moments, 0) : null);
        }

        Curve?[] columns = [Of(row => row.Tpc), Of(row => row.Mct), Of(row => row.Kmt, null, true), Of(row => row.Kml, null, true)];
        Curve[] waterplane = [.. columns.OfType<Curve>()];
        Curve[] body = [.. new[] { Of(row => row.Displacement), Of(row => row.Lcb, LeastShift * lbp), Of(row => row.Vcb) }.OfType<Curve>()];
        Curve[] all = [.. body, Of(row => row.Lcf, LeastShift * lbp)!, .. waterplane];
        for (int n = 0; n < rows.Count; n++)
        {
            // Just above the keel, a hull may change out of all recognition from one row to the next.
            double leeway = n == 0 ? Math.Max(1, Math.Pow(rows[1].Displacement.Value / rows[0].Displacement.Value, 3)) : 1;
            foreach (Curve curve in all)
            {
                TableFigure figure = curve.Figures[n];
                double least = leeway * (curve.Least ?? (LeastSlip * Math.Abs(figure.Value)));
                if (curve.Trend.Expected(n, least) is not { } expected
                    || (curve.Moments is { } moments && moments.Expected(n, least * rows[n].Displacement.Value) is null))
                {
                    continue;
                }

                // Where a chine, a deck or a bridge between two hulls meets the water, all that depends on the waterplane turns together.
                double departure = Math.Abs((figure.Value - expected) / (curve.Least is null ? expected : lbp));
                bool isFeature = (curve.Trend.IsEnd(n) || !body.Contains(curve))
                    && waterplane.Any(other => other != curve && (other.Moments ?? other.Trend).Departure(n) > Math.Min(departure, 1) / 3);
                if (!isFeature)
                {
                    ColumnTrend.WarnOfOutlier(figure, expected, report);
                }
            }
        }
    }

    /// <summary>Checks a table of three or four rows, which can show only a gross slip: one centre far from others that agree.</summary>
    private static void CheckFew(TableFigure[] centres, double lbp, TableDiagnostics report)
    {
        foreach (TableFigure figure in centres.Length < 3 ? [] : centres)
        {
            double[] others = [.. centres.Where(other => !ReferenceEquals(other, figure)).Select(other => other.Value)];
            if (Math.Abs(figure.Value - others.Average()) > (0.12 * lbp) + (5 * (others.Max() - others.Min())))
            {
                ColumnTrend.WarnOfOutlier(figure, others.Average(), report);
            }
        }
    }

    /// <summary>A column of hydrostatics, its trend against draught, and for a position its tolerance in metres.</summary>
    /// <remarks>For KM, <paramref name="Moments"/> is the trend of Δ·KM, which stays smooth where KM soars at light draughts.</remarks>
    private sealed record Curve(TableFigure[] Figures, ColumnTrend Trend, double? Least, ColumnTrend? Moments);
}
