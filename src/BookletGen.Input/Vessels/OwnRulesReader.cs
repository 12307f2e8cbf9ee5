using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Vessels;

/// <summary>Reads a rule set of the user's own, made of the same kinds of measure and heeling lever as ours.</summary>
internal static class OwnRulesReader
{
    private static readonly Bounds Heel = Bounds.Between(0, 180);

    private static readonly (string Key, Comparison Comparison)[] Limits =
        [
            ("at_least", Comparison.AtLeast),
            ("more_than", Comparison.MoreThan),
            ("at_most", Comparison.AtMost),
            ("less_than", Comparison.LessThan),
        ];

    private static readonly OrderedDictionary<string, Func<YamlValue, Measure>> Measures = new()
    {
        ["area"] = value => new AreaUnderCurve(OptionalHeel(value["from"]), RequiredHeel(value["to"]), Stops(value)),
        ["area-to-peak"] = value => new AreaToPeak(RequiredHeel(value["from"]), RequiredHeel(value["to"]))
        {
            PerDegree = value["per_degree"].Number(Bounds.NotNegative) ?? 0,
        },
        ["greatest-gz"] = value => new GreatestLever(OptionalHeel(value["from"]), Stops(value)),
        ["gz"] = value => new LeverAt(RequiredHeel(value["at"])),
        ["angle-of-greatest-gz"] = _ => new AngleOfGreatestLever(),
        ["range"] = value => new PositiveRange(Stops(value)),
        ["gm"] = _ => new MetacentricHeight(),
        ["downflooding-angle"] = _ => new DownfloodingAngle(),
        ["steady-heel"] = _ => new SteadyHeelAngle(),
        ["heel"] = value => new HeelUnder(Lever(value["lever"])),
        ["residual-area"] = value => new ResidualArea(Lever(value["lever"]), OptionalHeel(value["to"]), Stops(value)),
        ["weather-heel"] = _ => new WeatherHeel(),
        ["weather-area-ratio"] = _ => new WeatherAreaRatio(),
    };

    private static readonly OrderedDictionary<string, Func<YamlValue, HeelingLever>> Levers = new()
    {
        ["fixed"] = value => new FixedLever(value["metres"].Required("the upright lever").Number(Bounds.Positive) ?? 0),
        ["moment"] = Moment,
        ["wind"] = value => new WindLever(value["pressure_pa"].Required("the wind pressure in pascals").Number(Bounds.Positive) ?? 0),
        ["crowding"] = _ => new CrowdingLever(),
        ["turning"] = _ => new TurningLever(),
    };

    /// <summary>Reads a rule set. A criterion replaces any criterion of the same id in the <c>based_on</c> set.</summary>
    public static RuleSet? Read(YamlValue root)
    {
        if (!FileFormat.IsReadable(root))
        {
            return null;
        }

        string id = root["id"].Required("a short name for the rule set, such as flag-motor").Text() ?? "";
        if (RuleBook.All.Any(rules => rules.Id.Equals(id, StringComparison.OrdinalIgnoreCase)))
        {
            root["id"].Error($"'{id}' is the id of a built-in rule set", "choose another, so that nobody mistakes yours for it");
        }

        RuleSet[] bases = [.. RuleBook.All.Where(rules => rules.OtherRequirements.Count == 0)];
        string? baseId = root["based_on"].OneOf([.. bases.Select(rules => rules.Id)]);
        RuleSet? basis = bases.FirstOrDefault(rules => rules.Id == baseId);

        IReadOnlyList<YamlValue> listed = root["criteria"].Required("the list of criteria").List();
        Measurements.RejectRepeats(listed.Select(value => value["id"]), "a criterion");
        if (root["criteria"].IsList && listed.Count == 0)
        {
            root["criteria"].Error("there are no criteria", "add at least one");
        }

        var criteria = new OrderedDictionary<string, Criterion>(StringComparer.OrdinalIgnoreCase);
        foreach (Criterion criterion in (basis?.Criteria ?? []).Concat(listed.Select(CriterionOf).OfType<Criterion>()))
        {
            criteria[criterion.Requirement.Id] = criterion;
        }

        string title = root["title"].Required("what the rule set covers").Text() ?? "";
        string edition = root["edition"].Required("the text that it is taken from").Text() ?? "";
        return new RuleSet(id, title, basis is null ? edition : $"{edition}, varying {basis.Edition}", [.. criteria.Values])
        {
            Family = basis?.Family,
            Subject = criteria.Values.Any(c => c.Measure is SteadyHeelAngle)
                ? RuleSubject.SailingMonohull
                : basis?.Subject ?? RuleSubject.Intact,
        };
    }

