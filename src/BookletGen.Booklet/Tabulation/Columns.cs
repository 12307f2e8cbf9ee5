namespace BookletGen.Booklet.Tabulation;

/// <summary>Short ways to write a table's columns. In a heading, <c>~x~</c> is a subscript.</summary>
internal static class Columns
{
    /// <summary>The columns for the LCG, TCG and VCG of a centre of gravity, which <see cref="Cells.Centre"/> fills.</summary>
    public static IReadOnlyList<Column> Centre { get; } = [.. new[] { "LCG", "TCG", "VCG" }.Select(Quantity.Length.Column)];

    /// <summary>Returns columns that stand under one group heading.</summary>
    public static IEnumerable<Column> Group(string? name, params IEnumerable<Column> columns) =>
        columns.Select(column => column with { Group = name });

    public static Column Text(string heading) => new(Subscripted(heading));

    public static Column Figures(string heading, string? unit = null) => new(Subscripted(heading), unit) { Alignment = Alignment.Right };

    /// <summary>Reads <c>~x~</c> as a subscript. The user's words must go through <see cref="Inline.Plain"/> instead.</summary>
    public static IReadOnlyList<Inline> Subscripted(string words) =>
    [
        .. words.Split('~').Index().Where(part => part.Item.Length > 0)
            .Select(part => new TextRun(part.Item, part.Index % 2 == 1 ? TextStyle.Subscript : TextStyle.None)),
    ];
}
