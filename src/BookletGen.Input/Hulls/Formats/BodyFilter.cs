using BookletGen.Input.Yaml;

namespace BookletGen.Input.Hulls.Formats;

/// <summary>Applies a <c>leave_out</c> list, and remembers the names that it was offered so as to catch one that is misspelt.</summary>
internal sealed class BodyFilter(YamlValue leaveOut)
{
    private readonly HashSet<string> unwanted = new(leaveOut.Texts(), StringComparer.OrdinalIgnoreCase);
    private readonly SortedSet<string> offered = new(StringComparer.OrdinalIgnoreCase);

    public bool HasLeftOut => unwanted.Overlaps(offered);

    public bool Keeps(string name)
    {
        offered.Add(name);
        return !unwanted.Contains(name);
    }

    public void ReportUnknown()
    {
        foreach (YamlValue entry in leaveOut.OneOrMore())
        {
            if (entry.Text() is { } name && !offered.Contains(name))
            {
                entry.Error($"the hull model has no body '{name}'", Spelling.Suggest(name, offered));
            }
        }
    }
}
