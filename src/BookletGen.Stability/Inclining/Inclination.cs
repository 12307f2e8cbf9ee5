namespace BookletGen.Stability.Inclining;

/// <summary>What an inclining test says of her centre of gravity. Each device has a plot; one at least has a line, and all rise.</summary>
internal sealed record Inclination(IncliningTest Test, Weighing Weighing, IReadOnlyList<DevicePlot> Plots)
{
    /// <summary>The plots of the devices that have a fitted line, and so count.</summary>
    public IReadOnlyList<DevicePlot> Fitted { get; } = [.. Plots.Where(plot => plot.Line is not null)];

    /// <summary>The fluid GM as inclined: the mean over the devices.</summary>
    public double Gm => Fitted.Average(plot => plot.Gm!.Value);

    /// <summary>
    /// The standard error of GM, and so of KG as inclined. A gust moves every device alike, so more devices are not taken to
    /// lessen it; and it is no less than their disagreement implies. Null where a device has no reading to spare.
    /// </summary>
    public double? GmError
    {
        get
        {
            (int n, double mean) = (Fitted.Count, Gm);
            double between = n > 1 ? Math.Sqrt(Fitted.Sum(plot => Math.Pow(plot.Gm!.Value - mean, 2)) / (n - 1) / n) : 0;
            return Fitted.Any(plot => plot.GmError is null) ? null : Math.Max(Fitted.Average(plot => plot.GmError!.Value), between);
        }
    }

    /// <summary>The ship as inclined, taking the metacentre to stand still. The measured GM is fluid, so free surface comes off.</summary>
    public Weight Classical =>
        Weighing.Afloat(Weighing.Upright.Kmt - Gm - Weighing.FreeSurfaceCorrection, Gm * Weighing.Waterline.List.Tan);

    /// <summary>The ship as inclined, from KN at each heel. Null without a hull model: tables are too coarse at small angles.</summary>
    public Weight? ByKn { get; init; }

    public static Answer<Inclination> Of(IncliningTest test, Weighing weighing, HullModel? model)
    {
        var inclination =
            new Inclination(test, weighing, [.. test.Devices.Select((_, n) => DevicePlot.Of(test, n, weighing.Displacement))]);
        if (inclination.Fitted.Count == 0)
        {
            return test.Moments().All(moment => moment == 0)
                ? new Refusal("no shift makes a heeling moment", "give each shift's `move`: the weight's id and the metres that it went")
                : new Refusal("no reading under a heeling moment is left to work from", "exclude fewer readings");
        }

        string[] backward = [.. inclination.Fitted.Where(plot => plot.Line!.Slope < 1e-15).Select(plot => $"'{plot.Device.Name}'")];
        if (backward.Length > 0)
        {
            return new Refusal(
                $"the deflections of {string.Join(" and ", backward)} go against the heeling moment, or do not change with it",
                "give moves and deflections the same sign: positive toward the side that `axes` makes positive, as a rule starboard");
        }

        if (model is not null)
        {
            // The hull model is asked alone, because a supplied KN table would otherwise govern it.
            return inclination.WithKn(new HullBuoyancy(model, []));
        }

        return test.Method == WorkUpMethod.Kn
            ? new Refusal("`method: kn` needs a hull model, as tables are too coarse at these angles", "give a `hull`, or remove `method`")
            : inclination;
    }

    /// <summary>
    /// At each heel φ, the list included, KN/cos φ − M/Δ = KG·tan φ + TCG, whatever the waterplane does. So a line through the
    /// readings has the fluid KG for its slope and the TCG for its intercept.
    /// </summary>
    private Answer<Inclination> WithKn(IBuoyancy model) => model.AtDisplacement(Weighing.Upright.Displacement, Weighing.Upright.Trim)
        .Then(upright => model.Heel(upright, Classical.Centre.Z))
        .Then<Inclination>(heeling =>
        {
            Angle Heel(PlotPoint point) => Weighing.Waterline.List + Angle.FromRadians(Math.Atan(point.Tangent));
            double Lever(PlotPoint point) =>
                (heeling.Kn.At(Side.Starboard, Heel(point)) / Heel(point).Cos) - (point.Moment / Weighing.Displacement);

            if (Fitted.SelectMany(plot => plot.Used).Any(point => Math.Abs(Heel(point).Degrees) > heeling.Kn.End.Degrees))
            {
                return new Refusal(
                    $"she heeled beyond {heeling.Kn.End}, where the hull model's KN ends", "check the readings and their units");
            }

            StraightLine[] lines =
                [.. Fitted.Select(plot => StraightLine.Through(plot.Used.Select(p => (Heel(p).Tan, Lever(p))))).OfType<StraightLine>()];
            return lines.Length == 0
                ? new Refusal("she did not heel enough to be measured", "check the readings and their units")
                : this with
                {
                    ByKn = Weighing.Afloat(
                        lines.Average(line => line.Slope) - Weighing.FreeSurfaceCorrection, lines.Average(line => line.Intercept)),
                };
        });
}
