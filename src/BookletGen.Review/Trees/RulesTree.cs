using System.Text.Json;

namespace BookletGen.Review.Trees;

/// <summary>Builds the tree of a rule set, under the keys of a file of rules and of the vessel file's <c>overrides</c>.</summary>
internal static class RulesTree
{
    public static ComparedMember Of(RuleSet rules, InputTree tree)
    {
        ComparedGroup requirements = ComparedGroup.Entries(
        [
            .. rules.Criteria.Select(criterion => Of(criterion.Requirement, tree.Of(criterion.Measure) as ComparedGroup)),
            .. rules.OtherRequirements.Select(requirement => Of(requirement, null)),
        ]);
        return new ComparedMember([rules.Id], rules.Id, ComparedGroup.Fields(
        [
            Text("id", rules.Id), Text("title", rules.Title), Text("edition", rules.Edition),
            ComparedMember.Keyed("rules_checked", new ComparedFlag(rules.Checked)),
            new ComparedMember([nameof(rules.Requirements)], "", requirements),
        ]));
    }

    private static ComparedMember Of(Requirement rule, ComparedGroup? measure)
    {
        ComparedMember[] Limit(string key, double? limit) =>
            limit is { } figure ? [ComparedMember.Keyed(key, ComparedNumber.Typed(figure, Vocabulary.Shown(rule.Quantity)))] : [];

        string comparison = JsonNamingPolicy.SnakeCaseLower.ConvertName($"{rule.Comparison}");
        List<ComparedMember> members =
        [
            Text("id", rule.Id), Text("clause", rule.Clause), Text("title", rule.Title),
            .. Limit(comparison, rule.Override is null ? rule.Limit : rule.Override.RuleLimit), .. measure?.Members ?? [],
        ];
        if (rule.Override is { Reason: var reason })
        {
            members.Add(ComparedMember.Keyed("overrides", ComparedGroup.Fields([.. Limit("limit", rule.Limit), Text("reason", reason)])));
        }

        return new ComparedMember([rule.Id], rule.Title, ComparedGroup.Fields(members));
    }

    private static ComparedMember Text(string key, string text) => ComparedMember.Keyed(key, new ComparedText(text));
}
