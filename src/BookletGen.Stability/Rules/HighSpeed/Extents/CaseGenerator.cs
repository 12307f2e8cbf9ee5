using System.Numerics;

namespace BookletGen.Stability.Rules.HighSpeed.Extents;

/// <summary>Slides each extent of damage, and every lesser one, along the craft, and keeps each distinct set of spaces once.</summary>
internal sealed class CaseGenerator(SpaceModel model, DamageExtents extents, double draught)
{
    private readonly HullSlice[] slices = HullSlice.Of(model.Hull.Solid, model.Spaces);
    private readonly IReadOnlyList<UnderwaterHull> hulls = UnderwaterHull.Of(model.Hull.Solid, draught);
    private readonly Dictionary<BigInteger, DamageCause> found = [];

    /// <summary>
    /// Generates the damage cases at the design draught, from aft to forward, each named by its spaces and as yet with no criteria.
    /// Full-length raking is for category B.
    /// </summary>
    public static IReadOnlyList<DamageCase> Cases(SpaceModel model, DamageExtents extents, double draught, bool fullRaking)
    {
        var generator = new CaseGenerator(model, extents, draught);
        generator.OfSide();
        generator.OfEnds();
        generator.OfBottom(fullRaking);
        generator.OfVoids();
        return
        [
            .. generator.found.Select(each => (Spaces: generator.SpacesOf(each.Key), Causes: each.Value))
                .Select(each => new DamageCase(DamageCase.KeyOf(each.Spaces), each.Spaces) { Causes = each.Causes })
                .OrderBy(damage => Math.Round(damage.Spaces.Min(space => model.Whole(space).Bounds.X.Least), 3))
                .ThenBy(damage => damage.Spaces.Count).ThenBy(damage => damage.Name, StringComparer.Ordinal),
        ];
    }

    private FloodSpace[] SpacesOf(BigInteger set) => [.. model.Spaces.Where((_, n) => !(set >> n).IsEven)];

    private void Add(DamageCause cause, IEnumerable<BigInteger> sets)
    {
        foreach (BigInteger set in sets.Where(set => !set.IsZero))
        {
            found[set] = found.GetValueOrDefault(set) | cause;
        }
    }

    /// <summary>Adds the side damage of 2.6.7, over every run of adjacent decks.</summary>
    private void OfSide()
    {
        Interval[] decks = HullSlice.Between(model.Hull.Solid.Bounds.Z, model.Spaces.Select(space => space.Bounds.Z));
        foreach (Side side in Sides.Both)
        {
            (Interval Z, SpaceHit Hit)[][] reached = [.. slices.Select(slice => SideHits(slice, side).ToArray())];
            DamageTrack[] tracks = DamageTrack.Merged(HullSlice.Runs(decks).SelectMany(run => DamageTrack.Deepening(
                [.. reached.Select(hits => hits.Where(each => HullSlice.Overlap(each.Z, run)).Select(each => each.Hit).ToArray())],
                default)));
            Add(DamageCause.Side, DamageTrack.Slid([tracks], slices, extents.SideLength));
        }
    }

    /// <summary>
    /// Finds the spaces that side damage reaches in a slice. The damage's inner face is upright, the full penetration inboard of the
    /// outermost shell at the design waterline; higher up, inboard of the side where that is set in. Lesser damage follows the shell.
    /// </summary>
    private IEnumerable<(Interval Z, SpaceHit Hit)> SideHits(HullSlice slice, Side side)
    {
        double Outer(SectionCell cell) => side == Side.Starboard ? cell.Filled.Greatest : -cell.Filled.Least;

        double atWaterline = slice.AtHeight(draught).Select(y => side.Sign() * y)
            .DefaultIfEmpty(slice.Cells.Select(Outer).DefaultIfEmpty().Max()).Max();
        return slice.Cells.GroupBy(cell => cell.Z).SelectMany(deck =>
        {
            double shell = deck.Max(Outer);
            double face = (deck.Key.Least >= draught ? Math.Min(atWaterline, shell) : atWaterline) - extents.HullPenetration;
            return deck.Where(cell => Outer(cell) > face + HullSlice.Touch)
                .Select(cell => (deck.Key, new SpaceHit(cell.Space, shell - Outer(cell))));
        });
    }

