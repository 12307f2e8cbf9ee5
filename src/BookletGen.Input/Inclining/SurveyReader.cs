using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Inclining;

/// <summary>Reads what an inclining record and the record of a lightweight check have in common.</summary>
internal static class SurveyReader
{
    public static StatedSurvey Read(YamlValue root, ReadContext context, Vessel vessel)
    {
        IReadOnlyList<StatedTank>? tanks = vessel.StatedTanks.Count == 0 && context.Diagnostics.HasErrors ? null : vessel.StatedTanks;
        IReadOnlyDictionary<string, double> fills = root["tanks"].Fills(tanks);
        double? density = root["water_density"].Required("the density that was measured, in t/m³").Number(Bounds.WaterDensity);
        return new StatedSurvey(density ?? 0, WaterlineReader.Read(root, context, vessel))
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
            Fills = root["tanks"].IsGiven ? fills : null,
            Outstanding = Alteration(root, context.Axes, root["deduct"].LoadItems(context.Axes)),
            Source = new Source(root.Source.File),
        };
    }

    /// <summary>Reads the keys <c>add</c> and <c>relocate</c> into an alteration that also removes the given items.</summary>
    public static Alteration Alteration(YamlValue value, Axes axes, IReadOnlyList<LoadItem> removed) => new()
    {
        Removed = removed,
        Added = Solids(value["add"], "name", axes),
        Relocated = [.. value["relocate"].List().Select(item => Relocation(item, axes)).OfType<WeightShift>()],
    };

    /// <summary>Reads a list of weights with no free surface, each named under the given key.</summary>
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
