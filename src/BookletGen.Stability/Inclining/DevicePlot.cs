namespace BookletGen.Stability.Inclining;

/// <summary>One point of an inclining plot: the tangent of the heel from the start, against the moment to starboard in t·m.</summary>
/// <remarks>Shifts of weight are numbered from 1; shift 0 is the start.</remarks>
internal sealed record PlotPoint(int Shift, double Moment, HeelReading Reading, double Tangent)
{
    public bool IsUsed => Reading.Excluded is null;
}

/// <summary>One device's inclining plot, at the displacement as inclined: the starting zero and every reading, excluded or not.</summary>
internal sealed record DevicePlot(Device Device, IReadOnlyList<PlotPoint> Points, double Displacement)
{
    public IEnumerable<PlotPoint> Used => Points.Where(point => point.IsUsed);

    /// <summary>The least-squares line through the readings in use; null if too few are left.</summary>
    public StraightLine? Line { get; } = Through(Points.Where(point => point.IsUsed));

    /// <summary>The GM measured by this device, which like any measured GM includes the effect of free surfaces.</summary>
    public double? Gm => 1 / (Line?.Slope * Displacement);

    /// <summary>The standard error of <see cref="Gm"/>.</summary>
    public double? GmError => Gm * Line?.SlopeError / Line?.Slope;

    public static DevicePlot Of(IncliningTest test, int device, double displacement)
    {
        IReadOnlyList<double> moments = test.Moments();
        Device gauge = test.Devices[device];
        IEnumerable<PlotPoint> points = test.Shifts.Select(shift => shift.Readings[device]).Prepend(new HeelReading(0))
            .Select((reading, n) => reading is null ? null : new PlotPoint(n, moments[n], reading, gauge.Tangent(reading.Value)))
            .OfType<PlotPoint>();
        return new DevicePlot(gauge, [.. points], displacement);
    }

    public static StraightLine? Through(IEnumerable<PlotPoint> points) => StraightLine.Through(points.Select(p => (p.Moment, p.Tangent)));

    /// <summary>How far a reading lies from the line, in the device's unit.</summary>
    public double? Residual(PlotPoint point) => Line is null ? null : point.Reading.Value - Device.Reading(Line.At(point.Moment));

    /// <summary>The greatest tangent toward a side among the readings that are used.</summary>
    public double Reach(Side side) => Used.Max(point => side.Sign() * point.Tangent) + 0.0;
}
