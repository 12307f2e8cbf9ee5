using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>
/// A column of figures against the key of their rows. A hull's curves have knuckles and steps, but a figure beside one still
/// continues the run from one side or the other. A slip continues neither.
/// </summary>
/// <param name="keys">Rising strictly.</param>
/// <param name="values">One for each key.</param>
/// <param name="resolution">The worth of their last digit.</param>
internal sealed class ColumnTrend(IReadOnlyList<double> keys, IReadOnlyList<double> values, double resolution)
{
    /// <summary>Fewer rows than this do not show a run.</summary>
    public const int FewestRows = 5;

    /// <summary>The neighbours through which a polynomial is laid, the most trusted first.</summary>
    private static readonly int[][] Inner = [[-2, -1, 1, 2], [-1, 1, 2], [-2, -1, 1], [-1, 1], [-2, -1], [1, 2], [-3, -2, -1], [1, 2, 3]];

    private static readonly int[][] Outer = [[1, 2, 3], [-3, -2, -1], [1, 2], [-2, -1], [1, 2, 3, 4], [-4, -3, -2, -1]];

    /// <summary>A column of round figures is more often exact than coarse, so its rounding is taken as no worse than a tenth.</summary>
    public ColumnTrend(IReadOnlyList<double> keys, IReadOnlyList<TableFigure> figures)
        : this(keys, [.. figures.Select(figure => figure.Value)], Math.Min(figures[0].Resolution, 0.1 * Math.Abs(figures[0].Scale.Factor)))
    {
    }

    public static void WarnOfOutlier(TableFigure figure, double expected, TableDiagnostics report) => report.WarnOfData(
        figure.Source, $"{figure.Quote}, off the run of its neighbours, which suggest about {figure.AsWritten(expected)}",
        "check it against the source of the table");

    public bool IsEnd(int row) => row == 0 || row == keys.Count - 1;

    /// <summary>What the nearest neighbours suggest. Needs a run of the shortest length.</summary>
    public double Suggested(int row) => Through(row, Within(row).First()).Value;

    /// <summary>How far the figure is from that, as a share of itself.</summary>
    public double Departure(int row) => Math.Abs((Suggested(row) / values[row]) - 1);

    /// <summary>What the neighbours suggest, if the figure is clear of all that they could; else null.</summary>
    /// <param name="row">The figure's row.</param>
    /// <param name="least">A departure smaller than this is let pass; at either end, one of twice this.</param>
    public double? Expected(int row, double least)
    {
        if (keys.Count < FewestRows)
        {
            return null;
        }

        (double low, double high, double noise) = (double.MaxValue, double.MinValue, 0);
        foreach (int[] offsets in Within(row))
        {
            (double value, double gain) = Through(row, offsets);
            (low, high) = (Math.Min(low, value), Math.Max(high, value));
            noise = offsets.Length <= 3 ? Math.Max(noise, (gain + 1) * resolution / 2) : noise;
        }

        // Where they disagree the curve is rough, and the margin grows with that.
        double margin = noise + (IsEnd(row) ? (2 * least) + (3 * (high - low)) : least + (high - low));

        // The row next to an end has no run on that side, only the end itself.
        double? end = row == 1 ? values[0] : row == keys.Count - 2 ? values[^1] : null;
        bool continuesEnd = Math.Abs(values[row] - end ?? double.MaxValue) < least + noise;
        return !continuesEnd && (values[row] < low - margin || values[row] > high + margin) ? Suggested(row) : null;
    }

    private IEnumerable<int[]> Within(int row) =>
        (IsEnd(row) ? Outer : Inner).Where(offsets => row + offsets[0] >= 0 && row + offsets[^1] < keys.Count);

    /// <summary>Lagrange's polynomial at a row, and how much it magnifies rounding.</summary>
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
