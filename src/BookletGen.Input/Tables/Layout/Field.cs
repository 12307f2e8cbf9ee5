using BookletGen.Input.Tables.Notation;

namespace BookletGen.Input.Tables.Layout;

/// <summary>Something that a column of a table can hold.</summary>
/// <param name="key">Our own heading for it, and its key under <c>columns</c> and <c>units</c>.</param>
/// <param name="quantity">What it measures.</param>
/// <param name="names">Its other headings, squashed and parted by spaces. One that ends in "?" counts only with a fitting unit.</param>
internal sealed class Field(string key, ColumnQuantity quantity, string names = "")
{
    public string Key => key;

    public ColumnQuantity Quantity => quantity;

    /// <summary>The likeliest first.</summary>
    public IReadOnlyList<string> Names { get; } = [NormalText.Squash(key), .. names.Split(' ', StringSplitOptions.RemoveEmptyEntries)];

    /// <summary>In the program's units.</summary>
    public Bounds Bounds { get; init; } = Bounds.Any;

    /// <summary>May be written once for a group of rows.</summary>
    public bool CarriesDown { get; init; }
}
