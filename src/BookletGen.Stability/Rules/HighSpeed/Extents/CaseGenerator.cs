using System.Numerics;
using BookletGen.Stability.Damage;

namespace BookletGen.Stability.Rules.HighSpeed.Extents;

/// <summary>Slides each extent of damage, and every lesser one, along the craft, and keeps each distinct set of spaces once.</summary>
internal sealed class CaseGenerator
{
    private readonly SpaceModel model;
    private readonly DamageExtents extents;
    private readonly double draught;
    private readonly HullSlice[] slices;
    private readonly IReadOnlyList<UnderwaterHull> hulls;
    private readonly Dictionary<BigInteger, DamageCause> found = [];

    private CaseGenerator(SpaceModel model, DamageExtents extents, double draught)
    {
        (this.model, this.extents, this.draught) = (model, extents, draught);
        (slices, hulls) = (HullSlice.Of(model.Hull.Solid, model.Spaces), UnderwaterHull.Of(model.Hull.Solid, draught));
    }

    /// <summary>Each named by its spaces, and as yet with no criteria; from aft to forward.</summary>
    /// <param name="model">Her spaces.</param>
    /// <param name="extents">Of the damage.</param>
    /// <param name="draught">Of her design waterline.</param>
    /// <param name="fullRaking">She is of category B.</param>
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

    /// <summary>2.6.7, over every run of decks.</summary>
    private void OfSide()
    {
        Interval[] decks = HullSlice.Between(model.Hull.Solid.Bounds.Z, model.Spaces.Select(space => space.Bounds.Z));
        foreach (Side side in Sides.Both)
        {
            (Interval Z, SpaceHit Hit)[][] reached = [.. slices.Select(slice => SideHits(slice, side).ToArray())];
            DamageTrack[] tracks = DamageTrack.Merged(HullSlice.Runs(decks).SelectMany(run => DamageTrack.Deepening(
                [.. reached.Select(hits => hits.Where(each => HullSlice.Overlap(each.Z, run)).Select(each => each.Hit).ToArray())], default)));
            Add(DamageCause.Side, DamageTrack.Slid([tracks], slices, extents.SideLength));
        }
    }

    /// <summary>
    /// The inner face stands upright, the full penetration inboard of her outermost shell at the design waterline; and higher
    /// up, inboard of her side where that is set in. Lesser damage follows the shell.
    /// </summary>
    private IEnumerable<(Interval Z, SpaceHit Hit)> SideHits(HullSlice slice, Side side)
    {
        double Outer(SectionCell cell) => side == Side.Starboard ? cell.Filled.Greatest : -cell.Filled.Least;

        double atWaterline = slice.AtHeight(draught).Select(crossing => side.Sign() * crossing.Y)
            .DefaultIfEmpty(slice.Cells.Select(Outer).DefaultIfEmpty().Max()).Max();
        return slice.Cells.GroupBy(cell => cell.Z).SelectMany(deck =>
        {
            double shell = deck.Max(Outer),
            face = (deck.Key.Least >= draught ? Math.Min(atWaterline, shell) : atWaterline) - extents.HullPenetration;
            return deck.Where(cell => Outer(cell) > face + HullSlice.Touch)
                .Select(cell => (deck.Key, new SpaceHit(cell.Space, shell - Outer(cell))));
        });
    }

    /// <summary>2.6.8: from her very end, over any part of her breadth and depth.</summary>
    private void OfEnds()
    {
        Box bounds = model.Hull.Solid.Bounds;
        (DamageCause Cause, HullSlice[] Inward)[] ends =
        [
            (DamageCause.Bow,
            [
                .. slices.Reverse().TakeWhile(slice => bounds.X.Greatest - slice.X.Greatest < extents.BowLength - HullSlice.Touch),
            ]),
            (DamageCause.Stern, [.. slices.TakeWhile(slice => slice.X.Least - bounds.X.Least < extents.SternLength - HullSlice.Touch)]),
        ];
        foreach ((DamageCause cause, HullSlice[] inward) in ends)
        {
            Box[] boxes =
            [
                .. inward.SelectMany(slice => slice.Cells).Where(cell => cell.Space >= 0).Select(cell => model.Spaces[cell.Space].Bounds)
                    .Distinct(),
            ];
            foreach (Interval y in HullSlice.Runs(HullSlice.Between(bounds.Y, boxes.Select(box => box.Y))))
            {
                foreach (Interval z in HullSlice.Runs(HullSlice.Between(bounds.Z, boxes.Select(box => box.Z))))
                {
                    BigInteger set = 0;
                    Add(cause, inward.Select(slice => set = slice.Cells
                        .Where(cell => cell.Space >= 0 && HullSlice.Overlap(cell.Filled, y) && HullSlice.Overlap(cell.Z, z))
                        .Aggregate(set, (bits, cell) => bits | (BigInteger.One << cell.Space))));
                }
            }
        }
    }

    /// <summary>2.6.9 to 2.6.11, and 2.13.2.</summary>
    private void OfBottom(bool fullRaking)
    {
        double bow = hulls.Max(hull => hull.Along.Greatest);
        double? Limit(UnderwaterHull hull, double x) =>
            hull.Keel + ((draught - hull.Keel) * extents.Vulnerable?.ShareAt((bow - x) / extents.Length));

        DamageTrack[][] raking =
        [
            .. hulls.Select(hull => new BottomTracks(
                slices, hull, extents.RakingGirth, extents.RakingPenetration, x => new(double.MinValue, Limit(hull, x) ?? draught),
                capped: true).All()),
        ];
        DamageTrack[][] forward =
        [
            .. hulls.Zip(raking, (hull, tracks) => DamageTrack.Merged(tracks.Select(
                track => track.Only(n => hull.Along.Greatest - slices[n].X.Greatest < extents.ForwardRakingLength - HullSlice.Touch)))),
        ];
        DamageTrack[][] other =
        [
            .. hulls.Select(hull => new BottomTracks(
                slices, hull, extents.BottomGirth, extents.BottomPenetration, x => new(Limit(hull, x) ?? double.MinValue, draught),
                capped: false).All()),
        ];
        Add(DamageCause.ForwardRaking, DamageTrack.Slid(forward, slices, extents.ForwardRakingLength));
        Add(DamageCause.Raking, DamageTrack.Slid(raking, slices, extents.RakingLength));
        Add(DamageCause.Bottom, DamageTrack.Slid(other, slices, extents.SideLength));
        Add(DamageCause.FullRaking, fullRaking ? DamageTrack.Throughout(raking) : []);
    }

    /// <summary>2.6.5.2: each case again, with the unvented voids that adjoin it.</summary>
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
