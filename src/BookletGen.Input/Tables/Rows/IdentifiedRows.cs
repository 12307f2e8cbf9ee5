using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Rows;

/// <summary>Reads the ids in a table that lists things, such as tanks or openings.</summary>
internal static class IdentifiedRows
{
    /// <summary>Returns each row with its id. An exact repeat is dropped; any other repeated id, in any case, is an error.</summary>
    public static IEnumerable<(string Id, TableRow Row)> WithIds(this InputTable table, string thing)
    {
        Field field = table.Schema.Id!;
        var seen = new Dictionary<string, TableRow>(StringComparer.OrdinalIgnoreCase);
        foreach (TableRow row in table.Rows.Where(row => row.Columns[field] is not null))
        {
            if (row.Text(field) is not { } id)
            {
                table.Report.Error(row.Place(field), $"this {thing} has no id", "give it one, or remove the row");
            }
            else if (Sheet.Filled(row.Cells) is [{ HoldsRow: true }])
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
                string place = first with { Line = 0 } == row.Source with { Line = 0 } ? $"on line {first.Line}" : $"at {first}";
                table.Report.Error(row.Place(field), $"the id '{id}' is already that of the {thing} {place}", "make each id different");
            }
        }
    }
}
