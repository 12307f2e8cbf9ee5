using System.CommandLine;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;
using BookletGen.Cli.Printing;
using BookletGen.Review.Evidence;

namespace BookletGen.Cli.Commands;

/// <summary><c>extract</c>: writes out the inputs that a booklet carries.</summary>
internal static class ExtractCommand
{
    public static Command Create(Terminal terminal)
    {
        var booklet = new Argument<string>("booklet") { Description = "A booklet.pdf." };
        Option<string?> output = CommandParts.Output("A new or empty folder; by default output/<booklet>-inputs.");
        Option<string[]> with = CommandParts.With();
        return new Verb(
            "extract", "Write a booklet's inputs into a folder that builds the same booklet.",
            "extract output/my-yacht/booklet.pdf -o as-issued") { booklet, output, with }.Does(parsed =>
        {
            string path = parsed.GetRequiredValue(booklet);
            string folder = parsed.GetValue(output) ?? CommandParts.UsualOutput($"{Path.GetFileNameWithoutExtension(path)}-inputs");
            ExtractResult? extracted = terminal.Run(job => ReviewPaths.Extract(path, parsed.GetValue(with) ?? [], job));
            return extracted is null ? ExitStatus.BadInput : Write(extracted, folder, terminal);
        });
    }

    private static ExitStatus Write(ExtractResult extracted, string folder, Terminal terminal)
    {
        if (OutputFolder.WriteIntoEmpty(folder, extracted.Files) is { } refusal)
        {
            return terminal.Refuse(refusal);
        }

        BookletEvidence evidence = extracted.Evidence;
        terminal.Line(
            $"Wrote {evidence.Files.Count} input files to {folder}, and the results as issued to its {ExtractedFolder.Records} folder.");
        foreach (ListedFile file in evidence.Withheld)
        {
            terminal.Line(
                $"The booklet withholds '{file.Path}', whose SHA-256 begins {file.Sha256[..16]}. "
                + $"Get it, and save it as {Path.Combine(folder, ExtractedFolder.Place(file.Path))}.");
        }

        terminal.Line(evidence.Manifest.IsOfOtherVersion
            ? $"{evidence.Manifest.Program} built the booklet; `bookletgen build {folder}` builds it afresh with this version."
            : $"`bookletgen build {folder}` {(evidence.Withheld.Count > 0 ? "then " : "")}builds the same booklet.");
        return ExitStatus.Success;
    }
}
