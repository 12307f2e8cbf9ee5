namespace BookletGen.Stability.Tables;

/// <summary>Two neighbouring rows of a table, and how far a value lies from the lower to the upper. On a row, both are that row.</summary>
internal readonly record struct RowPair<T>(T Lower, T Upper, double Fraction)
{
    public double Interpolate(Func<T, double> value) => double.Lerp(value(Lower), value(Upper), Fraction);
}

internal static class Bracket
{
    /// <summary>A value this near a row is on it: binary noise must not put a condition outside her tables.</summary>
    public const double Slack = 1e-9;

    /// <summary>Finds a value among rows whose keys rise. Null outside them: tables do not extrapolate.</summary>
    public static RowPair<T>? Find<T>(IReadOnlyList<T> rows, Func<T, double> key, double value)
    {
        if (!(value >= key(rows[0]) - Slack && value <= key(rows[^1]) + Slack))
        {
            return null;
        }

        int low = 0;
        int high = rows.Count - 1;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = key(rows[middle]) <= value ? (middle, high) : (low, middle);
        }

        (T lower, T upper) = (rows[low], rows[high]);
        if (value - key(lower) <= Slack)
        {
            return new RowPair<T>(lower, lower, 0);
        }

        return key(upper) - value <= Slack ? new(upper, upper, 0) : new(lower, upper, (value - key(lower)) / (key(upper) - key(lower)));
    }
}
