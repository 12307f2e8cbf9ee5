using System.Reflection;
using System.Text;
using BookletGen.Application.Common;
using BookletGen.Booklet.Templating;
using BookletGen.Input.Vessels;

namespace BookletGen.Application.Jobs;

/// <summary>The sample vessels, schemas and templates that are built into the program, as files for a user to start from.</summary>
/// <remarks>Every command lists the samples as it starts, so this class avoids queries over tuples, which are slow to compile.</remarks>
internal static class Samples
{
    private static readonly Assembly Program = typeof(Samples).Assembly;

    public static IReadOnlyList<string> Names => [.. Vessels.Select(vessel => vessel.Name).Order(StringComparer.Ordinal)];

    public static IEnumerable<OutputFile> Schemas => Files("schema/");

    public static IEnumerable<OutputFile> Templates =>
        TemplateSet.BuiltIn.Select(template => new OutputFile(template.Key, Encoding.UTF8.GetBytes(template.Value.Text)));

    /// <summary>Each vessel file is a sample: <c>halcyon/vessel-inclined.yaml</c> is "halcyon-inclined".</summary>
    private static IEnumerable<SampleVessel> Vessels => Resources("vessels/").Select(resource => resource.Path.Split('/'))
        .Where(parts => parts is [_, var file] && IsVessel(file)).Select(parts => new SampleVessel(parts[0], parts[1]));

    /// <summary>Returns the name of the sample that the user means, whatever case it was typed in.</summary>
    public static Answer<string> Find(string typed) =>
        Names.FirstOrDefault(name => name.Equals(typed, StringComparison.OrdinalIgnoreCase)) is { } sample
            ? sample
            : new Refusal($"there is no sample '{typed}'", Spelling.Suggest(typed, Names));

    /// <summary>Returns the files of a new vessel's folder: a sample's, its main file as <c>vessel.yaml</c>, and the schemas.</summary>
    /// <remarks>YAML files that the sample does not name are left out: a simulated inclining could be taken for the user's own.</remarks>
    public static IReadOnlyList<OutputFile> FilesOf(string name)
    {
        SampleVessel sample = Vessels.Single(each => each.Name == name);
        OutputFile[] files = [.. Files($"vessels/{sample.Folder}/")];
        OutputFile vessel = files.Single(file => file.Name == sample.Main);
        string text = Encoding.UTF8.GetString(vessel.Content);
        bool IsUsed(string file) => !IsYaml(file) || (!IsVessel(file) && text.Contains(file, StringComparison.Ordinal));

        return
        [
            .. files.Where(file => IsUsed(file.Name)).Prepend(vessel with { Name = VesselReader.MainFile }).Select(WithSchemaBeside),
            .. Schemas.Select(schema => schema with { Name = $".schema/{schema.Name}" }),
        ];
    }

    /// <summary>Points a YAML file's schema comment at the copy in the new folder, in place of the repository's.</summary>
    private static OutputFile WithSchemaBeside(OutputFile file) => !IsYaml(file.Name) ? file : file with
    {
        Content = Encoding.UTF8.GetBytes(
            Encoding.UTF8.GetString(file.Content).Replace("$schema=../../schema/", "$schema=.schema/", StringComparison.Ordinal)),
    };

    private static bool IsYaml(string file) => file.EndsWith(".yaml", StringComparison.Ordinal);

    private static bool IsVessel(string file) => IsYaml(file) && file.StartsWith("vessel", StringComparison.Ordinal);

    private static IEnumerable<OutputFile> Files(string folder) => Resources(folder).Select(resource =>
    {
        using Stream stream = Program.GetManifestResourceStream(resource.Name)!;
        byte[] content = new byte[stream.Length];
        stream.ReadExactly(content);
        return new OutputFile(resource.Path, content);
    });

    /// <summary>Lists the embedded resources under a folder. A build on Windows names them with backslashes.</summary>
    private static IEnumerable<Resource> Resources(string folder) => Program.GetManifestResourceNames().Order(StringComparer.Ordinal)
        .Where(name => name.Replace('\\', '/').StartsWith(folder, StringComparison.Ordinal))
        .Select(name => new Resource(name, name[folder.Length..].Replace('\\', '/')));

    private sealed record Resource(string Name, string Path);

    private sealed record SampleVessel(string Folder, string Main)
    {
        public string Name => Folder + Path.GetFileNameWithoutExtension(Main)["vessel".Length..];
    }
}
