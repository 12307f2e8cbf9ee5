using System.CommandLine;
using BookletGen.Booklet.Identity;
using BookletGen.Cli.Revisions;

namespace BookletGen.Cli.Commands;

/// <summary><c>extract</c>: writes out the inputs that a booklet carries.</summary>
internal static class ExtractCommand
{
    public static Command Create(Terminal terminal)
    {
        var booklet = new Argument<string>("booklet") { Description = "A booklet.pdf." };
        Option<string?> output = CommandParts.Output("A new or empty folder; by default output/<booklet>-inputs.");
        Option<string[]> with = FilesAtHand.Option();
        string help = CommandParts.Help(
            "Write a booklet's inputs into a folder that builds the same booklet.", "extract output/my-yacht/booklet.pdf -o as-issued");
        return new Command("extract", help) { booklet, output, with }.Does(parsed =>
        {
            (string path, string[] atHand) = (parsed.GetRequiredValue(booklet), parsed.GetValue(with) ?? []);
            string folder = parsed.GetValue(output) ?? Outputs.Usual($"{Path.GetFileNameWithoutExtension(path)}-inputs");
            Answer<IssuedBooklet> opened = FilesAtHand.Check(atHand) ?? IssuedBooklet.Open(path).Then(issued => issued.Intact());
            return opened.Refused
                ? terminal.Refuse(opened.Refusal)
                : Run(opened.Value.Evidence.With(FilesAtHand.Read(atHand)), folder, terminal);
        });
    }

    private static ExitStatus Run(Evidence evidence, string folder, Terminal terminal)
    {
        Answer<OutputFile[]> files = Occupied(folder) ?? ExtractedFolder.Files(evidence);
        if ((files.Refusal ?? OutputFolder.Write(folder, files.Value!)) is { } refusal)
        {
            return terminal.Refuse(refusal);
        }

        terminal.Out.WriteLine(
            $"Wrote {evidence.Files.Count} input files to {folder}, and the results as issued to its {ExtractedFolder.Records} folder.");
        foreach (ListedFile file in evidence.Withheld)
        {
            terminal.Out.WriteLine(Terminal.Printable(
                $"The booklet withholds '{file.Path}', whose SHA-256 begins {file.Sha256[..16]}. "
                + $"Get it, and save it as {Path.Combine(folder, ExtractedFolder.Place(file.Path))}."));
        }

        terminal.Out.WriteLine(Terminal.Printable(evidence.Manifest.Program == Product.NameAndVersion
            ? $"`bookletgen build {folder}` {(evidence.Withheld.Count > 0 ? "then " : "")}builds the same booklet."
            : $"{evidence.Manifest.Program} built the booklet; `bookletgen build {folder}` builds it afresh with this version."));
        return ExitStatus.Success;
    }

    /// <summary>A booklet chooses the names, so it must not be able to replace a file, or to write through a link.</summary>
    private static Refusal? Occupied(string folder)
    {
        try
        {
            return folder.Length == 0 || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
                ? new Refusal($"'{folder}' is not empty", "name a new folder with -o: nothing is written over")
                : null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return new Refusal($"'{folder}' cannot be read: {e.Message.TrimEnd('.')}", "name a new folder with -o");
        }
    }
}
