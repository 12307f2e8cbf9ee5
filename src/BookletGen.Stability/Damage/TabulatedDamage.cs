using BookletGen.Stability.Curves;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Damage;

/// <summary>A case that is known by another program's tables, or not at all.</summary>
internal sealed class TabulatedDamage(IntactState intact, Flooding flooding) : IDamagedHull
{
    private Answer<TableReading>? read;

    public FloodingOutcome Final(CentreOfGravity gravity, Func<FloodingOutcome, bool> enough)
    {
        if (flooding.Case.Tables is not { } tables)
        {
            return FloodingOutcome.Unknown(flooding.Case.Lacks ?? "she has no hull model to flood");
        }

        if (intact.Configuration != intact.Vessel.Configurations[0])
        {
            return FloodingOutcome.Unknown("the damaged cross curves are for her first configuration only");
        }

        read ??= ReadAtHerWaterline(tables);
        if (read.Value.Value is not { } reading)
        {
            return FloodingOutcome.Unknown(read.Value.Refusal!.Cause);
        }

        return Read(tables, reading.Curve, reading.Angles, gravity) with
        {
            Alternatives = new(() =>
            [
                .. reading.Bounds.SelectMany(kn => reading.AngleBounds.Select(angles => Read(tables, kn, angles, gravity))),
            ]),
        };
    }

    public IEnumerable<FloodingOutcome> Stages(CentreOfGravity gravity, FloodingOutcome final, Func<FloodingOutcome, bool> enough) =>
        [final.Fate == FloodedState.Floats ? FloodingOutcome.Unknown("tables do not give the stages of flooding") : final];

    private Answer<TableReading> ReadAtHerWaterline(DamagedTables tables)
    {
        HydrostaticTable hydrostatics = intact.Configuration.Tables.Hydrostatics;
        return Continued(tables).Read(intact.Upright, hydrostatics, isSameHull: false).Then(levers =>
        {
            if (levers.Coverage.Gap is { } gap)
            {
                return new Refusal("the damaged cross curves have no trim near hers", gap.Remedy);
            }

            return tables.Immersion is { } table
                ? table.Read(intact.Upright, hydrostatics, levers.Curve.HalfBreadth).Then<TableReading>(angles => Both(levers, angles))
                : Both(levers, null);
        });
    }

    /// <summary>
    /// A one-sided table carried smoothly through upright, so that its lever there is not taken for a step and an error. The side
    /// that is added is never judged.
    /// </summary>
    private static CrossCurveTable Continued(DamagedTables tables)
    {
        CrossCurveTable table = tables.CrossCurves;
        if (!tables.IsOneSided)
        {
            return table;
        }

        GridRow Reflected(GridRow row) =>
            row with { Values = [.. row.Values.Zip(table.Heels, (kn, heel) => kn - (2 * row.Values[0] * heel.Cos))] };

        TrimGrid other = table.Grid with
        {
            Layers = [.. table.Grid.Layers.Select(layer => layer with { Rows = [.. layer.Rows.Select(Reflected)] })],
        };
        return tables.Side == Side.Starboard ? table with { Port = other } : table with { Grid = other, Port = table.Grid };
    }

    /// <summary>A column that does not cover her trim is left out, as if it had not been given.</summary>
    private TableReading Both(LeverReading levers, ImmersionReading? angles)
    {
        Immersion[] known =
        [
            .. intact.Vessel.Openings.Append(new Opening(DamagedTables.MarginLine, "Margin line"))
                .Select(opening => angles?.Of(opening, opening.Sides[0])).OfType<Immersion>(),
        ];
        Dictionary<string, Angle> At(Func<Immersion, Angle> heel) => known.ToDictionary(each => each.Opening.Id, heel);

        return new TableReading(
            levers.Curve, At(each => each.Angle!.Value), levers.Bounds(), [At(each => each.Earliest), At(each => each.Latest)]);
    }

    private FloodingOutcome Read(DamagedTables tables, CrossCurve given, Dictionary<string, Angle> angles, CentreOfGravity gravity)
    {
        bool bothSides = !tables.IsOneSided;
        (double kg, double tcg) = gravity;
        if (!bothSides && given.At(tables.Side, Angle.Zero) > tables.Side.Sign() * tcg)
        {
            return FloodingOutcome.Unknown("she lists away from the side for which the damaged cross curves are given");
        }

        CrossCurve kn = bothSides ? Joined(given) : given;
        FloodingOutcome aftermath = FloodingOutcome.Of(
            (bothSides ? Sides.Both : [tables.Side]).Select(side => new GzCurve(kn, side, kg, tcg)),
            (curve, rest) => ResidualOf(curve, rest, angles));
        return aftermath is { Fate: FloodedState.Capsizes, Curve: { End.Degrees: < 90 } cut } && cut.Slope(cut.End) > 0
            ? FloodingOutcome.Unknown(Reading.CurveEnds(cut.End))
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

    /// <summary>
    /// An opening's angle is for a heel toward its own side. Heeling away it immerses no sooner, so that angle bounds her range there
    /// too, unless an opening on the low side is sure to immerse before it.
    /// </summary>
    private ResidualStability ResidualOf(GzCurve curve, Angle rest, Dictionary<string, Angle> angles)
    {
        Opening[] open = [.. intact.Vessel.Openings.Where(o => !flooding.Spaces.Any(space => space.Openings.Contains(o.Id)))];
        Opening[] near = [.. open.Where(o => o.Sides.Contains(curve.Side))];
        Opening[] unprotected = [.. open.Where(o => !o.Weathertight && (near.Contains(o) || !near.Any(other => Shields(other, o))))];
        Angle AngleOf(Opening? opening) => opening is null ? Angle.Never : angles.GetValueOrDefault(opening.Id, Angle.Never);
        Opening? First(IEnumerable<Opening> openings) => openings.Where(o => !AngleOf(o).IsNever).MinBy(AngleOf);

        Opening? own = First(unprotected.Intersect(near)), any = First(unprotected);
        bool bounded = AngleOf(any) < AngleOf(own);
        return new ResidualStability(intact, curve, rest, AngleOf(any))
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

    /// <summary>The tables at her waterline, and at the edges of what they may be out by.</summary>
    private sealed record TableReading(
        CrossCurve Curve, Dictionary<string, Angle> Angles, CrossCurve[] Bounds, Dictionary<string, Angle>[] AngleBounds);
}
