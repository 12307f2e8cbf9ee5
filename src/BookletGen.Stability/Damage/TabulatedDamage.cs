using BookletGen.Stability.Curves;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Damage;

/// <summary>A case that is known by another program's tables, or not at all.</summary>
internal sealed class TabulatedDamage(IntactState intact, Flooding flooding) : IDamagedHull
{
    /// <summary>
    /// As a share of her LBP: how far from its only trim a damaged table is used. It is half of what an intact one is allowed, since
    /// freeboard after damage is judged in millimetres.
    /// </summary>
    private const double TrimOfOneTable = 0.005;

    public Aftermath Final(Gravity gravity, Func<Aftermath, bool> enough)
    {
        if (flooding.Case.Tables is not { } tables)
        {
            return Aftermath.Unknown(flooding.Case.Lacks ?? "she has no hull model to flood");
        }

        if (intact.Configuration != intact.Vessel.Configurations[0])
        {
            return Aftermath.Unknown("the damaged cross curves are for her first configuration only");
        }

        if ((OffTrim(tables.CrossCurves.Grid) ?? OffTrim(tables.Immersion?.Grid)) is { } offTrim)
        {
            return Aftermath.Unknown(offTrim);
        }

        HydrostaticTable hydrostatics = intact.Configuration.Tables.Hydrostatics;
        Answer<Aftermath> found = tables.CrossCurves.At(intact.Upright, hydrostatics).Then(kn =>
            (tables.Immersion?.At(intact.Upright, hydrostatics) ?? new Dictionary<string, Angle>())
                .Then<Aftermath>(angles => Read(tables, kn, angles, gravity)));
        return found.Value ?? Aftermath.Unknown(found.Refusal!.Cause);
    }

    public IEnumerable<Aftermath> Stages(Gravity gravity, Aftermath final, Func<Aftermath, bool> enough) =>
        [final.Fate == Fate.Floats ? Aftermath.Unknown("tables do not give the stages of flooding") : final];

    private Aftermath Read(DamagedTables tables, CrossCurve given, Dictionary<string, Angle> angles, Gravity gravity)
    {
        bool bothSides = tables.CrossCurves.Port is not null || Math.Abs(given.At(Side.Starboard, Angle.Zero)) < DamagedTables.Symmetry;
        (double kg, double tcg) = gravity;
        if (!bothSides && given.At(tables.Side, Angle.Zero) > tables.Side.Sign() * tcg)
        {
            return Aftermath.Unknown("she lists away from the side for which the damaged cross curves are given");
        }

        CrossCurve kn = bothSides ? Joined(given) : given;
        Aftermath aftermath = Aftermath.Of(
            (bothSides ? Sides.Both : [tables.Side]).Select(side => new GzCurve(kn, side, kg, tcg)),
            (curve, rest) => ResidualOf(curve, rest, angles));
        return aftermath is { Fate: Fate.Capsizes, Curve: { End.Degrees: < 90 } cut } && cut.Slope(cut.End) > 0
            ? Aftermath.Unknown(Reading.CurveEnds(cut.End))
            : aftermath;
    }

    /// <summary>The two sides meet upright, whatever rounding has done to them.</summary>
    private static CrossCurve Joined(CrossCurve kn)
    {
        double upright = (kn.At(Side.Starboard, Angle.Zero) - kn.At(Side.Port, Angle.Zero)) / 2;
        BySide<double[]> levers =
            Sides.Each(side => kn.Heels.Select((heel, n) => n == 0 ? side.Sign() * upright : kn.At(side, heel)).ToArray());
        return new CrossCurve(kn.Heels, levers.Starboard, levers.Port);
    }

    /// <summary>Why a grid of a single trim does not serve her; null if it does.</summary>
    private string? OffTrim(TrimGrid? grid) =>
        grid?.Layers is [var only]
            && Math.Abs(intact.Upright.Trim - only.Trim) > TrimOfOneTable * intact.Configuration.Tables.Hydrostatics.Lbp
            ? $"the damaged tables are for {OutsideTable.Words(only.Trim)} only"
            : null;

    /// <summary>
    /// An opening's angle is for a heel toward its own side. Heeling away it immerses no sooner, so that angle bounds her range there
    /// too, unless an opening on the low side is sure to immerse before it.
    /// </summary>
    private Residual ResidualOf(GzCurve curve, Angle rest, Dictionary<string, Angle> angles)
    {
        Opening[] open = [.. intact.Vessel.Openings.Where(o => !flooding.Spaces.Any(space => space.Openings.Contains(o.Id)))];
        Opening[] near = [.. open.Where(o => o.Sides.Contains(curve.Side))];
        Opening[] unprotected = [.. open.Where(o => !o.Weathertight && (near.Contains(o) || !near.Any(other => Shields(other, o))))];
        Angle AngleOf(Opening? opening) => opening is null ? Angle.Never : angles.GetValueOrDefault(opening.Id, Angle.Never);
        Opening? First(IEnumerable<Opening> openings) => openings.Where(o => !AngleOf(o).IsNever).MinBy(AngleOf);

        Opening? own = First(unprotected.Intersect(near)), any = First(unprotected);
        bool bounded = AngleOf(any) < AngleOf(own);
        return new Residual(intact, curve, rest, AngleOf(any))
        {
            FloodingOpening = bounded ? any : own,
            LatestFlooding = bounded ? AngleOf(own) : null,
            Openings = near,
            Tabulated = angles,
            Doubt = Array.Find(unprotected, o => !angles.ContainsKey(o.Id)) is { } missing
                ? $"no damaged immersion angle is given for opening {missing.Id}"
                : intact.Vessel.OpeningsAreKnown ? null : ResidualMeasures.NoOpenings,
        };
    }

    /// <summary>An unprotected opening on the low side, abreast of one on the high side and no higher, immerses before it.</summary>
    private static bool Shields(Opening low, Opening high) => !low.Weathertight && low.X == high.X && low.Z <= high.Z;
}