    /// <summary>Adds the bow and stern damage of 2.6.8.</summary>
    private void OfEnds()
    {
        (double stern, double bow) = model.Hull.Solid.Bounds.X;
        OfEnd(DamageCause.Bow, [.. slices.Reverse().TakeWhile(slice => bow - slice.X.Greatest < extents.BowLength - HullSlice.Touch)]);
        OfEnd(DamageCause.Stern, [.. slices.TakeWhile(slice => slice.X.Least - stern < extents.SternLength - HullSlice.Touch)]);
    }

    /// <summary>Adds damage that runs inward from one end of the craft, slice by slice, over any part of her breadth and depth.</summary>
    private void OfEnd(DamageCause cause, HullSlice[] inward)
    {
        Box bounds = model.Hull.Solid.Bounds;
        SectionCell[][] cells = [.. inward.Select(slice => slice.Cells.Where(cell => cell.Space >= 0).ToArray())];
        Box[] boxes = [.. cells.SelectMany(section => section).Select(cell => model.Spaces[cell.Space].Bounds).Distinct()];
        foreach (Interval y in HullSlice.Runs(HullSlice.Between(bounds.Y, boxes.Select(box => box.Y))))
        {
            foreach (Interval z in HullSlice.Runs(HullSlice.Between(bounds.Z, boxes.Select(box => box.Z))))
            {
                BigInteger opened = 0;
                foreach (SectionCell[] section in cells)
                {
                    opened = section.Where(cell => HullSlice.Overlap(cell.Filled, y) && HullSlice.Overlap(cell.Z, z))
                        .Aggregate(opened, (bits, cell) => bits | (BigInteger.One << cell.Space));
                    Add(cause, [opened]);
                }
            }
        }
    }

    /// <summary>Adds the raking and other bottom damage of 2.6.9 to 2.6.11, and the full-length raking of 2.13.2.</summary>
    private void OfBottom(bool fullRaking)
    {
        double bow = hulls.Max(hull => hull.Along.Greatest);
        double? Limit(UnderwaterHull hull, double x) =>
            hull.Keel + ((draught - hull.Keel) * extents.Vulnerable?.ShareAt((bow - x) / extents.Length));
        DamageTrack[] Raking(UnderwaterHull hull) => new BottomTracks(
            slices, hull, extents.RakingGirth, extents.RakingPenetration, x => new(double.MinValue, Limit(hull, x) ?? draught),
            capped: true).All();
        DamageTrack[] Forward(UnderwaterHull hull, DamageTrack[] tracks) => DamageTrack.Merged(tracks.Select(
            track => track.Only(n => hull.Along.Greatest - slices[n].X.Greatest < extents.ForwardRakingLength - HullSlice.Touch)));
        DamageTrack[] Other(UnderwaterHull hull) => new BottomTracks(
            slices, hull, extents.BottomGirth, extents.BottomPenetration, x => new(Limit(hull, x) ?? double.MinValue, draught),
            capped: false).All();

        DamageTrack[][] raking = [.. hulls.Select(Raking)], forward = [.. hulls.Zip(raking, Forward)], other = [.. hulls.Select(Other)];
        Add(DamageCause.ForwardRaking, DamageTrack.Slid(forward, slices, extents.ForwardRakingLength));
        Add(DamageCause.Raking, DamageTrack.Slid(raking, slices, extents.RakingLength));
        Add(DamageCause.Bottom, DamageTrack.Slid(other, slices, extents.SideLength));
        Add(DamageCause.FullRaking, fullRaking ? DamageTrack.Throughout(raking) : []);
    }

    /// <summary>Adds each damage case again, with the unvented voids that adjoin its spaces flooded too (2.6.5.2).</summary>
    private void OfVoids()
    {
        int[] voids = [.. Enumerable.Range(0, model.Spaces.Count).Where(n => model.Spaces[n].Unvented)];
        foreach ((BigInteger set, DamageCause causes) in found.ToArray())
        {
            FloodSpace[] holed = SpacesOf(set);
            BigInteger wider = voids.Where(n => holed.Any(space => model.Adjoin(space, model.Spaces[n])))
                .Aggregate(set, (bits, n) => bits | (BigInteger.One << n));
            Add(causes | DamageCause.UnventedVoid, wider == set ? [] : [wider]);
        }
    }
}
