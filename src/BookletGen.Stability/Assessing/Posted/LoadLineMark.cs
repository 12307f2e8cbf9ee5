namespace BookletGen.Stability.Assessing.Posted;

/// <summary>Where a high-speed craft's load line mark is cut (HSC Code, 2.9), in metres.</summary>
/// <param name="Lcf">The centre of the ring, forward of the aft perpendicular.</param>
/// <param name="Draught">The centre of the ring, above the baseline.</param>
/// <param name="ToDeck">From the centre of the ring up to the deck at side; null if the deck's height is not known.</param>
/// <param name="AboveKeel">From the underside of the keel up to the centre of the ring.</param>
internal sealed record LoadLineMark(double Lcf, double Draught, double? ToDeck, double AboveKeel)
{
    public static LoadLineMark Of(HighSpeedCraft craft, Dimensions dimensions)
    {
        (double lcf, double draught) = (craft.Design.Upright.Lcf, craft.Design.Draught);
        return new LoadLineMark(lcf, draught, craft.Design.DeckAtMark - draught, draught + dimensions.KeelBelowBaseline(lcf));
    }
}
