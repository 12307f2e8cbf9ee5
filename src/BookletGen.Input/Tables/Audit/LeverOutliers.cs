using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>Looks through one trim's KN for a lever that is off the trend of its neighbours.</summary>
internal static class LeverOutliers
{
    /// <summary>The least departure of a lever from its column's trend that draws a warning, in metres.</summary>
    private const double LeastSlip = 0.02;

    /// <summary>The tolerance along a row's own KN curve, as a fraction of the greatest lever, in a table with few rows.</summary>
    private const double LeastSlipAlongHeels = 0.04;

    /// <summary>The heel in degrees up to which a catamaran's or pontoon's KN curve may turn too sharply to show outliers.</summary>
    private const double KnuckleHeel = 20;

    public static void Check(IReadOnlyList<double> heels, IReadOnlyList<GridLine> rows, TableDiagnostics report)
    {
        double greatest = rows.Max(row => row.Values.Max(kn => Math.Abs(kn.Value)));
        double resolution = Math.Min(rows[0].Values.Min(kn => kn.Resolution), 0.1);
        double[] keys = [.. rows.Select(row => row.Key.Value)];
        ColumnTrend[] columns = [.. heels.Select((_, n) => new ColumnTrend(keys, [.. rows.Select(r => r.Values[n].Value)], resolution))];
        bool hasFewRows = rows.Count < ColumnTrend.FewestRows;
        for (int r = 0; r < rows.Count; r++)
        {
            IReadOnlyList<TableFigure> levers = rows[r].Values;
            var along = new ColumnTrend(heels, [.. levers.Select(kn => kn.Value)], resolution);

            // The further apart the rows, the more the hull may change between them.
            double spread = Math.Abs(keys[Math.Min(r + 1, keys.Length - 1)] / keys[Math.Max(r - 1, 0)]);
            double least = Math.Max(LeastSlip, 0.003 * greatest) * Math.Max(1, Math.Pow(spread, columns[0].IsEnd(r) ? 4 : 2));
            double? OnCurve(int n) => along.IsEnd(n) || heels[n] <= KnuckleHeel ? null : along.Expected(n, LeastSlipAlongHeels * greatest);
            double?[] expected = [.. columns.Select((column, n) => hasFewRows ? OnCurve(n) : column.Expected(r, least))];
            if (!columns[0].IsEnd(r) && expected.Count(lever => lever is not null) * 3 > Math.Max(heels.Count, 3) * 2)
            {
                report.WarnOfData(
                    rows[r].Key.Source,
                    $"{rows[r].Key.Quote}, and most of the levers in its row are off the run of the rows on either side",
                    "check that the row is for this waterline and trim");
                continue;
            }

            foreach ((int n, double? lever) in expected.Index())
            {
                if (lever is { } likely && (hasFewRows || IsAlone(n, likely)))
                {
                    ColumnTrend.WarnOfOutlier(levers[n], likely, report);
                }
            }

            // A row may truly break from the trend; but then the heels on either side break with it, and its own curve stays fair.
            bool IsAlone(int n, double likely)
            {
                double slip = Math.Abs(levers[n].Value - likely);
                bool neighboursFit = ((int[])[n - 1, n + 1]).Where(other => other >= 0 && other < heels.Count)
                    .All(other => Math.Abs(levers[other].Value - columns[other].Suggested(r)) < slip / 4);
                bool needsCurve = (r <= 1 || r >= rows.Count - 2) && heels.Count >= ColumnTrend.FewestRows && !along.IsEnd(n);
                return neighboursFit
                    && (!needsCurve || Math.Abs(likely - along.Suggested(n)) < Math.Abs(levers[n].Value - along.Suggested(n)));
            }
        }
    }
}
