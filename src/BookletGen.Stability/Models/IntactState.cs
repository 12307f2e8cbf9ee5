namespace BookletGen.Stability.Models;

/// <summary>A subdivided vessel as she is loaded just before damage. Safe for several threads.</summary>
/// <remarks><c>Ship</c> is her displacement, at the solid centre of gravity.</remarks>
internal sealed record IntactState(VesselModel Vessel, Configuration Configuration, Hydrostatics Upright, Weight Ship)
{
    /// <summary>The contents of her tanks; empty where her loading is not known.</summary>
    public IReadOnlyList<TankLoad> Tanks { get; init; } = [];

    /// <summary>The virtual rise of G, in metres.</summary>
    public double FreeSurfaceCorrection { get; init; }

    public required Answer<LateralArea> Windage { get; init; }

    /// <summary>The deck to which her freeboard is measured; null where she has no hull model.</summary>
    public required DeckLine? Deck { get; init; }

    public Subdivision Subdivision => Vessel.Subdivision!;

    public CentreOfGravity Gravity => new(Ship.Centre.Z + FreeSurfaceCorrection, Ship.Centre.Y);

    /// <summary>Returns her state at a waterline. A point of the KGmax table has no weights, and needs <see cref="Balanced"/>.</summary>
    public static IntactState Of(Waterline waterline, WeightSheet? weights) =>
        new(waterline.Vessel, waterline.Configuration, waterline.Upright, weights?.Total ?? new(waterline.Upright.Displacement, default))
        {
            Tanks = weights?.Tanks ?? [],
            FreeSurfaceCorrection = weights?.FreeSurfaceCorrection ?? 0,
            Windage = waterline.Windage,
            Deck = waterline.Vessel.Subdivision!.DeckOf(waterline.Configuration),
        };

    /// <summary>Returns her at the same weight and centre, with a flooding's spilt tanks as full as it and her deadweight allow.</summary>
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
        TankLoad Load(Tank tank) => TankLoad.Of(tank, Share(tank) * fill, FreeSurfaceMethod.Actual) with { Fsm = 0 };
        return this with { Tanks = [.. flooding.Spilt.Select(Load)] };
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

    /// <summary>Returns her at the same waterline with another fluid KG, and no list.</summary>
    public IntactState Balanced(double kg)
    {
        double solid = kg - FreeSurfaceCorrection;
        double lcg = Upright.BalancingLcg(solid, Configuration.Tables.Hydrostatics.Lbp);
        return this with { Ship = Ship with { Centre = new(lcg, 0, solid) } };
    }
}

/// <summary>The centre of gravity as it affects heel: KG corrected for free surface, and TCG positive to starboard.</summary>
internal readonly record struct CentreOfGravity(double Kg, double Tcg);
