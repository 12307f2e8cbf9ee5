using BookletGen.Input.Yaml;

namespace BookletGen.Input.Common;

/// <summary>Weights and places as any of a vessel's YAML files write them, converted to the program's axes.</summary>
internal static class Measurements
{
    /// <summary>Reads a weight from the keys <c>mass</c>, <c>lcg</c>, <c>tcg</c> and <c>vcg</c>, all required.</summary>
    public static Weight? Weight(this YamlValue value, Axes axes, Bounds? mass = null) =>
        (value["mass"].Required("the mass in tonnes").Number(mass ?? Bounds.NotNegative), value.Centre(axes)) is ({ } tonnes, { } centre)
            ? new Weight(tonnes, centre)
            : null;

    /// <summary>Reads a centre from the keys <c>lcg</c>, <c>tcg</c> and <c>vcg</c>, all required.</summary>
    public static Position? Centre(this YamlValue value, Axes axes) =>
        (
            value["lcg"].Required("the fore-and-aft position in metres").Number(),
            value["tcg"].Required("the distance from the centreline in metres, or 0").Number(),
            value["vcg"].Required("the height above the baseline in metres").Number()
        ) is ({ } x, { } y, { } z) ? axes.Position(x, y, z) : null;

    /// <summary>Reads a list of weights, each with a <c>name</c> and perhaps an <c>fsm</c>.</summary>
    public static IReadOnlyList<LoadItem> LoadItems(this YamlValue list, Axes axes) =>
    [
        .. list.List()
            .Select(item => (item["name"].Required("what the item is").Text(), item.Weight(axes), item["fsm"].Number(Bounds.NotNegative))
                is ({ } name, { } weight, var fsm) ? new LoadItem(name, weight, fsm ?? 0) : null)
            .OfType<LoadItem>(),
    ];

    /// <summary>Reads fills in per cent by tank id, the ids in any letter case.</summary>
    /// <param name="map">The mapping.</param>
    /// <param name="tanks">Her tanks; null where their table could not be read, and the ids cannot be checked.</param>
    public static IReadOnlyDictionary<string, double> Fills(this YamlValue map, IReadOnlyList<StatedTank>? tanks)
    {
        Dictionary<string, string>? ids = tanks?.ToDictionary(tank => tank.Id, tank => tank.Id, StringComparer.OrdinalIgnoreCase);
        var fills = new Dictionary<string, double>();
        foreach (YamlValue entry in map.Entries())
        {
            string? id = ids?.GetValueOrDefault(entry.Key);
            if (ids is not null && id is null)
            {
                entry.Error(
                    $"there is no tank '{entry.Key}'",
                    ids.Count == 0 ? "list her tanks in a table, named by `tables: {tanks: …}`" : Spelling.Suggest(entry.Key, ids.Keys));
            }

            if (entry.Required("per cent of the tank's volume").Number(Bounds.Percent) is { } fill && id is not null)
            {
                fills[id] = fill;
            }
        }

        return fills;
    }

    /// <summary>Reads a point of the side view, written <c>[x, z]</c>.</summary>
    public static ProfilePoint? ProfilePoint(this YamlValue value, Axes axes) =>
        value.Numbers("x", "z") is [var x, var z] ? new ProfilePoint(axes.X(x), z) : null;

    /// <summary>Reads a polygon of the side view: three points or more, enclosing an area and not crossing itself.</summary>
    public static IReadOnlyList<ProfilePoint>? Polygon(this YamlValue list, Axes axes)
    {
        ProfilePoint[] points = [.. list.List().Select(point => point.Required("[x, z]").ProfilePoint(axes)).OfType<ProfilePoint>()];
        if (!list.IsList || points.Length < list.List().Count)
        {
            return null;
        }

        if (Outline.CrossesItself(points) || Math.Abs(Outline.Measure(points).SignedArea) < 1e-9)
        {
            list.Error(
                $"`{list.Key}` does not enclose one area", "give three points or more, in order round the outline, so that no edges cross");
            return null;
        }

        return points;
    }

    /// <summary>Reads a box from <c>x</c>, <c>y</c> and <c>z</c>, each a range <c>[from, to]</c>; a missing range is unbounded.</summary>
    public static Box Box(this YamlValue value, Axes axes)
    {
        static Interval Range(YamlValue range, Func<double, double> convert) =>
            range.Numbers("from", "to") is [var from, var to] ? Interval.Between(convert(from), convert(to)) : Interval.Unbounded;

        return new Box(Range(value["x"], axes.X), Range(value["y"], axes.Y), Range(value["z"], z => z));
    }

    /// <summary>Reports each name or id that repeats an earlier one in any letter case.</summary>
    public static void RejectRepeats(IEnumerable<YamlValue> names, string what)
    {
        var lines = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (YamlValue name in names)
        {
            if (name.Text() is { } text && !lines.TryAdd(text, name.Source.Line))
            {
                name.Error($"there is already {what} '{text}', on line {lines[text]}", "make each one different");
            }
        }
    }
}
