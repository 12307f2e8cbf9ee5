using UglyToad.PdfPig;

namespace BookletGen.Booklet.Tests.Drawings;

public sealed class OwnDrawingsTests : IDisposable
{
    private readonly ScratchFolder folder = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Her_own_drawings_stand_in_for_ours_or_are_appended_numbered_and_in_the_contents()
    {
        foreach (string name in new[] { "rig", "marks", "tanks", "vents", "lead", "lines", "docking" })
        {
            folder.Write(
                $"{name}.svg",
                $"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 100"><text x="9" y="50">own{name}</text></svg>""");
        }

        Composed booklet = Compose("""
              sail_plan: rig.svg
              datums: marks.svg
              tanks: tanks.svg
              openings: vents.svg
              ballast: lead.svg
              appended:
              - {title: "Lines *plan* {.page}", file: lines.svg}
              - docking.svg
            """);
        Assert.True(booklet.Assessment.Complies);

        using var pdf = PdfDocument.Open(booklet.Pdf);
        string[] pages = [.. pdf.GetPages().Select(page => page.Text.Replace(" ", "", StringComparison.Ordinal))];
        Assert.All(
            new[] { ("rig", "Sailplan"), ("marks", "Datums"), ("tanks", "Tanks"), ("vents", "Openings"),
                ("lead", "Fixed"), ("lines", @"Lines\*plan\*") },
            each => Assert.Matches(
                $@"Figure\d+\.{each.Item2}", Assert.Single(pages, page => page.Contains($"own{each.Item1}", StringComparison.Ordinal))));
        Assert.Contains(pages[..3], page => page.Contains("Lines*plan*{.page}", StringComparison.Ordinal)
            && page.Contains("docking", StringComparison.Ordinal));
        Assert.DoesNotContain(pages, page => page.Contains("SWL", StringComparison.Ordinal));
    }

    private Composed Compose(string entries)
    {
        folder.Edit("vessel.yaml", "drawings:\n", $"drawings:\n{entries}\n");
        return Composed.Of(folder.Root);
    }
}
