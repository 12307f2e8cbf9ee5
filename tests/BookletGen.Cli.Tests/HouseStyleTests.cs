using ClosedXML.Excel;
using UglyToad.PdfPig;

namespace BookletGen.Cli.Tests;

public sealed class HouseStyleTests
{
    [Fact]
    public void One_template_is_overridden_and_the_rest_inherited()
    {
        using ScratchFolder barge = BargeFiles.Write("style: {templates: ours}");
        barge.Write("ours/beaufort.md", "# Winds for {{ vessel.name }}");
        barge.Write("ours/note-general.md", "The vessel's own note.");
        barge.Write("firm/note-general.md", "The firm's note.");

        Assert.Equal(0, Run.Of("build", barge.Root, "-o", barge["out"], "--templates", barge["firm"]).Status);

        string booklet = File.ReadAllText(barge["out/booklet.md"]);
        Assert.Contains("Winds for Barge", booklet, StringComparison.Ordinal);
        Assert.Contains("The firm's note.", booklet, StringComparison.Ordinal);
        Assert.Contains("Precautions against capsize", booklet, StringComparison.Ordinal);
        Assert.DoesNotContain("Beaufort scale", booklet, StringComparison.Ordinal);
    }

    [Fact]
    public void Logo_company_paper_and_extra_sections_need_no_template()
    {
        using ScratchFolder barge = BargeFiles.Write("""
            style:
              company: The Consultancy
              paper: letter
              logo: logo.svg
              sections:
              - {title: Towing, text: Tow from *aft* only.}
              - {title: Lifting, file: lifting.md}
            """);
        barge.Write("logo.svg", """<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><rect width="90" height="30"/></svg>""");
        barge.Write("lifting.md", "Lift nothing aboard **{{ vessel.name }}**.");

        Assert.Equal(0, Run.Of("build", barge.Root, "-o", barge["out"]).Status);

        using var pdf = PdfDocument.Open(barge["out/booklet.pdf"]);
        IReadOnlyList<string> pages = BuiltHalcyon.PagesOf(barge["out/booklet.pdf"]);
        Assert.Equal((612, 792), (Math.Round(pdf.GetPage(1).Width), Math.Round(pdf.GetPage(1).Height)));
        Assert.All(pages, page => Assert.Contains("The Consultancy", page, StringComparison.Ordinal));
        Assert.Contains(pages, page => page.Contains("Tow from *aft* only.", StringComparison.Ordinal));
        Assert.Contains(pages, page => page.Contains("Lift nothing aboard Barge", StringComparison.Ordinal));
    }

    [Fact]
    public void The_written_templates_build_the_same_booklet_and_are_never_overwritten()
    {
        using ScratchFolder barge = BargeFiles.Write();
        static string Body(string path) =>
            string.Join('\n', File.ReadLines(path).SkipWhile(line => !line.Contains("Master's summary", StringComparison.Ordinal))
            .TakeWhile(line => !line.Contains("Their fingerprint", StringComparison.Ordinal)));

        Run.Of("build", barge.Root, "-o", barge["plain"]);
        Assert.Equal(0, Run.Of("templates", barge["ours"]).Status);
        Run run = Run.Of("build", barge.Root, "-o", barge["styled"], "--templates", barge["ours"]);
        barge.Write("ours/cover.md", "mine");
        Run.Of("templates", barge["ours"]);

        Assert.DoesNotContain("template", run.Error, StringComparison.Ordinal);
        Assert.Equal(Body(barge["plain/booklet.md"]), Body(barge["styled/booklet.md"]));
        Assert.Equal("mine", File.ReadAllText(barge["ours/cover.md"]));
    }

    [Theory]
    [InlineData("{{ vesel.name }}", "vesel")]
    [InlineData("{{ vessel.nmae }}", "nmae")]
    [InlineData("{{ if }}", "`if` and `for`")]
    [InlineData("{{ while true }}x{{ end }}", "never ends")]
    [InlineData("{{ include 'beaufort.md' }}", "never ends")]
    [InlineData("{{ s = 'x'; for n in 1..40; s = s + s; end; s }}", "16000000 characters")]
    [InlineData("{{ include '../vessel.yaml' }}", "there is no template '../vessel.yaml'")]
    [InlineData("{{ date.now }}", "date")]
    [InlineData("{{ math.random 1 9 }}", "random")]
    [InlineData("See [](#summery).", "did you mean '#summary'?")]
    [InlineData("![A picture](../photo.png)", "names no chart or drawing")]
    public void A_templates_mistake_is_reported_with_its_file_and_line(string mistake, string message)
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Write("house-style/beaufort.md", $"Words.\n\n{mistake}\n");

        Run run = Run.Of("build", barge.Root, "-o", barge["out"]);

        Assert.True(run.Status == 2, run.Error);
        Assert.Contains("beaufort.md:3", run.Error, StringComparison.Ordinal);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
        Assert.False(Directory.Exists(barge["out"]));
    }

    [Fact]
    public void The_summary_falls_back_on_the_section_where_an_override_lacks_a_subheading()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", ", openings: openings.csv, immersion_angles: angles.csv", "");
        barge.Write("house-style/basis.md", "# Our basis {#basis}");

        Assert.Equal(1, Run.Of("build", barge.Root, "-o", barge["out"]).Status);

        Assert.Matches("about her data.*Read .*Our basis", File.ReadAllText(barge["out/booklet.md"]));
    }

    [Fact]
    public void A_misspelt_override_is_warned_of()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Write("house-style/covr.md", "Ours");

        Assert.Contains("did you mean 'cover.md'?", Run.Of("build", barge.Root, "-o", barge["out"]).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void What_the_user_typed_stays_text_in_every_output()
    {
        const string Typed = "=1+1 *toys* | {{ 7 }}";
        const string Foreign = "Ωκεανίς Чайка Æré";
        using ScratchFolder barge = BargeFiles.Write($"notes: {{closures: ['{Typed}'], restrictions: ['# [x](#y) <b> `z` $$ ~a~']}}");
        barge.Edit("vessel.yaml", "name: Cargo", $"name: '{Typed}'");
        barge.Edit("vessel.yaml", "name: Departure", $"name: '{Typed} {{#id .page}}'");
        barge.Edit("vessel.yaml", "name: Barge", $"name: {Foreign}");

        Run run = Run.Of("build", barge.Root, "-o", barge["out"]);

        string pdf = string.Join(' ', BuiltHalcyon.PagesOf(barge["out/booklet.pdf"]));
        using var workbook = new XLWorkbook(barge["out/booklet.xlsx"]);
        Assert.DoesNotContain("font", run.Error, StringComparison.Ordinal);
        Assert.All([$"Condition 1: {Typed} {{#id .page}}", $"• {Typed}", Foreign, "# [x](#y) <b> `z` $$ ~a~"],
            text => Assert.Contains(text, pdf, StringComparison.Ordinal));
        Assert.Contains(workbook.Worksheet("Condition 1").CellsUsed(), cell => !cell.HasFormula && cell.GetString() == Typed);
        Assert.Contains(Typed, Markdig.Markdown.ToPlainText(File.ReadAllText(barge["out/booklet.md"])), StringComparison.Ordinal);
    }

    [Fact]
    public void A_character_that_the_font_lacks_is_warned_of_at_its_line()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "name: Barge", "name: 海 Barge");

        Run run = Run.Of("build", barge.Root, "-o", barge["out"]);

        Assert.Equal(0, run.Status);
        Assert.Contains("vessel.yaml:2: warning: the booklet's font lacks '海' (U+6D77)", run.Error, StringComparison.Ordinal);
    }
}
