using System.Text.RegularExpressions;
using BookletGen.Input.Audit;
using BookletGen.Input.Common;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Vessels;

/// <summary>Reads <c>configurations</c> and <c>lifting_keel</c>.</summary>
internal static partial class ConfigurationsReader
{
    /// <summary>Her named configurations, or the main one alone where she names none. Empty where her tables could not be read.</summary>
    public static IReadOnlyList<Configuration> Read(YamlValue root, ReadContext context, Buoyant main, Rig rig)
    {
        IReadOnlyList<YamlValue> listed = root["configurations"].List();
        Measurements.RejectRepeats(listed.Select(value => value["name"]), "a configuration named");
        if (listed is [var first, ..] && first["shifts"].List().Count > 0)
        {
            first["shifts"].Error(
                "the first configuration shifts weight, but it must be the one that the lightship is given for",
                "list that one first, with no `shifts`");
        }

        Configuration?[] read = [.. listed.Select(value => Named(value, context, main, rig))];
        Configuration[] named = read.Contains(null) ? [] : [.. read.OfType<Configuration>()];
        KeelAudit.Check(listed, named);
        return listed.Count == 0 ? main.Configurations : named;
    }

    /// <summary>
    /// As declared; or, so that it cannot be forgotten, wherever a configuration, her type or a condition's name speaks of one.
    /// </summary>
    public static bool HasLiftingKeel(YamlValue root, Vessel vessel) => root["lifting_keel"].Flag()
        ?? (vessel.Configurations.Any(configuration => configuration.Keel is not null)
            || vessel.Conditions.Select(condition => condition.Name)
                .Concat(vessel.Configurations.Select(configuration => configuration.Name))
                .Append(vessel.Particulars.Type).Any(words => words is not null && LiftingKeel().IsMatch(words)));

    private static Configuration? Named(YamlValue value, ReadContext context, Buoyant main, Rig rig)
    {
        string[] sets = [.. rig.Combinations.Select(set => set.Name)];
        string? name = value["name"].Required("what the configuration is called").Text();
        string? use = value["use"].Required("when it applies, in words for the master").Text();
        KeelPosition? keel = value["keel"].Choice<KeelPosition>();
        string[]? carried = value["sail_sets"].IsGiven
            ? [.. value["sail_sets"].OneOrMore().Select(set => set.NameAmong(sets)).OfType<string>()]
            : null;
        WeightShift[] shifts =
        [
            .. value["shifts"].List().Select(shift => new WeightShift(
                shift["name"].Required("what moves").Text() ?? "",
                shift["mass"].Required("its mass in tonnes").Number(Bounds.Positive) ?? 0,
                shift["from"].Centre(context.Axes) ?? default,
                shift["to"].Centre(context.Axes) ?? default)),
        ];
        return BuoyancyReader.Variant(value, context, main) is { } hull
            ? hull with { Name = name, Use = use, Keel = keel, Shifts = shifts, SailSets = carried }
            : null;
    }

    [GeneratedRegex(@"(lifting|swing|retract\w*|drop)[ -]keel|cent(re|er) ?board|(keel|board)[ -](down|lowered)", RegexOptions.IgnoreCase)]
    private static partial Regex LiftingKeel();
}
