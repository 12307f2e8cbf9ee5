namespace BookletGen.Stability.Vessels;

/// <summary>A sail in side view. Its centre of effort is its centre of area, and its outline is empty where that is not given.</summary>
internal sealed record Sail(
    [Identifier] string Name, [SquareMetres] double Area, ProfilePoint Centre, [Key("points")] IReadOnlyList<ProfilePoint> Outline);

/// <summary>Sails that are carried together.</summary>
internal sealed record SailSet([Identifier] string Name, [NotInput] IReadOnlyList<Sail> Sails)
{
    public static SailSet BarePoles { get; } = new("Bare poles", []);

    [Key("sails")] public IEnumerable<string> SailNames => Sails.Select(sail => sail.Name);

    public double Area => Sails.Sum(sail => sail.Area);

    /// <summary>The sail area's moment about the baseline, in m³.</summary>
    public double Moment => Sails.Sum(sail => sail.Area * sail.Centre.Z);
}

/// <summary>A mast, boom or bowsprit, with its mean width seen from abeam. Its mass is only printed: the lightship has it.</summary>
internal sealed record Spar([Identifier] string Name, ProfilePoint From, ProfilePoint To, [Metres] double Width, [Tonnes] double? Mass)
{
    public double Length => double.Hypot(To.X - From.X, To.Z - From.Z);

    public double Area => Length * Width;

    public double CentreHeight => (From.Z + To.Z) / 2;
}

/// <summary>Her sails and spars; all empty for a motor vessel.</summary>
internal sealed record Rig(IReadOnlyList<Sail> Sails, [Key("sail_sets")] IReadOnlyList<SailSet> Sets, IReadOnlyList<Spar> Spars)
{
    public static Rig None { get; } = new([], [], []);

    /// <summary>Her sail sets, or where she names none, all her sails as one.</summary>
    public IReadOnlyList<SailSet> Combinations => Sets.Count > 0 || Sails.Count == 0 ? Sets : [new SailSet("All sails", Sails)];

    /// <summary>The sail set that heels her most; null where she has no sails.</summary>
    public SailSet? Fullest => Combinations.MaxBy(set => set.Moment);

    /// <summary>Returns the sail sets that she may carry in a configuration, from the most sail down to bare poles.</summary>
    public IEnumerable<SailSet> CarriedIn(StatedConfiguration configuration) => Combinations
        .Where(set => set.Sails.Count > 0 && configuration.SailSets?.Contains(set.Name) != false)
        .OrderByDescending(set => set.Moment)
        .Append(SailSet.BarePoles);
}
