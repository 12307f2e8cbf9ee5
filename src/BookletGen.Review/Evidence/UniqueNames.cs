namespace BookletGen.Review.Evidence;

/// <summary>Hands out file names that differ from each other and from those reserved, ignoring case, by numbering repeats.</summary>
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
