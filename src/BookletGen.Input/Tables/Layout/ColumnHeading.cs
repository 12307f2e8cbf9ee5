using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Layout;

/// <summary>The head of a column, and what it says.</summary>
/// <param name="Field">What stands beneath it; null for a column that is of no use to us.</param>
internal sealed record ColumnHeading(Field? Field)
{
    public static ColumnHeading Unknown { get; } = new((Field?)null);

    public SheetCell Cell { get; init; }

    /// <summary>Where it stands in its row, from 0.</summary>
    public int Index { get; init; }

    /// <summary>Null if none is written.</summary>
    public string? Unit { get; init; }

    /// <summary>What follows the name, folded: it may give an origin or a sign.</summary>
    public string Remarks { get; init; } = "";

    /// <summary>In degrees to starboard, over a column of levers.</summary>
    public double? Heel { get; init; }

    /// <summary>It is only an angle, and does not say whether the levers are KN or GZ.</summary>
    public bool IsBareHeel { get; init; }

    /// <summary>Among columns of text that could be one field, the lowest is taken.</summary>
    public int Rank { get; init; }
}
