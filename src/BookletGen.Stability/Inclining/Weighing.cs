namespace BookletGen.Stability.Inclining;

/// <summary>
/// Her displacement and LCG at a survey, from the waterline alone. The upright hydrostatics are in water of her tables' density, and the
/// displacement is in the water that she lay in. LeverTrim is the trim by which G lies off the LCB for its height above B. It is her own,
/// except with a table of one trim, whose MCT already accounts for the way from that trim to hers.
/// </summary>
internal sealed record Weighing(Survey Survey, ObservedWaterline Waterline, Hydrostatics Upright, double Displacement, double LeverTrim)
{
    /// <summary>The virtual rise of G from free surface, in metres.</summary>
    public double FreeSurfaceCorrection => Survey.Fsm / Displacement;

    public double LightshipMass => Displacement + Survey.ToLightship.Sum(weight => weight.Mass);

    public static Answer<Weighing> Of(Survey survey, Vessel vessel, Configuration hull) =>
        ObservedWaterline.Fit(survey.Waterline, vessel.Dimensions.Lbp!.Value).Then(waterline => At(waterline, survey, vessel, hull));

    /// <summary>The ship as she floated, given her solid KG and her TCG.</summary>
    public Weight Afloat(double kg, double tcg) =>
        new(Displacement, new Position((Upright with { Trim = LeverTrim }).BalancingLcg(kg, Waterline.Lbp), tcg, kg));

    public Weight Lightship(Weight afloat) => Weight.Sum(Survey.ToLightship.Prepend(afloat));

    private static Answer<Weighing> At(ObservedWaterline waterline, Survey survey, Vessel vessel, Configuration hull)
    {
        Answer<Hydrostatics> upright = hull.Buoyancy.AtDraught(waterline.Draught, waterline.Trim);
        if (upright.Refused)
        {
            return new Refusal(
                $"she cannot be weighed at the waterline that was read: {upright.Refusal.Cause}",
                $"check the readings, their datum and each `x`; or {upright.Refusal.Remedy}");
        }

        double displacement = upright.Value.Displacement * survey.WaterDensity / vessel.WaterDensity;
        var weighing = new Weighing(survey, waterline, upright.Value, displacement, waterline.Trim);
        if (hull.Tables.Hydrostatics is { Computed: false, Layers: [var only] }
            && hull.Buoyancy.AtDisplacement(upright.Value.Displacement, only.Trim).Value is { } level)
        {
            // The LCB is found by trimming a condition in reverse, so that the lightship would float at this waterline again.
            double lcb = level.Lcb - (100 * level.Mct * (waterline.Trim - only.Trim) / level.Displacement);
            weighing = weighing with { Upright = upright.Value with { Lcb = lcb }, LeverTrim = only.Trim };
        }

        return weighing.LightshipMass > 0
            ? weighing
            : new Refusal(
                $"the lightship comes out negative, at {weighing.LightshipMass:0.###} t: she displaced only {displacement:0.###} t",
                "check the masses in `weights` and `deduct`, which are in tonnes, and the `tanks`");
    }
}
