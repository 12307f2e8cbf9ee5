namespace BookletGen.Review.Evidence;

/// <summary>Hands out file names that differ from each other even where case is ignored, by numbering any repeat.</summary>
/// <param name="reserved">The names that are never handed out.</param>
/// <param name="numbered">Makes the second, third or later form of a name.</param>
internal sealed class UniqueNames(IEnumerable<string> reserved, Func<string, int, string> numbered)
{
    private readonly HashSet<string> taken = new(reserved, StringComparer.OrdinalIgnoreCase);

    public string Take(string wanted)
    {
        string name = wanted;
        for (int n = 2; !taken.Add(name); n++)
        {
            name = numbered(wanted, n);
        }

        return name;
    }
}
