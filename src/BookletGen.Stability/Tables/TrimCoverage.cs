namespace BookletGen.Stability.Tables;

/// <summary>How far a table of only one or two trims can be trusted at a waterline, since it cannot itself show what trim does.</summary>
/// <param name="Unseen">
/// The trim, in metres, whose effect on the table is not known. With one trim it is her distance from that trim; with two it is the part
/// that a straight line between them misses; with more it is zero.
/// </param>
/// <param name="Gap">Why the table cannot answer at all; null where it can.</param>
internal sealed record TrimCoverage(double Unseen, Refusal? Gap)
{
    /// <summary>Beyond this share of LBP, a table of one trim no longer stands for another (MSC/Circ.920, 3.4.3).</summary>
    public const double ReachOfOneTrim = 0.01;

    /// <summary>
    /// The error of a straight line between two trims grows as the square of their distance apart, until that distance is about her draught
    /// and an end of her bottom leaves the water. The error is then this many times what a corner in the figures would cost.
    /// </summary>
    private const double BetweenTwoTrims = 2;

    /// <summary>Returns how well a table's trims cover a waterline. The table's name, a plural, is used in the refusal.</summary>
    public static TrimCoverage Of(string table, IEnumerable<double> trims, Hydrostatics upright, double lbp)
    {
        double[] distances = [.. trims.Select(trim => Math.Abs(upright.Trim - trim))];
        Refusal? gap = distances.Length <= 2 && distances.Min() > (ReachOfOneTrim * lbp) + Bracket.Slack
            ? new Refusal($"the {table} have no trim within 1 % of LBP of hers", $"supply {table} for trims close on both sides of hers")
            : null;
        return distances switch
        {
            [var only] => new(only, gap),
            [var first, var second] => new(BetweenTwoTrims * first * second / Math.Max(first + second, upright.Draught), gap),
            _ => new(0, null),
        };
    }
}
