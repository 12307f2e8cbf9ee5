using MathNet.Numerics.RootFinding;

namespace BookletGen.Stability.Curves;

/// <summary>
/// The squall curves of the worst of several sides, conditions or configurations. The worst allows the least heel in a given
/// wind, so at each heel the greatest wind speed is taken.
/// </summary>
/// <param name="Responses">At least one.</param>
internal sealed record SquallEnvelope(IReadOnlyList<GustResponse> Responses)
{
    /// <summary>The squalls for which curves are drawn, in knots.</summary>
    public static IReadOnlyList<double> Speeds { get; } = [30, 45, 60];

    /// <summary>The least of their steady heel angles.</summary>
    public Angle SteadyHeel => Responses.Min(response => response.SteadyHeel);

    /// <summary>The steady heel angle as the master is given it: in whole degrees, rounded down.</summary>
    public Angle StatedHeel => Angle.FromDegrees(Math.Floor(SteadyHeel.Degrees));

    /// <summary>The curves have no meaning beyond this heel.</summary>
    public Angle Limit => Responses.Min(response => response.Limit);

    /// <summary>The mean wind in which she may be sailed at this heel and just survive the squall.</summary>
    public double WindSpeed(double squall, Angle heel) => squall * Responses.Max(response => response.SpeedRatio(heel));

    /// <summary>The squall that would flood her when she is sailing at this heel in this wind.</summary>
    public double FloodingSquall(double wind, Angle heel) => wind / WindSpeed(1, heel);

    /// <summary>The greatest heel in a mean wind that is safe both against a squall and against gusts.</summary>
    public Angle SafeHeel(double squall, double wind)
    {
        double Shortfall(double degrees) => WindSpeed(squall, Angle.FromDegrees(degrees)) - wind;

        return Shortfall(0) >= 0 ? Angle.Zero
            : Shortfall(SteadyHeel.Degrees) <= 0 ? SteadyHeel
            : Angle.FromDegrees(Bisection.FindRoot(Shortfall, 0, SteadyHeel.Degrees, 1e-7, 200));
    }
}
