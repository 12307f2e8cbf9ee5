using BookletGen.Stability.Hulls;
using BookletGen.Stability.Hulls.Geometry;

namespace BookletGen.Stability.Damage;

/// <summary>
/// An intermediate stage of flooding: the whole hull carries a share of the water that each space ends with, as added weight
/// under a level surface of its own. Levers are moments over her displacement without that water, as those of lost buoyancy are.
/// </summary>
internal sealed class PartFlooding
{
    /// <summary>
    /// In metres: how far the levers of a stage may stray between poses. Its criteria are coarse beside those of the last.
    /// </summary>
    public const double Tolerance = 5e-3;

    /// <summary>In radians: the water has settled when moving it again would pitch her less than this.</summary>
    private const double PitchAccuracy = 1e-4;

    /// <summary>The most of her stiffness in pitch that the water is credited with taking, so that a step stays in bounds.</summary>
    private const double MostLoss = 0.8;

    /// <summary>In metres: a level this near the true one is corrected to first order.</summary>
    private const double LastRise = 2e-3;

    private const int MostPasses = 40;
    private const int MostNewtonSteps = 4;

    private readonly Body hull;
    private readonly double volume;
    private readonly Position gravity;
    private readonly FloatingPosition? start;
    private readonly (Body Inside, double Permeability, double Level)[] pools;

    /// <param name="model">Her spaces.</param>
    /// <param name="spaces">Those that flood.</param>
    /// <param name="ship">Her weight without the water.</param>
    /// <param name="final">Where she comes to rest in the end.</param>
    /// <param name="share">Of the final water.</param>
    /// <param name="start">Upright under a like weight.</param>
    public PartFlooding(SpaceModel model, IEnumerable<FloodSpace> spaces, Weight ship, Waterplane final, double share, FloatingPosition? start)
    {
        (hull, volume, gravity, this.start) = (model.Hull.Body, ship.Mass / model.Hull.Density, ship.Centre, start);
        pools =
        [
            .. spaces.Select(space => (Inside: model.Inside(space), space.Permeability))
                .Where(pool => !Solid.IsEmpty(pool.Inside.Volume))
                .Select(pool => (pool.Inside, pool.Permeability, Level: share * pool.Inside.Below(final).Volume))
                .Where(pool => pool.Level > 1e-6 * volume),
        ];
    }

    /// <summary>The water and her trim move each other, so they are found in turn until both rest.</summary>
    public Answer<HeeledPosition> Hold(Angle heel, HeeledPosition? near)
    {
        FloatingPosition? afloat = near?.Afloat ?? start;
        FloatingPosition?[] water = near is Laden laden ? [.. laden.Water] : new FloatingPosition?[pools.Length];
        Angle pitch = afloat is null ? Angle.Zero : afloat.Plane.Pitch + (afloat.PitchRate * (heel - afloat.Heel));
        for (int pass = 0; pass < MostPasses; pass++)
        {
            (double total, Position moment, double slope, double inertia) = (volume, volume * gravity, 0, 0);
            for (int n = 0; n < pools.Length; n++)
            {
                if ((water[n] = Settle(pools[n].Inside, pools[n].Level, new Waterplane(heel, pitch, 0), water[n])) is not { } pool)
                {
                    return FlotationSolver.NotConverged;
                }

                double held = pools[n].Permeability * pools[n].Level;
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
                return new Laden(afloat, kn, ((total * afloat.KnSlope) - slope) / volume, water);
            }

            pitch = pass < MostNewtonSteps ? pitch + change : afloat.Plane.Pitch;
        }

        return FlotationSolver.NotConverged;
    }

    /// <summary>The surface that holds a volume in a space, by Newton's method from the last one where that serves.</summary>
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

    private sealed record Laden(FloatingPosition Afloat, double Kn, double KnSlope, FloatingPosition?[] Water) : HeeledPosition(Afloat, Kn, KnSlope);
}
