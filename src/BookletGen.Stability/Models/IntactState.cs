namespace BookletGen.Stability.Models;

/// <summary>The vessel as she is loaded just before the damage. Safe for several threads.</summary>
/// <param name="Vessel">Has a subdivision.</param>
/// <param name="Configuration">How she is arranged.</param>
/// <param name="Upright">Her waterline.</param>
/// <param name="Ship">Her displacement, at the solid centre of gravity.</param>
internal sealed record IntactState(VesselModel Vessel, Configuration Configuration, Hydrostatics Upright, Weight Ship)
{
    /// <summary>Empty where her loading is not known.</summary>
    public IReadOnlyList<TankLoad> Tanks { get; init; } = [];

    /// <summary>The virtual rise of G, in metres.</summary>
    public double FreeSurfaceCorrection { get; init; }

    public required Answer<LateralArea> Windage { get; init; }

    /// <summary>To which her freeboard is measured; null where she has no hull model.</summary>
    public required DeckLine? Deck { get; init; }

    public Subdivision Subdivision => Vessel.Subdivision!;

    public CentreOfGravity Gravity => new(Ship.Centre.Z + FreeSurfaceCorrection, Ship.Centre.Y);

    /// <param name="waterline">Her waterline.</param>
    /// <param name="weights">Null for a point of the KGmax table, where only <see cref="Balanced"/> gives her a centre of gravity.</param>
    public static IntactState Of(Waterline waterline, WeightSheet? weights)
    {
        Subdivision subdivision = waterline.Vessel.Subdivision!;
        return new(
            waterline.Vessel, waterline.Configuration, waterline.Upright, weights?.Total ?? new(waterline.Upright.Displacement, default))
        {
            Tanks = weights?.Tanks ?? [],
            FreeSurfaceCorrection = weights?.FreeSurfaceCorrection ?? 0,
            Windage = waterline.Windage,
            Deck = subdivision.DeckOf(waterline.Configuration),
        };
    }

    /// <summary>The same weight and centre, with the tanks that a flooding spills as full as it and her deadweight allow.</summary>
    public IntactState Holding(Flooding flooding)
    {
        var level = new Waterplane(Angle.Zero, Angle.Zero, Gravity.Kg);
        double Share(Tank tank)
        {
            Solid solid = Subdivision.ModelOf(Configuration)!.Whole(flooding.Spaces.First(space => ReferenceEquals(space.Tank, tank)));
            return flooding.FillsToG && !Solid.IsEmpty(solid.Volume) ? Math.Clamp(solid.Below(level).Volume / solid.Volume, 0, 1) : 1;
        }

        double deadweight = Ship.Mass - Vessel.Lightship!.Weight.Mass;
        double wanted = flooding.Spilt.Sum(tank => Share(tank) * tank.Volume * tank.Sg);
        double fill = wanted > 0 ? 100 * Math.Clamp(deadweight / wanted, 0, 1) : 0;

        // No credit is taken for the free surface that goes with the contents.
        return this with
        {
            Tanks = [.. flooding.Spilt.Select(tank => TankLoad.Of(tank, Share(tank) * fill, FreeSurfaceMethod.Actual) with { Fsm = 0 })],
        };
    }

    /// <summary>
    /// The most, in metres, by which the water stands higher at either end after damage if G is lower by some height. Her change of
    /// trim is inversely as her longitudinal GM, of which the damage is taken to leave half.
    /// </summary>
    public double TrimDrift(Waterplane damaged, double fall)
    {
        double lbp = Configuration.Tables.Hydrostatics.Lbp, longitudinalGm = 100 * Upright.Mct * lbp / Upright.Displacement;
        return Math.Abs((lbp * damaged.Pitch.Tan) - Upright.Trim) * fall / longitudinalGm;
    }

    /// <summary>At the same waterline with another fluid KG, and no list.</summary>
    public IntactState Balanced(double kg)
    {
        double solid = kg - FreeSurfaceCorrection;
        return this with
        {
            Ship = Ship with { Centre = new(Upright.BalancingLcg(solid, Configuration.Tables.Hydrostatics.Lbp), 0, solid) },
        };
    }
}

/// <summary>The centre of gravity as it affects heel: KG corrected for free surface, and TCG positive to starboard.</summary>
internal readonly record struct CentreOfGravity(double Kg, double Tcg);
