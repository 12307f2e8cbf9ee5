namespace BookletGen.Stability.Assessing.Posted;

/// <summary>Where the centre of a high-speed craft's load line ring is cut (HSC Code, 2.9), in metres.</summary>
/// <remarks>It is placed from AP, the baseline, the deck at side (null if its height is not known) and the underside of the keel.</remarks>
internal sealed record LoadLineMark(double Lcf, double Draught, double? ToDeck, double AboveKeel)
{
    public static LoadLineMark Of(HighSpeedCraft craft, Dimensions dimensions)
    {
        (double lcf, double draught) = (craft.Design.Upright.Lcf, craft.Design.Draught);
        return new LoadLineMark(lcf, draught, craft.Design.DeckAtMark - draught, draught + dimensions.KeelBelowBaseline(lcf));
    }
}
