namespace BookletGen.Stability.Conditions;

/// <summary>Judges a condition whose fluid KG is itself in doubt, because her tank tables do not say all that it needs.</summary>
internal static class WeightDoubt
{
    /// <summary>A doubt about KG of less than this many metres is within the rounding of the weights, and is ignored.</summary>
    private const double Negligible = 5e-4;

    /// <summary>Judges the intact criteria. A pass must hold with G as high as it could be, and a failure with G as low.</summary>
    public static IEnumerable<Finding> Judge(Waterline waterline, WeightSheet weights, Condition condition, BySide<GzCurve> curves)
    {
        TankError[] errors =
            [.. weights.Tanks.Select(load => TankError.Of(load, condition.FreeSurface)), .. InclinedErrors(waterline), default];
        Finding[]? WithGMoved(double moment) => Math.Abs(moment) / weights.Total.Mass < Negligible
            ? null
            : [.. waterline.Judge(waterline.Curves(weights.FluidKg + (moment / weights.Total.Mass), weights.Total.Centre.Y))];

        Finding[]? withLowestG = WithGMoved(-errors.Sum(error => error.Over));
        Finding[]? withHighestG = WithGMoved(errors.Sum(error => error.Under));
        Finding UnlessOverturned(Finding finding)
        {
            bool Differs(Finding[]? others) => others?.Any(other =>
                other.Rules == finding.Rules && other.Requirement == finding.Requirement && other.Status != finding.Status) == true;

            return finding.Status switch
            {
                Status.Fail when Differs(withLowestG) => finding.Undecided(errors.MaxBy(error => error.Over).Cause),
                Status.Pass when Differs(withHighestG) => finding.Undecided(errors.MaxBy(error => error.Under).Cause),
                _ => finding,
            };
        }

        return waterline.Judge(curves).Select(UnlessOverturned);
    }

    /// <summary>How far the lightship's vertical moment may be overstated by tanks of unknown contents at the inclining.</summary>
    /// <remarks>Such tanks were deducted so as to make KG highest.</remarks>
    private static IEnumerable<TankError> InclinedErrors(Waterline waterline) =>
        from load in waterline.Vessel.Lightship?.History.LastOrDefault(entry => entry.SettlesKg)?.Survey?.Survey.Tanks ?? []
        where SurveyedTanks.Gap(load) is not null
        let highest = TankLoad.Of(load.Tank, load.Fill, FreeSurfaceMethod.Maximum)
        select new TankError(
            (load.Weight.Mass * (highest.Weight.Centre.Z - load.Weight.Centre.Z)) + highest.Fsm,
            0,
            $"at her inclining, tank {load.Tank.Id} {SurveyedTanks.Gap(load)}");
}
