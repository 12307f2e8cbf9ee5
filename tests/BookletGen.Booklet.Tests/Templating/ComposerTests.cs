using BookletGen.Booklet.Tabulation;
using BookletGen.Booklet.Templating;
using BookletGen.Documents;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Tests.Templating;

public sealed class ComposerTests
{
    [Fact]
    public void A_top_heading_starts_a_page_and_a_sheet_and_a_lesser_one_only_if_asked()
    {
        Document document = Compose("# One {#one}\n\n## Two\n\n## Three {sheet=\"Third\" .page}\n\n# Four {.follow .workbook-only}");

        Assert.Equal(
            [("One", false), ("Third", false), ("Four", true)], document.Sections.Select(section => (section.Sheet, section.WorkbookOnly)));
        Assert.Equal([true, false, true, false], document.AllBlocks().OfType<Heading>().Select(heading => heading.NewPage));
    }

    [Fact]
    public void Styles_and_cross_references_become_runs()
    {
        Paragraph paragraph = Compose("# T {#top}\n\n**KG~max~** is on [](#top), [here](#top).").AllBlocks().OfType<Paragraph>().Single();

        Assert.Equal(
            [
                new TextRun("KG", TextStyle.Bold), new TextRun("max", TextStyle.Bold | TextStyle.Subscript), new TextRun(" is on "),
                new PageReference("top"), new TextRun(", "), new Link("top", "here"), new TextRun("."),
            ],
            paragraph.Text);
    }

    [Theory]
    [InlineData("## Near {#near}", "near")]
    [InlineData("", "top")]
    public void A_reference_falls_back_on_the_next_place_that_it_names(string heading, string anchor) => Assert.Equal(
        [new PageReference(anchor)], Compose($"# T {{#top}}\n\n[](#near,#top)\n\n{heading}").AllBlocks().OfType<Paragraph>().Single().Text);

    [Fact]
    public void A_table_keeps_its_typed_numbers_and_takes_the_caption_before_it()
    {
        Table placed = Compose("Table: Levers\n\n{{ table }}").AllBlocks().OfType<Table>().Single();

        Assert.Equal("Levers", placed.Caption.PlainText());
        Assert.Equal(new Number(1.23456, 3), placed.Rows[0].Cells[0].Number);
    }

    [Fact]
    public void A_table_placed_twice_names_its_cells_once()
    {
        Document document = Compose("{{ table }}\n\n{{ table }}");

        Assert.Equal(["t.0.0", null], document.AllBlocks().OfType<Table>().Select(table => table.Rows[0].Cells[0].Id));
    }

    [Theory]
    [InlineData("1. not a list")]
    [InlineData("# not a heading {#x}")]
    [InlineData("a_b_ *c* `d` <e> &amp; [f](g) ~h~ ^i^ \\ $$ | {{ 7 }}")]
    [InlineData("--- ::: > -")]
    public void The_users_text_is_never_markup(string typed) =>
        Assert.Equal(typed, Assert.IsType<Paragraph>(Assert.Single(Compose("{{ typed }}", typed).AllBlocks())).Text.PlainText());

    [Fact]
    public void A_formula_is_read_into_its_parts()
    {
        var fraction = Assert.IsType<MathFraction>(MathReader.Read(@"\frac{GZ_f}{\sqrt{cos^{1.3}}}"));

        Assert.Equal(new MathScripts(new MathText("GZ", Italic: true), new MathText("f", Italic: true), null), fraction.Numerator);
        Assert.Equal(new MathRoot(new MathScripts(new MathText("cos"), null, new MathText("1.3"))), fraction.Denominator);
    }

    [Theory]
    [InlineData(@"\frac{a}")]
    [InlineData(@"\theta")]
    [InlineData("{a")]
    [InlineData("a^")]
    public void A_formula_that_cannot_be_set_says_so(string tex) => Assert.Throws<FormatException>(() => MathReader.Read(tex));

    private static Document Compose(string template, string typed = "")
    {
        var diagnostics = new DiagnosticList();
        var templates = new TemplateSet(new Dictionary<string, UserText> { ["test.md"] = new("test.md", template) });
        Table table = new Table([Columns.Figures("GZ")], [new Row([Cells.Length(1.23456)])]).Named("t");

        Document? document = Composer.Compose(
            new DocumentInfo("Test", "Test", "Test"), templates, "test.md", new Data(typed, table), diagnostics);

        Assert.Empty(diagnostics);
        return document!;
    }

    private sealed record Data(string Typed, Table Table);
}
