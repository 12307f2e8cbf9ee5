using System.Text.Json.Nodes;
using BookletGen.Application.Common;
using BookletGen.Application.Jobs;
using BookletGen.Review.Comparing;
using BookletGen.Review.Evidence;
using PdfSharp.Drawing;
using static BookletGen.Application.Tests.VesselInMemory;

namespace BookletGen.Application.Tests.Reviewing;

public sealed class VerifyTests
{
    private const string Earlier = "BookletGen 0.0.9";

    [Theory]
    [InlineData("--linearize", "--object-streams=generate")]
    [InlineData("--qdf", "--normalize-content=y")]
    public void A_stamped_booklet_saved_again_by_other_programs_is_verified(string how, string more)
    {
        using var scratch = new ScratchFolder();
        scratch.Write("stamped.pdf", PdfA.Edited(pdf => Tampering.Stamp(pdf.Pages[0], new XRect(330, 70, 180, 100))));
        Assert.Contains(ExternalTool.Run("qpdf", how, more, scratch["stamped.pdf"], scratch["saved.pdf"]).Status, new[] { 0, 3 });

        Verification verification = Verify(File.ReadAllBytes(scratch["saved.pdf"]));

        Assert.Equal(VerificationOutcome.Verified, verification.Outcome(strict: true));
        Assert.EndsWith("page 1 (Stamp): it lies over nothing printed", Assert.Single(verification.Overlays).ToString());
    }

    [Fact]
    public void An_annotation_over_text_is_reported_with_what_it_covers_and_fails_only_if_strict()
    {
        Verification stamped = Verify(PdfA.Edited(pdf => Tampering.Stamp(pdf.Pages[2], new XRect(500, 20, 80, 22))));

        Assert.Equal(VerificationOutcome.Verified, stamped.Outcome(strict: false));
        Assert.Equal(VerificationOutcome.Failed, stamped.Outcome(strict: true));
        Assert.Contains("page 3 (Stamp): it lies over \"Page 3 of", Assert.Single(stamped.Overlays).ToString());
    }

    [Fact]
    public void An_edited_letter_and_a_patch_painted_on_name_their_pages()
    {
        byte[] edited = PdfA.Edited(pdf =>
        {
            Tampering.ChangeLetter(pdf.Pages[4]);
            using var graphics = XGraphics.FromPdfPage(pdf.Pages[16]);
            graphics.DrawRectangle(XBrushes.White, 200, 200, 30, 10);
        });

        AssertFails(edited, "pages 5, 17: edited");
    }

    [Fact]
    public void Pages_swapped_in_from_another_revision_are_named()
    {
        using var scratch = new ScratchFolder();
        (string a, string b) = (scratch.Write("a.pdf", PdfA), scratch.Write("b.pdf", PdfB));
        Assert.Equal(0, ExternalTool.Run("qpdf", b, "--pages", b, "1-2", a, "3", b, "4-z", "--", scratch["mixed.pdf"]).Status);

        AssertFails(File.ReadAllBytes(scratch["mixed.pdf"]), "page 3: edited, or taken from another document");
    }

    [Fact]
    public void A_missing_page_is_named_alone() =>
        AssertFails(PdfA.Edited(pdf => pdf.Pages.RemoveAt(6)), "page 7: missing");

    [Fact]
    public void Reordered_pages_are_named() =>
        AssertFails(PdfA.Edited(pdf => pdf.Pages.MovePage(8, 7)), "pages 8, 9: out of order");

    [Fact]
    public void An_edited_embedded_result_is_named_however_small_the_edit() => AssertFails(
        PdfA.Carrying(evidence => evidence with { Results = evidence.Results.Replacing("\"lcg\": 13.82,", "\"lcg\": 13.8201,") }),
        "lightship.lcg is 13.8201, but her inputs give 13.82");

    [Fact]
    public void An_edited_embedded_input_fails_and_cannot_be_extracted_or_compared()
    {
        byte[] edited = PdfA.Attached(new("vessel.yaml", "", Halcyon.Files["vessel.yaml"].Replacing("vcg: 4.02", "vcg: 3.92")));

        Verification verification = Verify(edited);

        Assert.Equal(VerificationOutcome.Failed, verification.Outcome(strict: false));
        Assert.Contains("the embedded 'vessel.yaml' has been altered", verification.Audits[0].Faults);
        JobAssert.Refused(job => ExtractJob.Run(edited, "booklet.pdf", [], job), "has been altered");
        JobAssert.Refused(job => CompareJob.Run(RevisionOf(edited), Halcyon.Revision, [], job), "has been altered");
    }

    [Fact]
    public void Of_another_version_the_figures_and_the_recorded_pages_are_compared()
    {
        byte[] old = PdfA.Carrying(evidence => evidence.OfVersion(Earlier));

        Assert.Equal(VerificationOutcome.Verified, Verify(old).Outcome(strict: false));
        AssertFails(old.Edited(pdf => Tampering.ChangeLetter(pdf.Pages[4])), "page 5: edited");

        Verification differing = Verify(
            old.Carrying(evidence => evidence with { Results = evidence.Results.Replacing("\"mass\": 172.4,", "\"mass\": 172.5,") }));
        Assert.Equal(VerificationOutcome.ProgramDiffers, differing.Outcome(strict: false));
        Assert.Contains(differing.Audits[1].Faults, fault => fault.Contains("Lightship › mass: 172.50 t as issued"));
    }

    [Fact]
    public void A_change_that_no_input_explains_is_put_down_to_the_program()
    {
        double gm = (double)IssuedBooklet.Open(PdfA, "").Value!.Results["conditions"]![0]!["gm_fluid"]!;
        byte[] old = PdfA.Carrying(evidence => evidence.OfVersion(Earlier)).Carrying(
            evidence => evidence with { Results = evidence.Results.Replacing($"\"gm_fluid\": {gm}", $"\"gm_fluid\": {gm + 0.02}") });

        RevisionComparison comparison = CompareJob.Run(RevisionOf(old), Inclined.Revision, [], new JobContext())!;

        JsonNode json = JsonNode.Parse(CompareJob.AsJson(comparison))!;
        Assert.Contains($"{Earlier} made them", Assert.Single(comparison.Alerts).Text);
        Assert.Equal(-0.02, (double)json["causes"]![0]!["shares"]!["program version"]!["gm_fluid"]!, 1e-5);
    }

    private static Verification Verify(byte[] booklet) => VerifyJob.Run(booklet, "booklet.pdf", [], new JobContext())!;

    /// <summary>Asserts that a booklet fails verification for the given fault and no other.</summary>
    private static void AssertFails(byte[] booklet, string fault)
    {
        Verification verification = Verify(booklet);
        Assert.Equal(VerificationOutcome.Failed, verification.Outcome(strict: false));
        Assert.Contains(fault, Assert.Single(verification.Audits.SelectMany(audit => audit.Faults)));
    }
}
