using System.Numerics;

namespace BookletGen.Stability.Rules.HighSpeed.Extents;

/// <summary>The index of a space that damage reaches in one slice, and how far it must penetrate to reach it, in metres.</summary>
internal readonly record struct SpaceHit(int Space, double Depth);

/// <summary>Damage of one cross-section drawn along the whole craft, anywhere in a transverse range.</summary>
/// <remarks>Breached has, for each slice of the hull, a bit for each space that the damage opens there.</remarks>
internal sealed record DamageTrack(BigInteger[] Breached, Interval Across)
{
    /// <summary>Lesser penetrations are told apart to this many decimals of a metre.</summary>
    private const int Decimals = 2;

    /// <summary>Makes a track for each depth of penetration that opens more spaces, given each slice's hits at full penetration.</summary>
    public static IEnumerable<DamageTrack> Deepening(IReadOnlyList<IReadOnlyList<SpaceHit>> hits, Interval across)
    {
        var breached = new BigInteger[hits.Count];
        foreach (var level in hits.SelectMany((inSlice, slice) => inSlice.Where(hit => hit.Space >= 0).Select(hit => (hit, slice)))
            .GroupBy(each => Math.Round(each.hit.Depth, Decimals)).OrderBy(level => level.Key))
        {
            bool opens = false;
            foreach ((SpaceHit hit, int slice) in level)
            {
                BigInteger more = breached[slice] | (BigInteger.One << hit.Space);
                opens |= more != breached[slice];
                breached[slice] = more;
            }

            if (opens)
            {
                yield return new DamageTrack([.. breached], across);
            }
        }
    }

    /// <summary>Merges the tracks of damage that open the same spaces in every slice.</summary>
    public static DamageTrack[] Merged(IEnumerable<DamageTrack> tracks) =>
    [
        .. tracks.GroupBy(track => track.Breached, EqualityComparer<BigInteger[]>.Create(
                (a, b) => a.AsSpan().SequenceEqual(b), breached => breached.Aggregate(0, (hash, bits) => HashCode.Combine(hash, bits))))
            .Select(same => new DamageTrack(
                same.Key, new(same.Min(track => track.Across.Least), same.Max(track => track.Across.Greatest)))),
    ];

    /// <summary>Finds every set of spaces opened by damage of up to a length, anywhere along any track, in one hull or several.</summary>
    /// <remarks>The tracks are given for each hull, from port to starboard.</remarks>
    public static HashSet<BigInteger> Slid(IReadOnlyList<DamageTrack[]> hulls, IReadOnlyList<HullSlice> slices, double length)
    {
        var sets = new HashSet<BigInteger>();
        for (int aft = 0; aft < slices.Count; aft++)
        {
            BigInteger[][] opened = [.. hulls.Select(tracks => new BigInteger[tracks.Length])];
            for (int forward = aft; forward < slices.Count
                && slices[forward].X.Least - slices[aft].X.Greatest < length - HullSlice.Touch; forward++)
            {
                bool more = false;
                for (int hull = 0; hull < hulls.Count; hull++)
                {
                    for (int n = 0; n < hulls[hull].Length; n++)
                    {
                        BigInteger[] breached = hulls[hull][n].Breached;
                        if (forward == aft || breached[forward] != breached[forward - 1])
                        {
                            opened[hull][n] |= breached[forward];
                            more = true;
                        }
                    }
                }

                // Skip if the aftmost slice opens what the next does: damage that starts there finds the same sets, and reaches further.
                if (more && (aft == forward || hulls.Any(tracks => tracks.Any(track => track.Breached[aft] != track.Breached[aft + 1]))))
                {
                    sets.UnionWith(
                        Together([.. hulls.Zip(opened, (tracks, bits) => bits.Zip(tracks, (set, track) => (set, track.Across)))]));
                }
            }
        }

        return sets;
    }

    /// <summary>Finds the sets of spaces opened along the whole length of any track. Hulls raked together are each raked in full.</summary>
    public static IEnumerable<BigInteger> Throughout(IReadOnlyList<DamageTrack[]> hulls)
    {
        (BigInteger Set, Interval Across)[][] whole =
            [.. hulls.Select(tracks => tracks.Select(track => (track.Breached.Aggregate((a, b) => a | b), track.Across)).ToArray())];
        static (BigInteger, Interval)[] Greatest((BigInteger Set, Interval Across)[] hull) =>
        [
            .. hull.Where(each => !hull.Any(other => other.Set != each.Set && (other.Set & each.Set) == each.Set))
                .SelectMany(
                    each => hull.Where(within => (each.Set & within.Set) == within.Set).Select(within => (each.Set, within.Across))),
        ];

        return whole.SelectMany(hull => hull.Select(each => each.Set)).Concat(Together([.. whole.Select(Greatest)]));
    }

    /// <summary>Returns this track of damage restricted to the chosen slices.</summary>
    public DamageTrack Only(Func<int, bool> inSlice) =>
        this with { Breached = [.. Breached.Select((bits, slice) => inSlice(slice) ? bits : 0)] };

    /// <summary>Lists each hull's damage alone, and joined with damage to any other hulls that one obstruction can also reach.</summary>
    private static IEnumerable<BigInteger> Together(IEnumerable<(BigInteger Set, Interval Across)>[] hulls)
    {
        // With each set goes the furthest to starboard that its obstruction may begin.
        var found = new List<(BigInteger Set, double Start)>();
        foreach (IEnumerable<(BigInteger Set, Interval Across)> hull in hulls)
        {
            (BigInteger Set, double Start)[] toPort = [.. found];
            foreach (var same in hull.Where(each => !each.Set.IsZero).GroupBy(each => each.Set, each => each.Across))
            {
                double nearest = same.Min(across => across.Least);
                found.Add((same.Key, same.Max(across => across.Greatest)));
                found.AddRange(toPort.Where(other => nearest - other.Start <= DamageExtents.Obstruction)
                    .Select(other => (other.Set | same.Key, other.Start)));
            }
        }

        return found.Select(each => each.Set);
    }
}
