using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Layout;

/// <summary>The heading of a column, parsed. <paramref name="Field"/> is what the column holds; null if it is not recognised.</summary>
internal sealed record ColumnHeading(Field? Field)
{
    public static ColumnHeading Unknown { get; } = new((Field?)null);

    public SheetCell Cell { get; init; }

    /// <summary>The index of the column in its row, from 0.</summary>
    public int Index { get; init; }

    /// <summary>The unit that the heading gives; null if it gives none.</summary>
    public string? Unit { get; init; }

    /// <summary>The words after the heading's name, in plain lower case. They may give an origin or a sign.</summary>
    public string Remarks { get; init; } = "";

    /// <summary>The heel that heads a column of levers, in degrees to starboard; null for any other column.</summary>
    public double? Heel { get; init; }

    /// <summary>Whether the heading is only an angle, and so does not say whether the levers are KN or GZ.</summary>
    public bool IsBareHeel { get; init; }

    /// <summary>The place of the heading's name in its field's list of names. Of rival text columns, the lowest rank is taken.</summary>
    public int Rank { get; init; }
}
