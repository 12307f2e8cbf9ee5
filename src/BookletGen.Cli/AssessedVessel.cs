using BookletGen.Booklet.Identity;
using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Stability.Assessing;

namespace BookletGen.Cli;

/// <summary>A vessel read and assessed: what every command starts from.</summary>
internal sealed record AssessedVessel(VesselInput Input, Assessment Assessment, Provenance Provenance)
{
    /// <summary>Of the work on a hull model with damage cases, about so much goes to her intact tables.</summary>
    private const double ReadingShare = 0.15;

    public ExitStatus Status => Assessment.Complies ? ExitStatus.Success : ExitStatus.NotShown;

    /// <summary>Null, with errors among the diagnostics, if her files are bad or a condition cannot be worked out.</summary>
    /// <param name="files">Where her files are.</param>
    /// <param name="mainFile">The name of the first.</param>
    /// <param name="diagnostics">Must be this vessel's alone: the doubts among them are printed in her booklet.</param>
    /// <param name="progress">Told how far any long work has come.</param>
    /// <param name="verdictOnly">Leaves the KGmax tables until they are asked for.</param>
    public static AssessedVessel? Of(
        IFileSource files, string mainFile, DiagnosticList diagnostics, IProgress<double>? progress = null, bool verdictOnly = false)
    {
        if (VesselReader.Read(files, mainFile, diagnostics, new Stretch(progress, 0, ReadingShare)) is not { } input
            || Assessment.Of(input.Vessel, diagnostics, new Stretch(progress, ReadingShare, 1), verdictOnly) is not { } assessment)
        {
            return null;
        }

        FileDigest[] digests = [.. input.Files.Select(file => new FileDigest(file.Path, InputFiles.Sha256(file.Content)))];
        string fingerprint = InputFiles.Fingerprint(digests.Select(digest => (digest.Path, digest.Sha256)));
        return new AssessedVessel(
            input, assessment, new Provenance(fingerprint, digests, [.. diagnostics.Where(diagnostic => diagnostic.DoubtsData)]));
    }

    /// <summary>The same for a vessel on disk, with a progress bar where someone is watching.</summary>
    public static AssessedVessel? Of(VesselLocation vessel, DiagnosticList diagnostics, Terminal terminal, bool verdictOnly = false) =>
        WithProgress(terminal, progress => Of(vessel, vessel.MainFile, diagnostics, progress, verdictOnly));

    /// <summary>Makes a study in any way, under that same bar.</summary>
    public static AssessedVessel? WithProgress(Terminal terminal, Func<IProgress<double>, AssessedVessel?> work)
    {
        using var progress = new ProgressBar(terminal, "Calculating");
        return work(progress);
    }

    /// <summary>Reports a part of the work as a stretch of the whole.</summary>
    private sealed class Stretch(IProgress<double>? whole, double from, double to) : IProgress<double>
    {
        public void Report(double value) => whole?.Report(double.Lerp(from, to, value));
    }
}
