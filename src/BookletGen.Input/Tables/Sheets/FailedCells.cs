using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace BookletGen.Input.Tables.Sheets;

/// <summary>Finds the cells of a workbook that hold an error, or a formula with no saved value.</summary>
/// <remarks>The library that reads the values gives both as blanks, so the worksheets' own XML is read for them.</remarks>
internal sealed class FailedCells
{
    private readonly ZipArchive zip;
    private readonly Dictionary<string, string> partOfSheet = [];

    /// <summary>Whether the program that wrote the workbook asks for it to be calculated on opening.</summary>
    private readonly bool awaitsCalculation;

    public FailedCells(ZipArchive zip)
    {
        this.zip = zip;
        XElement[] book = Elements("xl/workbook.xml"), links = Elements("xl/_rels/workbook.xml.rels");
        awaitsCalculation = book.Any(element => Attribute(element, "fullCalcOnLoad") is "1" or "true");
        foreach (XElement sheet in book.Where(element => element.Name.LocalName == "sheet"))
        {
            string target = Attribute(links.First(link => Attribute(link, "Id") == Attribute(sheet, "id")), "Target")!;
            partOfSheet[Attribute(sheet, "name")!.Trim()] = target.StartsWith('/') ? target[1..] : $"xl/{target}";
        }
    }

    /// <summary>Returns a worksheet's failed cells, each with the text of its error or with <see cref="SheetCell.Uncalculated"/>.</summary>
    public List<SheetCell> In(string sheet)
    {
        (List<SheetCell> failed, List<SheetCell> zeros, bool anyCalculated) = ([], [], false);
        (int line, int column) = (0, 0);
        using XmlReader xml = Open(partOfSheet[sheet]);
        while (xml.Read() && failed.Count + zeros.Count <= Sheet.MostCells)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                (line, column) = (xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : line + 1, 0);
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml.GetAttribute("r") is { } place ? CellRange.ColumnNumber(place.TakeWhile(char.IsLetter)) : column + 1;
                string? type = xml.GetAttribute("t");
                (bool hasFormula, string? value) = Content(xml);
                if (type == "e")
                {
                    var error = SheetCell.Of(value, line, column);
                    failed.Add(error.IsError ? error : new SheetCell("#ERROR!", line, column));
                }
                else if (hasFormula && (value is null || (value.Length == 0 && type is not ("str" or "inlineStr"))))
                {
                    failed.Add(new SheetCell(SheetCell.Uncalculated, line, column));
                }
                else if (hasFormula && value == "0")
                {
                    zeros.Add(new SheetCell(SheetCell.Uncalculated, line, column));
                }
                else
                {
                    anyCalculated |= hasFormula;
                }
            }
        }

        // Some libraries save a zero for every formula, and leave the true values to be calculated on opening.
        return awaitsCalculation && !anyCalculated ? [.. failed, .. zeros] : failed;
    }

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    /// <summary>Reads one cell's XML. Returns whether the cell has a formula, and its saved value or null.</summary>
    private static (bool HasFormula, string? Value) Content(XmlReader xml)
    {
        (bool hasFormula, string? value, string inside) = (false, null, "");
        int depth = xml.Depth;
        bool isEmpty = xml.IsEmptyElement;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                inside = xml.LocalName;
                hasFormula |= inside == "f";
                value ??= inside is "v" or "is" ? "" : null;
            }
            else if (xml.NodeType == XmlNodeType.Text && inside == "v")
            {
                value = xml.Value;
            }
        }

        return (hasFormula, value);
    }

    private XElement[] Elements(string part)
    {
        using XmlReader xml = Open(part);
        return [.. XDocument.Load(xml).Descendants()];
    }

    private XmlReader Open(string part) => XmlReader.Create(
        zip.Entries.First(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)).Open(),
        new XmlReaderSettings { CloseInput = true });
}
