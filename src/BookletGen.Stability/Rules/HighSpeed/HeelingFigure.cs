namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>One heeling lever or moment of a high-speed craft, for the summary of all her conditions.</summary>
/// <remarks>In the name, <c>~x~</c> is a subscript. The value is null if her data does not give it.</remarks>
internal sealed record HeelingFigure(string Name, double? Value, Quantity Quantity)
{
    /// <summary>Returns the figures that the craft's annexes use in one case; the same names in the same order for every case.</summary>
    public static IEnumerable<HeelingFigure> Of(HeelCase heel)
    {
        static HeelingFigure Lever(string name, AnnexLever? lever) => new(name, lever?.Level, Quantity.HeelingLever);

        HighSpeedCraft craft = heel.Vessel.HighSpeed!;
        if (craft.CarriesPassengers)
        {
            yield return Lever("PL", AnnexLever.OfCrowd(craft, heel.Curve.Side, heel.Upright.Displacement));
        }

        if (craft.CarriesPassengers || craft.Type == CraftType.Hydrofoil)
        {
            yield return new("M~v~", HydrofoilAnnex.WindMoment(heel.Waterline), Quantity.ForceMoment);
        }

        if (craft.Type == CraftType.Hydrofoil)
        {
            yield return new("M~R~", HydrofoilAnnex.TurningMoment(heel), Quantity.ForceMoment);
        }
        else if (craft.Annex == 7)
        {
            AnnexLever? total = MultihullAnnex.Total(heel);
            yield return Lever("HL~2~", MultihullAnnex.GustLever(heel));
            yield return Lever("TL", MultihullAnnex.TurningLever(heel));
            yield return Lever("HTL", total);
            yield return new("Heel under HTL", HighSpeedAssessment.HeelUnder(total, heel.Curve), Quantity.Heel);
        }

        var noTankHoled = new ResidualStability(IntactState.Of(heel.Waterline, weights: null), heel.Curve, Angle.Zero, Angle.Never);
        if (craft.Annex == 7)
        {
            yield return Lever("HL~3~", MultihullAnnex.DamagedWind(noTankHoled));
            yield return Lever("HL~4~", MultihullAnnex.DamagedTotal(noTankHoled));
        }
        else
        {
            yield return new("Wind after damage", MonohullAnnex.WindMoment(noTankHoled.Intact), Quantity.RoughMoment);
            yield return new("Davits", craft.DavitMoment, Quantity.RoughMoment);
            yield return Lever("Greatest after damage", MonohullAnnex.HeelingLever(noTankHoled));
        }
    }
}
