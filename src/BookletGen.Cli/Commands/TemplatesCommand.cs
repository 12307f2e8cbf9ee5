using System.CommandLine;
using BookletGen.Application.Common;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Commands;

/// <summary><c>templates</c>: writes the built-in templates out for editing.</summary>
internal static class TemplatesCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> folder = new("folder") { Description = "Where to write them. A template that is already there is left alone." };
        return new Verb("templates", "Write the built-in templates out for editing.", "templates house-style") { folder }
            .Does(parsed => Run(parsed.GetRequiredValue(folder), terminal));
    }

    private static ExitStatus Run(string folder, Terminal terminal)
    {
        OutputFile[] files = [.. Samples.Templates.Where(template => !File.Exists(Path.Combine(folder, template.Name)))];
        if (OutputFolder.Write(folder, files) is { } refusal)
        {
            return terminal.Refuse(refusal);
        }

        int kept = Samples.Templates.Count() - files.Length;
        terminal.Out.WriteLine($"Wrote {files.Length} templates to {folder}{(kept > 0 ? $", and left the {kept} that were there" : "")}.");
        terminal.Out.WriteLine("Delete those that you do not change: the built-in ones then stay in use, and up to date.");
        return ExitStatus.Success;
    }
}
