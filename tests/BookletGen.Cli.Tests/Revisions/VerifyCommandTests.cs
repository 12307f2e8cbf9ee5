using BookletGen.Application.Tests;
using PdfSharp.Drawing;

namespace BookletGen.Cli.Tests.Revisions;

/// <summary>The exit statuses and printed text of the commands that read a booklet. The jobs have their own tests.</summary>
public sealed class VerifyCommandTests
{
    [Fact]
    public void An_annotation_over_text_is_pointed_out_and_fails_only_if_strict()
    {
        byte[] stamped = Halcyon.PdfA.Edited(pdf => Tampering.Stamp(pdf.Pages[2], new XRect(500, 20, 80, 22)));

        (Run lenient, Run strict) = (stamped.Verify(), stamped.Verify("--strict"));

        Assert.Equal((0, 1), (lenient.Status, strict.Status));
        Assert.Contains("LOOK    Annotation on page 3 (Stamp): it lies over \"Page 3 of", lenient.Out);
        Assert.Contains("FAILED  Annotation on page 3", strict.Out);
    }

    [Fact]
    public void A_missing_page_fails_and_is_named()
    {
        Run run = Halcyon.PdfA.Edited(pdf => pdf.Pages.RemoveAt(6)).Verify();

        Assert.Equal(1, run.Status);
        Assert.EndsWith("FAILED  Pages: page 7: missing from the file\nNOT VERIFIED.\n", run.Out);
    }

    [Fact]
    public void Results_that_another_version_gave_are_said_to_differ()
    {
        Run run = Halcyon.PdfA.Carrying(evidence => evidence.OfVersion("BookletGen 0.0.9"))
            .Carrying(evidence => evidence with { Results = evidence.Results.Replacing("\"mass\": 172.4,", "\"mass\": 172.5,") }).Verify();

        Assert.Equal(1, run.Status);
        Assert.Contains("another version", run.Out);
        Assert.Contains("differ  Results: Lightship › mass: 172.50 t as issued", run.Out);
    }

    [Fact]
    public void A_bad_file_is_refused_by_every_command_and_nothing_is_written()
    {
        using var scratch = new ScratchFolder();
        string path = scratch.Write("booklet.pdf", "Dear Sirs");
        string[][] commands =
        [
            ["verify", path], ["extract", path, "-o", scratch["out"]], ["diff", path, path, "-o", scratch["out"]],
            ["build", Halcyon.Folder, "--since", path, "-o", scratch["out"]],
        ];

        Assert.All(commands.Select(Run.Of), run => Assert.True(run.Status == 2 && run.Error.Contains("is not a PDF"), run.Error));
        Assert.Single(Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void A_build_names_the_copy_that_it_keeps_of_the_booklet_that_it_replaces()
    {
        using var scratch = new ScratchFolder();

        Run run = Run.Of("build", Halcyon.Inclined, "--since", scratch.Write("booklet.pdf", Halcyon.PdfA), "-o", scratch.Root);

        Assert.Equal(0, run.Status);
        Assert.Contains(Path.GetFileName(Assert.Single(Directory.GetFiles(scratch.Root, "superseded-*.pdf"))), run.Out);
    }
}

internal static class VerifyRuns
{
    /// <summary>Runs <c>verify</c> on a booklet's bytes.</summary>
    public static Run Verify(this byte[] booklet, params string[] options)
    {
        using var scratch = new ScratchFolder();
        return Run.Of(["verify", scratch.Write("booklet.pdf", booklet), .. options]);
    }
}
