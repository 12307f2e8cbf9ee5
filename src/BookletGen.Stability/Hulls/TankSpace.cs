namespace BookletGen.Stability.Hulls;

/// <summary>A tank whose shape is known. Its figures are for level trim, and it is safe for several threads.</summary>
/// <param name="solid">The inside of the tank; not empty.</param>
internal sealed class TankSpace(Solid solid)
{
    private const int MostRows = 25;
    private const int Samples = 40;
    private const int Refinements = 4;

    private readonly Lazy<Body> body = new(() => new Body(solid));

    public Solid Solid => solid;

    /// <summary>The centre of a volume of liquid when the vessel heels; positive heel is to starboard.</summary>
    public Position LiquidCentre(double volume, Angle heel) =>
        body.Value.HeldInTrim(Math.Min(volume, solid.Volume), heel, Angle.Zero).Value?.Buoyancy
        ?? throw new InvalidOperationException($"No level holds {volume} m³ in a tank of {solid.Volume} m³.");

    /// <summary>The sounding table, at round soundings above the tank's lowest point, from all but empty to full.</summary>
    public IReadOnlyList<TankLevel> Levels()
    {
        double depth = solid.Bounds.Z.Length;
        double step = Steps.Round(depth, MostRows);
        IEnumerable<TankLevel> levels = Steps.Within(step, depth - (step / 10), step).Prepend(step / 10).Select(At)
            .Where(level => !Solid.IsEmpty(level.Volume) && !Solid.IsEmpty(solid.Volume - level.Volume))
            .DistinctBy(level => Math.Round(level.Volume, 9));
        return [.. levels, At(depth) with { Volume = solid.Volume, Centre = solid.Centre }];
    }

    /// <summary>The greatest second moment of the free surface at any level, in m⁴.</summary>
    public double GreatestInertia()
    {
        (double low, double high, double greatest) = (0, solid.Bounds.Z.Length, 0);
        for (int pass = 0; pass < Refinements; pass++)
        {
            (double from, double step) = (low, (high - low) / Samples);
            TankLevel best = Enumerable.Range(0, Samples + 1).Select(n => At(from + (n * step))).MaxBy(level => level.Inertia)!;
            (low, high, greatest) = (best.Sounding - step, best.Sounding + step, Math.Max(greatest, best.Inertia));
        }

        return greatest;
    }

    private TankLevel At(double sounding)
    {
        ImmersedIntegrals liquid = solid.Below(new Waterplane(Angle.Zero, Angle.Zero, solid.Bounds.Z.Least + sounding));
        return new TankLevel(sounding, liquid.Volume, liquid.Centre, Math.Max(0, liquid.Surface.TransverseInertia));
    }
}
