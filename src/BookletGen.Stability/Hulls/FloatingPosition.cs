namespace BookletGen.Stability.Hulls;

/// <summary>A body held at a heel, displacing a given volume.</summary>
/// <param name="Plane">The surface of the water, which gives her draughts and the height of any point.</param>
/// <param name="Immersed">The part of the body that is under water.</param>
/// <param name="PitchRate">How fast she pitches as she heels further to starboard, in degrees per degree; zero if her trim is held.</param>
internal sealed record FloatingPosition(Waterplane Plane, ImmersedIntegrals Immersed, double PitchRate)
{
    public Angle Heel => Plane.Heel;

    /// <summary>The centre of buoyancy.</summary>
    public Position Buoyancy => Immersed.Centre;

    /// <summary>The centre of the waterplane.</summary>
    public Position Flotation =>
        (Immersed.Surface.CentreU * Plane.Forward) + (Immersed.Surface.CentreV * Plane.Across) + (Plane.Level * Plane.Up);

    /// <summary>The righting lever about the keel, positive when it rights a heel to starboard. Heeling to port, change its sign.</summary>
    public double Kn => Buoyancy.Dot(Plane.Across);

    /// <summary>The exact slope of <see cref="Kn"/> against heel, in metres per radian; the same sign on both sides.</summary>
    public double KnSlope =>
        (Plane.Forward.X * ((Immersed.Surface.TransverseInertia / Immersed.Volume) + Buoyancy.Dot(Plane.Up)))
        - (Plane.Up.X * Buoyancy.Dot(Plane.Forward))
        - (PitchRate * Immersed.Surface.ProductOfInertia / Immersed.Volume);
}
