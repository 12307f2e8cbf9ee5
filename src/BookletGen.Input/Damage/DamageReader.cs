using BookletGen.Input.Audit;
using BookletGen.Input.Common;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Damage;

/// <summary>Reads her subdivision, her damage cases and her particulars as a high-speed craft.</summary>
internal static class DamageReader
{
    /// <summary>More cases than this would take many minutes, and come of spaces drawn finer than the rules need.</summary>
    private const int MostCases = 5000;

    public static Vessel Read(YamlValue root, ReadContext context, Vessel vessel)
    {
        bool floods = vessel.Rules.Any(rules => rules.Subject is RuleSubject.Damage or RuleSubject.HighSpeed);
        bool wanted = floods || root["compartments"].IsGiven || root["damage_cases"].IsGiven;
        HullModel[] hulls = [.. vessel.Configurations.Select(HullModel.Of).OfType<HullModel>().Distinct()];
        IReadOnlyList<FloodSpace> spaces = SpacesReader.Read(root["compartments"], context, vessel, hasHull: hulls.Length > 0);
        SpaceModel[] models = wanted ? [.. hulls.Select(hull => new SpaceModel(hull, spaces, LightestDraught(hull, vessel)))] : [];
        if (models is [var first, ..])
        {
            SpacesReader.Check(first, context.Diagnostics);
        }

        bool canGenerate = hulls.Length > 0 && spaces.Any(space => space.Tank is null);
        vessel = HighSpeedReader.Read(root["high_speed"], context, vessel, canGenerate);
        IReadOnlyList<DamageCase> given = CasesReader.Read(root, context, vessel, spaces);
        NamedPoint[] embarkation =
        [
            .. root["embarkation"].List().Select(
                place => new NamedPoint(place["name"].Required("what the place is called").Text() ?? "", Point(place, context.Axes))),
        ];
        Position[] deck =
        [
            .. root["bulkhead_deck"].List()
                .Select(point => point.Required("[x, half-breadth, z]").Numbers("x", "half-breadth", "z")).OfType<double[]>()
                .SelectMany(at => Sides.Both.Select(side => new Position(context.Axes.X(at[0]), side.Sign() * at[1], at[2]))),
        ];
        if (wanted && !floods && root["rules"].IsGiven && !context.Diagnostics.HasErrors)
        {
            root["rules"].Warn("her compartments are given, but none of her rules floods them", "add ly2-damage, ly3-damage or hsc2000");
        }

        if (!floods || context.Diagnostics.HasErrors || vessel.Lightship is null || vessel.Conditions.Count == 0)
        {
            return vessel;
        }

        IReadOnlyList<DamageCase> cases = CaseList.Of(vessel, spaces, models, given, deck);
        if (canGenerate && vessel.HighSpeed is { GeneratesCases: false } craft)
        {
            Vessel generating = vessel with { HighSpeed = craft with { GeneratesCases = true } };
            if (CaseList.Of(generating, spaces, models, given, deck) is { Count: <= MostCases } all)
            {
                (vessel, cases) = (generating, all);
                root["high_speed"]["generate_cases"].Warn(
                    "the Code's cases are generated all the same, and her `damage_cases` add to them", "remove `generate_cases`");
            }
        }

        if (cases.Count > MostCases)
        {
            root["compartments"].Error(
                $"her spaces make {cases.Count} damage cases, over the limit of {MostCases}",
                "join small spaces that flood together");
            return vessel;
        }

        double length = vessel.Dimensions.LoadLineLength ?? vessel.Dimensions.Lbp!.Value;
        var subdivision = new Subdivision(spaces, models, cases)
        {
            BulkheadDeck = deck,
            Embarkation = embarkation,
            Findings =
            [
                .. vessel.Rules.Where(rules => rules.Subject == RuleSubject.Damage)
                    .SelectMany(rules => DamageRules.OfLength(rules, length)),
            ],
        };
        Question(subdivision, root["compartments"].Source, context.Diagnostics);
        SubdivisionAudit.Check(root, subdivision, vessel);
        return vessel with { Subdivision = subdivision };
    }

    /// <summary>The keys <c>x</c>, <c>y</c> and <c>z</c>, all required.</summary>
    public static Position Point(YamlValue value, Axes axes) => axes.Position(
        value["x"].Required("the fore-and-aft position in metres").Number() ?? 0,
        value["y"].Required("the distance from the centreline in metres").Number() ?? 0,
        value["z"].Required("the height above the baseline in metres").Number() ?? 0);

    /// <summary>One id or a list of them. Where her tables could not be read, her ids are unknown, so any is taken.</summary>
    public static IEnumerable<string> Ids(YamlValue value, IReadOnlyCollection<string> known, Vessel vessel) =>
        value.OneOrMore().Select(id => vessel.Configurations.Count == 0 ? id.Text() : id.NameAmong(known)).OfType<string>();

    private static double LightestDraught(HullModel hull, Vessel vessel) =>
        vessel.Lightship is { } lightship && hull.AtDisplacement(lightship.Weight.Mass, 0).Value is { } upright
            ? upright.Draught
            : double.NegativeInfinity;

    /// <summary>Says how to supply each case that is not assessed.</summary>
    private static void Question(Subdivision subdivision, Source source, DiagnosticList diagnostics)
    {
        if (subdivision.Cases.All(damage => damage.Lacks is not null)
            || (subdivision.Models.Count == 0 && subdivision.Cases.Any(damage => damage is { Tables: null, Lacks: null })))
        {
            diagnostics.Warn(
                source, "her damage stability cannot be worked out",
                "give a `hull` and her `compartments`, or `damage_cases` each with its `cross_curves`");
            return;
        }

        foreach (MissingCase missing in subdivision.Cases.Select(damage => damage.Missing).OfType<MissingCase>())
        {
            diagnostics.Warn(source, $"her damage stability is not assessed in full: {missing.Why}", missing.Remedy);
        }
    }
}
