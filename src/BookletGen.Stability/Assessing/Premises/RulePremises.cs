namespace BookletGen.Stability.Assessing.Premises;

/// <summary>What the verdict takes on trust about the choice of her rules and their limits.</summary>
internal static class RulePremises
{
    /// <summary>With more passengers than this she is a passenger ship (SOLAS I/2).</summary>
    private const int MostPassengersOfOtherShips = 12;

    public static IEnumerable<Premise> Of(VesselModel vessel)
    {
        yield return new Premise("rules", $"No rules but {Prose.List(vessel.Rules.Select(rules => rules.Id))} apply to her.");

        if (AssessmentWarnings.LacksSailingRules(vessel))
        {
            yield return new Premise("no-sail-set", "She sets none of her sails, since no rules for sailing vessels are named.");
        }

        bool judgesCrowding = vessel.Rules.SelectMany(rules => rules.Criteria)
            .Any(criterion => criterion.Measure is HeelUnder { Lever: CrowdingLever } or ResidualArea { Lever: CrowdingLever });
        if (judgesCrowding && vessel is { Particulars.Passengers: null, Service.CrowdingPersons: { } persons })
        {
            yield return new Premise("passengers", $"She carries no more passengers than the {persons} whose crowding is assessed.");
        }

        if (!judgesCrowding
            && vessel is { Particulars.Passengers: > MostPassengersOfOtherShips and var carried, HighSpeed: null, SmallCraft: null })
        {
            yield return new Premise("no-crowding", $"Her {carried} passengers need no check of their crowding to one side.");
        }

        string[] unconfirmed = [.. vessel.Rules.Where(rules => rules.Unconfirmed.Any()).Select(rules => rules.Id)];
        if (unconfirmed.Length > 0)
        {
            yield return new Premise(
                "unconfirmed-limits", $"The unconfirmed limits of {Prose.List(unconfirmed)} are those of the rule's text.");
        }

        string[] overridden =
            [.. vessel.Rules.SelectMany(rules => rules.Requirements).Where(r => r.Override is not null).Select(r => r.Id)];
        if (overridden.Length > 0)
        {
            yield return new Premise(
                "overrides", $"The Administration agrees to the limits that her file sets for {Prose.List(overridden)}.");
        }
    }
}
