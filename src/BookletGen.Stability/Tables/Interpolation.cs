namespace BookletGen.Stability.Tables;

/// <summary>One figure of a table, at the key of its row.</summary>
internal readonly record struct TableSample(double Key, double Value);

/// <summary>A figure read between the rows of a table, and how far from it the true one may lie, either way.</summary>
internal readonly record struct Interpolated(double Value, double Error);

/// <summary>
/// Reads between rows by a cubic through the nearest four, and bounds its error by how far the cubics through other neighbours
/// disagree with it. They agree where the figures run smoothly, and part at a corner or where the rows are too far apart.
/// </summary>
internal static class Interpolation
{
    /// <summary>A corner between two rows moves the true figure by up to this many times the disagreement among the cubics.</summary>
    private const double CornerFactor = 3;

    /// <summary>Rows closer together than this share of the gap being interpolated are skipped: they would only magnify rounding.</summary>
    private const double LeastSpacing = 0.3;

    /// <summary>A step in a table may be this many times what extrapolating across it misses by, as the slope may change too.</summary>
    private const double StepFactor = 1.5;

    private const int RowsEachSide = 4, RowsOfParabola = 3;

    /// <summary>Returns the rows to interpolate among at a key, in order; on a row, that row alone. The key must be in the table.</summary>
    public static TRow[] Around<TRow>(IReadOnlyList<TRow> rows, Func<TRow, double> key, double at)
    {
        int upper = 0;
        while (upper < rows.Count - 1 && key(rows[upper]) < at - Bracket.Slack)
        {
            upper++;
        }

        if (upper == 0 || key(rows[upper]) <= at + Bracket.Slack)
        {
            return [rows[upper]];
        }

        double spacing = LeastSpacing * (key(rows[upper]) - key(rows[upper - 1]));
        List<TRow> Outward(int from, int step)
        {
            List<TRow> taken = [rows[from]];
            for (int n = from + step; n >= 0 && n < rows.Count && taken.Count < RowsEachSide; n += step)
            {
                if (Math.Abs(key(rows[n]) - key(taken[^1])) >= spacing)
                {
                    taken.Add(rows[n]);
                }
            }

            return taken;
        }

        List<TRow> below = Outward(upper - 1, -1);
        below.Reverse();
        return [.. below, .. Outward(upper, 1)];
    }

    /// <summary>Interpolates by a cubic through rows from <see cref="Around"/>. Two rows show no bend: a chord, with no error.</summary>
    public static Interpolated Smooth(ReadOnlySpan<TableSample> samples, double at)
    {
        if (samples.Length <= 2)
        {
            return new Interpolated(Polynomial(samples, at), 0);
        }

        int lower = Lower(samples, at);
        int count = Math.Min(samples.Length, 4);
        double best = Polynomial(samples.Slice(Math.Clamp(lower - 1, 0, samples.Length - count), count), at);

        // With few rows, or at the end of the table, there may be no other cubic, so curves of one row fewer are rivals too.
        bool isCentred = lower >= 1 && lower + 2 < samples.Length && samples.Length > 4;
        double disagreement = 0;
        for (int rows = isCentred ? count : count - 1; rows <= count; rows++)
        {
            for (int first = Math.Max(lower + 2 - rows, 0); first <= lower && first + rows <= samples.Length; first++)
            {
                disagreement = Math.Max(disagreement, Math.Abs(Polynomial(samples.Slice(first, rows), at) - best));
            }
        }

        return new Interpolated(best, CornerFactor * disagreement);
    }

    /// <summary>Interpolates on the straight line between two rows, as a master would. The error includes its gap from the cubic.</summary>
    public static Interpolated Straight(ReadOnlySpan<TableSample> samples, double at)
    {
        double chord = Polynomial(samples.Length > 2 ? samples.Slice(Lower(samples, at), 2) : samples, at);
        Interpolated smooth = Smooth(samples, at);
        return new Interpolated(chord, Math.Abs(smooth.Value - chord) + smooth.Error);
    }

    /// <summary>
    /// Returns how far the true value at a key may lie from a figure read there, even if the table has a step between the two rows. The
    /// rows of one side are run on across the gap, and trusted as far as they foretell the row beyond. Infinite with only two rows.
    /// </summary>
    public static double FromOneSide(ReadOnlySpan<TableSample> samples, double at, double figure)
    {
        double Error(ReadOnlySpan<TableSample> side, TableSample across)
        {
            if (side.Length < 2)
            {
                return double.PositiveInfinity;
            }

            double near = Polynomial(side, at);
            double miss = StepFactor * (across.Value - Polynomial(side, across.Key));
            return Math.Max(Math.Abs(near - figure), Math.Abs(near + miss - figure));
        }

        if (samples.Length == 1)
        {
            return 0;
        }

        int upper = Lower(samples, at) + 1;
        return Math.Min(
            Error(samples[Math.Max(upper - RowsOfParabola, 0)..upper], samples[upper]),
            Error(samples[upper..Math.Min(upper + RowsOfParabola, samples.Length)], samples[upper - 1]));
    }

    private static int Lower(ReadOnlySpan<TableSample> samples, double at)
    {
        int lower = 0;
        while (lower < samples.Length - 2 && samples[lower + 1].Key <= at)
        {
            lower++;
        }

        return lower;
    }

    /// <summary>Evaluates Lagrange's polynomial through all the samples.</summary>
    private static double Polynomial(ReadOnlySpan<TableSample> samples, double at)
    {
        double sum = 0;
        for (int n = 0; n < samples.Length; n++)
        {
            double term = samples[n].Value;
            for (int other = 0; other < samples.Length; other++)
            {
                term *= other == n ? 1 : (at - samples[other].Key) / (samples[n].Key - samples[other].Key);
            }

            sum += term;
        }

        return sum;
    }
}
