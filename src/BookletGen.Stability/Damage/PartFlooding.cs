namespace BookletGen.Stability.Damage;

/// <summary>
/// An intermediate stage of flooding: the whole hull carries a share of the water that each space ends with, as added weight
/// under a level surface of its own. Levers are moments over her displacement without that water, as those of lost buoyancy are.
/// </summary>
/// <remarks>Each space holds the share of its volume under the final waterline. The ship's weight excludes that water.</remarks>
internal sealed class PartFlooding(
    SpaceModel model, IEnumerable<FloodSpace> spaces, Weight ship, Waterplane final, double share, FloatingPosition start)
{
    /// <summary>How far a stage's levers may stray between calculated heels, in metres. Stages have the coarser criteria.</summary>
    public const double Tolerance = 5e-3;

    /// <summary>The floodwater has settled when moving it again would pitch her by less than this many radians.</summary>
    private const double PitchAccuracy = 1e-4;

    /// <summary>The greatest share of pitch stiffness that floodwater is taken to remove, which keeps a solver step in bounds.</summary>
    private const double MostLoss = 0.8;

    /// <summary>A floodwater level within this many metres of the true level is corrected to first order, with no further step.</summary>
    private const double LastRise = 2e-3;

    private const int MostPasses = 40;
    private const int MostNewtonSteps = 4;

    private readonly Body hull = model.Hull.Body;
    private readonly double volume = ship.Mass / model.Hull.Density;
    private readonly Position gravity = ship.Centre;
    private readonly (Body Inside, double Permeability, double Volume)[] pools =
    [
        .. spaces.Select(space => (Inside: model.Inside(space), space.Permeability))
            .Where(pool => !Solid.IsEmpty(pool.Inside.Volume))
            .Select(pool => (pool.Inside, pool.Permeability, Volume: share * pool.Inside.Below(final).Volume))
            .Where(pool => pool.Volume > 1e-6 * (ship.Mass / model.Hull.Density)),
    ];

    /// <summary>Floats the vessel at a heel. Floodwater and trim move each other, so they are solved in turn until both settle.</summary>
    public Answer<HeeledPosition> Hold(Angle heel, HeeledPosition? near)
    {
        FloatingPosition afloat = near?.Afloat ?? start;
        FloatingPosition?[] water = near is PositionWithWater known ? [.. known.Water] : new FloatingPosition?[pools.Length];
        Angle pitch = afloat.Plane.Pitch + (afloat.PitchRate * (heel - afloat.Heel));
        for (int pass = 0; pass < MostPasses; pass++)
        {
            (double total, Position moment, double slope, double inertia) = (volume, volume * gravity, 0, 0);
            for (int n = 0; n < pools.Length; n++)
            {
                water[n] = Settle(pools[n].Inside, pools[n].Volume, new Waterplane(heel, pitch, 0), water[n]);
                if (water[n] is not { } pool)
                {
                    return FlotationSolver.NotConverged;
                }

                double held = pools[n].Permeability * pools[n].Volume;
                (total, moment, slope) = (total + held, moment + (held * pool.Buoyancy), slope + (held * pool.KnSlope));
                inertia += pools[n].Permeability * pool.Immersed.Surface.LongitudinalInertia;
            }

            Answer<FloatingPosition> found = hull.FreeToTrim(total, 1 / total * moment, heel, afloat);
            if (found.Refused)
            {
                return found.Refusal;
            }

            afloat = found.Value;
            double loss = Math.Min(inertia / afloat.Immersed.Surface.LongitudinalInertia, MostLoss);
            Angle change = 1 / (1 - loss) * (afloat.Plane.Pitch - pitch);
            if (Math.Max(loss, 0.02) * Math.Abs(change.Radians) < PitchAccuracy)
            {
                double kn = ((total * afloat.Kn) - (moment - (volume * gravity)).Dot(afloat.Plane.Across)) / volume;
                return new PositionWithWater(afloat, kn, ((total * afloat.KnSlope) - slope) / volume, water);
            }

            pitch = pass < MostNewtonSteps ? pitch + change : afloat.Plane.Pitch;
        }

        return FlotationSolver.NotConverged;
    }

    /// <summary>Finds the water surface that holds a volume in a space, trying Newton's method from the last surface first.</summary>
    private static FloatingPosition? Settle(Body inside, double volume, Waterplane plane, FloatingPosition? last)
    {
        plane = plane.Through(last?.Flotation ?? inside.Bounds.Centre());
        for (int n = 0; n < MostNewtonSteps && inside.Below(plane) is { Surface.Exists: true } under; n++)
        {
            double lacking = volume - under.Volume, rise = lacking / under.Surface.Area;
            plane = plane with { Level = plane.Level + rise };
            if (Math.Abs(rise) < LastRise)
            {
                Position layer = new FloatingPosition(plane, under, 0).Flotation;
                return new FloatingPosition(plane, under with { Volume = volume, Moment = under.Moment + (lacking * layer) }, 0);
            }
        }

        return inside.HeldInTrim(volume, plane.Heel, plane.Pitch).Value;
    }

    private sealed record PositionWithWater(FloatingPosition Afloat, double Kn, double KnSlope, FloatingPosition?[] Water)
        : HeeledPosition(Afloat, Kn, KnSlope);
}
