namespace BookletGen.Stability.Geometry;

/// <summary>
/// The volume under a waterplane, its moment about the vessel's datums in m⁴, and the area where the waterplane cuts it. All are integrals,
/// so that parts may be weighted and added.
/// </summary>
internal readonly record struct ImmersedIntegrals(double Volume, Position Moment, WaterplaneIntegrals Surface)
{
    public Position Centre => 1 / Volume * Moment;

    public ImmersedIntegrals Plus(double weight, in ImmersedIntegrals part) =>
        new(Volume + (weight * part.Volume), Moment + (weight * part.Moment), Surface.Plus(weight, part.Surface));
}

/// <summary>The integrals of 1, u, v, u², uv and v² over a waterplane, with u forward and v across from under the origin.</summary>
internal readonly record struct WaterplaneIntegrals(double Area, double U, double V, double Uu, double Uv, double Vv)
{
    /// <summary>A waterplane of less than this many m² is only rounding, where a plane misses the solid, or spaces cancel it.</summary>
    private const double NoArea = 1e-10;

    public bool Exists => Area > NoArea;

    public double CentreU => Exists ? U / Area : 0;

    public double CentreV => Exists ? V / Area : 0;

    /// <summary>The waterplane's second moment about the fore-and-aft axis through its centre, in m⁴.</summary>
    public double TransverseInertia => Vv - (V * CentreV);

    /// <summary>The waterplane's second moment about the athwartships axis through its centre, in m⁴.</summary>
    public double LongitudinalInertia => Uu - (U * CentreU);

    /// <summary>The waterplane's product of inertia about its centre, in m⁴.</summary>
    public double ProductOfInertia => Uv - (U * CentreV);

    public WaterplaneIntegrals Plus(double weight, in WaterplaneIntegrals part) => new(
        Area + (weight * part.Area), U + (weight * part.U), V + (weight * part.V),
        Uu + (weight * part.Uu), Uv + (weight * part.Uv), Vv + (weight * part.Vv));
}
