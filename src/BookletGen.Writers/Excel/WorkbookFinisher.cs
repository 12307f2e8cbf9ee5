using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Spreadsheet = DocumentFormat.OpenXml.Spreadsheet;

namespace BookletGen.Writers.Excel;

/// <summary>Adds the charts to a saved workbook, and replaces the times and random names in its package with fixed ones.</summary>
internal static partial class WorkbookFinisher
{
    private const string PropertiesPart = "package/services/metadata/core-properties/core.psmdcp";

    private static readonly DateTimeOffset EarliestZipTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static byte[] Finish(MemoryStream package, IReadOnlyList<SheetChart> charts)
    {
        if (charts.Count > 0)
        {
            AddCharts(package, charts);
        }

        using var file = new MemoryStream();
        using (var source = new ZipArchive(package, ZipArchiveMode.Read, leaveOpen: true))
        using (var target = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (ZipArchiveEntry entry in source.Entries.OrderBy(entry => Pinned(entry.FullName), StringComparer.Ordinal))
            {
                ZipArchiveEntry copy = target.CreateEntry(Pinned(entry.FullName));
                copy.LastWriteTime = EarliestZipTime;
                using Stream from = entry.Open(), to = copy.Open();
                if (entry.FullName == "_rels/.rels")
                {
                    PinRelationships(XDocument.Load(from)).Save(to, SaveOptions.DisableFormatting);
                }
                else if (entry.FullName == "xl/workbook.xml")
                {
                    FixPrintTitles(XDocument.Load(from)).Save(to, SaveOptions.DisableFormatting);
                }
                else
                {
                    from.CopyTo(to);
                }
            }
        }

        return file.ToArray();
    }

    private static void AddCharts(MemoryStream package, IReadOnlyList<SheetChart> charts)
    {
        using var document = SpreadsheetDocument.Open(package, isEditable: true);
        WorkbookPart workbook = document.WorkbookPart!;
        foreach (IGrouping<string, SheetChart> onSheet in charts.GroupBy(chart => chart.Place.Sheet.Name))
        {
            string sheetId = workbook.Workbook.Sheets!.Elements<Spreadsheet.Sheet>().First(sheet => sheet.Name == onSheet.Key).Id!;
            var sheet = (WorksheetPart)workbook.GetPartById(sheetId);
            DrawingsPart drawing = sheet.AddNewPart<DrawingsPart>("charts");
            (string Id, SheetChart Chart)[] named =
                [.. onSheet.Select((chart, index) => (FormattableString.Invariant($"Chart{index + 1}"), chart))];
            foreach ((string id, SheetChart chart) in named)
            {
                Save(ChartMarkup.Chart(chart), drawing.AddNewPart<ChartPart>(id));
            }

            Save(ChartMarkup.Drawing(named.Select(entry => (entry.Id, entry.Chart.Place))), drawing);
            sheet.Worksheet.AddChild(new Spreadsheet.Drawing { Id = "charts" });
        }
    }

    private static void Save(XElement root, OpenXmlPart part)
    {
        using Stream stream = part.GetStream(FileMode.Create);
        root.Save(stream, SaveOptions.DisableFormatting);
    }

    /// <summary>Returns a fixed name for a part of the package. ClosedXML names the part of document properties at random.</summary>
    private static string Pinned(string name) => name.EndsWith(".psmdcp", StringComparison.Ordinal) ? PropertiesPart : name;

    private static XDocument PinRelationships(XDocument relationships)
    {
        foreach ((int index, XElement relationship) in relationships.Root!.Elements().Index())
        {
            relationship.SetAttributeValue("Id", FormattableString.Invariant($"rId{index + 1}"));
            relationship.SetAttributeValue("Target", "/" + Pinned(relationship.Attribute("Target")!.Value.TrimStart('/')));
        }

        return relationships;
    }

    /// <summary>Makes the references to repeated rows and columns absolute. LibreOffice ignores ClosedXML's relative ones.</summary>
    private static XDocument FixPrintTitles(XDocument workbook)
    {
        XElement[] titles = [.. workbook.Descendants().Where(element => (string?)element.Attribute("name") == "_xlnm.Print_Titles")];
        foreach (XElement name in titles)
        {
            name.Value = RowsOrColumns().Replace(name.Value, "!$$$1:$$$2");
        }

        return workbook;
    }

    [GeneratedRegex(@"!(\w+):(\w+)")]
    private static partial Regex RowsOrColumns();
}
