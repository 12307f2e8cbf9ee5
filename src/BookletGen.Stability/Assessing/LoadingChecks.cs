using BookletGen.Stability.Curves;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Assessing;

/// <summary>What a condition must meet under any rules. Each check is a finding only where it is not met.</summary>
internal static class LoadingChecks
{
    /// <summary>Stands for the id of a rule set.</summary>
    public const string Rules = "loading";

    public const string Title = "Limits of loading";

    private static readonly Requirement SummerDraught =
        new("summer-draught", Requirement.OwnCheck, "Draught at the load line", Comparison.AtMost, null, Unit.Metres);

    private static readonly Requirement KeelUp =
        new("keel-up", Requirement.OwnCheck, "Stability with the keel up", Comparison.AtLeast, null, Unit.None);

    public static IEnumerable<Finding> Of(Waterline waterline)
    {
        Vessel vessel = waterline.Vessel;
        if (LoadLine.IsSubmerged(vessel, waterline.Upright))
        {
            double draught = LoadLine.Draught(vessel, waterline.Upright);
            yield return new Finding(Rules, SummerDraught, vessel.Dimensions.SummerDraught, draught, Status.Fail)
            {
                Note = "she is overloaded",
            };
        }

        if (Cautions.LacksKeelUp(vessel))
        {
            yield return new Finding(Rules, KeelUp, null, null, Status.NotAssessed)
            {
                Note = "she has a lifting keel, and no configuration with it up",
            };
        }
    }

    /// <summary>
    /// Her criteria. A tank below its calibration is given too high a centre, so a failure stands only if it holds with that liquid
    /// at the bottom of its tank, and without the moment that it was given for want of its own.
    /// </summary>
    public static IEnumerable<Finding> Judge(Waterline waterline, WeightSheet weights, Condition condition, BySide<GzCurve> curves)
    {
        Finding[] findings = [.. waterline.Judge(curves)];
        TankLoad[] low = [.. weights.Tanks.Where(load => load.BelowCalibration)];
        if (low.Length == 0)
        {
            return findings;
        }

        double excess = low.Sum(load =>
            (load.Weight.Mass * load.Tank.Calibration[0].Sounding) + (condition.FreeSurface == FreeSurfaceMethod.Maximum ? 0 : load.Fsm));
        Finding[] atBest = [.. waterline.Judge(waterline.Curves(weights.FluidKg - (excess / weights.Total.Mass), weights.Total.Centre.Y))];
        bool FailsAtBest(Finding finding) =>
            atBest.Any(other => other.Status == Status.Fail && other.Rules == finding.Rules && other.Requirement == finding.Requirement);

        return findings.Select(finding => finding.Status != Status.Fail || FailsAtBest(finding)
            ? finding
            : finding.Undecided($"tank {low[0].Tank.Id} holds less than the first row of its calibration"));
    }
}
