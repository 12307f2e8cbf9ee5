namespace BookletGen.Stability.Vessels;

/// <summary>A sail, in side view.</summary>
/// <param name="Name">Unique in the rig.</param>
/// <param name="Area">In square metres.</param>
/// <param name="Centre">The centre of effort, taken at the centre of area.</param>
/// <param name="Outline">Empty where only the area and centre are known.</param>
internal sealed record Sail(string Name, double Area, ProfilePoint Centre, IReadOnlyList<ProfilePoint> Outline);

/// <summary>Sails that are carried together.</summary>
internal sealed record SailSet(string Name, IReadOnlyList<Sail> Sails)
{
    public static SailSet BarePoles { get; } = new("Bare poles", []);

    public double Area => Sails.Sum(sail => sail.Area);

    /// <summary>The area's moment about the baseline, in m³.</summary>
    public double Moment => Sails.Sum(sail => sail.Area * sail.Centre.Z);
}

/// <summary>A mast, boom or bowsprit.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="From">One end.</param>
/// <param name="To">The other.</param>
/// <param name="Width">Its mean width seen from abeam, in metres.</param>
/// <param name="Mass">In tonnes, for the record; it is part of the lightship.</param>
internal sealed record Spar(string Name, ProfilePoint From, ProfilePoint To, double Width, double? Mass)
{
    public double Length => double.Hypot(To.X - From.X, To.Z - From.Z);

    public double Area => Length * Width;

    public double CentreHeight => (From.Z + To.Z) / 2;
}

/// <summary>Her sails and spars; all empty for a motor vessel.</summary>
internal sealed record Rig(IReadOnlyList<Sail> Sails, IReadOnlyList<SailSet> Sets, IReadOnlyList<Spar> Spars)
{
    public static Rig None { get; } = new([], [], []);

    /// <summary>Her sets, or where she names none, all her sails as one.</summary>
    public IReadOnlyList<SailSet> Combinations => Sets.Count > 0 || Sails.Count == 0 ? Sets : [new SailSet("All sails", Sails)];

    /// <summary>The set that heels her most; null where she has no sails.</summary>
    public SailSet? Fullest => Combinations.MaxBy(set => set.Moment);

    /// <summary>What she may carry in a configuration, from the most sail down to bare poles.</summary>
    public IEnumerable<SailSet> CarriedIn(StatedConfiguration configuration) => Combinations
        .Where(set => set.Sails.Count > 0 && configuration.SailSets?.Contains(set.Name) != false)
        .OrderByDescending(set => set.Moment)
        .Append(SailSet.BarePoles);
}
