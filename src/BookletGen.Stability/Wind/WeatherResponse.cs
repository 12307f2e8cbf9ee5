using BookletGen.Stability.Curves;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Rules.Measures;

namespace BookletGen.Stability.Wind;

/// <summary>
/// Severe wind and rolling, with the wind blowing toward one side (IS Code 2008, A 2.3). She heels under a steady wind, rolls
/// to windward from there, and is then struck by a gust. Each figure is null where she, or her data, does not get that far.
/// </summary>
internal sealed class WeatherResponse
{
    /// <summary>In pascals.</summary>
    public const double RulePressure = 504;

    private const double GustFactor = 1.5;

    private static readonly Angle GreatestEnd = Angle.FromDegrees(50);

    private readonly Angle? testedRoll;

    /// <param name="heel">The vessel.</param>
    /// <param name="pressure">In pascals, where another code sets its own.</param>
    /// <param name="testedRoll">From tests, in place of the formula's.</param>
    public WeatherResponse(HeelCase heel, double? pressure = null, Angle? testedRoll = null)
    {
        Curve = heel.Curve;
        (Pressure, this.testedRoll) = (pressure ?? heel.Vessel.Windage.Pressure ?? RulePressure, testedRoll);
        Lateral = heel.Waterline.BarePoles.Value;
        var wind = new WindLever(Pressure);
        SteadyLever = wind.Upright(heel).Value;
        SteadyHeel = new HeelUnder(wind).Take(heel);
        AreaRatio = SteadyHeel.Exactly is { } steady ? Balance(heel, Angle.FromDegrees(steady), GustLever!.Value)
            : SteadyHeel.Kind == ReadingKind.AtLeast ? Reading.Unknown(SteadyHeel.Note!)
            : SteadyHeel;
    }

    public GzCurve Curve { get; }

    public double Pressure { get; }

    public LateralArea? Lateral { get; }

    /// <summary>lw1, the same at every heel.</summary>
    public double? SteadyLever { get; }

    /// <summary>lw2.</summary>
    public double? GustLever => GustFactor * SteadyLever;

    /// <summary>θ0, in degrees.</summary>
    public Reading SteadyHeel { get; }

    public Roll? Roll { get; private set; }

    /// <summary>The heel at the end of her roll to windward, where area a starts.</summary>
    public Angle? Windward { get; private set; }

    /// <summary>Where GZ first reaches the gust lever, and area a gives way to b.</summary>
    public Angle? GustHeel { get; private set; }

    /// <summary>θ2: the least of downflooding, 50° and the second crossing of the gust lever.</summary>
    public Angle? End { get; private set; }

    public double? AreaA { get; private set; }

    public double? AreaB { get; private set; }

    /// <summary>b over a.</summary>
    public Reading AreaRatio { get; }

    /// <summary>The ratio, by which cases are ranked; having none ranks lowest.</summary>
    public double Standing => AreaRatio.Value ?? double.NegativeInfinity;

    private Reading Balance(HeelCase heel, Angle steady, double gust)
    {
        double Residual(Angle from, Angle to) => Curve.Area(from, to) - (gust * (to - from).Radians);

        Hydrostatics at = heel.Upright;
        if (heel.Gm <= 0 || heel.Vessel.Dimensions.Beam is not { } beam)
        {
            return heel.Gm <= 0 ? Reading.Lacking("she is unstable upright") : Reading.Unknown("her beam is not given");
        }

        Roll = new Roll(
            beam, at.Draught, heel.Waterline.Length, at.Displacement / heel.Vessel.WaterDensity, Curve.Kg, heel.Gm, heel.Vessel.Windage)
        {
            Tested = testedRoll,
        };
        GustHeel = Curve.FirstRise(steady, Curve.PositiveEnd, _ => gust);
        if (GustHeel is not { } crossing || Roll.Angle - steady > Curve.End)
        {
            return GustHeel is null && Curve.Vanishing is not null
                ? Reading.Lacking("her lever never reaches that of the gust")
                : Reading.Unknown(Reading.CurveEnds(Curve.End));
        }

        Windward = steady - Roll.Angle;
        AreaA = -Residual(Windward.Value, crossing);
        Angle end = Angle.Max(
            crossing, Angle.Min(Angle.Min(heel.Flooding.First, GreatestEnd), Curve.FirstFall(crossing, _ => gust) ?? Angle.Never));
        if (end > Curve.End)
        {
            return Reading.AtLeast(Residual(crossing, Curve.End) / AreaA.Value, Reading.CurveEnds(Curve.End));
        }

        (End, AreaB) = (end, Residual(crossing, end));
        return AreaA > 0 ? Reading.Exact(AreaB.Value / AreaA.Value) : Reading.Lacking("she would capsize to windward");
    }
}
