using BookletGen.Cli.Commands;
using BookletGen.Review.Comparing;

namespace BookletGen.Cli;

/// <summary>One vessel's way from her files to her booklet.</summary>
/// <param name="Vessel">Where she is.</param>
/// <param name="Folder">Where the booklet goes.</param>
internal sealed record BookletBuild(VesselLocation Vessel, string Folder)
{
    /// <summary>A copy of the booklet that the change bars are measured from, where this build takes its place.</summary>
    public OutputFile? Superseded { get; init; }

    /// <returns>The study is null unless the booklet was written.</returns>
    public (ExitStatus Status, AssessedVessel? Study) Run(Terminal terminal)
    {
        var diagnostics = new DiagnosticList();
        AssessedVessel? study = AssessedVessel.Of(Vessel, diagnostics, terminal);
        if (study is not null && Vessel.Edition.Check(study.Input.Files) is { } stray)
        {
            return (terminal.Refuse(stray), null);
        }

        if (study is not null)
        {
            QuestionRevision(study, diagnostics);
        }

        IReadOnlyList<OutputFile>? files = study is null ? null : BookletFiles.Of(study, diagnostics, Vessel.Edition);
        terminal.Report(diagnostics, Vessel.Shown);
        if (study is null || files is null)
        {
            return (ExitStatus.BadInput, null);
        }

        if (OutputFolder.Write(Folder, Superseded is null ? files : [Superseded, .. files]) is { } refusal)
        {
            return (terminal.Refuse(refusal), null);
        }

        VerdictText.Write(study.Assessment, terminal);
        terminal.Out.WriteLine(Outputs.Wrote(files, Folder));
        if (study.Input.Files.Where(Vessel.Edition.Withholds).Select(file => file.Path).ToArray() is [_, ..] withheld)
        {
            terminal.Out.WriteLine(Terminal.Printable($"The PDF carries only the hash of {string.Join(", ", withheld)}."));
        }

        if (Vessel.Edition.Since is { } since)
        {
            terminal.Out.WriteLine(Terminal.Printable(
                $"Its change bars are measured from "
                    + $"{(since.Revision is null ? "" : $"revision {since.Revision}, ")}inputs {since.Fingerprint}."));
        }

        if (Superseded is not null)
        {
            terminal.Out.WriteLine($"That booklet is kept there as {Superseded.Name}.");
        }

        return (study.Status, study);
    }

    private void QuestionRevision(AssessedVessel study, DiagnosticList diagnostics)
    {
        var mark = new IssueMark(study.Assessment.Vessel.Issue.Revision, study.Provenance.Fingerprint);
        if (Vessel.Edition.Since is { } since && mark.Reuses(new IssueMark(since.Revision, since.Fingerprint)))
        {
            diagnostics.Warn(
                study.Assessment.Vessel.Source,
                $"this booklet is revision {mark.Revision}, and so is the different one that its change bars are measured from",
                "raise `booklet.revision`, and list the last one under `earlier_revisions`");
        }
    }
}
