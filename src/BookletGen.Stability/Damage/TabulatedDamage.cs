namespace BookletGen.Stability.Damage;

/// <summary>A damage case that is read from another program's tables, or whose outcome is unknown for lack of them.</summary>
internal sealed class TabulatedDamage(IntactState intact, Flooding flooding) : IDamagedHull
{
    private Answer<ReadingAtWaterline>? read;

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

        FloodingOutcome[] AtBounds() =>
            [.. reading.Bounds.SelectMany(kn => reading.AngleBounds.Select(angles => Read(tables, kn, angles, gravity)))];

        return Read(tables, reading.Curve, reading.Angles, gravity) with { Alternatives = new(AtBounds) };
    }

    public IEnumerable<FloodingOutcome> Stages(CentreOfGravity gravity, FloodingOutcome final, Func<FloodingOutcome, bool> enough) =>
        [final.Fate == FloodedState.Floats ? FloodingOutcome.Unknown("tables do not give the stages of flooding") : final];

    private Answer<ReadingAtWaterline> ReadAtHerWaterline(DamagedTables tables)
    {
        HydrostaticTable hydrostatics = intact.Configuration.Tables.Hydrostatics;
        return Continued(tables).Read(intact.Upright, hydrostatics, isSameHull: false).Then(levers =>
        {
            if (levers.Coverage.Gap is { } gap)
            {
                return new Refusal("the damaged cross curves have no trim near hers", gap.Remedy);
            }

            return tables.Immersion is { } table
                ? table.Read(intact.Upright, hydrostatics, levers.Curve.HalfBreadth)
                    .Then<ReadingAtWaterline>(angles => Combine(levers, angles))
                : Combine(levers, null);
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

        var other = new TrimGrid(
            table.Grid.Key, [.. table.Grid.Layers.Select(layer => layer with { Rows = [.. layer.Rows.Select(Reflected)] })]);
        return tables.Side == Side.Starboard ? table with { Port = other } : table with { Grid = other, Port = table.Grid };
    }

    /// <summary>Joins the levers and immersion angles read from the tables. An angle whose column misses the trim is left out.</summary>
    private ReadingAtWaterline Combine(LeverReading levers, ImmersionReading? angles)
    {
        Immersion[] known =
        [
            .. intact.Vessel.Openings.Append(new Opening(DamagedTables.MarginLine, "Margin line"))
                .Select(opening => angles?.Of(opening, opening.Sides[0])).OfType<Immersion>(),
        ];
        Dictionary<string, Angle> At(Func<Immersion, Angle> heel) => known.ToDictionary(each => each.Opening.Id, heel);

        return new ReadingAtWaterline(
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
        FloodingOutcome outcome = FloodingOutcome.Of(
            (bothSides ? Sides.Both : [tables.Side]).Select(side => new GzCurve(kn, side, kg, tcg)),
            (curve, rest) => ResidualOf(curve, rest, angles));

        // A curve that is still rising where the table ends, short of 90°, does not prove a capsize.
        return outcome is { Fate: FloodedState.Capsizes, Curve: { End.Degrees: < 90 } cut } && cut.Slope(cut.End) > 0
            ? FloodingOutcome.Unknown(Reading.CurveEnds(cut.End))
            : outcome;
    }

    /// <summary>Makes the port and starboard cross curves meet at upright, where rounding may have parted them.</summary>
    private static CrossCurve Joined(CrossCurve kn)
    {
        double upright = (kn.At(Side.Starboard, Angle.Zero) - kn.At(Side.Port, Angle.Zero)) / 2;
        BySide<double[]> levers =
            Sides.Each(side => kn.Heels.Select((heel, n) => n == 0 ? side.Sign() * upright : kn.At(side, heel)).ToArray());
        return new CrossCurve(kn.Heels, levers.Starboard, levers.Port);
    }

    /// <summary>
    /// Finds the residual stability from tabulated immersion angles, each of which is for a heel toward the opening's own side. On the
    /// high side an opening immerses no sooner, so its angle bounds the range there too, unless one on the low side must immerse first.
    /// </summary>
    private ResidualStability ResidualOf(GzCurve curve, Angle rest, Dictionary<string, Angle> angles)
    {
        Opening[] open = [.. intact.Vessel.Openings.Where(o => !flooding.Spaces.Any(space => space.Openings.Contains(o.Id)))];
        Opening[] lowSide = [.. open.Where(o => o.Sides.Contains(curve.Side))];
        Opening[] unprotected =
            [.. open.Where(o => !o.Weathertight && (lowSide.Contains(o) || !lowSide.Any(low => ImmersesFirst(low, o))))];
        Angle AngleOf(Opening? opening) => opening is null ? Angle.Never : angles.GetValueOrDefault(opening.Id, Angle.Never);
        Opening? First(IEnumerable<Opening> openings) => openings.Where(o => !AngleOf(o).IsNever).MinBy(AngleOf);

        string? doubt = intact.Vessel.OpeningsAreKnown ? null : ResidualMeasures.NoOpenings;
        if (Array.Find(unprotected, o => !angles.ContainsKey(o.Id)) is { } missing)
        {
            doubt = $"no damaged immersion angle is given for opening {missing.Id}";
        }

        Opening? firstOnLowSide = First(unprotected.Intersect(lowSide)), firstOfAll = First(unprotected);
        bool isOnlyBound = AngleOf(firstOfAll) < AngleOf(firstOnLowSide);
        return new ResidualStability(intact, curve, rest, AngleOf(firstOfAll))
        {
            FloodingOpening = isOnlyBound ? firstOfAll : firstOnLowSide,
            LatestFlooding = isOnlyBound ? AngleOf(firstOnLowSide) : null,
            Openings = lowSide,
            Tabulated = angles,
            Doubt = doubt,
        };
    }

    /// <summary>An unprotected opening on the low side, abreast of one on the high side and no higher, immerses before it.</summary>
    private static bool ImmersesFirst(Opening low, Opening high) => !low.Weathertight && low.X == high.X && low.Z <= high.Z;

    /// <summary>The damaged levers and immersion angles at the intact waterline, with the bounds of their possible error.</summary>
    private sealed record ReadingAtWaterline(
        CrossCurve Curve, Dictionary<string, Angle> Angles, CrossCurve[] Bounds, Dictionary<string, Angle>[] AngleBounds);
}
