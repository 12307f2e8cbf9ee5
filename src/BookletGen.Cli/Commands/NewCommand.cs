using System.CommandLine;
using System.Text;

namespace BookletGen.Cli.Commands;

/// <summary><c>new</c>: starts a vessel from a sample.</summary>
internal static class NewCommand
{
    private const string SailingYacht = "halcyon";

    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("folder") { Description = "Where to put her files. Nothing that is there is overwritten." };
        var like = new Option<string?>("--like")
        {
            Description = $"The sample to start from: {string.Join(", ", Samples.Names)}. By default {SailingYacht}, a sailing yacht.",
            HelpName = "SAMPLE",
        };
        return new Command(
            "new", CommandParts.Help("Start a vessel from a commented sample.", "new my-yacht")) { folder, like }
            .Does(parsed => Run(parsed.GetRequiredValue(folder), parsed.GetValue(like) ?? SailingYacht, terminal));
    }

    private static ExitStatus Run(string folder, string like, Terminal terminal)
    {
        if (Samples.Names.FirstOrDefault(name => name.Equals(like, StringComparison.OrdinalIgnoreCase)) is not { } sample)
        {
            return terminal.Refuse(new Refusal($"there is no sample '{like}'", Spelling.Suggest(like, Samples.Names)));
        }

        OutputFile[] files =
        [
            .. Samples.FilesOf(sample).Select(WithSchemaBeside),
            .. Samples.Schemas.Select(schema => schema with { Name = $".schema/{schema.Name}" }),
        ];
        if (files.FirstOrDefault(file => Path.Exists(Path.Combine(folder, file.Name))) is { } taken)
        {
            return terminal.Refuse(new Refusal(
                $"'{Path.Combine(folder, taken.Name)}' is already there", "name a new folder: nothing is overwritten"));
        }

        if (OutputFolder.Write(folder, files) is { } refusal)
        {
            return terminal.Refuse(refusal);
        }

        terminal.Out.WriteLine($"Wrote a copy of the fictional sample '{sample}' to {folder}.");
        terminal.Out.WriteLine(
            $"Put your vessel's own figures in place of all of hers, starting with {Path.Combine(folder, "vessel.yaml")}. Then run:");
        terminal.Out.WriteLine($"  bookletgen build {(folder.Contains(' ', StringComparison.Ordinal) ? $"\"{folder}\"" : folder)}");
        return ExitStatus.Success;
    }

    /// <summary>A sample points editors to the project's schemas; her copy gets its own.</summary>
    private static OutputFile WithSchemaBeside(OutputFile file) => !Samples.IsYaml(file.Name) ? file : file with
    {
        Content = Encoding.UTF8.GetBytes(
            Encoding.UTF8.GetString(file.Content).Replace("$schema=../../schema/", "$schema=.schema/", StringComparison.Ordinal)),
    };
}
