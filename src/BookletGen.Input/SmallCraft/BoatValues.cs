using BookletGen.Input.Yaml;

namespace BookletGen.Input.SmallCraft;

/// <summary>The values that recur under <c>small_craft</c>. Its bounds are set to catch a figure in the wrong unit.</summary>
internal static class BoatValues
{
    public static Bounds Metres { get; } = new(0.01, 40, "a length in metres, up to 40");

    public static Bounds Freeboard { get; } = new(5, 5000, "in millimetres, from 5 to 5000");

    public static Bounds Millimetres { get; } = new(0, 20_000, "in millimetres, from 0 to 20000");

    public static Bounds BoatMass { get; } = new(3, 500_000, "in kilograms, from 3 to 500000");

    public static Bounds Mass { get; } = new(0, 500_000, "in kilograms, from 0 to 500000");

    public static Bounds Volume { get; } = new(0.001, 40, "in cubic metres, from 0.001 to 40");

    public static Bounds VolumeOrNone { get; } = new(0, 40, "in cubic metres, from 0 to 40");

    public static Bounds Density { get; } = new(1, 999, "in kg/m³, from 1 to 999");

    /// <summary>The bounds of a heel in degrees, which may be to either side.</summary>
    public static Bounds Heel { get; } = new(-180, 180, "in degrees, up to 180");

    public static Bounds Persons { get; } = Bounds.Between(1, 1000);

    public static Bounds Places { get; } = Bounds.Between(0, 1000);

    /// <summary>Reads each item of a list; null if the list is not given, which is not the same as empty.</summary>
    public static IReadOnlyList<T>? Items<T>(this YamlValue list, Func<YamlValue, T> read) =>
        list.IsGiven ? [.. list.List().Select(read)] : null;

    /// <summary>Reads a list that must hold exactly one number for each name, each within the bounds.</summary>
    public static double[]? Readings(this YamlValue list, Bounds bounds, params string[] names) =>
        list.Numbers(names) is { } numbers && list.List().Count(item => item.Number(bounds) is not null) == names.Length ? numbers : null;

    /// <summary>Reads yes or no for each id, under a key with underscores for hyphens. Ids that may not apply also take "n/a".</summary>
    public static Declarations Answers(this YamlValue map, IEnumerable<string> ids, IReadOnlyList<string>? mayNotApply = null)
    {
        var answers = new Dictionary<string, Declared>();
        foreach (string id in ids)
        {
            if (map[Declarations.KeyOf(id)].Declaration(mayNotApply?.Contains(id) == true) is { } answer)
            {
                answers[id] = answer;
            }
        }

        return new Declarations(answers);
    }
}