    private static Criterion? CriterionOf(YamlValue value)
    {
        string? id = value["id"].Required("a short name for the criterion").Text();
        string? clause = value["clause"].Required("its number in the rule's text").Text();
        string? title = value["title"].Required("what is measured, in words").Text();
        (double? Figure, Comparison Comparison)[] limits =
            [.. Limits.Where(limit => value[limit.Key].IsGiven).Select(limit => (value[limit.Key].Number(), limit.Comparison))];
        if (limits.Length != 1)
        {
            value.Error(
                $"a criterion needs one limit, and this has {limits.Length}",
                $"give one of: {string.Join(", ", Limits.Select(l => l.Key))}");
        }

        if (Kind(value, "measure", Measures) is not { } measure
            || id is null || clause is null || title is null || limits is not [({ } figure, var sense)])
        {
            return null;
        }

        bool areaIsBackwards = measure is AreaUnderCurve area && area.From >= area.To;
        bool peakBoundsAreBackwards = measure is AreaToPeak peak && peak.Least > peak.Greatest;
        if (areaIsBackwards || peakBoundsAreBackwards)
        {
            value["to"].Error("`to` is not beyond `from`", "give the lesser heel as `from`");
            return null;
        }

        var criterion = new Criterion(new Requirement(id, clause, title, sense, figure, measure.Quantity), measure);
        return measure is AreaToPeak sliding ? sliding.Sliding(criterion, sliding.PerDegree) : criterion;
    }

    /// <summary>Reads a measure or lever of the kind that a key names. With an unknown kind, its other keys are not reported.</summary>
    private static T? Kind<T>(YamlValue value, string key, OrderedDictionary<string, Func<YamlValue, T>> kinds)
        where T : class
    {
        if (value[key].Required($"one of: {string.Join(", ", kinds.Keys)}").OneOf(kinds.Keys) is { } kind)
        {
            return kinds[kind](value);
        }

        value.Abandon();
        return null;
    }

    private static HeelingLever Lever(YamlValue value)
    {
        double power = value["cos_power"].Number(Bounds.Between(0, 4)) ?? 0;
        return (Kind(value, "kind", Levers) ?? new FixedLever(0)) with { CosPower = power };
    }

    private static HeelingLever Moment(YamlValue value)
    {
        (YamlValue tonneMetres, YamlValue kilonewtonMetres) = (value["moment"], value["moment_knm"]);
        if (!kilonewtonMetres.IsGiven)
        {
            return new MomentLever(tonneMetres.Required("the heeling moment in t·m, or `moment_knm`").Number(Bounds.Positive) ?? 0);
        }

        if (tonneMetres.IsGiven)
        {
            tonneMetres.Error("the moment is given twice, as `moment` and as `moment_knm`", "keep one of them");
        }

        return new ForceMomentLever(kilonewtonMetres.Number(Bounds.Positive) ?? 0);
    }

    private static bool Stops(YamlValue value) =>
        value["stops_at_downflooding"].Required("yes if the measure ends where the first opening immerses, or no").Flag() ?? false;

    private static Angle? OptionalHeel(YamlValue value) => value.Number(Heel) is { } degrees ? Angle.FromDegrees(degrees) : null;

    private static Angle RequiredHeel(YamlValue value) => OptionalHeel(value.Required("a heel in degrees")) ?? default;
}
