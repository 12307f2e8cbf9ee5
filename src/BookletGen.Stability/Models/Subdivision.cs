using System.Collections.Concurrent;

namespace BookletGen.Stability.Models;

/// <summary>Her watertight spaces, and the ways in which they may be flooded. Safe for several threads.</summary>
internal sealed class Subdivision
{
    private readonly Dictionary<string, int[]> variants = [];
    private readonly ConcurrentDictionary<SpaceModel, DeckLine> decks = [];

    /// <summary>Takes her compartments and then her boxed tanks, the spaces as cut from each hull model, and at least one case.</summary>
    public Subdivision(IReadOnlyList<FloodSpace> spaces, IReadOnlyList<SpaceModel> models, IReadOnlyList<DamageCase> cases)
    {
        (Spaces, Models, Cases) = (spaces, models, cases);
        var floodings = new OrderedDictionary<(string Spaces, string? Alone), Flooding>();
        int Register(Flooding flooding)
        {
            bool shared = flooding is { Case: { Tables: null, Lacks: null }, SpreadsFrom: [] };
            (string, string?) key = (DamageCase.KeyOf(flooding.Spaces), shared ? null : flooding.Case.Name);
            floodings[key] = floodings.TryGetValue(key, out Flooding? known)
                ? known with { Criteria = [.. known.Criteria.Union(flooding.Criteria)] }
                : flooding;
            return floodings.IndexOf(key);
        }

        // A set of spaces takes the name of the case that floods just those, where there is one.
        foreach (DamageCase damage in cases)
        {
            Register(FloodingsOf(damage, damage.Spaces).Last());
        }

        foreach (DamageCase damage in cases)
        {
            variants[damage.Name] = [.. damage.Variants.SelectMany(set => FloodingsOf(damage, set)).Select(Register).Distinct()];
        }

        Floodings = [.. floodings.Values];
    }

    public IReadOnlyList<FloodSpace> Spaces { get; }

    public IReadOnlyList<SpaceModel> Models { get; }

    public IReadOnlyList<DamageCase> Cases { get; }

    /// <summary>Every distinct set of spaces that has to be worked out. Cases with tanks in them share many.</summary>
    public IReadOnlyList<Flooding> Floodings { get; }

    /// <summary>Points along both sides of her bulkhead deck, where that is not the deck of her hull model.</summary>
    public IReadOnlyList<Position> BulkheadDeck { get; init; } = [];

    /// <summary>Where her survival craft are boarded.</summary>
    public IReadOnlyList<NamedPoint> Embarkation { get; init; } = [];

    /// <summary>Verdicts on the subdivision itself, which hold in every condition.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Returns her compartments and tanks as cut from a configuration's hull model; null if it has no model.</summary>
    public SpaceModel? ModelOf(Configuration configuration) => Models.FirstOrDefault(model => model.Hull == HullModel.Of(configuration));

    /// <summary>Returns the indexes in <see cref="Floodings"/> of a case's <see cref="DamageCase.Variants"/>, whole and in parts.</summary>
    public IReadOnlyList<int> VariantsOf(DamageCase damage) => variants[damage.Name];

    /// <summary>The deck to which her freeboard is measured; null for a configuration with no hull model.</summary>
    public DeckLine? DeckOf(Configuration configuration) =>
        ModelOf(configuration) is { } model ? decks.GetOrAdd(model, _ => model.Hull.DeckAlong(BulkheadDeck)) : null;

    /// <summary>
    /// The ways in which some spaces flood: in each run of their <see cref="Basins"/> from starboard, and last in all. One hole in one
    /// compartment floods several basins only if the water runs over; any other damage may open them itself.
    /// </summary>
    private IEnumerable<Flooding> FloodingsOf(DamageCase damage, IReadOnlyList<FloodSpace> flooded)
    {
        Basins[] basins = Models is [var model, ..] && damage.Tables is null ? [.. flooded.Select(model.BasinsOf)] : [];
        double[] ridges = [.. basins.SelectMany(each => each.Ridges).Select(ridge => ridge.Across.Middle).Distinct().Order()];
        if (ridges.Length == 0)
        {
            return [new Flooding(damage, flooded, damage.Criteria)];
        }

        double[] holes = [.. ridges, double.PositiveInfinity];
        bool oneHole = damage is { Causes: DamageCause.OneCompartment, Spaces.Count: 1 };
        return
            from count in Enumerable.Range(0, holes.Length)
            from first in Enumerable.Range(0, holes.Length - count).Reverse()
            let parts = basins.Select(each => each.Within(new Interval(holes[first], holes[first + count]))).ToArray()
            select new Flooding(damage, parts, damage.Criteria)
            {
                SpreadsFrom = oneHole && count > 0 ? [.. basins[0].SinglyIn(parts[0])] : [],
            };
    }
}
