using System.CommandLine;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Commands;

/// <summary><c>new</c>: starts a vessel from a sample.</summary>
internal static class NewCommand
{
    private const string SailingYacht = "halcyon";

    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("folder") { Description = "Where to put her files. Nothing that is there is overwritten." };
        string samples = string.Join(", ", Samples.Names);
        Option<string?> like = CommandParts.Valued<string?>(
            "--like", "SAMPLE", $"The sample to start from: {samples}. By default {SailingYacht}, a sailing yacht.");
        return new Verb("new", "Start a vessel from a commented sample.", "new my-yacht") { folder, like }
            .Does(parsed => Run(parsed.GetRequiredValue(folder), parsed.GetValue(like) ?? SailingYacht, terminal));
    }

    private static ExitStatus Run(string folder, string like, Terminal terminal)
    {
        Answer<string> sample = Samples.Find(like);
        if ((sample.Refused ? sample.Refusal : OutputFolder.WriteNew(folder, Samples.FilesOf(sample.Value))) is { } refusal)
        {
            return terminal.Refuse(refusal);
        }

        terminal.Out.WriteLine($"Wrote a copy of the fictional sample '{sample.Value}' to {folder}.");
        terminal.Out.WriteLine(
            $"Put your vessel's own figures in place of all of hers, starting with {Path.Combine(folder, "vessel.yaml")}. Then run:");
        terminal.Out.WriteLine($"  bookletgen build {(folder.Contains(' ', StringComparison.Ordinal) ? $"\"{folder}\"" : folder)}");
        return ExitStatus.Success;
    }
}
