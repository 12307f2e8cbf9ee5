using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>Looks through one trim's KN for a lever that is off the run of its neighbours.</summary>
internal static class LeverOutliers
{
    /// <summary>In metres.</summary>
    private const double LeastSlip = 0.02;

    /// <summary>Of the greatest lever, where there are too few rows to compare and only the run of the heels can tell.</summary>
    private const double LeastSlipAlongHeels = 0.04;

    /// <summary>Up to this heel the curve of a catamaran or a pontoon may turn too sharply to be judged by itself.</summary>
    private const double BilgeAndDeck = 20;

    public static void Check(IReadOnlyList<double> heels, IReadOnlyList<GridLine> rows, TableDiagnostics report)
    {
        double greatest = rows.Max(row => row.Values.Max(kn => Math.Abs(kn.Value)));
        double resolution = Math.Min(rows[0].Values.Min(kn => kn.Resolution), 0.1);
        double[] keys = [.. rows.Select(row => row.Key.Value)];
        ColumnTrend[] columns = [.. heels.Select((_, n) => new ColumnTrend(keys, [.. rows.Select(row => row.Values[n].Value)], resolution))];
        for (int r = 0; r < rows.Count; r++)
        {
            IReadOnlyList<TableFigure> levers = rows[r].Values;
            var along = new ColumnTrend(heels, [.. levers.Select(kn => kn.Value)], resolution);

            // The further apart the rows, the more the hull may change between them.
            double spread = Math.Abs(keys[Math.Min(r + 1, keys.Length - 1)] / keys[Math.Max(r - 1, 0)]);
            double least = Math.Max(LeastSlip, 0.003 * greatest) * Math.Max(1, Math.Pow(spread, columns[0].IsEnd(r) ? 4 : 2));
            double?[] expected =
            [
                .. heels.Select((heel, n) => rows.Count >= ColumnTrend.FewestRows ? columns[n].Expected(r, least)
                    : along.IsEnd(n) || heel <= BilgeAndDeck ? null
                    : along.Expected(n, LeastSlipAlongHeels * greatest)),
            ];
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
                if (lever is { } likely && (rows.Count < ColumnTrend.FewestRows || IsAlone(n, likely)))
                {
                    ColumnTrend.WarnOfOutlier(levers[n], likely, report);
                }
            }

            // A row may truly break from the run; but then the heels on either side break with it, and its own curve stays fair.
            bool IsAlone(int n, double likely)
            {
                double slip = Math.Abs(levers[n].Value - likely);
                return ((int[])[n - 1, n + 1]).Where(other => other >= 0 && other < heels.Count)
                        .All(other => Math.Abs(levers[other].Value - columns[other].Suggested(r)) < slip / 4)
                    && ((r > 1 && r < rows.Count - 2) || heels.Count < ColumnTrend.FewestRows || along.IsEnd(n)
                        || Math.Abs(likely - along.Suggested(n)) < Math.Abs(levers[n].Value - along.Suggested(n)));
            }
        }
    }
}
