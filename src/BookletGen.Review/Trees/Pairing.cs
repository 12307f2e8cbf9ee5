namespace BookletGen.Review.Trees;

/// <summary>Finds which of the things that went are the things that came.</summary>
internal static class Pairing
{
    /// <summary>Beyond this many possible pairs nothing was edited: it was all replaced.</summary>
    private const int MostPairs = 100_000;

    private static readonly string[] Names = ["Id", "Name", "id", "name", "condition"];

    /// <summary>The likest first, each thing once, and none with a likeness of zero.</summary>
    public static List<(T Old, T New)> Best<T>(IReadOnlyList<T> gone, IReadOnlyList<T> come, Func<T, T, double> likeness)
    {
        (var olds, var news, var pairs) = (new HashSet<int>(), new HashSet<int>(), new List<(T, T)>());
        var scored = from a in Enumerable.Range(0, (long)gone.Count * come.Count > MostPairs ? 0 : gone.Count)
                     from b in Enumerable.Range(0, come.Count)
                     let score = likeness(gone[a], come[b])
                     where score > 0
                     orderby score descending
                     select (a, b);
        foreach ((int a, int b) in scored)
        {
            if (!olds.Contains(a) && news.Add(b))
            {
                olds.Add(a);
                pairs.Add((gone[a], come[b]));
            }
        }

        return pairs;
    }

    /// <summary>The share of their words that two texts have in common; zero under a half.</summary>
    public static double Likeness(string old, string now)
    {
        (HashSet<string> a, HashSet<string> b) = ([.. old.Split(' ')], [.. now.Split(' ')]);
        return 2.0 * a.Count(b.Contains) / (a.Count + b.Count) is >= 0.5 and var share ? share : 0;
    }

    /// <summary>
    /// Two things are one if they keep a name or an id, or else differ in no more than one fact or a twentieth of them. The test
    /// is strict because a condition taken for renamed would hide one that was dropped.
    /// </summary>
    /// <param name="old">The leaves of one, by path.</param>
    /// <param name="now">The leaves of the other.</param>
    public static double Likeness(Dictionary<string, ComparedValue> old, Dictionary<string, ComparedValue> now)
    {
        bool Agree(string path) => old.TryGetValue(path, out ComparedValue? a) && now.TryGetValue(path, out ComparedValue? b) && a.IsAsGoodAs(b);

        string[] paths = [.. old.Keys.Union(now.Keys).Except(Names)];
        int same = paths.Count(Agree), other = paths.Length - same;
        bool named = Agree("Name") || Agree("name");
        return named || (other == 0 && same > 0) || (same >= 3 && other <= Math.Max(1, paths.Length / 20))
            ? (named ? 2 : 1) + (same / (1.0 + paths.Length))
            : 0;
    }
}
