using BookletGen.Stability.Damage;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Posted;
using BookletGen.Stability.Rules.HighSpeed;
using BookletGen.Stability.Rules.SmallCraft;

namespace BookletGen.Stability.Assessing;

/// <summary>Gathers what a vessel's verdict takes on trust into the one short list that a reviewer reads.</summary>
internal static class Premises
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
