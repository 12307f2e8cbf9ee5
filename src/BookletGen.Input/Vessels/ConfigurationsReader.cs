using System.Text.RegularExpressions;
using BookletGen.Input.Audit;
using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Vessels;

/// <summary>Reads <c>configurations</c> and <c>lifting_keel</c>.</summary>
internal static partial class ConfigurationsReader
{
    /// <summary>Her named configurations, or the main one alone where she names none. Empty where her tables could not be read.</summary>
    public static IReadOnlyList<StatedConfiguration> Read(YamlValue root, ReadContext context, HullInput main, Rig rig)
    {
        IReadOnlyList<YamlValue> listed = root["configurations"].List();
        Measurements.RejectRepeats(listed.Select(value => value["name"]), "a configuration named");
        if (listed is [var first, ..] && first["shifts"].List().Count > 0)
        {
            first["shifts"].Error(
                "the first configuration shifts weight, but it must be the one that the lightship is given for",
                "list that one first, with no `shifts`");
        }

        StatedConfiguration?[] read = [.. listed.Select(value => Named(value, context, main, rig))];
        StatedConfiguration[] named = read.Contains(null) ? [] : [.. read.OfType<StatedConfiguration>()];
        KeelAudit.Check(listed, named);
        return listed.Count == 0 && main.Main is { } only ? [only] : named;
    }

    /// <summary>
    /// Whether she has a lifting keel: as declared, or else wherever a configuration, her type or a condition's name speaks of one.
    /// </summary>
    public static bool HasLiftingKeel(YamlValue root, Vessel vessel) => root["lifting_keel"].Flag()
        ?? (vessel.StatedConfigurations.Any(configuration => configuration.Keel is not null)
            || vessel.Conditions.Select(condition => condition.Name)
                .Concat(vessel.StatedConfigurations.Select(configuration => configuration.Name))
                .Append(vessel.Particulars.Type).Any(words => words is not null && LiftingKeel().IsMatch(words)));

    private static StatedConfiguration? Named(YamlValue value, ReadContext context, HullInput main, Rig rig)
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
