namespace BookletGen.Stability.Limits;

/// <summary>
/// Finds lower KGs at which she would rest before a dip in her levers, with hardly any range, although with G higher she heels past
/// the dip and has plenty. A sponson that leaves the water makes such a dip.
/// </summary>
internal static class LeverDips
{
    private const double StepDegrees = 0.25;

    /// <summary>The shallowest dip in her levers that counts, in metres of KG. Less is the noise of the curve.</summary>
    private const double Shallowest = 1e-4;

    /// <summary>Where a dip in her levers is tried, as shares of the way from its bottom to its top. At its ends it may not show.</summary>
    private static readonly double[] Shares = [0.1, 0.3, 0.5, 0.7, 0.9];

    /// <summary>Returns some KGs within each dip in her levers between upright and her angle of rest.</summary>
    public static IEnumerable<double> Of(ResidualStability side)
    {
        // The KG at which she would rest at a heel. That KG rises with heel unless there is a dip.
        double Balancing(Angle heel) => side.Curve.Kg + (side.Curve.At(heel) / heel.Sin);

        var dips = new List<Interval>();
        var dip = new Interval(double.NegativeInfinity, double.NegativeInfinity);
        for (double degrees = StepDegrees; degrees < side.Rest.Degrees; degrees += StepDegrees)
        {
            double kg = Balancing(Angle.FromDegrees(degrees));
            if (kg < dip.Greatest)
            {
                dip = dip with { Least = Math.Min(dip.Least, kg) };
            }
            else
            {
                dips.Add(dip);
                dip = new Interval(kg, kg);
            }
        }

        return dips.Append(dip).Select(each => each with { Greatest = Math.Min(each.Greatest, side.Curve.Kg) })
            .Where(each => each.Length > Shallowest)
            .SelectMany(each => Shares.Select(share => double.Lerp(each.Least, each.Greatest, share)));
    }
}
