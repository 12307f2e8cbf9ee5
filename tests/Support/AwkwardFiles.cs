namespace BookletGen.Tests.Support;

/// <summary>An awkward vessel's files, described in one of the ways that her seed chooses.</summary>
internal static class AwkwardFiles
{
    /// <summary>Writes half the vessels as hull models, a quarter as computed tables, and a quarter as tables of one trim.</summary>
    /// <param name="vessel">The vessel to write.</param>
    /// <param name="tabulate">Writes the tables of the hull model in a folder to its subfolder <c>t</c>.</param>
    public static ScratchFolder Write(AwkwardVessel vessel, Action<ScratchFolder> tabulate)
    {
        ScratchFolder folder = vessel.Write();
        if (vessel.Seed % 2 == 1)
        {
            return folder;
        }

        tabulate(folder);
        string[] names = ["hydrostatics", "cross-curves", "immersion-angles"];
        if (vessel.Seed % 4 == 0)
        {
            foreach (string name in names)
            {
                KeepLevelTrim(folder, $"t/{name}.csv");
            }
        }

        IEnumerable<string> entries = names.Select(name => $"{name.Replace('-', '_')}: t/{name}.csv");
        folder.Write("vessel.yaml", (vessel with { Tanks = [] }).Yaml("", entries));
        return folder;
    }

    private static void KeepLevelTrim(ScratchFolder folder, string file)
    {
        string[] lines = [.. File.ReadLines(folder[file]).Where(line => !line.StartsWith('#'))];
        int column = Array.FindIndex(lines[0].Split(','), heading => heading.StartsWith("trim", StringComparison.Ordinal));
        IEnumerable<string> level = lines.Skip(1).Where(line => double.Parse(line.Split(',')[column], provider: null) == 0);
        folder.Write(file, string.Join('\n', level.Prepend(lines[0])));
    }
}
