namespace BookletGen.Booklet.Charts;

/// <summary>Axes with round ends, and points for the curves that recur.</summary>
internal static class ChartAxes
{
    public static Pen Heavy => new(Dash.Solid, LineWeight.Heavy);

    /// <summary>Returns an axis titled with a quantity's printed unit. The values must already be in that unit.</summary>
    public static Axis Around(string title, Quantity quantity, IEnumerable<double> values, int mostSteps = 8) =>
        Around(quantity.Label(title), values, mostSteps);

    /// <summary>Returns an axis that holds every value with a little room to spare. An end at zero stays there.</summary>
    public static Axis Around(string title, IEnumerable<double> values, int mostSteps = 8)
    {
        double[] all = [.. values];
        (double least, double greatest) = (all.Min(), all.Max());
        double room = greatest - least > 1e-6 ? 0.05 * (greatest - least) : Math.Max(0.05 * Math.Abs(greatest), 0.05);
        (least, greatest) = (least == 0 ? 0 : least - room, greatest + room);
        double step = Steps.Round(greatest - least, mostSteps);
        return new Axis(title, Math.Floor(least / step) * step, Math.Ceiling(greatest / step) * step, step);
    }

    /// <summary>Returns the axis with a fine grid, from which figures can be read.</summary>
    public static Axis Ruled(this Axis axis) => axis with { MinorStep = Steps.Round(axis.Step, 5) };

    public static Axis Heel(Angle end, Angle start = default) =>
        new(Quantity.Heel.SpeltLabel("Heel"), start.Degrees, end.Degrees, (end - start).Degrees switch { > 140 => 20, > 45 => 10, _ => 5 });

    /// <summary>Returns the points of a lever's curve at every degree of heel and at both ends, in the printed unit.</summary>
    public static IReadOnlyList<Point> Trace(Func<Angle, double> lever, Angle from, Angle to) =>
    [
        .. Steps.Within(from.Degrees, to.Degrees, 1).Prepend(from.Degrees).Append(to.Degrees).Distinct()
            .Select(degrees => new Point(degrees, Quantity.Length.Convert(lever(Angle.FromDegrees(degrees))))),
    ];

    /// <summary>Returns the heel at which a GZ chart ends: past where the lever vanishes, but no further than is known.</summary>
    public static Angle ShownEnd(GzCurve curve) =>
        Angle.Min(curve.End, Angle.FromDegrees(Math.Max(60, 10 * Math.Ceiling((curve.PositiveEnd.Degrees + 5) / 10))));
}
