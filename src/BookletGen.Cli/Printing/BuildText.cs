using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;

namespace BookletGen.Cli.Printing;

/// <summary>Prints the outcome of one vessel's build.</summary>
internal static class BuildText
{
    /// <summary>Runs a build, and prints its diagnostics, verdict and files. Returns null unless the booklet was written.</summary>
    public static BuildResult? Run(BookletBuild build, Terminal terminal)
    {
        if (terminal.Run(build.Run) is not { } built)
        {
            return null;
        }

        VerdictText.Write(built.Vessel.Assessment, terminal);
        terminal.Wrote(built.Files, build.Folder);
        if (built.Withheld.Count > 0)
        {
            terminal.Line($"The PDF carries only the hash of {string.Join(", ", built.Withheld)}.");
        }

        if (build.Vessel.Edition.Since is { } since)
        {
            string revision = since.Revision is null ? "" : $"revision {since.Revision}, ";
            terminal.Line($"Its change bars are measured from {revision}inputs {since.Fingerprint}.");
        }

        if (build.Superseded is not null)
        {
            terminal.Line($"That booklet is kept there as {build.Superseded.Name}.");
        }

        return built;
    }
}
