namespace BookletGen.Stability.Hulls;

/// <summary>A vessel's watertight envelope, ready to float. A model is safe for several threads.</summary>
internal sealed class HullModel
{
    private readonly Lazy<DeckEdge> found;
    private readonly Lazy<DeckLine> deck;
    private readonly Lazy<bool> symmetric;

    /// <summary>Makes a model of a vessel with a known LBP, in water of a density in t/m³.</summary>
    public HullModel(HullShape shape, Dimensions dimensions, double density)
    {
        (Parts, Solid, GivenDeckEdge, Density) = (shape.Parts, shape.Solid, shape.GivenDeckEdge, density);
        Lbp = dimensions.Lbp ?? throw new ArgumentException("A hull model needs an LBP.", nameof(dimensions));
        Body = new Body(Solid);
        symmetric = new Lazy<bool>(MirrorsItself);
        found = new(() => new DeckEdge(Solid, dimensions));
        deck = new(() => GivenDeckEdge is null ? found.Value.Line : TypedDeck.Of(found.Value, GivenDeckEdge));
    }

    public IReadOnlyList<HullPart> Parts { get; }

    /// <summary>All the parts together, with what they share counted once. Tanks and compartments are cut from this solid.</summary>
    public Solid Solid { get; }

    /// <summary>The intact hull as the flotation solver takes it.</summary>
    public Body Body { get; }

    public double Lbp { get; }

    /// <summary>The density of the water, in t/m³.</summary>
    public double Density { get; }

    public IReadOnlyList<Position>? GivenDeckEdge { get; }

    /// <summary>Her deck edge, as it was given or else as it is found, with any length of her that it misses.</summary>
    public DeckLine Deck => deck.Value;

    /// <summary>Points along the deck at side, from aft to forward; empty for a model with no deck that can be recognised.</summary>
    public BySide<IReadOnlyList<Position>> DeckEdge => Deck.Points;

    /// <summary>Whether her two sides are the same, to rounding.</summary>
    public bool IsSymmetric => symmetric.Value;

    /// <summary>The hull model behind a configuration, even where supplied tables govern; null if it has none.</summary>
    public static HullModel? Of(Configuration configuration) => (configuration.Buoyancy as HullBuoyancy)?.Model;

    /// <summary>Fits a deck that was typed along both sides to the model. With no points typed, returns the model's own deck.</summary>
    public DeckLine DeckAlong(IReadOnlyList<Position> typed) => typed.Count == 0 ? Deck : TypedDeck.Of(found.Value, typed);

    public Answer<Hydrostatics> AtDraught(double draught, double trim)
    {
        var plane = Waterplane.Upright(draught, trim, Lbp);
        ImmersedIntegrals immersed = Solid.Below(plane);
        return immersed.Surface.Exists && !Solid.IsEmpty(immersed.Volume)
            ? Upright(new FloatingPosition(plane, immersed, 0)) with { Draught = draught, Trim = trim }
            : new Refusal(
                $"a draught of {draught:0.###} m misses the hull model, which runs from {Solid.Bounds.Z.Least:0.###} "
                + $"to {Solid.Bounds.Z.Greatest:0.###} m above the baseline",
                "check the draught, and the model's `units` and `offset`");
    }

    public Answer<Hydrostatics> AtDisplacement(double displacement, double trim) =>
        Held(displacement, trim).Then<Hydrostatics>(afloat => Upright(afloat) with { Displacement = displacement, Trim = trim });

    /// <summary>Finds her waterline upright and free to trim. Any TCG then lists her from that waterline.</summary>
    public Answer<Hydrostatics> Equilibrium(Weight ship) =>
        (Unfloatable(ship.Mass) ?? Body.FreeToTrim(ship.Mass / Density, ship.Centre, Angle.Zero)).Then(afloat =>
            afloat.Plane.DraughtAt(0) is null ? FlotationSolver.Upends : AtDisplacement(ship.Mass, Lbp * afloat.Plane.Pitch.Tan));

    /// <summary>Heels her to 180° from an upright waterline, trimming about the centre of gravity that holds her there.</summary>
    public Answer<HeelSweep> Sweep(double displacement, double trim, double kg) => Held(displacement, trim).Then(upright =>
    {
        var gravity = new Position(upright.Buoyancy.X + ((kg - upright.Buoyancy.Z) * trim / Lbp), 0, kg);
        return HeelSweep.Of(Body, displacement / Density, gravity, Angle.FromDegrees(180), IsSymmetric, upright);
    });

    /// <summary>The length and breadth of the hull at a waterplane; zero where the plane misses her.</summary>
    public (double Length, double Breadth) Waterline(Waterplane plane)
    {
        List<SectionEdge> edges = Solid.Section(plane.Up, plane.Level);
        double Extent(Position along) => edges.Max(edge => edge.From.Dot(along)) - edges.Min(edge => edge.From.Dot(along));
        return edges.Count == 0 ? default : (Extent(plane.Forward), Extent(plane.Across));
    }

    private Answer<FloatingPosition> Held(double displacement, double trim) =>
        Unfloatable(displacement) ?? Body.HeldInTrim(displacement / Density, Angle.Zero, Waterplane.PitchOf(trim, Lbp));

    private Refusal? Unfloatable(double displacement)
    {
        if (Solid.IsEmpty(displacement))
        {
            return new Refusal($"a displacement of {displacement:0.###} t floats nothing", "check the masses");
        }

        return displacement < Body.Volume * Density ? null : new Refusal(
            $"she sinks: she weighs {displacement:0.###} t, and at most {Body.Volume * Density:0.###} t float",
            "check the masses, and that the hull model is whole and in the right `units`");
    }

    private Hydrostatics Upright(FloatingPosition afloat)
    {
        (Waterplane plane, (double volume, _, WaterplaneIntegrals surface), _) = afloat;
        Position buoyancy = afloat.Buoyancy;
        double longitudinalBm = surface.LongitudinalInertia / volume;
        return new Hydrostatics
        {
            Draught = (plane.Level - (plane.Up.X * Lbp / 2)) / plane.Up.Z,
            Trim = Lbp * plane.Pitch.Tan,
            Displacement = volume * Density,
            Lcb = buoyancy.X,
            Vcb = buoyancy.Z,
            Lcf = afloat.Flotation.X,

            // The metacentres are on the true vertical through B, and their heights are read square to the baseline.
            Kmt = buoyancy.Z + (plane.Up.Z * surface.TransverseInertia / volume),
            Kml = buoyancy.Z + (plane.Up.Z * longitudinalBm),
            Mct = volume * Density * longitudinalBm / (100 * Lbp),
            Tpc = surface.Area * Density / 100,
            WaterlineLength = Waterline(plane).Length,
        };
    }

    /// <summary>Any difference between her sides shows in the volume or its moments under some of a spread of oblique planes.</summary>
    private bool MirrorsItself() => Enumerable.Range(1, 12).All(n =>
    {
        (Angle heel, Angle pitch) = (Angle.FromDegrees(14.3 * n), Angle.FromDegrees((n % 5) - 2.1));
        Position through = Solid.Centre with { Y = 0 };
        ImmersedIntegrals starboard = Solid.Below(new Waterplane(heel, pitch, 0).Through(through));
        ImmersedIntegrals port = Solid.Below(new Waterplane(-heel, pitch, 0).Through(through));
        return (starboard.Moment - port.Moment.Mirrored()).Length() < 1e-9 * Solid.Volume * Body.Size;
    });
}
