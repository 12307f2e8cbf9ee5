using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Layout;

/// <summary>One header and the rows of figures under it, each with what the titles above it say. A table may have several.</summary>
internal sealed record TableBlock(Sheet Sheet, Header Header, List<(SheetCell[] Cells, Caption Caption)> Rows)
{
    /// <summary>The lines under the header that were passed over as titles or notes.</summary>
    public List<int> Notes { get; } = [];

    public IReadOnlyList<ColumnHeading> Headings => Header.Headings;

    /// <summary>Whether the block has every column that its table requires, and at least one row.</summary>
    public bool IsUsable => Header.IsComplete && Rows.Count > 0;

    public Source Source => Sheet.Place([.. Headings.Select(heading => heading.Cell)]);

    public IEnumerable<SheetCell> CellsUnder(ColumnHeading heading) => Rows.Select(row => Sheet.At(row.Cells, heading.Index));
}
