namespace BookletGen.Stability.Conditions;

/// <summary>The headline figures of a condition's GZ curve, each the lesser of port and starboard, or null if unknown.</summary>
internal sealed class CurveFigures
{
    public CurveFigures(Waterline waterline, BySide<GzCurve> curves)
    {
        HeelCase[] uncut = [.. curves.Both.Select(curve => new HeelCase(waterline, curve, Downflooding.None))];
        Downflooding[] floodings = [.. waterline.Flooding.Both.Select(range => range.Likely).OfType<Downflooding>()];
        HeelCase[] cut = floodings.Length == 2 ? [.. uncut.Zip(floodings, (heel, flooding) => heel with { Flooding = flooding })] : [];
        HeelCase[] toHump = cut.Length > 0 ? [.. cut.Select(ToTopOfHump)] : uncut;

        GreatestGz = Lesser(GreatestLever.Anywhere, toHump);
        AngleOfGreatestGz = Lesser(new AngleOfGreatestLever(), toHump) is { } degrees ? Angle.FromDegrees(degrees) : null;
        Vanishing = curves.Both.Min(curve => curve.Vanishing);
        Range = Lesser(new PositiveRange(StopsAtDownflooding: false), uncut);
        AreaTo30 = Lesser(AreaUnderCurve.To30, uncut);
        AreaTo40 = Lesser(AreaUnderCurve.To40, cut);
        AreaFrom30To40 = Lesser(AreaUnderCurve.From30To40, cut);
        FirstFlooding = cut.Select(heel => heel.Flooding).Where(f => !f.First.IsNever).MinBy(f => f.First);
        CriticalFlooding = cut.Select(heel => heel.Flooding).Where(f => !f.Critical.IsNever).MinBy(f => f.Critical);
        FloodingKnown = cut.Length > 0;

        GustResponse[] gusts = [.. cut.Select(heel => GustResponse.Of(heel.Curve, heel.Flooding.Critical)).OfType<GustResponse>()];
        Squalls = waterline.Vessel.HasSteadyHeel && gusts.Length == 2 ? new SquallEnvelope(gusts) : null;
    }

    public double? GreatestGz { get; }

    public Angle? AngleOfGreatestGz { get; }

    public Angle? Vanishing { get; }

    /// <summary>The range of positive stability in degrees, measured from the angle of list.</summary>
    public double? Range { get; }

    public double? AreaTo30 { get; }

    public double? AreaTo40 { get; }

    public double? AreaFrom30To40 { get; }

    /// <summary>Whether downflooding angles exist: false if the openings, or the immersion angle of any, are not known at all.</summary>
    public bool FloodingKnown { get; }

    /// <summary>The downflooding angles of the side on which an opening immerses first.</summary>
    public Downflooding? FirstFlooding { get; }

    /// <summary>The downflooding angles of the side on which the critical area of openings immerses first.</summary>
    public Downflooding? CriticalFlooding { get; }

    /// <summary>The squall curves of both sides; null except for a sailing monohull with a steady heel angle on each side.</summary>
    public SquallEnvelope? Squalls { get; }

    /// <summary>The gust response of the side with the lesser steady heel angle.</summary>
    public GustResponse? Gust => Squalls?.Responses.MinBy(response => response.SteadyHeel);

    /// <summary>Moves the downflooding angle on to the top of the hump on which the vessel floods, if GZ is still rising there.</summary>
    private static HeelCase ToTopOfHump(HeelCase heel)
    {
        Angle from = Angle.Max(heel.Flooding.First, heel.Curve.Rest ?? Angle.Zero);
        Angle top = heel.Curve.Every(Angle.FromDegrees(1)).Select(point => point.Heel)
            .FirstOrDefault(at => at > from && heel.Curve.Slope(at) < 0, Angle.Never);
        return heel with { Flooding = new Downflooding(top, top) };
    }

    /// <summary>The lesser side's value, unless that side gives only a bound or either gives nothing.</summary>
    private static double? Lesser(Measure measure, HeelCase[] sides)
    {
        Reading[] readings = [.. sides.Select(measure.Take)];
        return readings.Length == 0 || readings.Any(reading => reading.Value is null)
            ? null
            : readings.MinBy(reading => reading.Value).Exactly;
    }
}
