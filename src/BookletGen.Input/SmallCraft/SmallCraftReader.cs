using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.SmallCraft;

/// <summary>Reads <c>small_craft</c>. Nearly all of it is optional: what is missing is not assessed.</summary>
internal static class SmallCraftReader
{
    public static Boat? Read(YamlValue root, ReadContext context, Vessel vessel, IReadOnlyList<RuleSet> ruleSets)
    {
        string[] applied = [.. ruleSets.Where(rules => rules.Subject == RuleSubject.SmallCraft).Select(rules => rules.Id)];
        YamlValue value = applied.Length > 0
            ? root["small_craft"].Required("her description, such as `{hull: monohull, persons: 5}`")
            : root["small_craft"];
        if (!value.IsGiven)
        {
            return null;
        }

        if (applied.Length == 0)
        {
            value.Warn(
                "`small_craft` is not used by any of her rules",
                $"add one of {string.Join(", ", SmallCraftRules.All.Select(r => r.Id))} to `rules`");
        }

        YamlValue hull = applied.Any(id => id != GlRules.Id)
            ? value["hull"].Required("monohull, catamaran, pontoon or inflatable")
            : value["hull"];
        YamlValue freeboards = value["freeboards_mm"];
        var boat = new Boat
        {
            Source = value.Source with { Column = 0 },
            Hull = hull.Choice<HullKind>(),
            Deck = value["deck"].Choice<DeckKind>(),
            Engine = value["engine"].Choice<EngineKind>(),
            Steering = value["steering"].Choice<Steering>(),
            Persons = value["persons"].Count(BoatValues.Persons),
            Seats = value["seats"].Count(BoatValues.Places),
            Benches = value["benches"].Items(bench => new Bench(
                bench["length"].Required("its length in metres").Number(BoatValues.Metres) ?? 0,
                bench["depth"].Required("its depth in metres, foot room included").Number(BoatValues.Metres) ?? 0)),
            DryMass = value["dry_mass_kg"].Number(BoatValues.BoatMass),
            HullLength = value["hull_length"].Number(BoatValues.Metres),
            Freeboards = new Freeboards(Freeboard(freeboards["forward"]), Freeboard(freeboards["midships"]), Freeboard(freeboards["aft"])),
            DemiHullBreadth = value["demi_hull_breadth"].Number(BoatValues.Metres),
            HullGap = value["hull_gap"].Number(BoatValues.Metres with { Least = 0 }),
            Irs = IrsReader.Read(value["irs"], context.Axes),
            Gl = Gl(value),
            Tp = TpReader.Read(value),
        };
        Check(value, boat, context.Dimensions);
        IrsReader.CheckOwnEntry(value["irs"]["series"], vessel.Name);
        if (applied.Contains(TpRules.Id) && value.IsMap && !value["engine"].IsGiven)
        {
            value.Warn("`engine` is not given, so she is rated as an outboard boat", "add `engine:` with outboard, inboard or none");
        }

        return boat;
    }

    private static BySide<double>? Freeboard(YamlValue pair) =>
        pair.Readings(BoatValues.Freeboard, "port", "starboard") is [var port, var starboard] ? new BySide<double>(starboard, port) : null;

    private static GlSurvey Gl(YamlValue craft)
    {
        YamlValue value = craft["gl"], sheltered = value["sheltered_waters"];
        var survey = new GlSurvey
        {
            Category = craft["gl_category"].OneOf(Enum.GetNames<GlCategory>()) is { } name ? Enum.Parse<GlCategory>(name) : null,
            Bunks = value["bunks"].Count(BoatValues.Places),
            CabinSeats = value["cabin_seats"].Count(BoatValues.Places),
            LowestFreeboard = value["lowest_freeboard_mm"].Number(BoatValues.Freeboard),
            FreeboardAtEngine = value["freeboard_at_engine_mm"].Number(BoatValues.Freeboard),
            CategoryVOnly = value["category_v_only"].Flag() ?? false,
            Sheltered = !sheltered.IsGiven ? null : new ShelteredGrant(
                sheltered["freeboard_mm"].Required("the freeboard that was granted").Number(BoatValues.Freeboard) ?? 0,
                sheltered["granted_by"].Required("who granted it, and in what document").Text() ?? ""),
            PersonsReason = value["reasons"]["persons"].Text(),
            FreeboardReason = value["reasons"]["freeboard"].Text(),
            Declarations = value["declarations"].Answers(GlRules.Declarations.Select(requirement => requirement.Id)),
        };
        if (survey is { CategoryVOnly: true, Category: not GlCategory.V })
        {
            value["category_v_only"].Error(
                "`category_v_only` is claimed, but her category is not V", "set `gl_category: V`, or drop the claim");
        }

        return survey;
    }

    /// <summary>Reports figures that are each possible, but not together.</summary>
    private static void Check(YamlValue value, Boat boat, Dimensions size)
    {
        bool inflatable = boat.Hull == HullKind.Inflatable;
        bool byPlace = boat.Steering is Steering.Forward or Steering.Aft;
        if (boat is { Steering: not null, Hull: HullKind.Monohull or HullKind.Inflatable } && inflatable != byPlace)
        {
            value["steering"].Error(
                $"`steering: {value["steering"].Text()}` does not describe {(inflatable ? "an inflatable" : "a monohull")}",
                inflatable
                    ? "write forward if the helm is more than a quarter of her length ahead of the transom, and otherwise aft"
                    : "write remote or tiller");
        }

        if (boat.HullLength > size.Loa)
        {
            value["hull_length"].Error("`hull_length` is more than `loa`", "it leaves out rub rails and fittings: check both");
        }

        if (boat.HullGap + boat.DemiHullBreadth > size.Beam)
        {
            value["hull_gap"].Error(
                "the hulls and their gap are wider than `beam`", "give the clear gap at the waterline, not the spacing of the centres");
        }

        foreach ((string key, string cause, string remedy) in value.Diagnostics.HasErrors ? [] : BoatAudit.Of(boat, size))
        {
            value.Diagnostics.WarnOfData(key.Split('.').Aggregate(value, (map, name) => map[name]).Source, cause, remedy);
        }

        (string Key, bool Used)[] byHull =
            [
                ("pontoons", boat.IsMultihull), ("hull_gap", boat.IsMultihull), ("tubes", inflatable),
                ("sections", boat.Hull == HullKind.Monohull),
            ];
        foreach ((string key, _) in byHull.Where(each => boat.Hull is not null && !each.Used && value[each.Key].IsGiven))
        {
            value[key].Warn($"`{key}` is not used with `hull: {value["hull"].Text()}`", "check `hull`, or remove it");
        }
    }
}
