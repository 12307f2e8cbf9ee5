namespace BookletGen.Stability.Curves;

/// <summary>Two cases, in whole knots and degrees, that show the master how to read this vessel's own squall curves.</summary>
/// <param name="Exposed">Sailing in a light wind at a heel that even the weakest squall drawn would turn into flooding.</param>
/// <param name="Reefed">The same wind, with the heel reduced until she stands the middle squall.</param>
/// <param name="Pressed">Sailing hard, yet inside the steady heel angle, where only a strong squall would flood her.</param>
internal sealed record SquallExamples(SailingPoint Exposed, SailingPoint Reefed, SailingPoint Pressed)
{
    /// <summary>Returns the examples for her squall curves; null if she is so tender, or so listed, that whole figures give none.</summary>
    public static SquallExamples? Of(SquallEnvelope curves)
    {
        IReadOnlyList<double> squalls = SquallEnvelope.Speeds;
        SailingPoint At(double wind, Angle heel) => new(wind, heel, curves.FloodingSquall(wind, heel));
        Angle Share(double share) => Angle.FromDegrees(Math.Floor(share * curves.SteadyHeel.Degrees));

        double light = Math.Floor(0.9 * curves.WindSpeed(squalls[0], Share(0.6)));
        double strong = Math.Round(curves.WindSpeed((squalls[1] + squalls[2]) / 2, Share(0.75)));
        if (Share(0.6) <= Angle.Zero || light < 1)
        {
            return null;
        }

        Angle reefed = Angle.FromDegrees(Math.Floor(curves.SafeHeel(squalls[1], light).Degrees));
        return curves.WindSpeed(1, reefed) > 0 && reefed > Angle.Zero
            ? new SquallExamples(At(light, Share(0.6)), At(light, reefed), At(strong, Share(0.75)))
            : null;
    }
}

/// <summary>A mean apparent wind and mean heel, with the squall that would then heel her to downflooding. Speeds are in knots.</summary>
internal sealed record SailingPoint(double Wind, Angle Heel, double FloodingSquall);
