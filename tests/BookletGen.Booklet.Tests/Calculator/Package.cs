using System.Globalization;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace BookletGen.Booklet.Tests.Calculator;

/// <summary>A workbook's file, read and changed without calculating anything.</summary>
internal sealed class Package(string path) : IDisposable
{
    private readonly SpreadsheetDocument document = SpreadsheetDocument.Open(path, isEditable: true);

    public IEnumerable<Cell> Formulas =>
        Book.WorksheetParts.SelectMany(sheet => sheet.Worksheet.Descendants<Cell>()).Where(cell => cell.CellFormula is not null);

    private WorkbookPart Book => document.WorkbookPart!;

    /// <summary>The number or the text that was saved for a named formula.</summary>
    public object Value(string name) => Named(name) is var cell && cell.DataType?.Value == CellValues.String
        ? cell.CellValue!.Text
        : double.Parse(cell.CellValue!.Text, CultureInfo.InvariantCulture);

    /// <summary>Types into named cells and forgets every formula's value, so that whatever opens the file must work them out.</summary>
    public void Type(IEnumerable<(string Name, object Value)> entries)
    {
        foreach ((string name, object value) in entries)
        {
            Cell cell = Named(name);
            (cell.DataType, cell.CellValue) =
                value is double number ? (CellValues.Number, new CellValue(number)) : (CellValues.String, new CellValue((string)value));
        }

        foreach (Cell cell in Formulas)
        {
            (cell.DataType, cell.CellValue) = (null, null);
        }
    }

    public void Dispose() => document.Dispose();

    private Cell Named(string name)
    {
        string[] place = Book.Workbook.DefinedNames!.Elements<DefinedName>().Single(defined => defined.Name == name).Text.Split('!');
        string id = Book.Workbook.Sheets!.Elements<Sheet>().Single(sheet => sheet.Name == place[0].Trim('\'')).Id!;
        string address = place[1].Replace("$", "", StringComparison.Ordinal);
        return ((WorksheetPart)Book.GetPartById(id)).Worksheet.Descendants<Cell>().First(cell => cell.CellReference == address);
    }
}
