using BookletGen.Writers;
using ClosedXML.Excel;
using UglyToad.PdfPig;

namespace BookletGen.Booklet.Tests.Templating;

[Collection(Composed.WorkbookTests)]
public sealed class HouseStyleTests
{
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

        var booklet = Composed.Of(barge.Root);
        Assert.True(booklet.Assessment.Complies);

        using var pdf = PdfDocument.Open(booklet.Pdf);
        IReadOnlyList<string> pages = booklet.Pages;
        Assert.Equal((612, 792), (Math.Round(pdf.GetPage(1).Width), Math.Round(pdf.GetPage(1).Height)));
        Assert.All(pages, page => Assert.Contains("The Consultancy", page, StringComparison.Ordinal));
        Assert.Contains(pages, page => page.Contains("Tow from *aft* only.", StringComparison.Ordinal));
        Assert.Contains(pages, page => page.Contains("Lift nothing aboard Barge", StringComparison.Ordinal));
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

        var booklet = Composed.Of(barge.Root);

        Assert.True(booklet.IsRefused);
        Assert.Contains("beaufort.md:3", booklet.Messages, StringComparison.Ordinal);
        Assert.Contains(message, booklet.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void The_summary_falls_back_on_the_section_where_an_override_lacks_a_subheading()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", ", openings: openings.csv, immersion_angles: angles.csv", "");
        barge.Write("house-style/basis.md", "# Our basis {#basis}");

        var booklet = Composed.Of(barge.Root);
        Assert.False(booklet.Assessment.Complies);

        Assert.Matches("about her data.*Read .*Our basis", booklet.Text);
    }

    [Fact]
    public void A_misspelt_override_is_warned_of()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Write("house-style/covr.md", "Ours");

        Assert.Contains("did you mean 'cover.md'?", Composed.Of(barge.Root).Messages, StringComparison.Ordinal);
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

        var booklet = Composed.Of(barge.Root);

        string pdf = string.Join(' ', booklet.Pages);
        using XLWorkbook workbook = booklet.OpenWorkbook();
        Assert.Empty(FontCoverage.Missing(booklet.Document));
        Assert.All([$"Condition 1: {Typed} {{#id .page}}", $"• {Typed}", Foreign, "# [x](#y) <b> `z` $$ ~a~"],
            text => Assert.Contains(text, pdf, StringComparison.Ordinal));
        Assert.Contains(workbook.Worksheet("Condition 1").CellsUsed(), cell => !cell.HasFormula && cell.GetString() == Typed);
        Assert.Contains(Typed, Markdig.Markdown.ToPlainText(booklet.Text), StringComparison.Ordinal);
    }
}
