namespace BookletGen.Stability.Measures;

/// <summary>A measure of the weather criterion. A vessel that has one gets the booklet's summary of wind and rolling.</summary>
internal abstract record WeatherMeasure(Quantity Quantity) : Measure(Quantity)
{
    private const double ShareOfDeckEdge = 0.8;

    /// <summary>Returns the wind pressure in pascals: the one agreed for the vessel's service, or else the rule's.</summary>
    public static double Pressure(HeelCase heel) => heel.Vessel.Windage.Pressure ?? WeatherResponse.RulePressure;

    /// <summary>Returns the heel that immerses the deck edge, or else that of a wall-sided section of the beam and depth.</summary>
    public static Angle? DeckEdge(HeelCase heel) => heel.Waterline.Heeling.DeckEdge?[heel.Curve.Side]
        ?? (heel.Vessel.Dimensions is { Depth: { } depth, Beam: { } beam }
            ? Angle.FromRadians(Math.Atan2(depth - heel.Upright.Draught, beam / 2))
            : null);

    /// <summary>Returns the lesser of a limit of heel and four fifths of the heel that immerses the deck edge.</summary>
    public static double? WithinDeckEdge(HeelCase heel, double limit, Working? working)
    {
        if (DeckEdge(heel) is not { } edge)
        {
            return null;
        }

        double allowed = Math.Min(limit, ShareOfDeckEdge * edge.Degrees);
        if (!edge.IsNever)
        {
            working?.Result("Heel that immerses the deck edge", "θ~e~", "", edge.Degrees, Quantity.Heel)
                .Result("Heel allowed", "", $"the lesser of {limit}° and 0.8 × θ~e~", allowed, Quantity.Heel);
        }

        return allowed;
    }

    /// <summary>Returns the heel in a steady wind. With the deck edge only partly known it is a lower bound, which cannot pass.</summary>
    public static Reading SteadyHeel(HeelCase heel, double pressure, Working? working)
    {
        Reading steady = new HeelUnder(WeatherResponse.SteadyWind(pressure)).Take(heel, working);
        return heel.Waterline.Heeling.DeckEdgeIsPartial && steady.Value is { } degrees
            ? Reading.AtLeast(degrees, "her deck edge is not known over her whole length")
            : steady;
    }

    /// <summary>Returns the response to wind and rolling that the measure is taken from; null if the wind is not known.</summary>
    public virtual WeatherResponse? Response(HeelCase heel) => new(heel, Pressure(heel));
}

internal sealed record WeatherHeel() : WeatherMeasure(Quantity.Heel)
{
    public override Reading Take(HeelCase heel, Working? working) => DeckEdge(heel) is null
        ? Reading.Unknown("her deck edge is not known: give her beam and depth")
        : SteadyHeel(heel, Pressure(heel), working);
}

internal sealed record WeatherAreaRatio() : WeatherMeasure(Quantity.Ratio)
{
    public override Reading Take(HeelCase heel, Working? working) => new WeatherResponse(heel, Pressure(heel), working: working).AreaRatio;
}
