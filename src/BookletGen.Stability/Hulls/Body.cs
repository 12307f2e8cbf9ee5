namespace BookletGen.Stability.Hulls;

/// <summary>
/// What keeps the water out: a solid, less a share of each of some spaces in it. That is damage by lost buoyancy:
/// <c>new Body(hull).Less(hull.Cut(box), permeability)</c>. A body costs nothing to make. Immutable, and safe for several threads.
/// </summary>
internal sealed class Body
{
    private readonly (Solid Solid, double Weight)[] parts;

    public Body(Solid solid)
        : this([(solid, 1)])
    {
    }

    private Body((Solid Solid, double Weight)[] parts)
    {
        this.parts = parts;
        Volume = parts.Sum(part => part.Weight * part.Solid.Volume);
        Size = Bounds.Size().Length();
    }

    /// <summary>The most that the body can displace, in cubic metres.</summary>
    public double Volume { get; }

    public Box Bounds => parts[0].Solid.Bounds;

    /// <summary>The diagonal of the body's bounds, to which the solvers scale their tolerances.</summary>
    public double Size { get; }

    /// <param name="space">A space inside the solid, and clear of the other spaces.</param>
    /// <param name="share">How much of the space is lost, from 0 to 1. A negative share gives back what overlaps took twice.</param>
    public Body Less(Solid space, double share) => new([.. parts, (space, -share)]);

    public ImmersedIntegrals Below(in Waterplane plane)
    {
        ImmersedIntegrals all = parts[0].Solid.Below(plane);
        for (int n = 1; n < parts.Length; n++)
        {
            all = all.Plus(parts[n].Weight, parts[n].Solid.Below(plane));
        }

        return all;
    }
}
