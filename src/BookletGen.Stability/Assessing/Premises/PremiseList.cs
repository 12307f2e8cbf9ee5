namespace BookletGen.Stability.Assessing.Premises;

/// <summary>Gathers what a vessel's verdict takes on trust into the one short list that a reviewer reads.</summary>
internal static class PremiseList
{
    public static IReadOnlyList<Premise> Of(Assessment assessment) =>
    [
        .. RulePremises.Of(assessment.Vessel),
        .. LightshipPremises.Of(assessment),
        .. IntactPremises.Of(assessment),
        .. DamagePremises.Of(assessment),
        .. HighSpeedPremises.Of(assessment),
        .. SmallCraftPremises.Of(assessment),
        .. PostedPremises.Of(assessment),
    ];
}
