using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>Looks down each column of one trim's hydrostatics for a figure that is off the run of its neighbours.</summary>
internal static class HydrostaticOutliers
{
    /// <summary>Of the figure itself.</summary>
    private const double LeastSlip = 0.012;

    /// <summary>Of her length, for the LCB and the LCF.</summary>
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
            return figures.Length < rows.Count ? null : new Curve(figures, new ColumnTrend(draughts, figures), least)
            {
                Moments = isMetacentre
                    ? new ColumnTrend(draughts, [.. rows.Select((row, n) => row.Displacement.Value * figures[n].Value)], 0)
                    : null,
            };
        }

        Curve[] waterplane =
        [
            .. new[]
            {
                Of(row => row.Tpc), Of(row => row.Mct), Of(row => row.Kmt, null, true), Of(row => row.Kml, null, true),
            }.OfType<Curve>(),
        ];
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
                if (curve.Run.Expected(n, least) is not { } expected
                    || (curve.Moments is { } moments && moments.Expected(n, least * rows[n].Displacement.Value) is null))
                {
                    continue;
                }

                // Where a chine, a deck or a bridge between two hulls meets the water, all that depends on the waterplane turns together.
                double departure = Math.Abs((figure.Value - expected) / (curve.Least is null ? expected : lbp));
                bool isFeature = (curve.Run.IsEnd(n) || !body.Contains(curve))
                    && waterplane.Any(other => other != curve && (other.Moments ?? other.Run).Departure(n) > Math.Min(departure, 1) / 3);
                if (!isFeature)
                {
                    ColumnTrend.WarnOfOutlier(figure, expected, report);
                }
            }
        }
    }

    /// <summary>Three or four rows show only a gross slip: one centre far from others that agree.</summary>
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

    /// <param name="Figures">One column.</param>
    /// <param name="Run">Its run against draught.</param>
    /// <param name="Least">The least slip in metres, for a position; null where it is a share of the figure.</param>
    private sealed record Curve(TableFigure[] Figures, ColumnTrend Run, double? Least)
    {
        /// <summary>A metacentre soars as the displacement falls, but its moment, Δ·KM, runs smoothly.</summary>
        public ColumnTrend? Moments { get; init; }
    }
}
