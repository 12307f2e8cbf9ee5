namespace BookletGen.Stability.Hulls;

/// <summary>What lies under a waterplane. All of it is an integral, so that parts may be weighted and added.</summary>
/// <param name="Volume">In cubic metres.</param>
/// <param name="Moment">Of the volume about the vessel's datums, in m⁴.</param>
/// <param name="Surface">Where the waterplane cuts it.</param>
internal readonly record struct ImmersedIntegrals(double Volume, Position Moment, WaterplaneIntegrals Surface)
{
    public Position Centre => 1 / Volume * Moment;

    public ImmersedIntegrals Plus(double weight, in ImmersedIntegrals part) =>
        new(Volume + (weight * part.Volume), Moment + (weight * part.Moment), Surface.Plus(weight, part.Surface));
}

/// <summary>The integrals of 1, u, v, u², uv and v² over a waterplane, with u forward and v across from under the origin.</summary>
internal readonly record struct WaterplaneIntegrals(double Area, double U, double V, double Uu, double Uv, double Vv)
{
    /// <summary>In square metres. Less is the rounding left where a plane misses the solid, or where spaces cancel it.</summary>
    private const double NoArea = 1e-10;

    public bool Exists => Area > NoArea;

    public double CentreU => Exists ? U / Area : 0;

    public double CentreV => Exists ? V / Area : 0;

    /// <summary>About the fore-and-aft axis through its centre, in m⁴.</summary>
    public double TransverseInertia => Vv - (V * CentreV);

    /// <summary>About the athwartships axis through its centre, in m⁴.</summary>
    public double LongitudinalInertia => Uu - (U * CentreU);

    /// <summary>About its centre, in m⁴.</summary>
    public double ProductOfInertia => Uv - (U * CentreV);

    public WaterplaneIntegrals Plus(double weight, in WaterplaneIntegrals part) => new(
        Area + (weight * part.Area),
        U + (weight * part.U),
        V + (weight * part.V),
        Uu + (weight * part.Uu),
        Uv + (weight * part.Uv),
        Vv + (weight * part.Vv));
}
