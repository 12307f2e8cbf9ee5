namespace BookletGen.Stability.Hulls;

/// <summary>
/// The proportions of a hull at level trim, in metres: the length, overall breadth and area of her waterline, and the immersed area of her
/// section at half the LBP. The coefficients take the draught to the baseline, or to the bottom of that section if it is lower. A
/// coefficient is null where it would divide by zero.
/// </summary>
internal sealed record HullForm(double Draught, double Length, double Breadth, double Volume, double WaterplaneArea, double MidshipArea)
{
    /// <summary>The height from which the coefficients of form take the draught: the baseline, or lower.</summary>
    public double Bottom { get; init; }

    public double? Block => Ratio(Volume, Length * Breadth * (Draught - Bottom));

    public double? Prismatic => Ratio(Volume, Length * MidshipArea);

    public double? Midship => Ratio(MidshipArea, Breadth * (Draught - Bottom));

    public double? Waterplane => Ratio(WaterplaneArea, Length * Breadth);

    /// <summary>Returns the hull's proportions at each of the draughts that cut it.</summary>
    public static IReadOnlyList<HullForm> Of(HullModel model, IEnumerable<double> draughts)
    {
        List<SectionEdge> section = model.Solid.Station(model.Lbp / 2);
        HullForm At(double draught)
        {
            var plane = Geometry.Waterplane.Upright(draught, 0, model.Lbp);
            ImmersedIntegrals immersed = model.Solid.Below(plane);
            (double length, double breadth) = model.Waterline(plane);
            List<Strip> wet = Strips.Fill(section.Select(edge => edge.Flat(2, 1)), Interval.Unbounded with { Greatest = draught });
            return new HullForm(draught, length, breadth, immersed.Volume, immersed.Surface.Area, wet.Sum(strip => strip.Area))
            {
                Bottom = section.Select(edge => edge.From.Z).Append(0).Min(),
            };
        }

        return [.. draughts.Select(At).Where(form => form.Length > 0 && !Solid.IsEmpty(form.Volume))];
    }

    private static double? Ratio(double part, double whole) => whole > 0 ? part / whole : null;
}
