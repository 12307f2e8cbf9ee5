using System.Text.Json.Nodes;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Assessing.Premises;
using BookletGen.Stability.Rules.SmallCraft;

namespace BookletGen.Stability.Tests.SmallCraft;

public sealed class DroppedKeyTests
{
    /// <summary>Enough boats for every pairing of a kind of hull with a choice of rule sets.</summary>
    private const int UsualCount = 28;

    /// <summary>The keys that have no stricter value to fall back on, so that a premise must say what was taken.</summary>
    private static readonly string[] NamedByPremise =
        ["engines", "kind", "power_method", "margin", "flooding_chambers", "lowest_freeboard_mm", "further_stability"];

    /// <summary>The seed of each boat. BOOKLETGEN_BOATS asks for more than the usual count.</summary>
    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("BOOKLETGEN_BOATS"), out int count) ? count : UsualCount)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Dropping_a_key_never_makes_her_comply_nor_eases_a_limit_that_is_not_provisional(int seed)
    {
        using var folder = new ScratchFolder();
        JsonObject file = new RandomBoat(seed).File();
        Checked Check()
        {
            folder.Write("vessel.yaml", file.ToJsonString());
            return Checked.Of(folder.Root);
        }

        Assessment whole = Check().Assessment;

        foreach ((JsonObject map, string key) in Keys(file["dimensions"]).Concat(Keys(file["small_craft"])).ToArray())
        {
            JsonNode? value = map[key];
            map.Remove(key);

            // The number of persons is what is asked for, and describes nothing.
            if (key != "persons" && Check() is { IsRefused: false, Assessment: var less } && Flatters(less, whole))
            {
                bool isNamed = NamedByPremise.Contains(key) && !SmallCraftPremises.Of(less).SequenceEqual(SmallCraftPremises.Of(whole));
                Assert.True(isNamed, $"Dropping {map.GetPath()}.{key} flatters her.");
            }

            map[key] = value;
        }
    }

    [Fact]
    public void The_boats_fall_on_both_sides_of_the_rules()
    {
        using var folder = new ScratchFolder();
        bool Complies(int seed)
        {
            folder.Write("vessel.yaml", new RandomBoat(seed).File().ToJsonString());
            return Checked.Of(folder.Root).Complies;
        }

        Assert.InRange(Enumerable.Range(0, UsualCount).Count(Complies), 4, UsualCount - 4);
    }

    private static IEnumerable<(JsonObject Map, string Key)> Keys(JsonNode? node) =>
        node is JsonObject map ? map.SelectMany(pair => Keys(pair.Value).Prepend((map, pair.Key))) : [];

    private static bool Flatters(Assessment less, Assessment whole)
    {
        bool IsEased(GoverningLimit limit)
        {
            double? now = limit.Governing?.Figure.Value;
            double? before = whole.SmallCraft!.Limits.FirstOrDefault(other => other.Key == limit.Key)?.Governing?.Figure.Value;
            return !limit.IsProvisional && (before is null || (limit.IsUpper ? now > before + 1e-9 : now < before - 1e-9));
        }

        return (less.Complies && !whole.Complies) || less.SmallCraft!.Limits.Any(IsEased);
    }
}
