using MathNet.Numerics.RootFinding;

namespace BookletGen.Stability.Curves;

/// <summary>
/// The squall curves of the worst of several sides, conditions or configurations. The worst allows the least heel in a given
/// wind, so at each heel the greatest wind speed is taken. There must be at least one response.
/// </summary>
internal sealed record SquallEnvelope(IReadOnlyList<GustResponse> Responses)
{
    /// <summary>The squalls for which curves are drawn, in knots.</summary>
    public static IReadOnlyList<double> Speeds { get; } = [30, 45, 60];

    /// <summary>The least steady heel angle of all the sides, conditions or configurations.</summary>
    public Angle SteadyHeel => Responses.Min(response => response.SteadyHeel);

    /// <summary>The steady heel angle as the master is given it: in whole degrees, rounded down.</summary>
    public Angle StatedHeel => Angle.FromDegrees(Math.Floor(SteadyHeel.Degrees));

    /// <summary>The heel beyond which the squall curves have no meaning.</summary>
    public Angle Limit => Responses.Min(response => response.Limit);

    /// <summary>Returns the mean wind in which she may be sailed at a heel and just survive a squall.</summary>
    public double WindSpeed(double squall, Angle heel) => squall * Responses.Max(response => response.SpeedRatio(heel));

    /// <summary>Returns the speed of the squall that would flood her when she is sailing at a heel in a mean wind.</summary>
    public double FloodingSquall(double wind, Angle heel) => wind / WindSpeed(1, heel);

    /// <summary>The greatest heel in a mean wind that is safe both against a squall and against gusts.</summary>
    public Angle SafeHeel(double squall, double wind)
    {
        double Shortfall(double degrees) => WindSpeed(squall, Angle.FromDegrees(degrees)) - wind;

        if (Shortfall(0) >= 0)
        {
            return Angle.Zero;
        }

        double steady = SteadyHeel.Degrees;
        return Shortfall(steady) <= 0 ? SteadyHeel : Angle.FromDegrees(Bisection.FindRoot(Shortfall, 0, steady, 1e-7, 200));
    }
}
