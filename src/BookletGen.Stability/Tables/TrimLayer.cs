namespace BookletGen.Stability.Tables;

/// <summary>The part of a table that holds for one trim.</summary>
/// <param name="Trim">By the stern.</param>
/// <param name="Rows">At least one, rising strictly in draught and displacement.</param>
internal sealed record TrimLayer<TRow>(double Trim, IReadOnlyList<TRow> Rows);

/// <summary>The quantity by which a table is entered.</summary>
internal enum TableKey
{
    Displacement,
    Draught,
}
