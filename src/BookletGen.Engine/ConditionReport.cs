namespace BookletGen;

/// <summary>One loading condition, worked out. A figure that cannot be had is null.</summary>
public sealed class ConditionReport
{
    private readonly ConditionResult result;

    internal ConditionReport(ConditionResult result) => this.result = result;

    /// <summary>The condition's name, followed by the configuration's where she has several.</summary>
    public string Name => result.Name;

    /// <summary>True only if every criterion of this condition was assessed and passed.</summary>
    public bool Complies => result.Complies;

    /// <summary>The vessel's displacement, in tonnes.</summary>
    public double Displacement => result.Weights.Total.Mass;

    /// <summary>The draught at the aft perpendicular, in metres above the baseline.</summary>
    public double DraughtAft => result.Upright.DraughtAft;

    /// <summary>The draught at the forward perpendicular, in metres above the baseline.</summary>
    public double DraughtForward => result.Upright.DraughtForward;

    /// <summary>The list or angle of loll, in degrees to starboard; null if the vessel capsizes.</summary>
    public double? Heel => result.Heel?.Degrees;

    /// <summary>The height of G above the baseline, corrected for free surface.</summary>
    public double FluidKg => result.Weights.FluidKg;

    /// <summary>The upright metacentric height, corrected for free surface.</summary>
    public double FluidGm => result.FluidGm;

    /// <summary>The highest fluid KG that complies at this displacement and trim with no list; null where none is shown to.</summary>
    public double? KgMax => result.KgLimit?.KgMax;

    /// <summary>True where <see cref="KgMax"/> is null because her data leaves a doubt, and not because she fails at every KG.</summary>
    public bool KgMaxIsUndecided => result.KgLimit?.KgStatus() is KgLimitStatus.Provisional or KgLimitStatus.NotAssessed;

    /// <summary>An undecided KGmax at the best estimate of her data, if there is one. This figure proves nothing.</summary>
    public double? ProvisionalKgMax => result.KgLimit?.Provisional;

    /// <summary>The least fluid KG that complies, where she also fails with G too low; otherwise null.</summary>
    public double? KgMin => result.KgLimit?.KgMin;

    /// <summary>
    /// The righting lever in metres, heeling toward her list, or to starboard if she has none. Null beyond her cross curves.
    /// </summary>
    /// <param name="degrees">The heel from upright, positive toward the list.</param>
    public double? Gz(double degrees) => Math.Abs(degrees) <= result.Curve.End.Degrees ? result.Curve.At(Angle.FromDegrees(degrees)) : null;
}
