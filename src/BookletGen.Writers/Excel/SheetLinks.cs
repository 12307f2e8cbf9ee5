using ClosedXML.Excel;

namespace BookletGen.Writers.Excel;

/// <summary>Links between cells. They are made last, since a link may lead to a sheet not yet written.</summary>
internal sealed class SheetLinks(Document document, IReadOnlyList<(Section Section, IXLWorksheet Sheet)> sheets)
{
    private const double MarginWidth = 32;

    private readonly Dictionary<string, (Block Block, IXLWorksheet Sheet)> anchors = sheets
        .SelectMany(
            entry => entry.Section.Blocks.WithNested().Where(block => block.Anchor is not null).Select(block => (block, entry.Sheet)))
        .DistinctBy(entry => entry.block.Anchor)
        .ToDictionary(entry => entry.block.Anchor!);

    private readonly Dictionary<Block, IXLCell> cells = new(ReferenceEqualityComparer.Instance);
    private readonly List<(IXLCell Cell, Block Target)> links = [];
    private readonly List<(IXLCell Cell, string Anchor)> marginLinks = [];

    public string Name(string anchor) =>
        anchors.TryGetValue(anchor, out var target) ? $"sheet “{target.Sheet.Name}”" : $"“{document.SectionOf(anchor).Sheet}” in the PDF";

    public void RecordStart(Block block, IXLCell cell) => cells[block] = cell;

    /// <summary>
    /// Asks for a link in the margin of a cell's row. The cell is not made the link, because a cell can lead to one place only, and
    /// LibreOffice neither wraps nor styles a cell that is a link.
    /// </summary>
    public void AddInMargin(IXLCell cell, string anchor) => marginLinks.AddRange(anchors.ContainsKey(anchor) ? [(cell, anchor)] : []);

    /// <summary>Writes the margin links of the sheet just written, from the given column rightward.</summary>
    public void FillMargin(int column, IXLStyle style)
    {
        foreach (IGrouping<IXLRow, (IXLCell Cell, string Anchor)> row in marginLinks.GroupBy(link => link.Cell.WorksheetRow()))
        {
            foreach ((int index, string anchor) in row.Select(link => link.Anchor).Distinct().Index())
            {
                IXLCell cell = row.Key.Cell(column + index);
                cell.WorksheetColumn().Width = MarginWidth;
                SheetText.Put(cell, $"→ {anchors[anchor].Sheet.Name}", style);
                Add(cell, anchors[anchor].Block);
            }
        }

        marginLinks.Clear();
    }

    public void Add(IXLCell cell, Block target) => links.Add((cell, target));

    public void Connect()
    {
        foreach ((IXLCell cell, Block target) in links)
        {
            cell.SetHyperlink(new XLHyperlink(cells[target]));
        }
    }
}
