using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Damage;

/// <summary>Reads her subdivision, her damage cases and her particulars as a high-speed craft.</summary>
internal static class DamageReader
{
    public static Vessel Read(YamlValue root, ReadContext context, Vessel vessel, IReadOnlyList<RuleSet> rules)
    {
        vessel = vessel with
        {
            Compartments = CompartmentsReader.Read(root["compartments"], context, vessel),
            StatedHighSpeed = HighSpeedReader.Read(root["high_speed"], context, vessel, rules),
        };
        vessel = vessel with
        {
            DamageCases = CasesReader.Read(root, context, vessel),
            Embarkation =
            [
                .. root["embarkation"].List().Select(place =>
                    new NamedPoint(place["name"].Required("what the place is called").Text() ?? "", Point(place, context.Axes))
                    {
                        Source = place["z"].Source,
                    }),
            ],
            BulkheadDeck =
            [
                .. root["bulkhead_deck"].List()
                    .Select(point => point.Required("[x, half-breadth, z]").Numbers("x", "half-breadth", "z")).OfType<double[]>()
                    .SelectMany(at => Sides.Both.Select(side => new Position(context.Axes.X(at[0]), side.Sign() * at[1], at[2]))),
            ],
        };

        bool floods = rules.Any(set => set.Subject is RuleSubject.Damage or RuleSubject.HighSpeed);
        bool isSubdivided = root["compartments"].IsGiven || root["damage_cases"].IsGiven;
        if (isSubdivided && !floods && root["rules"].IsGiven && !context.Diagnostics.HasErrors)
        {
            root["rules"].Warn("her compartments are given, but none of her rules floods them", "add ly2-damage, ly3-damage or hsc2000");
        }

        return vessel;
    }

    /// <summary>Reads a point from the keys <c>x</c>, <c>y</c> and <c>z</c>, all required.</summary>
    public static Position Point(YamlValue value, Axes axes) => axes.Position(
        value["x"].Required("the fore-and-aft position in metres").Number() ?? 0,
        value["y"].Required("the distance from the centreline in metres").Number() ?? 0,
        value["z"].Required("the height above the baseline in metres").Number() ?? 0);

    /// <summary>Reads one id or a list of them. Where her tables could not be read her ids are not known, so any is taken.</summary>
    public static IEnumerable<string> Ids(YamlValue value, IReadOnlyCollection<string> known, Vessel vessel) =>
        value.OneOrMore().Select(id => vessel.StatedConfigurations.Count == 0 ? id.Text() : id.NameAmong(known)).OfType<string>();
}
