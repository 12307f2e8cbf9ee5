namespace BookletGen.Input.Tables.Layout;

/// <summary>What one kind of table holds.</summary>
/// <param name="Name">What to call it in a message, such as "hydrostatic table".</param>
/// <param name="Required">For each thing that it must have, the columns that would do.</param>
/// <param name="Optional">The columns that it may also have.</param>
internal sealed record Schema(string Name, IReadOnlyList<Field[]> Required, IReadOnlyList<Field> Optional)
{
    /// <summary>The column that names each row, in a list of things.</summary>
    public Field? Id { get; init; }

    /// <summary>The column that a grid's corner may name in place of its rows: heels, or openings.</summary>
    public Field? Across { get; init; }

    public IReadOnlyList<Field> All { get; } = [.. Required.SelectMany(fields => fields).Concat(Optional).Distinct()];

    public IEnumerable<Field[]> Missing(IReadOnlyList<ColumnHeading> headings) =>
        Required.Where(fields => !headings.Any(heading => fields.Contains(heading.Field)));
}
