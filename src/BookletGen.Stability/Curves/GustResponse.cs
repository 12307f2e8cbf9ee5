namespace BookletGen.Stability.Curves;

/// <summary>How far a sailing vessel may heel in a steady wind before a gust or squall would flood her (LY2 11.2.2.1).</summary>
/// <param name="Curve">Her levers toward one side.</param>
/// <param name="Limit">The critical downflooding angle, or 60° if that is less.</param>
/// <param name="GustLever">The upright heeling lever of the wind that would hold her at that limit: HA1, or WLO.</param>
/// <param name="SteadyHeel">Her heel under half the gust's lever.</param>
internal sealed record GustResponse(GzCurve Curve, Angle Limit, double GustLever, Angle SteadyHeel)
{
    /// <summary>The steady wind's lever as a share of the gust's: a gust of 1.4 times the mean speed doubles the pressure.</summary>
    public const double MeanToGust = 0.5;

    public const double HeelExponent = 1.3;

    /// <summary>The wind's (cos θ)^1.3 at each station of a curve, kept because a search for KGmax needs it at every KG tried.</summary>
    private static readonly double[] SharesAtStations =
        [.. Steps.Within(0, 90, CrossCurve.StationSpacing).Select(degrees => CalculatedShare(Angle.FromDegrees(degrees)))];

    public static Angle GreatestLimit => Angle.FromDegrees(60);

    /// <summary>The share of its upright heeling lever that the wind keeps at a heel: (cos θ)^1.3, and none from 90°.</summary>
    public static double LeverShare(Angle heel)
    {
        double station = heel.Degrees / CrossCurve.StationSpacing;
        return heel.Degrees is >= 0 and <= 90 && double.IsInteger(station) ? SharesAtStations[(int)station] : CalculatedShare(heel);
    }

    /// <summary>Returns the upright heeling lever of the wind that holds her at a heel, given her righting lever there.</summary>
    public static double UprightLever(double gz, Angle heel) => gz / LeverShare(heel);

    /// <summary>Whether the GZ curve reaches far enough to give the steady heel angle, or to show that she has none.</summary>
    public static bool CanTell(GzCurve curve, Angle criticalDownflooding) =>
        curve.Rest is null || curve.Vanishing is not null || curve.End >= Angle.Min(criticalDownflooding, GreatestLimit);

    /// <summary>Returns the gust lever and steady heel angle; null if GZ is nil or unknown at the lesser of downflooding and 60°.</summary>
    public static GustResponse? Of(GzCurve curve, Angle criticalDownflooding)
    {
        Angle limit = Angle.Min(criticalDownflooding, GreatestLimit);
        if (curve.Rest is not { } rest || limit <= rest || limit > curve.PositiveEnd || curve.At(limit) <= 0)
        {
            return null;
        }

        double gust = UprightLever(curve.At(limit), limit);
        return curve.FirstRise(rest, limit, heel => MeanToGust * gust * LeverShare(heel)) is { } steady
            ? new GustResponse(curve, limit, gust, steady)
            : null;
    }

    public double GustArm(Angle heel) => GustLever * LeverShare(heel);

    public double MeanArm(Angle heel) => MeanToGust * GustArm(heel);

    /// <summary>
    /// The steady wind that holds her at a heel, as a share of the squall that would then flood her. Pressure goes as the
    /// square of speed. Zero at heels short of her list.
    /// </summary>
    public double SpeedRatio(Angle heel) => Math.Sqrt(Math.Max(UprightLever(Curve.At(heel), heel), 0) / GustLever);

    private static double CalculatedShare(Angle heel) => Math.Pow(Math.Max(heel.Cos, 0), HeelExponent);
}
