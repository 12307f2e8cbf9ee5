namespace BookletGen.Stability.Measures;

/// <summary>
/// Severe wind and rolling, with the wind blowing toward one side (IS Code 2008, A 2.3). The vessel heels under a steady wind, rolls
/// to windward from there, and is then struck by a gust. A figure is null where the vessel, or her data, does not get that far.
/// </summary>
internal sealed class WeatherResponse
{
    /// <summary>The IS Code's wind pressure, in pascals.</summary>
    public const double RulePressure = 504;

    private const double GustFactor = 1.5;

    private static readonly Angle GreatestEnd = Angle.FromDegrees(50);

    private readonly HeelCase heel;
    private readonly Angle? testedRoll;

    /// <summary>Works out the response to a wind pressure in pascals. A roll angle from tests replaces that of the formula.</summary>
    public WeatherResponse(HeelCase heel, double pressure, Angle? testedRoll = null, Working? working = null)
    {
        (this.heel, Pressure, this.testedRoll) = (heel, pressure, testedRoll);
        SteadyLever = SteadyWind(pressure).AtNoHeel(heel, null).Value;
        SteadyHeel = new HeelUnder(SteadyWind(pressure)).Take(heel, working);
        AreaRatio = Balance(working);
    }

    public GzCurve Curve => heel.Curve;

    public double Pressure { get; }

    public LateralArea? Lateral => heel.Waterline.BarePoles.Value;

    /// <summary>The heeling lever of the steady wind, lw1, which is the same at every heel.</summary>
    public double? SteadyLever { get; }

    /// <summary>The heeling lever of the gust, lw2.</summary>
    public double? GustLever => GustFactor * SteadyLever;

    /// <summary>The heel in the steady wind, θ0, in degrees.</summary>
    public Reading SteadyHeel { get; }

    public Roll? Roll { get; private set; }

    /// <summary>The end of area b, θ2: the least of downflooding, 50° and the second crossing of the gust lever.</summary>
    public Angle? End { get; private set; }

    public double? AreaA { get; private set; }

    public double? AreaB { get; private set; }

    /// <summary>Area b over area a.</summary>
    public Reading AreaRatio { get; }

    /// <summary>The ratio of the areas for ranking responses, in which a response that has no ratio comes lowest.</summary>
    public double Rank => AreaRatio.Value ?? double.NegativeInfinity;

    /// <summary>Returns the heeling lever of a steady wind of a pressure in pascals.</summary>
    public static WindLever SteadyWind(double pressure) => new(pressure) { Symbol = "l~w1~" };

    /// <summary>Returns the working of this response.</summary>
    public Working Working()
    {
        var working = new Working(Curve.Side, Curve.At, Curve.End);
        _ = new WeatherResponse(heel, Pressure, testedRoll, working);
        return working;
    }

    private Reading Balance(Working? working)
    {
        if (SteadyHeel.Exactly is not { } degrees)
        {
            return SteadyHeel.Kind == ReadingKind.AtLeast ? Reading.Unknown(SteadyHeel.Note!) : SteadyHeel;
        }

        if (heel.Gm <= 0)
        {
            return Reading.Lacking("she is unstable upright");
        }

        if (heel.Vessel.Dimensions.Beam is not { } beam)
        {
            return Reading.Unknown("her beam is not given");
        }

        double volume = heel.Upright.Displacement / heel.Vessel.WaterDensity;
        Roll = new Roll(beam, heel.Upright.Draught, heel.Waterline.Length, volume, Curve.Kg, heel.Gm, heel.Vessel.Windage)
        {
            Tested = testedRoll,
        };
        if (working is not null)
        {
            Roll.AddTo(working);
        }

        return CompareAreas(Angle.FromDegrees(degrees), Roll.Angle, GustLever!.Value, working);
    }

    private Reading CompareAreas(Angle steady, Angle roll, double gust, Working? working)
    {
        double Gust(Angle _) => gust;
        double AboveGust(Angle from, Angle to) => Curve.Area(from, to) - (gust * (to - from).Radians);

        working?.Formula("Gust lever", "l~w2~", "1.5 × l~w1~", gust, Quantity.HeelingLever).Lever("l~w2~", Gust);
        Angle? gustHeel = Curve.FirstRise(steady, Curve.PositiveEnd, Gust);
        if (gustHeel is null && Curve.Vanishing is not null)
        {
            return Reading.Lacking("her lever never reaches that of the gust");
        }

        if (gustHeel is not { } crossing || roll - steady > Curve.End)
        {
            return Reading.Unknown(Reading.CurveEnds(Curve.End));
        }

        Angle windward = steady - roll;
        Angle secondCrossing = Curve.FirstFall(crossing, Gust) ?? Angle.Never;
        Angle end = Angle.Max(crossing, Angle.Min(Angle.Min(heel.Flooding.First, GreatestEnd), secondCrossing));
        bool isCutShort = end > Curve.End;
        Angle knownEnd = Angle.Min(end, Curve.End);
        (double a, double b) = (-AboveGust(windward, crossing), AboveGust(crossing, knownEnd));
        AreaA = a;
        string endWords = isCutShort ? "the end of the cross curves" : "the least of 50°, downflooding and the second crossing";
        working?.Mark("Heel to windward", "θ~w~", "θ~0~ − θ~1~", windward)
            .Result("Heel under the gust lever", "θ~g~", "where GZ rises to l~w2~", crossing.Degrees, Quantity.Heel)
            .Mark("End of area b", "θ~2~", endWords, knownEnd)
            .Result("Area a", "a", "between l~w2~ and GZ, from θ~w~ to θ~g~", a, Quantity.LeverArea)
            .Result("Area b", "b", "between GZ and l~w2~, from θ~g~ to θ~2~", b, Quantity.LeverArea)
            .Shade("a", windward, crossing, Gust)
            .Shade("b", crossing, knownEnd, Gust);
        if (isCutShort)
        {
            return Reading.AtLeast(b / a, Reading.CurveEnds(Curve.End));
        }

        (End, AreaB) = (end, b);
        return a > 0 ? Reading.Exact(b / a) : Reading.Lacking("she would capsize to windward");
    }
}
