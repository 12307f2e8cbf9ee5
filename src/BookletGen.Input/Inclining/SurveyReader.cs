using BookletGen.Input.Common;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Inclining;

/// <summary>Reads what an inclining record and the record of a lightweight check have in common.</summary>
internal static class SurveyReader
{
    public static Survey Read(YamlValue root, ReadContext context, Vessel vessel)
    {
        IReadOnlyList<Tank>? tanks = vessel.Tanks.Count == 0 && context.Diagnostics.HasErrors ? null : vessel.Tanks;
        IReadOnlyDictionary<string, double> fills = root["tanks"].Fills(tanks);
        double? density = root["water_density"].Required("the density that was measured, in t/m³").Number(Bounds.WaterDensity);
        return new Survey(density ?? 0, WaterlineReader.Read(root, context, vessel))
        {
            Date = root["date"].Date(),
            Place = root["place"].Text(),
            Weather = root["weather"].Text(),
            WaterDepth = root["water_depth"].Number(Bounds.Positive),
            Remarks = root["remarks"].Text(),
            Attendance =
            [
                .. root["attendance"].List().Select(person => person.IsMap
                    ? new Attendee(person["role"].Required("the part that they played").Text() ?? "", person["name"].Text())
                    : new Attendee(person.Text() ?? "", null)),
            ],
            Tanks =
            [
                .. vessel.Tanks.Where(tank => fills.GetValueOrDefault(tank.Id) > 0)
                    .Select(tank => TankLoad.Of(tank, fills[tank.Id], FreeSurfaceMethod.Actual)),
            ],
            OmitsTanks = vessel.Tanks.Count > 0 && !root["tanks"].IsGiven,
            Outstanding = Alteration(root, context.Axes, root["deduct"].LoadItems(context.Axes)),
            Source = new Source(root.Source.File),
        };
    }

    /// <summary>The keys <c>add</c> and <c>relocate</c>, with what has been read as coming off.</summary>
    public static Alteration Alteration(YamlValue value, Axes axes, IReadOnlyList<LoadItem> removed) => new()
    {
        Removed = removed,
        Added = Solids(value["add"], "name", axes),
        Relocated = [.. value["relocate"].List().Select(item => Relocation(item, axes)).OfType<WeightShift>()],
    };

    /// <summary>A list of weights with no free surface, each named under a key.</summary>
    public static IReadOnlyList<LoadItem> Solids(YamlValue list, string key, Axes axes) =>
    [
        .. list.List()
            .Select(item => (item[key].Required("what it is called").Text(), item.Weight(axes)) is ({ } name, { } weight)
                ? new LoadItem(name, weight)
                : null)
            .OfType<LoadItem>(),
    ];

    private static WeightShift? Relocation(YamlValue item, Axes axes)
    {
        Position? Place(string key) =>
            item[key].Required("its `lcg`, `tcg` and `vcg` there") is { IsGiven: true } place ? place.Centre(axes) : null;

        string? name = item["name"].Required("what the item is").Text();
        double? mass = item["mass"].Required("the mass in tonnes").Number(Bounds.NotNegative);
        return (name, mass, Place("from"), Place("to")) is ({ } called, { } tonnes, { } from, { } to)
            ? new WeightShift(called, tonnes, from, to)
            : null;
    }
}
