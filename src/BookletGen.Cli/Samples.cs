using System.Reflection;
using System.Text;
using BookletGen.Input.Vessels;

namespace BookletGen.Cli;

/// <summary>The sample vessels and the schemas, which travel inside the program.</summary>
/// <remarks>Every command lists the names as it starts. Queries over tuples would be compiled then, so there are none here.</remarks>
internal static class Samples
{
    private static readonly Assembly Program = typeof(Samples).Assembly;

    public static IReadOnlyList<string> Names => [.. Vessels.Select(vessel => vessel.Name).Order(StringComparer.Ordinal)];

    public static IEnumerable<OutputFile> Schemas => Files("schema/");

    /// <summary>Each vessel file is a sample: <c>halcyon/vessel-inclined.yaml</c> is "halcyon-inclined".</summary>
    private static IEnumerable<Sample> Vessels => Resources("vessels/").Select(resource => resource.Path.Split('/'))
        .Where(parts => parts is [_, var file] && IsVessel(file)).Select(parts => new Sample(parts[0], parts[1]));

    /// <summary>
    /// Its vessel file as <c>vessel.yaml</c>, with no record that it does not name: one that lay in the user's folder unused, such as
    /// a simulated inclining, could be taken for his own.
    /// </summary>
    public static IEnumerable<OutputFile> FilesOf(string name)
    {
        Sample sample = Vessels.Single(each => each.Name == name);
        OutputFile[] files = [.. Files($"vessels/{sample.Folder}/")];
        OutputFile vessel = files.Single(file => file.Name == sample.Main);
        string text = Encoding.UTF8.GetString(vessel.Content);
        bool IsHers(string file) => !IsYaml(file) || (!IsVessel(file) && text.Contains(file, StringComparison.Ordinal));

        return files.Where(file => IsHers(file.Name)).Prepend(vessel with { Name = VesselReader.MainFile });
    }

    public static bool IsYaml(string file) => file.EndsWith(".yaml", StringComparison.Ordinal);

    private static bool IsVessel(string file) => IsYaml(file) && file.StartsWith("vessel", StringComparison.Ordinal);

    private static IEnumerable<OutputFile> Files(string folder) => Resources(folder).Select(resource =>
    {
        using Stream stream = Program.GetManifestResourceStream(resource.Name)!;
        byte[] content = new byte[stream.Length];
        stream.ReadExactly(content);
        return new OutputFile(resource.Path, content);
    });

    /// <summary>A build on Windows names resources with its own slashes.</summary>
    private static IEnumerable<Resource> Resources(string folder) => Program.GetManifestResourceNames().Order(StringComparer.Ordinal)
        .Where(name => name.Replace('\\', '/').StartsWith(folder, StringComparison.Ordinal))
        .Select(name => new Resource(name, name[folder.Length..].Replace('\\', '/')));

    private sealed record Resource(string Name, string Path);

    private sealed record Sample(string Folder, string Main)
    {
        public string Name => Folder + Path.GetFileNameWithoutExtension(Main)["vessel".Length..];
    }
}
