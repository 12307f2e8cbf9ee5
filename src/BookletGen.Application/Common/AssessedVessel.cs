using BookletGen.Booklet.Identity;
using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Review.Comparing;
using BookletGen.Review.Evidence;

namespace BookletGen.Application.Common;

/// <summary>A vessel that has been read and assessed. Every job reads and assesses vessels through this type.</summary>
internal sealed record AssessedVessel(VesselInput Input, Assessment Assessment, Provenance Provenance)
{
    /// <summary>The rough share of the work that goes to the intact tables, for a hull model with damage cases.</summary>
    private const double ReadingShare = 0.15;

    /// <summary>Reads and assesses a vessel. Returns null, with errors, if her files are bad or a condition cannot be worked out.</summary>
    /// <remarks>
    /// The <paramref name="diagnostics"/> must be this vessel's alone, since her booklet prints the warnings about her data.
    /// <paramref name="verdictOnly"/> leaves the KGmax tables until they are asked for.
    /// </remarks>
    public static AssessedVessel? Of(
        IFileSource files, string mainFile, DiagnosticList diagnostics, IProgress<double>? progress = null, bool verdictOnly = false)
    {
        if (VesselReader.Read(files, mainFile, diagnostics) is not { } input
            || input.Prepare(diagnostics, new StepProgress(progress, 0, ReadingShare)) is not { } vessel
            || Assessor.Assess(vessel, diagnostics, new StepProgress(progress, ReadingShare, 1), verdictOnly) is not { } assessment)
        {
            return null;
        }

        FileDigest[] digests = [.. input.Files.Select(file => new FileDigest(file.Path, InputFiles.Sha256(file.Content)))];
        string fingerprint = InputFiles.Fingerprint(digests.Select(digest => (digest.Path, digest.Sha256)));
        return new AssessedVessel(
            input, assessment, new Provenance(fingerprint, digests, [.. diagnostics.Where(diagnostic => diagnostic.DoubtsData)]));
    }

    /// <summary>Assesses the inputs that a booklet carries. A withheld drawing does not prevent that; a withheld hull does.</summary>
    public static AssessedVessel? Of(BookletEvidence evidence, DiagnosticList diagnostics, IProgress<double>? progress)
    {
        var files = new Dictionary<string, byte[]>(evidence.Files);
        foreach (ListedFile drawing in evidence.Withheld.Where(file => file.Role == FileRole.Drawing))
        {
            files[drawing.Path] = [];
        }

        AssessedVessel? vessel = Of(new MemorySource(files), evidence.Manifest.Main, diagnostics, progress);
        if (vessel is null || files.Count == evidence.Files.Count)
        {
            return vessel;
        }

        // Empty files stood in for the withheld drawings, so the true hashes are taken from the manifest.
        FileDigest[] digests = [.. evidence.Manifest.Files.Select(file => new FileDigest(file.Path, file.Sha256))];
        return vessel with { Provenance = vessel.Provenance with { Fingerprint = evidence.Manifest.Issue.Fingerprint, Files = digests } };
    }

    public Recalculation AsRecalculation() => new(Input, Assessment, Provenance);

    /// <summary>Returns the vessel as one side of a comparison, without her booklet's wording.</summary>
    public Revision AsRevision(string name)
    {
        Recalculation inputs = AsRecalculation();
        return new Revision(name, inputs.Results) { Inputs = inputs };
    }
}
