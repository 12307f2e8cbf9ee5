namespace BookletGen.Input.Tables.Layout;

/// <summary>The columns of one kind of table.</summary>
/// <param name="Name">What to call the table in a message, such as "hydrostatic table".</param>
/// <param name="Required">For each quantity that the table must give, the columns that could give it.</param>
/// <param name="Optional">The columns that the table may also have.</param>
internal sealed record Schema(string Name, IReadOnlyList<Field[]> Required, IReadOnlyList<Field> Optional)
{
    /// <summary>The column of ids, in a table that lists things such as tanks or openings.</summary>
    public Field? Id { get; init; }

    /// <summary>The field that runs across a grid's columns, and that its corner cell may name: heels or openings.</summary>
    public Field? Across { get; init; }

    public IReadOnlyList<Field> All { get; } = [.. Required.SelectMany(fields => fields).Concat(Optional).Distinct()];

    public IEnumerable<Field[]> Missing(IReadOnlyList<ColumnHeading> headings) =>
        Required.Where(fields => !headings.Any(heading => fields.Contains(heading.Field)));
}
