namespace BookletGen.Stability.Preparing;

/// <summary>Tests what her damage stability is measured to, and what each compartment claims, against the rest of her.</summary>
internal static class SubdivisionAudit
{
    /// <summary>The least plausible permeability: half of the least that the codes give any dry space.</summary>
    private const double LeastPermeability = 0.3;

    /// <summary>The share of her LBP that a trunk is taken to lead from an opening to its compartment.</summary>
    private const double LongestTrunk = 0.15;

    /// <summary>Reports a compartment that holds nothing, and any two spaces that would lose the same buoyancy twice.</summary>
    public static void CheckSpaces(SpaceModel model, DiagnosticList diagnostics)
    {
        const double Litre = 1e-3;
        foreach (FloodSpace space in model.Spaces.Where(space => space.Tank is null && model.Inside(space).Volume < Litre))
        {
            bool outside = Solid.IsEmpty(model.Whole(space).Volume);
            diagnostics.Error(
                space.Source, $"compartment {space.Id} holds {(outside ? "no part of the hull model" : "nothing but tanks")}",
                outside ? "check its ranges, and `axes`" : "remove it: a tank is flooded by its own id");
        }

        foreach ((FloodSpace first, FloodSpace second, double volume) in model.Overlaps)
        {
            diagnostics.Error(
                second.Source, $"{(first.Tank is null ? "compartments" : "tanks")} {first.Id} and {second.Id} overlap by {volume:0.###} m³",
                "make them meet at a bulkhead or deck; a space of another shape is several boxes, joined by `open_to`");
        }
    }

    public static void Check(Subdivision subdivision, VesselModel vessel, DiagnosticList diagnostics)
    {
        var hull = new HullEnvelope(vessel.Dimensions);
        CheckDeck(subdivision, vessel, hull, diagnostics);
        CheckGap(subdivision, vessel, diagnostics);
        foreach (NamedPoint place in subdivision.Embarkation)
        {
            if (place.At.Z > hull.Top)
            {
                diagnostics.WarnOfData(
                    place.Source, $"'{place.Name}' is {place.At.Z:0.###} m above the baseline, {HullEnvelope.TooHigh}",
                    HullEnvelope.HeightRemedy);
            }
        }

        foreach (FloodSpace space in subdivision.Spaces)
        {
            if (space is { Permeability: > 0 and < LeastPermeability, Unvented: false, Kind: not SpaceKind.Liquids })
            {
                diagnostics.WarnOfData(
                    space.Source, $"compartment {space.Id} floods to only {100 * space.Permeability:0.#} %, and the codes give 60 to 95 %",
                    "check its `permeability`; if it is filled with foam, add `unvented: yes`");
            }

            foreach (Opening opening in vessel.Openings.Where(opening => space.Openings.Contains(opening.Id)))
            {
                CheckOpening(opening, space, subdivision, hull, diagnostics);
            }
        }
    }

    private static void CheckDeck(Subdivision subdivision, VesselModel vessel, HullEnvelope hull, DiagnosticList diagnostics)
    {
        if (subdivision.BulkheadDeck is not { Count: > 0 } deck)
        {
            return;
        }

        // Twice her depth allows for any sheer, and a quarter of the model's height for sheer that it leaves out.
        double highest = deck.Max(point => point.Z);
        double limit = subdivision.Models.Select(model => model.Hull.Solid.Bounds.Z).Select(z => z.Greatest + (z.Length / 4))
            .Append(2 * vessel.Dimensions.Depth ?? hull.Top).Min();
        if (highest > limit)
        {
            diagnostics.WarnOfData(
                vessel.KeySources.BulkheadDeck, $"`bulkhead_deck` rises to {highest:0.###} m above the baseline, far above her hull",
                "check each [x, half-breadth, z]: her freeboard after damage is measured to them");
        }
    }

    /// <summary>Warns of a gap in a typed deck; of one in the model's deck only under the yacht rules, which limit her freeboard.</summary>
    private static void CheckGap(Subdivision subdivision, VesselModel vessel, DiagnosticList diagnostics)
    {
        bool typed = subdivision.BulkheadDeck.Count > 0;
        if ((typed || vessel.IsHeldTo(RuleSubject.Damage))
            && vessel.Configurations.Select(each => subdivision.DeckOf(each)?.Gap).FirstOrDefault(each => each is not null) is { } gap)
        {
            diagnostics.WarnOfData(
                typed ? vessel.KeySources.BulkheadDeck : vessel.KeySources.Hull,
                $"her deck is not known {MissingCases.DescribeLength(gap)}, so her freeboard after damage is not assessed",
                $"give {(typed ? "`bulkhead_deck`" : "`deck_edge` in `hull`")} from one perpendicular to the other");
        }
    }

    /// <summary>Warns of an opening listed under two compartments, unless they always flood together, or under one far from it.</summary>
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
