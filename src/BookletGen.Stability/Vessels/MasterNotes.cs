namespace BookletGen.Stability.Vessels;

/// <summary>What the consultant has to tell the master of this vessel, in the consultant's own words.</summary>
internal sealed record MasterNotes
{
    /// <summary>The doors and hatches that are shut and secured at sea.</summary>
    public IReadOnlyList<string> Closures { get; init; } = [];

    /// <summary>The pairs of tanks whose cross-connection is shut at sea.</summary>
    public IReadOnlyList<string> CrossConnections { get; init; } = [];

    /// <summary>Her operating restrictions; empty if there are declared to be none, and null if her file is silent.</summary>
    public IReadOnlyList<string>? Restrictions { get; init; }

    public Procedures Procedures { get; init; } = new();
}

/// <summary>Her own shipboard procedures, which follow the general ones.</summary>
internal sealed record Procedures
{
    public IReadOnlyList<string> InPort { get; init; } = [];

    public IReadOnlyList<string> BeforeSailing { get; init; } = [];

    public IReadOnlyList<string> HeavyWeather { get; init; } = [];

    public IReadOnlyList<string> AtSea { get; init; } = [];

    public IReadOnlyList<string> AfterDamage { get; init; } = [];
}
