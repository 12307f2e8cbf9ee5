using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Annotations;

namespace BookletGen.Cli.Tests.Revisions;

public sealed class VerifyTests
{
    private const string Earlier = "BookletGen 0.0.9";

    [Theory]
    [InlineData("--linearize", "--object-streams=generate")]
    [InlineData("--qdf", "--normalize-content=y")]
    public void A_stamped_booklet_saved_again_by_other_programs_is_verified(string how, string more)
    {
        using var scratch = new ScratchFolder();
        scratch.Write("stamped.pdf", Halcyon.PdfA.Edited(pdf => Stamp(pdf.Pages[0], new XRect(330, 70, 180, 100))));
        Assert.Contains(ExternalTool.Run("qpdf", how, more, scratch["stamped.pdf"], scratch["saved.pdf"]).Status, new[] { 0, 3 });

        Run run = Run.Of("verify", scratch["saved.pdf"], "--strict");

        Assert.True(run.Status == 0, run.Out + run.Error);
        Assert.Contains("page 1 (Stamp): it lies over nothing printed", run.Out);
    }

    [Fact]
    public void An_annotation_over_text_is_reported_with_what_it_covers_and_fails_only_if_strict()
    {
        byte[] stamped = Halcyon.PdfA.Edited(pdf => Stamp(pdf.Pages[2], new XRect(500, 20, 80, 22)));

        Assert.Equal((0, 1), (stamped.Verify().Status, stamped.Verify("--strict").Status));
        Assert.Contains("page 3 (Stamp): it lies over \"Page 3 of", stamped.Verify().Out);
    }

    [Fact]
    public void An_edited_letter_and_a_patch_painted_on_name_their_pages()
    {
        Run run = Halcyon.PdfA.Edited(pdf =>
        {
            Tampering.ChangeLetter(pdf.Pages[4]);
            using var graphics = XGraphics.FromPdfPage(pdf.Pages[16]);
            graphics.DrawRectangle(XBrushes.White, 200, 200, 30, 10);
        }).Verify();

        AssertFails(run, "pages 5, 17: edited");
    }

    [Fact]
    public void Pages_swapped_in_from_another_revision_are_named()
    {
        using var scratch = new ScratchFolder();
        (string a, string b) = (scratch.Write("a.pdf", Halcyon.PdfA), scratch.Write("b.pdf", Halcyon.PdfB));
        Assert.Equal(0, ExternalTool.Run("qpdf", b, "--pages", b, "1-2", a, "3", b, "4-z", "--", scratch["mixed.pdf"]).Status);

        AssertFails(Run.Of("verify", scratch["mixed.pdf"]), "page 3: edited, or taken from another document");
    }

    [Fact]
    public void A_missing_page_is_named_alone() =>
        AssertFails(Halcyon.PdfA.Edited(pdf => pdf.Pages.RemoveAt(6)).Verify(), "page 7: missing");

    [Fact]
    public void Reordered_pages_are_named() =>
        AssertFails(Halcyon.PdfA.Edited(pdf => pdf.Pages.MovePage(8, 7)).Verify(), "pages 8, 9: out of order");

    [Fact]
    public void An_edited_embedded_result_is_named_however_small_the_edit() => AssertFails(
        Halcyon.PdfA.Carrying(evidence => evidence with { Results = evidence.Results.Replacing("\"lcg\": 13.82,", "\"lcg\": 13.8201,") })
            .Verify(),
        "lightship.lcg is 13.8201, but her inputs give 13.82");

    [Fact]
    public void An_edited_embedded_input_fails_and_cannot_be_extracted_or_compared()
    {
        using var scratch = new ScratchFolder();
        byte[] vessel = File.ReadAllBytes(Path.Combine(Halcyon.Folder, "vessel.yaml")).Replacing("vcg: 4.02", "vcg: 3.92");
        string path = scratch.Write("booklet.pdf", Halcyon.PdfA.Attached(new("vessel.yaml", "", vessel)));

        Run run = Run.Of("verify", path);

        Assert.Equal(
            (1, 2, 2), (run.Status, Run.Of("extract", path, "-o", scratch["out"]).Status, Run.Of("diff", path, Halcyon.Folder).Status));
        Assert.Contains("the embedded 'vessel.yaml' has been altered", run.Out);
    }

    [Fact]
    public void Of_another_version_it_says_so_and_compares_the_figures_and_the_recorded_pages()
    {
        byte[] old = Halcyon.PdfA.Carrying(evidence => evidence.OfVersion(Earlier));

        Assert.Equal(0, old.Verify().Status);
        Assert.Contains("another version", old.Verify().Out);
        AssertFails(old.Edited(pdf => Tampering.ChangeLetter(pdf.Pages[4])).Verify(), "page 5: edited");

        Run differing = old
            .Carrying(evidence => evidence with { Results = evidence.Results.Replacing("\"mass\": 172.4,", "\"mass\": 172.5,") }).Verify();
        Assert.Equal(1, differing.Status);
        Assert.Contains("differ  Results: Lightship › mass: 172.50 t as issued", differing.Out);
    }

    [Fact]
    public void A_change_that_no_input_explains_is_put_down_to_the_program()
    {
        using var scratch = new ScratchFolder();
        double gm = (double)Run.Of("check", Halcyon.Folder, "--json").Json["conditions"]![0]!["gm_fluid"]!;
        string old = scratch.Write("old.pdf", Halcyon.PdfA.Carrying(evidence => evidence.OfVersion(Earlier) is var earlier
            ? earlier with { Results = earlier.Results.Replacing($"\"gm_fluid\": {gm}", $"\"gm_fluid\": {gm + 0.02}") }
            : evidence));

        Run run = Run.Of("diff", old, Halcyon.Inclined, "--json");

        Assert.Contains($"{Earlier} made them", Assert.Single(run.Alerts()));
        Assert.Equal(-0.02, (double)run.Json["causes"]![0]!["shares"]!["program version"]!["gm_fluid"]!, 1e-5);
    }

    private static void Stamp(PdfPage page, XRect area) =>
        page.Annotations.Add(
            new PdfRubberStampAnnotation { Icon = PdfRubberStampAnnotationIcon.Approved, Rectangle = new PdfRectangle(area) });

    /// <summary>For that reason and no other.</summary>
    private static void AssertFails(Run run, string fault)
    {
        Assert.True(run.Status == 1, run.Out + run.Error);
        Assert.Contains(fault, Assert.Single(run.Out.Split('\n'), line => line.Contains("FAILED")));
    }
}
