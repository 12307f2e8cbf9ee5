namespace BookletGen.Stability.Tables;

/// <summary>The part of a table for one trim by the stern. It has at least one row, rising strictly in draught and displacement.</summary>
internal sealed record TrimLayer<TRow>(double Trim, IReadOnlyList<TRow> Rows);

/// <summary>The quantity by which a table is entered.</summary>
internal enum TableKey
{
    Displacement,
    Draught,
}
