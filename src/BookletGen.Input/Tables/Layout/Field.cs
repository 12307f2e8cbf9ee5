using BookletGen.Input.Tables.Notation;

namespace BookletGen.Input.Tables.Layout;

/// <summary>Something that a column of a table can hold.</summary>
/// <param name="key">The program's own heading for the field, and its key under <c>columns</c> and <c>units</c>.</param>
/// <param name="quantity">What the field measures.</param>
/// <param name="names">Other headings, in lower case and separated by spaces. A name ending in "?" needs a fitting unit.</param>
internal sealed class Field(string key, ColumnQuantity quantity, string names = "")
{
    public string Key => key;

    public ColumnQuantity Quantity => quantity;

    /// <summary>Every heading that names the field, the likeliest first.</summary>
    public IReadOnlyList<string> Names { get; } = [NormalText.Squash(key), .. names.Split(' ', StringSplitOptions.RemoveEmptyEntries)];

    /// <summary>The values that the field may take, in the program's units.</summary>
    public Bounds Bounds { get; init; } = Bounds.Any;

    /// <summary>Whether a value may be written once for a group of rows, with blanks beneath it.</summary>
    public bool CarriesDown { get; init; }
}
