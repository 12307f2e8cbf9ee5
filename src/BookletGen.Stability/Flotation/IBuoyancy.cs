namespace BookletGen.Stability.Flotation;

/// <summary>
/// All that conditions, criteria and KGmax may ask of a hull. Tables answer it and so does a hull model; nothing above
/// knows which. Displacements are in water of the vessel's density, and trim is by the stern. Safe for several threads.
/// </summary>
internal interface IBuoyancy
{
    /// <summary>The height of her highest buoyant point above the baseline, where that is known.</summary>
    double? Height => null;

    /// <summary>Returns her upright hydrostatics at a draught amidships and a trim.</summary>
    Answer<Hydrostatics> AtDraught(double draught, double trim);

    /// <summary>Returns her upright hydrostatics at a displacement, held at a trim.</summary>
    Answer<Hydrostatics> AtDisplacement(double displacement, double trim);

    /// <summary>Returns her upright hydrostatics under a weight, free to trim.</summary>
    Answer<Hydrostatics> Equilibrium(Weight ship);

    /// <summary>Returns her levers and immersion angles as she heels to both sides, free to trim.</summary>
    /// <param name="upright">An upright waterline that this hull gave.</param>
    /// <param name="kg">The solid KG, which with the waterline fixes the LCG about which she trims.</param>
    Answer<HeelingData> Heel(Hydrostatics upright, double kg);
}

/// <summary>What a hull does as she heels at one displacement: her KN curve, and each opening's immersion to each side.</summary>
internal sealed record HeelingData(CrossCurve Kn, IReadOnlyList<Immersion> Immersions)
{
    /// <summary>The heel that immerses the deck edge, where it is known.</summary>
    public BySide<Angle>? DeckEdge { get; init; }

    /// <summary>Whether part of her length has no known deck edge, which may then immerse sooner than the angle given.</summary>
    public bool DeckEdgeIsPartial { get; init; }

    /// <summary>Why her tables cannot show any pass at this waterline, as at a trim that they do not cover; null where they can.</summary>
    public Refusal? Gap { get; init; }

    /// <summary>How far her tables may be out; null where a hull model alone answers. Calculated only if a verdict is asked for.</summary>
    public Lazy<TableDoubt>? Doubt { get; init; }

    /// <summary>Returns this data with a change made to her KN curve, and to the KN curve of every alternative hull.</summary>
    public HeelingData WithLevers(Func<CrossCurve, CrossCurve> change) => this with
    {
        Kn = change(Kn),
        Doubt = Doubt is null ? null : new(() => Doubt.Value with
        {
            Alternatives = [.. Doubt.Value.Alternatives.Select(other => other with { Heeling = other.Heeling.WithLevers(change) })],
        }),
    };
}

/// <summary>What else her hull could be, for all that her tables show. A verdict stands only if every alternative gives it too.</summary>
/// <param name="Reason">What leaves the doubt, and what would settle it.</param>
/// <param name="Alternatives">The extremes of the error; or her hull model, where she has one as well.</param>
internal sealed record TableDoubt(Refusal Reason, IReadOnlyList<HullAlternative> Alternatives);

/// <summary>One hull that her tables allow at a waterline: its upright KM, and its levers and immersion angles.</summary>
internal sealed record HullAlternative(double Kmt, HeelingData Heeling);
