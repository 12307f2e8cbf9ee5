using BookletGen.Writers.Excel;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using Charts = DocumentFormat.OpenXml.Drawing.Charts;

namespace BookletGen.Writers.Tests.Excel;

public sealed class CalculatorTests
{
    /// <summary>A calculator that adds up two half-full tanks of 10 t and 30 t, which are listed on a later sheet.</summary>
    internal static Document Calculator { get; } = new(Info,
    [
        new Section("Calculator",
        [
            new Table([Names("Item"), Figures("Value")],
            [
                RowOf(Cell.Of("Fill"),
                    Cell.Of(50, 0) with { Id = "fill", DefinedName = "Fill_FW-1", Entry = new NumberEntry(0, 100, "Per cent") }),
                RowOf(Cell.Of("Mass"), Cell.Of(20, 2) with { Formula = "SUM({a}:{b})*{fill}/100", DefinedName = "Displacement" }),
                RowOf(Cell.Of("Verdict"), Cell.Empty with { Formula = "IF({fill}>60,\"{over}\",\"within\")", DefinedName = "Verdict" }),
                RowOf(Cell.Of("Side"), Cell.Of("port") with { Entry = new ChoiceEntry(["port", "starboard"], "Side") }),
                RowOf(Cell.Of("Rig"), Cell.Empty with { Entry = new ChoiceEntry(["main, jib", "none"], "Rig") }),
                RowOf(Cell.Empty with { Entry = new TextEntry("Name") }, Cell.Of(-0.0004, 3)),
                RowOf(Cell.Of("Limit"), Cell.Of(-0.25, 2) with { Prefix = "≥" }),
            ]),
            new Illustration(Levers with { Series = [new Series("Mass", []) { Cells = new SeriesCells("x1", "x2", "a", "b") }] }, []),
        ]),
        new Section("Master's tanks",
        [
            new Table([Figures("No."), Figures("Mass")],
            [
                RowOf(Cell.Of(1, 0) with { Id = "x1" }, Cell.Of(10, 1) with { Id = "a" }),
                RowOf(Cell.Of(2, 0) with { Id = "x2" }, Cell.Of(30, 1) with { Id = "b" }),
            ]),
        ]),
    ]);

    [Fact]
    public void Formulas_reach_across_sheets_and_carry_their_values()
    {
        using XLWorkbook book = WorkbookWriterTests.Open(Calculator);
        IXLCell mass = book.Cell("Displacement")!;
        Assert.Equal("SUM('Master''s tanks'!B3:B4)*B3/100", mass.FormulaA1);
        Assert.Equal(20, mass.CachedValue.GetNumber());
        Assert.Equal("within", book.Cell("Verdict")!.CachedValue.GetText());
    }

    [Fact]
    public void Only_entries_are_unlocked_and_they_are_marked_and_validated()
    {
        using XLWorkbook book = WorkbookWriterTests.Open(Calculator);
        IXLCell fill = book.Cell("Fill_FW_1")!, mass = book.Cell("Displacement")!;
        Assert.Equal((true, false), (fill.Worksheet.IsProtected, fill.Worksheet.IsPasswordProtected));
        Assert.True(book.Worksheet(2).IsProtected);
        Assert.Equal((false, true), (fill.Style.Protection.Locked, mass.Style.Protection.Locked));
        Assert.NotEqual(fill.Style.Fill.BackgroundColor, mass.Style.Fill.BackgroundColor);
        Assert.Equal(("0", "100"), (fill.GetDataValidation().MinValue, fill.GetDataValidation().MaxValue));
        Assert.Equal("\"port,starboard\"", fill.CellBelow(3).GetDataValidation().Value);
        IXLRange rigs = book.Worksheet("Chart data").Range(fill.CellBelow(4).GetDataValidation().Value.Split('!')[1]);
        Assert.Equal(["main, jib", "none"], rigs.Cells().Select(cell => cell.GetText()));
    }

    [Fact]
    public void A_chart_follows_its_cells()
    {
        using var package = SpreadsheetDocument.Open(new MemoryStream(WorkbookWriter.Write(Calculator)), isEditable: false);
        Charts.ChartSpace chart =
            package.WorkbookPart!.WorksheetParts.SelectMany(sheet => sheet.DrawingsPart?.ChartParts ?? []).Single().ChartSpace;
        Charts.YValues values = chart.Descendants<Charts.ScatterChartSeries>().Single(series => series.SeriesText!.InnerText == "Mass")
            .GetFirstChild<Charts.YValues>()!;
        Assert.Equal("'Master''s tanks'!$B$3:$B$4", values.NumberReference!.Formula!.Text);
        Assert.Equal(["10", "30"], values.Descendants<Charts.NumericValue>().Select(value => value.Text));
    }

    [Theory]
    [InlineData("{nowhere}+1", "'nowhere'")]
    [InlineData("1/0", "#DIV/0!")]
    [InlineData("FORECAST(1,2,3)", "#NAME?")]
    [InlineData("2.02", "2.00 is printed")]
    [InlineData("\"\"", "2.00 is printed")]
    [InlineData("{sum}+1", "cannot be evaluated")]
    public void A_faulty_formula_is_a_bug_and_names_its_cell(string formula, string cause)
    {
        Document document = Holding(new Table([Figures("Sum")], [RowOf(Cell.Of(2, 2) with { Id = "sum", Formula = formula })]));
        string message = Assert.Throws<InvalidOperationException>(() => WorkbookWriter.Write(document)).Message;
        Assert.Contains("'Sheet'!A3 (sum)", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Fact]
    public void LibreOffice_shows_the_printed_figures()
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("book.xlsx", WorkbookWriter.Write(Calculator)), profile = new Uri(folder["profile"]).AbsoluteUri;
        ExternalTool.Run(
            "soffice", $"-env:UserInstallation={profile}", "--headless", "--convert-to", "csv:Text - txt - csv (StarCalc):59,34,76",
            "--outdir", folder.Root, file);
        string[] shown = [.. File.ReadLines(folder["book.csv"]).Skip(2).Take(7).Select(line => line.Split(';')[1].Trim('"'))];
        Assert.Equal(["50", "20.00", "within", "port", "", "0.000", "≥ -0.25"], shown);
    }
}
