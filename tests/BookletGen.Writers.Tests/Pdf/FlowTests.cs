using BookletGen.Writers.Pdf.Layout;
using BookletGen.Writers.Pdf.Marks;
using UglyToad.PdfPig.Content;

namespace BookletGen.Writers.Tests.Pdf;

public sealed class FlowTests
{
    [Fact]
    public void Wherever_the_page_ends_nothing_is_stranded()
    {
        Paragraph lines = new([.. "abcde".SelectMany(line => new Inline[] { new TextRun($"line {line}"), new LineBreak() })]);
        var breaks = new HashSet<string>();
        for (double filled = 130; filled < 250; filled += 1.5)
        {
            Func<string, int> pageOf = Lay(
                new Illustration(new Drawing(10, filled, []), []), Head("Heading", 2), lines, Para("More."), Grid(4, 2),
                Para("note") with { Small = true }, Grid(15, 2) with { Caption = [] });
            int[] pages = [.. "abcde".Select(line => pageOf($"line {line}"))];

            Assert.Equal(pageOf("Heading"), pages[1]);
            Assert.Equal(pages[3], pages[4]);
            Assert.Equal(pageOf("Cross curves"), pageOf("r4"));
            Assert.Equal(pageOf("r4"), pageOf("note"));
            breaks.Add(string.Concat(pages));
        }

        Assert.Equal(["11111", "11122", "11222", "22222"], breaks.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_chapter_is_set_closer_rather_than_spill_a_few_lines_onto_a_last_page()
    {
        Block[] Chapter(int paragraphs) => [.. Enumerable.Range(1, paragraphs).Select(number => Para($"p{number}"))];
        Func<string, int> longer = Lay(Chapter(70));
        int onePage = Enumerable.Range(1, 70).Count(number => longer($"p{number}") == 1);
        Assert.Equal(1, Lay(Chapter(onePage + 2))($"p{onePage + 2}"));
    }

    [Fact]
    public void A_heading_and_its_one_line_of_introduction_go_over_with_their_table()
    {
        Func<string, int> pageOf = Lay(Filler(210), Head("Heading", 2), Para("Intro."), Grid(15, 2));
        Assert.Equal((2, 2), (pageOf("Heading"), pageOf("r1")));
    }

    [Fact]
    public void An_introduction_of_several_lines_goes_over_with_its_table_too()
    {
        Paragraph lines = new([.. "abcd".SelectMany(line => new Inline[] { new TextRun($"line {line}"), new LineBreak() })]);
        Func<string, int> pageOf = Lay(Filler(190), Head("Heading", 2), lines, Grid(15, 2));
        Assert.Equal((2, 2), (pageOf("Heading"), pageOf("r1")));
    }

    [Theory]
    [InlineData(40, 1)]
    [InlineData(100, 2)]
    public void A_chart_shrinks_as_far_as_its_least_height_to_keep_what_follows_on_the_page(double least, int page)
    {
        var chart = new Illustration(Levers with { Height = 110, LeastHeight = least }, []);
        Assert.Equal(page, Lay(Filler(100), chart, Filler(80), Para("last"))("last"));
    }

    [Fact]
    public void A_chart_that_ends_a_chapter_takes_its_pair_of_tables_over_with_it()
    {
        Table half = Grid(10, 2) with { Half = true };
        Assert.Equal(2, Lay(Filler(160), half, half with { Caption = [] }, new Illustration(Levers, []))("r1"));
    }

    [Theory]
    [InlineData(100, 10, 1)]
    [InlineData(100, 35, 2)]
    [InlineData(100, 70, 1)]
    [InlineData(150, 70, 2)]
    public void A_chapter_follows_another_if_it_fits_whole_or_is_long_and_has_half_a_page(double filled, int paragraphs, int page)
    {
        Block[] text = [.. Enumerable.Range(1, paragraphs).Select(number => Para($"p{number}"))];
        Assert.Equal(page, Lay([Filler(filled), Head("Title"), .. text])("Title"));
    }

    [Theory]
    [InlineData(56, 2, 2)]
    [InlineData(56, 1, 3)]
    [InlineData(75, 2, 3)]
    public void A_subsection_shares_a_page_that_holds_only_a_tail(int rows, int level, int page) =>
        Assert.Equal(page, Lay(Grid(rows, 2), Head("Case", level) with { NewPage = true }, Filler(50))("Case"));

    [Fact]
    public void A_heading_and_its_warning_stay_with_their_table() =>
        Assert.Equal(2, Lay(Filler(190), Head("Sail"), new Notice([Para("beware")]), Para("read"), Grid(10, 2))("Sail"));

    [Fact]
    public void Page_breaks_never_leave_an_empty_page()
    {
        Func<string, int> pageOf = Lay(new PageBreak(), Para("one"), new PageBreak(), new PageBreak(), Head("two") with { NewPage = true });
        Assert.Equal((1, 2), (pageOf("one"), pageOf("two")));
    }

    [Fact]
    public void A_drawing_too_tall_for_the_page_shrinks_to_share_it_with_its_heading_and_caption()
    {
        Func<string, int> pageOf =
            Lay(Para("one"), Head("Plan") with { NewPage = true }, new Illustration(new Drawing(100, 400, []), Words("Figure")));
        Assert.Equal((2, 2), (pageOf("Plan"), pageOf("Figure")));
    }

    [Fact]
    public void A_no_break_space_and_a_subscript_hold_their_word_together()
    {
        MeasuredText text =
            new([new TextRun("a 12\u00A0m θ"), new TextRun("f", TextStyle.Subscript)], new Font(10), new PageNumbers(Holding()));
        Assert.Equal(
            ["a", "12\u00A0m", "θf"],
            text.Lines(new Font(10).Width("12\u00A0m") + 1).Select(line => string.Concat(Texts(line.Box.Marks))));
    }

    [Fact]
    public void A_word_longer_than_a_line_a_notice_and_a_cell_longer_than_a_page_lose_nothing()
    {
        string word = new('Ж', 400), essay = string.Join(' ', Enumerable.Repeat("Щит", 2000));
        using var pdf =
            new Printed(Para(word), new Notice([Para(essay)]), new Table([Names("A"), Names("B")], [RowOf(Cell.Of(word), Cell.Of(essay))]));
        Assert.Equal(800, pdf.Text.Count(letter => letter == 'Ж'));
        Assert.Equal(4000, pdf.Text.Count(letter => letter == 'Щ'));
        pdf.AssertLegible();
    }

    [Fact]
    public void A_fraction_is_built_up_and_scripts_leave_the_baseline()
    {
        using var pdf = new Printed(new Equation(SteadyLever));
        Letter[] lever = pdf.Find("WL0"), cosine = pdf.Find("cos1.3");
        Assert.True(pdf.Find("GZ")[0].StartBaseLine.Y > lever[0].StartBaseLine.Y + 5);
        Assert.True(cosine[0].StartBaseLine.Y < lever[0].StartBaseLine.Y - 5);
        Assert.True(lever[2].StartBaseLine.Y < lever[0].StartBaseLine.Y - 1);
        Assert.True(cosine[3].StartBaseLine.Y > cosine[0].StartBaseLine.Y + 2);
    }

    [Fact]
    public void A_long_formula_breaks_or_shrinks_to_stay_on_the_page()
    {
        using var pdf = new Printed(new Equation(new MathText($"{Prose[..60]} = {Prose[..140]} = 42")));
        Assert.Contains("= 42", pdf.Text, StringComparison.Ordinal);
        pdf.AssertLegible();
    }

    private static Illustration Filler(double millimetres) => new(new Drawing(10, millimetres, []), []);

    /// <summary>Returns the number of the first page on which a line of text stands.</summary>
    private static Func<string, int> Lay(params Block[] blocks)
    {
        var layout = DocumentLayout.Of(Holding(blocks), _ => []);
        return text => layout.Pages.Index().First(page => Texts(page.Item).Contains(text)).Index + 1;
    }

    private static IEnumerable<string> Texts(IEnumerable<Mark> marks) =>
        marks.SelectMany(mark => mark switch { GroupMark group => Texts(group.Marks), TextMark text => [text.Text], _ => [] });
}
