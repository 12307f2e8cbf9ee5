namespace BookletGen.Stability.Flotation;

/// <summary>
/// All that conditions, criteria and KGmax may ask of a hull. Tables answer it and so does a hull model; nothing above
/// knows which. Displacements are in water of the vessel's density, and trim is by the stern. Safe for several threads.
/// </summary>
internal interface IBuoyancy
{
    /// <summary>Of her highest buoyant point above the baseline, where that is known.</summary>
    double? Height => null;

    /// <summary>Upright, at a draught amidships.</summary>
    Answer<Hydrostatics> AtDraught(double draught, double trim);

    /// <summary>Upright, held at a trim.</summary>
    Answer<Hydrostatics> AtDisplacement(double displacement, double trim);

    /// <summary>Upright and free to trim, under this weight.</summary>
    Answer<Hydrostatics> Equilibrium(Weight ship);

    /// <summary>Heeled to both sides from an upright waterline, free to trim.</summary>
    /// <param name="upright">An answer of this same hull.</param>
    /// <param name="kg">The solid KG, which with the waterline fixes the LCG about which she trims.</param>
    Answer<HeelingData> Heel(Hydrostatics upright, double kg);
}

/// <summary>What a hull does as she heels at one displacement.</summary>
/// <param name="Kn">Her righting levers about the keel.</param>
/// <param name="Immersions">One for each opening and each side.</param>
internal sealed record HeelingData(CrossCurve Kn, IReadOnlyList<Immersion> Immersions)
{
    /// <summary>The heel that immerses the deck edge, where it is known.</summary>
    public BySide<Angle>? DeckEdge { get; init; }

    /// <summary>Part of her length has no known deck edge, and may immerse sooner.</summary>
    public bool DeckEdgeIsPartial { get; init; }

    /// <summary>
    /// Why her tables cannot show that she passes anything here, as at a trim that they do not cover; null where they can.
    /// </summary>
    public Refusal? Gap { get; init; }

    /// <summary>Null where a hull model alone gives the answer. It is worked out only if a verdict is asked for.</summary>
    public Lazy<TableDoubt>? Doubt { get; init; }

    /// <summary>The same with her levers changed, and those of every alternative alike.</summary>
    public HeelingData WithLevers(Func<CrossCurve, CrossCurve> change) => this with
    {
        Kn = change(Kn),
        Doubt = Doubt is null ? null : new(() => Doubt.Value with
        {
            Alternatives = [.. Doubt.Value.Alternatives.Select(other => other with { Heeling = other.Heeling.WithLevers(change) })],
        }),
    };
}
