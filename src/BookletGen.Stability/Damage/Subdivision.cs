using BookletGen.Stability.Hulls;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Damage;

/// <summary>Her watertight spaces, and the ways in which they may be flooded. Safe for several threads.</summary>
internal sealed class Subdivision
{
    /// <summary>
    /// A yacht with more of her hull below deck than this share in no damage case has probably been left a compartment short.
    /// </summary>
    private const double MostUnflooded = 0.05;

    private readonly Dictionary<string, int[]> variants = [];

    /// <param name="spaces">Her compartments, and then the tanks whose boxes are known.</param>
    /// <param name="models">One for each hull model that she has.</param>
    /// <param name="cases">At least one.</param>
    public Subdivision(IReadOnlyList<FloodSpace> spaces, IReadOnlyList<SpaceModel> models, IReadOnlyList<DamageCase> cases)
    {
        (Spaces, Models, Cases) = (spaces, models, cases);
        var floodings = new OrderedDictionary<(string Spaces, string? Alone), Flooding>();
        int Place(DamageCase damage, IReadOnlyList<FloodSpace> flooded)
        {
            (string, string?) key = (DamageCase.KeyOf(flooded), damage is { Tables: null, Lacks: null } ? null : damage.Name);
            floodings[key] = floodings.TryGetValue(key, out Flooding? known)
                ? known with { Criteria = [.. known.Criteria.Union(damage.Criteria)] }
                : new Flooding(damage, flooded, damage.Criteria);
            return floodings.IndexOf(key);
        }

        // A set of spaces takes the name of the case that floods just those, where there is one.
        foreach (DamageCase damage in cases)
        {
            Place(damage, damage.Spaces);
        }

        foreach (DamageCase damage in cases)
        {
            variants[damage.Name] = [.. damage.Variants.Select(flooded => Place(damage, flooded)).Distinct()];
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

    /// <summary>Null for a configuration with no hull model.</summary>
    public SpaceModel? ModelOf(Configuration configuration) => Models.FirstOrDefault(model => model.Hull == HullModel.Of(configuration));

    /// <summary>The places among the <see cref="Floodings"/> of a case's <see cref="DamageCase.Variants"/>.</summary>
    public IReadOnlyList<int> VariantsOf(DamageCase damage) => variants[damage.Name];

    /// <summary>The share of her hull below deck that no case floods, where that can be told and is enough to question.</summary>
    public double? UnfloodedShare(Vessel vessel)
    {
        if (Models is not [var model, ..] || Cases.Any(damage => damage.Tables is not null) || vessel.HighSpeed is { GeneratesCases: true })
        {
            return null;
        }

        IEnumerable<FloodSpace> counted =
            Cases.SelectMany(damage => damage.Spaces).Union(model.Spaces.Where(space => space.Tank is not null));
        double deck = BulkheadDeck.Concat(model.Hull.DeckEdge.Starboard).Select(point => point.Z)
            .DefaultIfEmpty(model.Hull.Solid.Centre.Z).Min();
        return model.ShareOutside(counted, deck) is > MostUnflooded and var share ? share : null;
    }
}

internal sealed record NamedPoint(string Name, Position At);
