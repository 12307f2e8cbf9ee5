using BookletGen.Writers.Excel;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace BookletGen.Writers.Tests.Excel;

public sealed class WorkbookWriterTests
{
    internal static XLWorkbook Open(Document document) => new(new MemoryStream(WorkbookWriter.Write(document)));

    internal static IXLCell Find(IXLWorksheet sheet, string text) => sheet.CellsUsed().First(cell => cell.GetString() == text);

    [Fact]
    public void The_package_is_valid_and_holds_a_native_chart_for_each_chart()
    {
        Document document = Everything with { Sections = [.. Everything.Sections, .. CalculatorTests.Calculator.Sections] };
        using var package = SpreadsheetDocument.Open(new MemoryStream(WorkbookWriter.Write(document)), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(package, TestContext.Current.CancellationToken)
            .Select(error => $"{error.Path?.XPath}: {error.Description}"));
        Assert.Equal(3, package.WorkbookPart!.WorksheetParts.Sum(sheet => sheet.DrawingsPart?.ChartParts.Count() ?? 0));
    }

    [Fact]
    public void Threads_writing_at_once_all_get_the_same_bytes()
    {
        byte[][] files = [.. Enumerable.Range(0, 4).AsParallel().WithDegreeOfParallelism(4).Select(_ => WorkbookWriter.Write(Everything))];
        Assert.All(files, file => Assert.Equal(files[0], file));
    }

    [Fact]
    public void Sheet_names_are_made_legal_and_unique()
    {
        string[] wanted = ["Fuel: 50/50 [P]?", "notes", "Notes", "History", "'", Prose, Prose];
        using XLWorkbook book =
            Open(new Document(Info, [.. wanted.Select(name => new Section(name, [])), new Section("Plan", []) { PrintOnly = true }]));
        Assert.Equal(
            ["Fuel 50 50 P", "notes", "Notes (2)", "History (2)", "Sheet", "Before sailing, the master shou",
                "Before sailing, the master (2)"],
            book.Worksheets.Select(sheet => sheet.Name));
    }

    [Theory]
    [InlineData(Awkward)]
    [InlineData("'tween deck")]
    [InlineData("007")]
    [InlineData("TRUE")]
    [InlineData("1/2")]
    [InlineData("_x0041_")]
    public void What_the_user_typed_stays_text(string typed)
    {
        using XLWorkbook book = Open(Holding(Para(typed), new Table([Names(typed)], [RowOf(Cell.Of(typed))])));
        Assert.Equal(3, book.Worksheet(1).CellsUsed().Count(cell => !cell.HasFormula && cell.Value.IsText && cell.GetText() == typed));
    }

    [Fact]
    public void A_number_keeps_its_whole_value_behind_its_printed_format()
    {
        using XLWorkbook book = Open(Holding(new Table([Figures("GM")], [RowOf(Cell.Of(1.23456, 3))])));
        IXLCell cell = Find(book.Worksheet(1), "GM").CellBelow();
        Assert.Equal((1.23456, "0.000"), (cell.GetDouble(), cell.Style.NumberFormat.Format));
    }

    [Fact]
    public void Every_sheet_bears_the_warning_and_is_set_up_to_print()
    {
        using XLWorkbook book = Open(Everything with { Info = Everything.Info with { Paper = Paper.Letter } });
        Assert.All(book.Worksheets, sheet =>
        {
            Assert.Equal("NOT SHOWN TO COMPLY", sheet.Cell(2, 1).GetText());
            Assert.True(sheet.SheetView.SplitRow >= 2);
            Assert.Equal(XLPaperSize.LetterPaper, sheet.PageSetup.PaperSize);
            Assert.Contains("Åsa && Ωμέγα", sheet.PageSetup.Header.GetText(XLHFOccurrence.OddPages), StringComparison.Ordinal);
            Assert.Contains("Revision B", sheet.PageSetup.Footer.GetText(XLHFOccurrence.OddPages), StringComparison.Ordinal);
        });
    }

    [Fact]
    public void A_header_stays_in_view_unless_it_would_stand_over_other_columns()
    {
        using XLWorkbook alone = Open(Holding(Head("KN"), Grid(40, 3), Grid(40, 3)));
        using XLWorkbook mixed = Open(Holding(Head("KN"), Grid(40, 3), Weights));
        int header = Find(alone.Worksheet(1), "Row").Address.RowNumber;
        Assert.Equal((header, header), (alone.Worksheet(1).SheetView.SplitRow, alone.Worksheet(1).PageSetup.LastRowToRepeatAtTop));
        Assert.True(Find(alone.Worksheet(1), "Cross curves").Address.RowNumber > header, "the first of several captions is frozen");
        Assert.Equal(Find(mixed.Worksheet(1), "KN").Address.RowNumber, mixed.Worksheet(1).SheetView.SplitRow);
    }

    [Fact]
    public void Contents_and_references_lead_to_their_cells()
    {
        using XLWorkbook book = Open(Everything);
        string Target(string sheet, string text) => book.Cell(Find(book.Worksheet(sheet), text).GetHyperlink().InternalAddress)!.GetText();
        Assert.Equal("1.1  Precautions", Target("Contents", "1.1  Precautions"));
        Assert.Equal("Table 1  Weights", Target("Notes", "→ Loading"));
    }

    [Fact]
    public void A_formula_in_linear_text_keeps_its_grouping()
    {
        MathNode half = new MathFraction(new MathText("a + b"), new MathText("2 c"));
        Assert.Equal("WL0 = GZf / (cos1.3 θ) + √((a + b) / 2)", LinearFormula.Of(SteadyLever).Plain());
        Assert.Equal("((a + b) / (2 c)) d", LinearFormula.Of(new MathRow([half, new MathText(" d")])).Plain());
    }
}
