using BookletGen.Application.Common;
using BookletGen.Input.Files;
using BookletGen.Review.Evidence;

namespace BookletGen.Application.Jobs;

/// <summary>A booklet's evidence, and the files of a folder that builds the same booklet.</summary>
internal sealed record ExtractResult(BookletEvidence Evidence, IReadOnlyList<OutputFile> Files);

/// <summary>Takes the inputs and the other evidence out of a booklet.</summary>
internal static class ExtractJob
{
    /// <summary>Extracts a booklet's files. The files at hand fill in what it withholds.</summary>
    public static ExtractResult? Run(byte[] pdf, string name, IEnumerable<byte[]> atHand, JobContext job) => job.Run(() =>
        job.Accept(IssuedBooklet.Open(pdf, name).Then(opened => opened.Intact()).Then(intact => Extract(intact.Evidence.With(atHand)))));

    /// <summary>Lays the evidence out as a folder. Refuses a name that this system forbids, or that another file also needs.</summary>
    private static Answer<ExtractResult> Extract(BookletEvidence evidence)
    {
        OutputFile[] files =
        [
            .. evidence.Files.Select(file => new OutputFile(ExtractedFolder.Place(file.Key), file.Value))
                .DistinctBy(file => (file.Name, InputFiles.Sha256(file.Content))),
            .. evidence.Records.Select(record => new OutputFile($"{ExtractedFolder.Records}/{record.Name}", record.Content)),
        ];
        static bool IsForbidden(OutputFile file) => file.Name.Split('/').Any(part => part.IndexOfAny(Path.GetInvalidFileNameChars()) >= 0);
        bool Clashes(OutputFile file) => files.Any(
            other => !ReferenceEquals(other, file) && $"{other.Name}/".StartsWith($"{file.Name}/", StringComparison.OrdinalIgnoreCase));

        return files.FirstOrDefault(file => IsForbidden(file) || Clashes(file)) is { } clash
            ? new Refusal(
                $"the booklet's '{clash.Name}' cannot be given its own name in a folder",
                "save its attachments one by one from a PDF viewer")
            : new ExtractResult(evidence, files);
    }
}
