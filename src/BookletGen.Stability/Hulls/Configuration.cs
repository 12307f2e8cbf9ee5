namespace BookletGen.Stability.Hulls;

/// <summary>A stated configuration made ready to float.</summary>
internal sealed record Configuration : StatedConfiguration
{
    public Configuration(TableSet tables, IBuoyancy buoyancy, StatedConfiguration? stated = null)
        : base(stated ?? new()) => (Tables, Buoyancy) = (tables, buoyancy);

    /// <summary>The tables that the booklet prints, supplied or computed.</summary>
    public TableSet Tables { get; init; }

    /// <summary>The hull as the engine asks it: her tables, or her hull model.</summary>
    public IBuoyancy Buoyancy { get; init; }
}
