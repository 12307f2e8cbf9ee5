using MathNet.Numerics.Interpolation;

namespace BookletGen.Stability.Flotation;

/// <summary>
/// KN against heel at one displacement: for each side, a natural cubic spline through the known levers. Heel and lever are
/// both positive toward that side, and a negative heel continues onto the other side's curve.
/// </summary>
internal sealed class CrossCurve
{
    /// <summary>The degrees between samples of a curve: so few that no hump or crossing of a real curve lies unseen between two.</summary>
    public const double StationSpacing = 0.5;

    private static readonly (double Sin, double Cos)[] Trigonometry =
        [.. Enumerable.Range(0, (int)(180 / StationSpacing) + 1).Select(n => double.SinCosPi(n * StationSpacing / 180))];

    private readonly BySide<CubicSpline> splines;
    private readonly BySide<CurveStation[]> stations;

    /// <summary>Makes the curve from KN at two or more heels, rising from 0° to at most 180°. Port is null for a symmetric hull.</summary>
    public CrossCurve(IReadOnlyList<Angle> heels, IReadOnlyList<double> starboard, IReadOnlyList<double>? port = null)
        : this(heels, Natural(heels, starboard), port is null ? null : Natural(heels, port))
    {
    }

    /// <summary>Makes the curve from splines of KN against degrees, for a hull whose slopes are known as well as her levers.</summary>
    public CrossCurve(IReadOnlyList<Angle> heels, CubicSpline starboard, CubicSpline? port)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(heels[0], Angle.Zero);
        Heels = heels;
        splines = new(starboard, port ?? starboard);
        CurveStation[] sampled = Sample(starboard);
        stations = new(sampled, port is null ? sampled : Sample(splines.Port));
    }

    /// <summary>The heels at which KN is known.</summary>
    public IReadOnlyList<Angle> Heels { get; }

    /// <summary>The greatest heel at which KN is known.</summary>
    public Angle End => Heels[^1];

    public bool IsSymmetric => ReferenceEquals(splines.Starboard, splines.Port);

    /// <summary>Her greatest KN, which is of the order of half her beam.</summary>
    public double HalfBreadth => stations.Starboard.Max(station => station.Kn);

    public double At(Side side, Angle heel) => heel < Angle.Zero ? -At(side.Opposite(), -heel) : splines[side].Interpolate(Within(heel));

    /// <summary>Returns the slope of KN against heel, in metres per radian.</summary>
    public double Slope(Side side, Angle heel) =>
        heel < Angle.Zero ? Slope(side.Opposite(), -heel) : double.RadiansToDegrees(splines[side].Differentiate(Within(heel)));

    /// <summary>The integral of KN from upright, in m·rad.</summary>
    public double Integral(Side side, Angle heel) =>
        heel < Angle.Zero ? Integral(side.Opposite(), -heel) : double.DegreesToRadians(splines[side].Integrate(Within(heel)));

    /// <summary>Returns KN at close, even heels from upright and at the curve's end: where searches along the curve look first.</summary>
    public ReadOnlySpan<CurveStation> Stations(Side side) => stations[side];

    private static CubicSpline Natural(IReadOnlyList<Angle> heels, IReadOnlyList<double> levers) =>
        CubicSpline.InterpolateNaturalSorted([.. heels.Select(heel => heel.Degrees)], [.. levers]);

    private double Within(Angle heel) =>
        heel <= End ? heel.Degrees : throw new ArgumentOutOfRangeException(nameof(heel), $"KN is known only to {End}.");

    private CurveStation[] Sample(CubicSpline spline)
    {
        var sampled = new CurveStation[(int)Math.Ceiling(End.Degrees / StationSpacing) + 1];
        for (int n = 0; n < sampled.Length - 1; n++)
        {
            double degrees = n * StationSpacing;
            sampled[n] = new(Angle.FromDegrees(degrees), spline.Interpolate(degrees), Trigonometry[n].Sin, Trigonometry[n].Cos);
        }

        sampled[^1] = new CurveStation(End, spline.Interpolate(End.Degrees), End.Sin, End.Cos);
        return sampled;
    }

    internal readonly record struct CurveStation(Angle Heel, double Kn, double Sin, double Cos);
}
