namespace BookletGen.Stability.Diagnostics;

/// <summary>Finds what the user most likely meant by a name that is not known.</summary>
internal static class Spelling
{
    private const int LongestCompared = 64;
    private const int MostListed = 30;

    /// <summary>Returns a remedy for an unknown name, which offers the nearest known name or else lists the known names.</summary>
    public static string Suggest(string written, IEnumerable<string> known)
    {
        string[] names = [.. known];
        if (names.Length == 0)
        {
            return "remove it: there is nothing here for it to name";
        }

        string listed = string.Join(", ", names.Take(MostListed)) + (names.Length > MostListed ? ", …" : "");
        return Nearest(written, names) is { } nearest ? $"did you mean '{nearest}'?" : $"use one of: {listed}";
    }

    /// <summary>The known name fewest edits away, if it is near enough to be a slip.</summary>
    public static string? Nearest(string written, IEnumerable<string> known) => written.Length > LongestCompared ? null : known
        .Select(name => (Name: name, Edits: Edits(written.ToUpperInvariant(), name.ToUpperInvariant())))
        .Where(near => near.Edits <= Math.Max(1, (Math.Max(written.Length, near.Name.Length) + 1) / 3))
        .OrderBy(near => near.Edits)
        .Select(near => near.Name)
        .FirstOrDefault();

    /// <summary>Counts the insertions, deletions, substitutions and swaps of neighbours that turn one word into another.</summary>
    private static int Edits(string a, string b)
    {
        int[,] cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
