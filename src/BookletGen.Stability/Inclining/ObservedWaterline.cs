using MathNet.Numerics;

namespace BookletGen.Stability.Inclining;

/// <summary>
/// The plane that best fits the draughts and freeboards: a line of draught to the baseline against distance forward of the aft
/// perpendicular, and a list to starboard. Sag is how much deeper a parabola through the readings lies amidships than at the
/// perpendiculars; negative for hog, and null with fewer than three stations.
/// </summary>
internal sealed record ObservedWaterline(StraightLine Line, double Lbp, Angle List, double? Sag)
{
    /// <summary>The draught amidships.</summary>
    public double Draught => Line.At(Lbp / 2);

    /// <summary>The trim, positive by the stern.</summary>
    public double Trim => 0 - (Line.Slope * Lbp);

    /// <summary>How much deeper the draught read at a station is than the fitted line.</summary>
    public double Residual(WaterlineReading reading) => reading.Draught - Line.At(reading.X);

    public static Answer<ObservedWaterline> Fit(IReadOnlyList<WaterlineReading> readings, double lbp)
    {
        if (StraightLine.Through(readings.Select(reading => (reading.X, reading.Draught))) is not { } line)
        {
            return new Refusal(
                "her trim cannot be found, as the waterline was not read at two different stations",
                "give `draughts` or `freeboards` forward and aft");
        }

        // Least squares through the origin, so that a wide station counts for more than a narrow one.
        double spread = readings.Sum(reading => reading.Breadth * reading.Breadth);
        double tangent = spread == 0 ? 0 : readings.Sum(reading => reading.Breadth * reading.Difference) / spread;
        double? sag = readings.DistinctBy(reading => Math.Round(reading.X, 3)).Count() < 3 ? null
            : -Polynomial.Fit([.. readings.Select(r => (2 * r.X / lbp) - 1)], [.. readings.Select(r => r.Draught)], 2).Coefficients[2];
        return new ObservedWaterline(line, lbp, Angle.FromRadians(Math.Atan(tangent)), sag);
    }
}
