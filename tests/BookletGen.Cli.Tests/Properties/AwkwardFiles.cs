namespace BookletGen.Cli.Tests.Properties;

/// <summary>An awkward vessel's files, described in one of the ways that her seed chooses.</summary>
internal static class AwkwardFiles
{
    /// <summary>Half are known by their hull models, a quarter by tables made from those, and a quarter by tables of one trim.</summary>
    public static ScratchFolder Write(AwkwardVessel vessel)
    {
        ScratchFolder folder = vessel.Write();
        if (vessel.Seed % 2 == 1)
        {
            return folder;
        }

        Run tables = Run.Of("tables", folder.Root, "-o", folder["t"]);
        Assert.True(tables.Status == 0, tables.Error);
        string[] names = ["hydrostatics", "cross-curves", "immersion-angles"];
        if (vessel.Seed % 4 == 0)
        {
            Array.ForEach(names, name => KeepLevelTrim(folder, $"t/{name}.csv"));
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
