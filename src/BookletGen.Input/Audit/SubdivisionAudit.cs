using BookletGen.Input.Tables.Audit;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Audit;

/// <summary>Tests what her damage stability is measured to, and what each compartment claims, against the rest of her.</summary>
internal static class SubdivisionAudit
{
    /// <summary>Half of the least that the codes give any dry space.</summary>
    private const double LeastPermeability = 0.3;

    /// <summary>Of her LBP: how far a trunk is taken to lead.</summary>
    private const double LongestTrunk = 0.15;

    public static void Check(YamlValue root, Subdivision subdivision, Vessel vessel)
    {
        var hull = new HullEnvelope(vessel.Dimensions);
        CheckDeck(root["bulkhead_deck"], subdivision, vessel.Dimensions, hull);
        CheckGap(root, subdivision, vessel);
        foreach ((YamlValue value, NamedPoint place) in root["embarkation"].List().Zip(subdivision.Embarkation))
        {
            if (place.At.Z > hull.Top)
            {
                root.Diagnostics.WarnOfData(
                    value["z"].Source, $"'{place.Name}' is {place.At.Z:0.###} m above the baseline, {HullEnvelope.TooHigh}",
                    HullEnvelope.HeightRemedy);
            }
        }

        foreach (FloodSpace space in subdivision.Spaces)
        {
            if (space is { Permeability: > 0 and < LeastPermeability, Unvented: false, Kind: not SpaceKind.Liquids })
            {
                root.Diagnostics.WarnOfData(
                    space.Source, $"compartment {space.Id} floods to only {100 * space.Permeability:0.#} %, and the codes give 60 to 95 %",
                    "check its `permeability`; if it is filled with foam, add `unvented: yes`");
            }

            foreach (Opening opening in vessel.Openings.Where(opening => space.Openings.Contains(opening.Id)))
            {
                CheckOpening(opening, space, subdivision, hull, root.Diagnostics);
            }
        }
    }

    private static void CheckDeck(YamlValue value, Subdivision subdivision, Dimensions size, HullEnvelope hull)
    {
        if (subdivision.BulkheadDeck is not { Count: > 0 } deck)
        {
            return;
        }

        // Twice her depth allows for any sheer, and a quarter of the model's height for sheer that it leaves out.
        double highest = deck.Max(point => point.Z);
        double limit = subdivision.Models.Select(model => model.Hull.Solid.Bounds.Z).Select(z => z.Greatest + (z.Length / 4))
            .Append(2 * size.Depth ?? hull.Top).Min();
        if (highest > limit)
        {
            value.Diagnostics.WarnOfData(
                value.Source, $"`bulkhead_deck` rises to {highest:0.###} m above the baseline, far above her hull",
                "check each [x, half-breadth, z]: her freeboard after damage is measured to them");
        }
    }

    /// <summary>A deck that was found is questioned only under the yacht rules, which alone set a limit on her freeboard.</summary>
    private static void CheckGap(YamlValue root, Subdivision subdivision, Vessel vessel)
    {
        bool typed = subdivision.BulkheadDeck.Count > 0;
        if ((typed || vessel.Rules.Any(rules => rules.Subject == RuleSubject.Damage))
            && vessel.Configurations.Select(each => subdivision.DeckOf(each)?.Gap).FirstOrDefault(each => each is not null) is { } gap)
        {
            root.Diagnostics.WarnOfData(
                root[typed ? "bulkhead_deck" : "hull"].Source,
                $"her deck is not known {MissingCases.Words(gap)}, so her freeboard after damage is not assessed",
                $"give {(typed ? "`bulkhead_deck`" : "`deck_edge` in `hull`")} from one perpendicular to the other");
        }
    }

    /// <summary>Boxes that are always flooded together are one space, and each may list its openings.</summary>
    private static void CheckOpening(
        Opening opening, FloodSpace space, Subdivision subdivision, HullEnvelope hull, DiagnosticList diagnostics)
    {
        const string Remedy = "list only the openings that lead into it alone: they no longer count once it is flooded";
        static double Beyond(Interval range, double? at) => at is { } known ? Math.Max(range.Least - known, known - range.Greatest) : 0;

        (double along, double across) = (Beyond(space.Bounds.X, opening.X), Beyond(space.Bounds.Y, opening.Y));
        FloodSpace? other = subdivision.Spaces.TakeWhile(each => each != space).FirstOrDefault(each => each.Openings.Contains(opening.Id)
            && subdivision.Cases.Any(damage => damage.Spaces.Contains(each) != damage.Spaces.Contains(space)));
        if (other is not null)
        {
            diagnostics.WarnOfData(space.Source, $"opening {opening.Id} is listed under both {other.Id} and {space.Id}", Remedy);
        }
        else if (along > LongestTrunk * hull.Lbp || across > hull.Beam / 2)
        {
            diagnostics.WarnOfData(
                space.Source, $"opening {opening.Id} is listed under {space.Id}, but lies {Math.Max(along, across):0.#} m from it", Remedy);
        }
    }
}
