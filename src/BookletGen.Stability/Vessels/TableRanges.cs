namespace BookletGen.Stability.Vessels;

/// <summary>The rows and columns of the tables computed from a hull model. Each list rises; null leaves it to the program.</summary>
internal sealed record TableRanges
{
    /// <summary>The draughts of the hydrostatics, amidships.</summary>
    [Metres] public IReadOnlyList<double>? Draughts { get; init; }

    /// <summary>The displacements of the cross curves and immersion angles.</summary>
    [Tonnes] public IReadOnlyList<double>? Displacements { get; init; }

    /// <summary>The trims, positive by the stern.</summary>
    [Metres] public IReadOnlyList<double>? Trims { get; init; }

    /// <summary>The heels, from 0°.</summary>
    public IReadOnlyList<Angle>? Heels { get; init; }

    /// <summary>The KG about which she trims as she heels. It moves KN only through that trim, and so very little.</summary>
    [Metres] public double? Kg { get; init; }

    /// <summary>Where the vessel file sets the ranges, or else names the hull model.</summary>
    public Source Source { get; init; }
}
