using System.CommandLine;
using BookletGen.Application.Common;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;
using BookletGen.Cli.Printing;
using BookletGen.Review.Comparing;

namespace BookletGen.Cli.Commands;

/// <summary><c>diff</c>: what changed between two revisions, why, and whether it matters.</summary>
internal static class DiffCommand
{
    public static Command Create(Terminal terminal)
    {
        var old = new Argument<string>("old")
        {
            Description = "A vessel, a booklet.pdf or a results.json; or any of them at a git revision, as in HEAD~1:my-yacht.",
        };
        var now = new Argument<string>("new") { Description = "Likewise; the two need not be of one kind." };
        Option<bool> json = CommandParts.Json("the comparison");
        Option<string?> output = CommandParts.Output("Also write the report there, as comparison.pdf, .xlsx, .md and .json.");
        Option<string[]> with = CommandParts.With();
        return new Verb(
            "diff", "Compare two revisions: what changed, why, and whether it matters.",
            "diff output/my-yacht/booklet.pdf my-yacht -o output/changes") { old, now, json, output, with }.Does(parsed =>
        {
            RevisionComparison? comparison = terminal.Run(
                job => ReviewPaths.Compare(parsed.GetRequiredValue(old), parsed.GetRequiredValue(now), parsed.GetValue(with) ?? [], job));
            return comparison is null ? ExitStatus.BadInput : Report(comparison, parsed.GetValue(json), parsed.GetValue(output), terminal);
        });
    }

    private static ExitStatus Report(RevisionComparison comparison, bool json, string? folder, Terminal terminal)
    {
        IReadOnlyList<OutputFile> files = folder is null ? [] : terminal.Run(job => CompareJob.Report(comparison, job));
        if (folder is not null && OutputFolder.Write(folder, files) is { } refusal)
        {
            return terminal.Refuse(refusal);
        }

        if (json)
        {
            terminal.Json(CompareJob.AsJson(comparison));
        }
        else
        {
            new ComparisonText(comparison, terminal).Write();
            terminal.Wrote(files, folder);
        }

        return comparison.Same ? ExitStatus.Success : ExitStatus.NotShown;
    }
}
