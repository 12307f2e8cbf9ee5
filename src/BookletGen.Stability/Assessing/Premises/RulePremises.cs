namespace BookletGen.Stability.Assessing.Premises;

/// <summary>What the verdict takes on trust about the choice of her rules and their limits.</summary>
internal static class RulePremises
{
    /// <summary>With more passengers than this she is a passenger ship (SOLAS I/2).</summary>
    private const int MostPassengersOfOtherShips = 12;

    public static IReadOnlyList<Premise> Of(VesselModel vessel)
    {
        (int? carried, int? crowded) = (vessel.Particulars.Passengers, vessel.Service.CrowdingPersons);
        bool judgesCrowding =
            vessel.Criteria.Any(each => each.Measure is HeelUnder { Lever: CrowdingLever } or ResidualArea { Lever: CrowdingLever });
        string[] unconfirmed = [.. vessel.Rules.Where(rules => rules.Unconfirmed.Any()).Select(rules => rules.Id)];
        string[] overridden =
            [.. vessel.Rules.SelectMany(rules => rules.Requirements).Where(r => r.Override is not null).Select(r => r.Id)];
        return
        [
            new("rules", $"No rules but {Prose.List(vessel.Rules.Select(rules => rules.Id))} apply to her."),
            .. Premise.If(AssessmentWarnings.LacksSailingRules(vessel),
                "no-sail-set", "She sets none of her sails, since no rules for sailing vessels are named."),
            .. Premise.If(judgesCrowding && carried is null && crowded is not null,
                "passengers", $"She carries no more passengers than the {crowded} whose crowding is assessed."),
            .. Premise.If(!judgesCrowding && carried > MostPassengersOfOtherShips && vessel is { HighSpeed: null, SmallCraft: null },
                "no-crowding", $"Her {carried} passengers need no check of their crowding to one side."),
            .. Premise.If(unconfirmed.Length > 0,
                "unconfirmed-limits", $"The unconfirmed limits of {Prose.List(unconfirmed)} are those of the rule's text."),
            .. Premise.If(overridden.Length > 0,
                "overrides", $"The Administration agrees to the limits that her file sets for {Prose.List(overridden)}."),
        ];
    }
}
