using BookletGen.Stability.Curves;
using BookletGen.Stability.Rules.Measures;

namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>A heeling lever of the annexes, in metres: the same at every heel, but for the rise of G as passengers stand up.</summary>
/// <param name="Level">Upright.</param>
/// <param name="Rise">Of her centre of gravity.</param>
internal readonly record struct AnnexLever(double Level, double Rise = 0)
{
    /// <summary>Why a lever is not known, where it is null.</summary>
    public const string NoWind = "no `wind_speed` is given", NoTurn = "no `turn` is given";

    public static AnnexLever operator +(AnnexLever a, AnnexLever b) => new(a.Level + b.Level, a.Rise + b.Rise);

    /// <summary>PL. Nothing for a cargo craft; null where her passengers' places are not known.</summary>
    public static AnnexLever? OfCrowd(HighSpeedCraft craft, Side side, double displacement) => !craft.CarriesPassengers ? default(AnnexLever)
        : craft.Crowds?[side] is { } crowd ? new AnnexLever(crowd.Moment / displacement, crowd.Rise / displacement)
        : null;

    public double At(Angle heel) => Rise == 0 ? Level : Level + (Rise * heel.Sin);

    /// <summary>The heel from upright at which she comes to rest under it.</summary>
    public Reading HeelOn(GzCurve curve, Angle rest) => UnderLever.Heel(curve, rest, At);

    /// <summary>The same heel, which she lacks if she floods on the way to it.</summary>
    public Reading HeelOn(GzCurve curve, Angle rest, Angle flooding) => HeelOn(curve, rest) switch
    {
        { Value: { } degrees } when degrees > flooding.Degrees => Reading.Floods(flooding),
        var heel => heel,
    };

    /// <summary>
    /// A2: the area above it, from where she rests under it through a roll, or to downflooding or the second crossing if sooner.
    /// </summary>
    public Reading AreaAbove(GzCurve curve, Angle rest, Angle roll, Angle flooding) =>
        UnderLever.AreaAbove(curve, rest, At, from => Angle.Min(from + roll, flooding));
}
