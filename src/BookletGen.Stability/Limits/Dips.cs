using BookletGen.Stability.Damage;

namespace BookletGen.Stability.Limits;

/// <summary>
/// Finds lower KGs at which she would rest before a dip in her levers, with hardly any range, although with G higher she heels past
/// the dip and has plenty. A sponson that leaves the water makes such a dip.
/// </summary>
internal static class Dips
{
    private const double StepDegrees = 0.25;

    /// <summary>In metres of KG: a shallower dip is the noise of the curve.</summary>
    private const double Shallowest = 1e-4;

    /// <summary>For each dip between upright and her rest, a KG near its bottom and one near its top.</summary>
    public static IEnumerable<double> Of(Residual side)
    {
        // At each heel this is the KG at which she would rest there. It rises with heel unless there is a dip.
        double Balancing(Angle heel) => side.Curve.Kg + (side.Curve.At(heel) / heel.Sin);

        (double crest, double trough) = (double.NegativeInfinity, double.NegativeInfinity);
        for (double degrees = StepDegrees; degrees < side.Rest.Degrees + StepDegrees; degrees += StepDegrees)
        {
            double kg = Balancing(Angle.Min(Angle.FromDegrees(degrees), side.Rest));
            if (kg < crest)
            {
                trough = Math.Min(trough, kg);
                continue;
            }

            if (crest - trough > Shallowest)
            {
                yield return double.Lerp(trough, crest, 0.1);
                yield return double.Lerp(trough, crest, 0.9);
            }

            (crest, trough) = (kg, kg);
        }
    }
}
