namespace BookletGen.Stability.Vessels;

/// <summary>What she shows to a beam wind, without sails or spars, and what damps her roll.</summary>
internal sealed record Windage
{
    /// <summary>The side view, the hull's own outline included. Overlaps count once.</summary>
    public IReadOnlyList<Outline> Outlines { get; init; } = [];

    /// <summary>Her windage at rising draughts. Where given, this table is used in place of the outlines.</summary>
    public IReadOnlyList<WindageRow> Table { get; init; } = [];

    public Bilge? Bilge { get; init; }

    /// <summary>The area of all bilge keels and the bar keel together.</summary>
    [SquareMetres] public double? BilgeKeelArea { get; init; }

    /// <summary>A wind pressure in pascals, agreed for restricted service in place of the weather criterion's own.</summary>
    [Key("pressure_pa"), Pascals] public double? Pressure { get; init; }
}

/// <summary>Her lateral area above water at a draught amidships, and the height of its centre above the baseline.</summary>
internal sealed record WindageRow([Identifier, Metres] double Draught, [SquareMetres] double Area, [Metres] double Height);

internal enum Bilge
{
    Round,
    Sharp,
}
