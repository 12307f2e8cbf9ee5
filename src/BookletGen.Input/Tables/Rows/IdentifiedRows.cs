namespace BookletGen.Input.Tables.Rows;

/// <summary>The rows of a list of things, such as tanks.</summary>
internal static class IdentifiedRows
{
    /// <summary>
    /// Each row with its id. An exact repeat is dropped; any other row that repeats an id in any letter case is an error.
    /// </summary>
    public static IEnumerable<(string Id, TableRow Row)> WithIds(this InputTable table, string thing)
    {
        Layout.Field field = table.Schema.Id!;
        var seen = new Dictionary<string, TableRow>(StringComparer.OrdinalIgnoreCase);
        foreach (TableRow row in table.Rows.Where(row => row.Columns[field] is not null))
        {
            if (row.Text(field) is not { } id)
            {
                table.Report.Error(row.Place(field), $"this {thing} has no id", "give it one, or remove the row");
            }
            else if (row.Columns.Block.Rows[row.Index].Cells.Where(cell => !cell.IsBlank).ToArray() is [{ HoldsRow: true }])
            {
                table.Report.Error(row.Place(field), "this whole row stands in one cell", "part its cells as those of the other rows are");
            }
            else if (seen.TryAdd(id, row))
            {
                yield return (id, row);
            }
            else if (!row.Repeats(seen[id]))
            {
                Source first = seen[id].Source;
                table.Report.Error(
                    row.Place(field),
                    $"the id '{id}' is already that of the {thing} "
                    + $"{(first with { Line = 0 } == row.Source with { Line = 0 } ? $"on line {first.Line}" : $"at {first}")}",
                    "make each id different");
            }
        }
    }
}
