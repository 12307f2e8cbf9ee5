using BookletGen.Input.Yaml;

namespace BookletGen.Input.Hulls.Formats;

/// <summary>Applies a hull's <c>leave_out</c> list, and remembers every body's name so as to report a misspelt entry.</summary>
internal sealed class BodyFilter(YamlValue leaveOut)
{
    private readonly HashSet<string> unwanted = new(leaveOut.Texts(), StringComparer.OrdinalIgnoreCase);
    private readonly SortedSet<string> seen = new(StringComparer.OrdinalIgnoreCase);

    public bool HasLeftOut => unwanted.Overlaps(seen);

    public bool Keeps(string name)
    {
        seen.Add(name);
        return !unwanted.Contains(name);
    }

    public void ReportUnknown()
    {
        foreach (YamlValue entry in leaveOut.OneOrMore())
        {
            if (entry.Text() is { } name && !seen.Contains(name))
            {
                entry.Error($"the hull model has no body '{name}'", Spelling.Suggest(name, seen));
            }
        }
    }
}
