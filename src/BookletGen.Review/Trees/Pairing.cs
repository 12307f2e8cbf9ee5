namespace BookletGen.Review.Trees;

/// <summary>Pairs removed items with the added items that they became, by a rename or an edit.</summary>
internal static class Pairing
{
    /// <summary>With more possible pairs than this, a list is taken as replaced and not as edited.</summary>
    private const int MostPairs = 100_000;

    private static readonly string[] Names = ["id", "name", "condition"];

    /// <summary>Returns pairs, the most alike first. No item is paired twice, and no pair has a likeness of zero.</summary>
    public static List<(T Old, T New)> Best<T>(IReadOnlyList<T> removed, IReadOnlyList<T> added, Func<T, T, double> likeness)
    {
        (var olds, var news, var pairs) = (new HashSet<int>(), new HashSet<int>(), new List<(T, T)>());
        var scored = from a in Enumerable.Range(0, (long)removed.Count * added.Count > MostPairs ? 0 : removed.Count)
                     from b in Enumerable.Range(0, added.Count)
                     let score = likeness(removed[a], added[b])
                     where score > 0
                     orderby score descending
                     select (a, b);
        foreach ((int a, int b) in scored)
        {
            if (!olds.Contains(a) && news.Add(b))
            {
                olds.Add(a);
                pairs.Add((removed[a], added[b]));
            }
        }

        return pairs;
    }

    /// <summary>Returns the share of their words that two texts have in common, or zero if that is under a half.</summary>
    public static double Likeness(string old, string now)
    {
        (HashSet<string> a, HashSet<string> b) = ([.. old.Split(' ')], [.. now.Split(' ')]);
        return 2.0 * a.Count(b.Contains) / (a.Count + b.Count) is >= 0.5 and var share ? share : 0;
    }

    /// <summary>Pairs the removed and added members of a list that are one item, renamed or reworded.</summary>
    public static List<(ComparedMember Old, ComparedMember New)> Alike(
        IReadOnlyList<ComparedMember> removed, IReadOnlyList<ComparedMember> added)
    {
        static Candidate Of(ComparedMember member) =>
            new(member, (member.Content as ComparedGroup)?.Leaves.DistinctBy(leaf => leaf.Path).ToDictionary() ?? []);

        return removed.Count == 0 || added.Count == 0
            ? []
            : [.. Best([.. removed.Select(Of)], [.. added.Select(Of)], Likeness).Select(pair => (pair.Old.Member, pair.New.Member))];
    }

    /// <summary>
    /// Returns a score above zero if two items keep a name, or else differ in no more than one value or a twentieth of their values.
    /// The test is strict because a condition that is taken for renamed would hide one that was dropped.
    /// </summary>
    private static double Likeness(Candidate old, Candidate now)
    {
        // Two equal answers to different questions are not one item, so only texts that have no label are paired by their words.
        if ((old.Member, now.Member) is ({ Label: "", Content: ComparedText oldText }, { Content: ComparedText newText }))
        {
            return Likeness(oldText.Text, newText.Text);
        }

        bool Agrees(string path) =>
            old.Leaves.GetValueOrDefault(path) is { } a && now.Leaves.GetValueOrDefault(path) is { } b && a.Matches(b);

        string[] paths = [.. old.Leaves.Keys.Union(now.Leaves.Keys).Except(Names)];
        int same = paths.Count(Agrees), different = paths.Length - same;
        double share = same / (1.0 + paths.Length);
        if (Agrees("name"))
        {
            return 2 + share;
        }

        bool isAlike = (different == 0 && same > 0) || (same >= 3 && different <= Math.Max(1, paths.Length / 20));
        return isAlike ? 1 + share : 0;
    }

    private sealed record Candidate(ComparedMember Member, Dictionary<string, ComparedValue> Leaves);
}
