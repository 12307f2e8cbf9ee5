using ClosedXML.Excel;

namespace BookletGen.Writers.Excel;

/// <summary>Writes a document as a workbook: a sheet for each section, with live formulas and native charts.</summary>
internal static class WorkbookWriter
{
    /// <summary>
    /// Lets one workbook be written at a time. ClosedXML keeps the styles of all workbooks in one cache of weak references, and a thread
    /// spins for ever if it stores a style just as another thread's copy is collected.
    /// </summary>
    private static readonly Lock OneAtATime = new();

    /// <summary>Returns the bytes of the .xlsx file. The same document always gives the same bytes.</summary>
    /// <exception cref="InvalidOperationException">A formula names no cell, fails, or does not give the printed value.</exception>
    public static byte[] Write(Document document)
    {
        using var package = new MemoryStream();
        SheetChart[] charts;
        lock (OneAtATime)
        {
            charts = Save(document, package);
        }

        return WorkbookFinisher.Finish(package, charts);
    }

    /// <summary>Saves all of a workbook but its charts, which ClosedXML cannot write, and returns those charts.</summary>
    private static SheetChart[] Save(Document document, MemoryStream package)
    {
        using var workbook = new XLWorkbook();
        var book = new WorkbookState(document, workbook);
        foreach ((Section section, IXLWorksheet sheet) in book.Sheets)
        {
            new SheetWriter(book, section, sheet).Write();
        }

        if (book.Charts.Count > 0)
        {
            book.DataSheet();
        }

        book.Links.Connect();
        book.Formulas.Resolve();
        SheetChart[] charts = [.. book.Charts.Select(place => new SheetChart(place, book))];
        foreach (IXLRange range in book.Merges)
        {
            range.Merge(checkIntersect: false);
        }

        DocumentInfo info = document.Info;
        XLWorkbookProperties properties = workbook.Properties;
        (properties.Title, properties.Subject) = (SheetText.Legal(info.FullTitle()), SheetText.Legal(info.Issue()));
        properties.Author = SheetText.Legal(info.Company ?? info.Producer);
        properties.Created = properties.Modified = info.FileDate();

        workbook.SaveAs(package, new SaveOptions { EvaluateFormulasBeforeSaving = true });
        return charts;
    }
}
