using System.CommandLine;
using System.Text;
using BookletGen.Booklet.Results;
using BookletGen.Cli.Revisions;
using BookletGen.Review.Comparing;
using BookletGen.Review.Report;

namespace BookletGen.Cli.Commands;

/// <summary><c>diff</c>: what changed between two revisions, why, and whether it matters.</summary>
internal static class DiffCommand
{
    public static Command Create(Terminal terminal)
    {
        var old = new Argument<string>("old") { Description = RevisionSource.Help };
        var now = new Argument<string>("new") { Description = "Likewise; the two need not be of one kind." };
        Option<bool> json = CommandParts.Json("the comparison");
        Option<string?> output = CommandParts.Output("Also write the report there, as comparison.pdf, .xlsx, .md and .json.");
        Option<string[]> with = FilesAtHand.Option();
        string help = CommandParts.Help(
            "Compare two revisions: what changed, why, and whether it matters.",
            "diff output/my-yacht/booklet.pdf my-yacht -o output/changes");
        return new Command("diff", help) { old, now, json, output, with }.Does(parsed =>
        {
            string[] atHand = parsed.GetValue(with) ?? [];
            if (FilesAtHand.Check(atHand) is { } refusal)
            {
                return terminal.Refuse(refusal);
            }

            var a = RevisionSource.Open(parsed.GetRequiredValue(old), terminal);
            var b = RevisionSource.Open(parsed.GetRequiredValue(now), terminal);
            if (a is null || b is null)
            {
                return ExitStatus.BadInput;
            }

            IEnumerable<byte[]> files = a.Files.Concat(b.Files).Concat(FilesAtHand.Read(atHand));
            return Run(new RevisionComparison(a.Revision(files), b.Revision(files)), parsed.GetValue(json), parsed.GetValue(output), terminal);
        });
    }

    private static ExitStatus Run(RevisionComparison comparison, bool json, string? folder, Terminal terminal)
    {
        byte[] JsonBytes() => Json.Bytes(ComparisonJson.Of(comparison));

        OutputFile[] files = folder is null
            ? []
            : [.. BookletFiles.Of("comparison", ComparisonReport.Compose(comparison)), new("comparison.json", JsonBytes())];
        if (folder is not null && OutputFolder.Write(folder, files) is { } refusal)
        {
            return terminal.Refuse(refusal);
        }

        if (json)
        {
            terminal.Out.Write(Encoding.UTF8.GetString(JsonBytes()));
        }
        else
        {
            new ComparisonText(comparison, terminal).Write();
            terminal.Out.Write(folder is null ? "" : Outputs.Wrote(files, folder) + terminal.Out.NewLine);
        }

        return comparison.Same ? ExitStatus.Success : ExitStatus.NotShown;
    }
}
