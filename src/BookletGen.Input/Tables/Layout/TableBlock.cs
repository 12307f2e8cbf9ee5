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

/// <summary>The heading of a column, parsed.</summary>
/// <param name="Field">What the column holds; null if the heading is not recognised.</param>
/// <param name="Unit">The unit that the heading gives; null if it gives none.</param>
/// <param name="Remarks">The words after the heading's name, in plain lower case. They may give an origin or a sign.</param>
/// <param name="Heel">The heel that heads a column of levers, in degrees to starboard; null for any other column.</param>
/// <param name="IsBareHeel">Whether the heading is only an angle, and so does not say whether the levers are KN or GZ.</param>
/// <param name="Rank">The place of the heading's name in its field's list of names. Of rival text columns, the lowest is taken.</param>
internal sealed record ColumnHeading(
    Field? Field, string? Unit = null, string Remarks = "", double? Heel = null, bool IsBareHeel = false, int Rank = 0)
{
    public static ColumnHeading Unknown { get; } = new(Field: null);

    public SheetCell Cell { get; init; }

    /// <summary>The index of the column in its row, from 0.</summary>
    public int Index { get; init; }
}
