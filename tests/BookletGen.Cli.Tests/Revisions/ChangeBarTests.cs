using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;

namespace BookletGen.Cli.Tests.Revisions;

public sealed class ChangeBarTests
{
    [Fact]
    public void A_bar_stands_beside_what_changed_and_its_section_is_listed()
    {
        using var copy = ScratchFolder.CopyOf(Halcyon.Folder);
        copy.Edit("vessel.yaml", "The Building Yard", "Another Yard");

        using var pdf = PdfDocument.Open(Halcyon.Build(copy.Root, "--since", Halcyon.Folder));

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
        using var scratch = new ScratchFolder();
        using var pdf = PdfDocument.Open(Halcyon.Build(Halcyon.Folder, "--since", scratch.Write("booklet.pdf", Halcyon.PdfA)));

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
        string issued = scratch.Write("out/booklet.pdf", Halcyon.PdfA);
        Directory.CreateSymbolicLink(scratch["link"], "out");

        Run run = Run.Of("build", Halcyon.Inclined, "--since", scratch[since], "-o", scratch["out"]);

        string kept = Assert.Single(Directory.GetFiles(scratch["out"], "superseded-*.pdf"));
        Assert.Equal(0, run.Status);
        Assert.Contains(Path.GetFileName(kept), run.Out);
        Assert.Equal(Halcyon.PdfA, File.ReadAllBytes(kept));
        Assert.NotEqual(Halcyon.PdfA, File.ReadAllBytes(issued));
    }

    [Fact]
    public void A_revision_that_was_not_raised_is_warned_of_and_needs_attention()
    {
        using var copy = ScratchFolder.CopyOf(Halcyon.Folder);
        copy.Edit("vessel.yaml", "The Building Yard", "Another Yard");
        string issued = copy.Write("a.pdf", Halcyon.PdfA);

        Assert.Contains("raise `booklet.revision`", Run.Of("build", copy.Root, "--since", issued, "-o", copy["out"]).Error);
        Assert.StartsWith("revision: Revision A", Assert.Single(Run.Of("diff", issued, copy["out"], "--json").Alerts()));
        Assert.DoesNotContain("booklet.revision", Run.Of("build", Halcyon.Inclined, "--since", issued, "-o", copy["out"]).Error);
    }

    [Fact]
    public void Results_alone_cannot_be_measured_from()
    {
        using var scratch = new ScratchFolder();
        string results = scratch.Write("results.json", Run.Of("check", Halcyon.Folder, "--json").Out);

        Assert.Contains("not what the booklet printed", Run.Of("build", Halcyon.Folder, "--since", results, "-o", scratch["out"]).Error);
    }

    /// <summary>Whatever is filled in the outer margin of 16 mm.</summary>
    private static IEnumerable<PdfRectangle> Bars(Page page) => page.Paths.Where(path => path.IsFilled)
        .Select(path => path.GetBoundingRectangle()).OfType<PdfRectangle>().Where(box => box.Left > page.Width - 42);
}
