using BookletGen.Application.Common;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;
using BookletGen.Review.Comparing;
using BookletGen.Review.Evidence;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using static BookletGen.Application.Tests.VesselInMemory;

namespace BookletGen.Application.Tests.Reviewing;

public sealed class ChangeBarTests
{
    [Fact]
    public void A_bar_stands_beside_what_changed_and_its_section_is_listed()
    {
        VesselInMemory edited = Halcyon.Edited("The Building Yard", "Another Yard");

        using var pdf = PdfDocument.Open(edited.Pdf(since: Halcyon.Revision));

        Page particulars = pdf.GetPages().Single(page => page.Text.Contains("Another Yard"));
        PdfRectangle bar = Assert.Single(Bars(particulars));
        Assert.InRange(
            particulars.Letters[particulars.Text.IndexOf("Another Yard", StringComparison.Ordinal)].StartBaseLine.Y, bar.Bottom, bar.Top);
        Assert.Equal([particulars.Number, pdf.NumberOfPages], pdf.GetPages().Where(page => Bars(page).Any()).Select(page => page.Number));
        Assert.Contains("Changes since revision A", pdf.GetPage(2).Text);
        Assert.Contains($"General particularspage {particulars.Number}", pdf.GetPage(2).Text);
    }

    [Fact]
    public void A_booklet_has_no_bars_against_itself()
    {
        using var pdf = PdfDocument.Open(Halcyon.Pdf(since: RevisionOf(PdfA)));

        Assert.Empty(pdf.GetPages().SelectMany(Bars));
        Assert.Contains("No section differs", pdf.GetPage(2).Text);
    }

    [Theory]
    [InlineData("out/booklet.pdf")]
    [InlineData("out")]
    [InlineData("link/booklet.pdf")]
    public void The_booklet_that_is_measured_from_is_kept_when_the_new_one_takes_its_place(string since)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "a link needs a privilege there");
        using var scratch = new ScratchFolder();
        string issued = scratch.Write("out/booklet.pdf", PdfA);
        Directory.CreateSymbolicLink(scratch["link"], "out");

        var job = new JobContext();
        BuildChoices choices = BuildChoices.Of(null, [], scratch[since], job)!;
        BookletBuild build = choices.Into(scratch["out"], choices.Locate(Repository.File("vessels/halcyon/vessel-inclined.yaml")));
        Assert.NotNull(build.Run(job));

        string kept = Assert.Single(Directory.GetFiles(scratch["out"], "superseded-*.pdf"));
        Assert.Equal(Path.GetFileName(kept), build.Superseded?.Name);
        Assert.Equal(PdfA, File.ReadAllBytes(kept));
        Assert.NotEqual(PdfA, File.ReadAllBytes(issued));
    }

    [Fact]
    public void A_revision_that_was_not_raised_is_warned_of_and_needs_attention()
    {
        VesselInMemory edited = Halcyon.Edited("The Building Yard", "Another Yard");
        (JobContext unraised, JobContext raised) = (new(), new());

        byte[] reissued = edited.Pdf(RevisionOf(PdfA), job: unraised);
        Inclined.Pdf(RevisionOf(PdfA), job: raised);

        Assert.Contains(unraised.Diagnostics, warning => warning.Remedy.Contains("raise `booklet.revision`"));
        Assert.DoesNotContain(raised.Diagnostics, warning => warning.Remedy.Contains("booklet.revision"));
        Alert alert = Assert.Single(CompareJob.Run(RevisionOf(PdfA), RevisionOf(reissued), [], new JobContext())!.Alerts);
        Assert.Equal((AlertKind.Revision, "Revision A"), (alert.Kind, alert.Subject));
    }

    [Fact]
    public void Results_alone_cannot_be_measured_from()
    {
        RevisionSource results = RevisionOf(IssuedBooklet.Open(PdfA, "").Value!.Evidence.Results, "results.json");

        JobAssert.Refused(job => OpenedRevision.Open(results, job)!.AsBaseline(job), "not what the booklet printed");
    }

    /// <summary>Returns the filled shapes in a page's outer margin of 16 mm.</summary>
    private static IEnumerable<PdfRectangle> Bars(Page page) => page.Paths.Where(path => path.IsFilled)
        .Select(path => path.GetBoundingRectangle()).OfType<PdfRectangle>().Where(box => box.Left > page.Width - 42);
}
