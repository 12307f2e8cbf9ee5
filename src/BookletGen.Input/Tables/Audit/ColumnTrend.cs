using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>
/// Finds outliers in a column of figures. A hull's curves have knuckles and steps, but a true figure beside one still continues the trend
/// from one side or the other; a typing slip continues neither.
/// </summary>
/// <param name="keys">The draught, displacement or sounding of each row, rising strictly.</param>
/// <param name="values">The column's figure in each row.</param>
/// <param name="resolution">The value of one unit in the figures' last decimal place.</param>
internal sealed class ColumnTrend(IReadOnlyList<double> keys, IReadOnlyList<double> values, double resolution)
{
    /// <summary>The fewest rows that show a trend.</summary>
    public const int FewestRows = 5;

    /// <summary>The sets of neighbours, as row offsets, through which polynomials predict an inner row; the best first.</summary>
    private static readonly int[][] Inner = [[-2, -1, 1, 2], [-1, 1, 2], [-2, -1, 1], [-1, 1], [-2, -1], [1, 2], [-3, -2, -1], [1, 2, 3]];

    private static readonly int[][] Outer = [[1, 2, 3], [-3, -2, -1], [1, 2], [-2, -1], [1, 2, 3, 4], [-4, -3, -2, -1]];

    /// <summary>Takes the resolution from the figures, but as 0.1 at worst: round figures are more often exact than coarse.</summary>
    public ColumnTrend(IReadOnlyList<double> keys, IReadOnlyList<TableFigure> figures)
        : this(keys, [.. figures.Select(figure => figure.Value)], Math.Min(figures[0].Resolution, 0.1 * Math.Abs(figures[0].Scale.Factor)))
    {
    }

    public static void WarnOfOutlier(TableFigure figure, double expected, TableDiagnostics report) => report.WarnOfData(
        figure.Source, $"{figure.Quote}, off the run of its neighbours, which suggest about {figure.AsWritten(expected)}",
        "check it against the source of the table");

    /// <summary>Warns of each outlier in a column, from a given row to the last but one.</summary>
    public static void WarnOfInnerOutliers(double[] keys, TableFigure[] figures, int firstRow, double least, TableDiagnostics report)
    {
        ColumnTrend? trend = figures.Length < FewestRows ? null : new ColumnTrend(keys, figures);
        for (int row = firstRow; row < figures.Length - 1; row++)
        {
            if (trend?.Expected(row, least) is { } expected)
            {
                WarnOfOutlier(figures[row], expected, report);
            }
        }
    }

    public bool IsEnd(int row) => row == 0 || row == keys.Count - 1;

    /// <summary>Returns the value that the nearest rows predict for a row. The column must be long enough to show a trend.</summary>
    public double Suggested(int row) => Through(row, NeighbourSets(row).First()).Value;

    /// <summary>Returns how far a row's figure is from the value that its neighbours predict, as a fraction of the figure.</summary>
    public double Departure(int row) => Math.Abs((Suggested(row) / values[row]) - 1);

    /// <summary>Returns the value predicted from the neighbouring rows if a row's figure is an outlier; else null.</summary>
    /// <remarks>A departure under <paramref name="least"/> is tolerated, and twice that in the first and last rows.</remarks>
    public double? Expected(int row, double least)
    {
        if (keys.Count < FewestRows)
        {
            return null;
        }

        (double low, double high, double noise) = (double.MaxValue, double.MinValue, 0);
        foreach (int[] offsets in NeighbourSets(row))
        {
            (double value, double gain) = Through(row, offsets);
            (low, high) = (Math.Min(low, value), Math.Max(high, value));
            noise = offsets.Length <= 3 ? Math.Max(noise, (gain + 1) * resolution / 2) : noise;
        }

        // Where the predictions disagree the curve is rough, and the margin grows with their spread.
        double margin = noise + (IsEnd(row) ? (2 * least) + (3 * (high - low)) : least + (high - low));

        // A row next to the first or last has no trend on that side, so it also passes if it is close to the end row's figure.
        bool continuesEnd = (row == 1 && Math.Abs(values[row] - values[0]) < least + noise)
            || (row == keys.Count - 2 && Math.Abs(values[row] - values[^1]) < least + noise);
        return !continuesEnd && (values[row] < low - margin || values[row] > high + margin) ? Suggested(row) : null;
    }

    private IEnumerable<int[]> NeighbourSets(int row) =>
        (IsEnd(row) ? Outer : Inner).Where(offsets => row + offsets[0] >= 0 && row + offsets[^1] < keys.Count);

    /// <summary>Returns the Lagrange polynomial through some neighbours at a row, and how much it magnifies their rounding.</summary>
    private (double Value, double Gain) Through(int row, int[] offsets)
    {
        (double value, double gain) = (0, 0);
        foreach (int a in offsets)
        {
            double weight = 1;
            foreach (int b in offsets)
            {
                weight *= a == b ? 1 : (keys[row] - keys[row + b]) / (keys[row + a] - keys[row + b]);
            }

            (value, gain) = (value + (weight * values[row + a]), gain + Math.Abs(weight));
        }

        return (value, gain);
    }
}
