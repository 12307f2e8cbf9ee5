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

/// <summary>The columns of one kind of table.</summary>
/// <param name="Name">What to call the table in a message, such as "hydrostatic table".</param>
/// <param name="Required">For each quantity that the table must give, the columns that could give it.</param>
/// <param name="Optional">The columns that the table may also have.</param>
/// <param name="Id">The column of ids, in a table that lists things such as tanks or openings.</param>
/// <param name="Across">The field that runs across a grid's columns, and that its corner cell may name: heels or openings.</param>
internal sealed record Schema(
    string Name, IReadOnlyList<Field[]> Required, IReadOnlyList<Field> Optional, Field? Id = null, Field? Across = null)
{
    public IReadOnlyList<Field> All { get; } = [.. Required.SelectMany(fields => fields).Concat(Optional).Distinct()];

    /// <summary>The fields that a heading can name: all but a grid's corner.</summary>
    public IEnumerable<Field> Nameable => All.Where(each => each != Fields.Corner);

    public IEnumerable<Field[]> Missing(IReadOnlyList<ColumnHeading> headings) =>
        Required.Where(fields => !headings.Any(heading => fields.Contains(heading.Field)));
}
