using BookletGen.Input.Common;
using BookletGen.Input.Files;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Vessels;

/// <summary>Reads <c>rules</c>, with <c>rules_checked</c>, <c>overrides</c> and <c>reduced_range</c>.</summary>
internal static class RulesReader
{
    public static IReadOnlyList<RuleSet> Read(YamlValue root, InputFiles files)
    {
        string[] known = [.. RuleBook.All.Select(rules => rules.Id)];
        IReadOnlyList<YamlValue> named = root["rules"].Required($"the rule sets that apply, such as [{known[0]}, {known[1]}]").OneOrMore();
        if (root["rules"].IsGiven && !named.Any(value => value.IsGiven))
        {
            root["rules"].Error("no rule set is named, so nothing could be shown", Spelling.Suggest("", known));
        }

        Measurements.RejectRepeats(named, "a rule set");
        var applied = new OrderedDictionary<string, RuleSet>();
        foreach (YamlValue value in named)
        {
            // A built-in rule set that is named twice has been reported already, as a repeat.
            if (Find(value, known, files) is { } rules && !applied.TryAdd(rules.Id, rules) && !known.Contains(rules.Id))
            {
                value.Error($"two rule sets have the id '{rules.Id}'", "give each file its own `id`");
            }
        }

        foreach (string id in root["rules_checked"].OneOrMore().Select(value => value.NameAmong(applied.Keys)).OfType<string>())
        {
            applied[id] = applied[id] with { Checked = true };
        }

        foreach (YamlValue change in root["overrides"].List())
        {
            Override(change, applied);
        }

        return [.. applied.Values];
    }

    /// <summary>Applies the reduced range allowed to a sailing monohull of over 45 m (LY2 11.2.2.1.2), as an override.</summary>
    public static IReadOnlyList<RuleSet> WithReducedRange(IReadOnlyList<RuleSet> applied, YamlValue allowance, Dimensions dimensions)
    {
        const double Shortest = 45;
        static bool HasRange(RuleSet rules) =>
            rules.Subject == RuleSubject.SailingMonohull && rules.Requirements.Any(r => r.Id == LargeYachtCode.Range);

        if (!allowance.IsGiven || applied.Count == 0)
        {
            allowance.Abandon();
            return applied;
        }

        double? length = dimensions.LoadLineLength ?? dimensions.Lbp;
        double? range = allowance["range"].Required("the least range that was agreed, in degrees").Number(Bounds.Between(1, 90));
        string? restriction = allowance["restriction"].Required("the operating restriction that was agreed in return").Text();
        if (!applied.Any(HasRange) || length <= Shortest)
        {
            allowance.Error(
                applied.Any(HasRange)
                    ? $"`reduced_range` is only for a yacht of over 45 m, and she is {length} m"
                    : "`reduced_range` is only for a sailing monohull",
                "remove it, or check `rules` and `dimensions: {load_line_length: …}`");
        }

        Requirement Reduced(Requirement rule) => rule with
        {
            Limit = range,
            Override = new LimitOverride(
                rule.Override?.RuleLimit ?? rule.Limit, $"Allowed above 45 m, with this restriction: {restriction}"),
        };
        return [.. applied.Select(rules => HasRange(rules) ? rules.With(Reduced(rules[LargeYachtCode.Range])) : rules)];
    }

    private static RuleSet? Find(YamlValue value, string[] known, InputFiles files)
    {
        if (value.Text() is { } path && (Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML"))
        {
            return files.Open(path, FileRole.Record, value.Source) is { } file
                ? YamlValue.Read(file, value.Diagnostics, OwnRulesReader.Read)
                : null;
        }

        return value.OneOf(known) is { } id ? RuleBook.All.First(rules => rules.Id == id) : null;
    }

    private static void Override(YamlValue change, OrderedDictionary<string, RuleSet> applied)
    {
        string? rules = change["rules"].Required("the id of the rule set").NameAmong(applied.Keys);
        YamlValue criterion = change["criterion"].Required("the id of the criterion; `bookletgen rules` lists them");
        double? limit = change["limit"].Required("the limit that is to apply").Number();
        string? reason = change["reason"].Required("who agreed it and why; the booklet prints this").Text();
        if (rules is null || criterion.NameAmong([.. applied[rules].Requirements.Select(r => r.Id)]) is not { } id
            || limit is null || reason is null)
        {
            return;
        }

        Requirement requirement = applied[rules][id];
        if (requirement.Override is not null)
        {
            criterion.Error($"{rules} {id} is overridden twice", "keep one of them");
        }
        else if (requirement.Quantity == Quantity.None)
        {
            criterion.Error($"{rules} {id} is a declaration, with no limit to override", "remove this override");
        }

        applied[rules] = applied[rules].With(requirement with { Limit = limit, Override = new LimitOverride(requirement.Limit, reason) });
    }
}
