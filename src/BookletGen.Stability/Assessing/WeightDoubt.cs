using BookletGen.Stability.Curves;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Rules;

namespace BookletGen.Stability.Assessing;

/// <summary>Judges a condition whose fluid KG is itself in doubt, because her tank tables do not say all that it needs.</summary>
internal static class WeightDoubt
{
    /// <summary>In metres: a doubt about her KG that is under the rounding of her weights is none.</summary>
    private const double Negligible = 5e-4;

    /// <summary>Her criteria. A pass must hold with G as high as it could be, and a failure with G as low.</summary>
    public static IEnumerable<Finding> Judge(Waterline waterline, WeightSheet weights, Condition condition, BySide<GzCurve> curves)
    {
        TankError[] errors =
            [.. weights.Tanks.Select(load => TankError.Of(load, condition.FreeSurface)), .. InclinedErrors(waterline), default];
        Finding[]? Moved(double moment) => Math.Abs(moment) / weights.Total.Mass < Negligible
            ? null
            : [.. waterline.Judge(waterline.Curves(weights.FluidKg + (moment / weights.Total.Mass), weights.Total.Centre.Y))];

        (Finding[]? lowest, Finding[]? highest) = (Moved(-errors.Sum(error => error.Over)), Moved(errors.Sum(error => error.Under)));
        Finding Tried(Finding finding)
        {
            bool Overturn(Finding[]? others) => others?.Any(other =>
                other.Rules == finding.Rules && other.Requirement == finding.Requirement && other.Status != finding.Status) == true;

            return finding.Status switch
            {
                Status.Fail when Overturn(lowest) => finding.Undecided(errors.MaxBy(error => error.Over).Cause),
                Status.Pass when Overturn(highest) => finding.Undecided(errors.MaxBy(error => error.Under).Cause),
                _ => finding,
            };
        }

        return waterline.Judge(curves).Select(Tried);
    }

    /// <summary>A tank whose contents were not known at her inclining was taken off so as to make her lightship KG highest.</summary>
    private static IEnumerable<TankError> InclinedErrors(Waterline waterline) =>
        from load in waterline.Vessel.Lightship?.History.LastOrDefault(entry => entry.SettlesKg)?.Survey?.Survey.Tanks ?? []
        where SurveyedTanks.Gap(load) is not null
        let highest = TankLoad.Of(load.Tank, load.Fill, FreeSurfaceMethod.Maximum)
        select new TankError(
            (load.Weight.Mass * (highest.Weight.Centre.Z - load.Weight.Centre.Z)) + highest.Fsm,
            0,
            $"at her inclining, tank {load.Tank.Id} {SurveyedTanks.Gap(load)}");
}
