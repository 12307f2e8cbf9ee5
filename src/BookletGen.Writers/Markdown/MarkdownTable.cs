namespace BookletGen.Writers.Markdown;

/// <summary>A pipe table whose columns line up in the source as well.</summary>
internal static class MarkdownTable
{
    /// <summary>The most characters that a column is padded to. A longer cell overhangs, so that it does not change every line.</summary>
    private const int WidestPadding = 48;

    public static string Of(Table table, MarkdownLinks links)
    {
        if (table.Columns.Count == 0)
        {
            return "";
        }

        string[][] lines =
            [[.. table.Columns.Select(column => Heading(column, links))], .. table.Rows.Select(row => Cells(table, row, links))];
        int[] widths = [.. table.Columns.Select((_, column) =>
            lines.Select(line => line[column].Length).Where(length => length <= WidestPadding).Append(3).Max())];
        Alignment[] alignments =
            [.. table.Columns.Select((column, index) => HoldsOnlyNumbers(table, index) ? Alignment.Right : column.Alignment)];
        string[] rule = [.. widths.Select((width, column) => alignments[column] switch
        {
            Alignment.Right => new string('-', width - 1) + ":",
            Alignment.Centre => $":{new string('-', width - 2)}:",
            _ => new string('-', width),
        })];
        return string.Join(
            '\n', lines.Skip(1).Prepend(rule).Prepend(lines[0]).Select(line => $"| {string.Join(" | ", line.Select(Pad))} |"));

        string Pad(string cell, int column) =>
            alignments[column] == Alignment.Right ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);
    }

    private static bool HoldsOnlyNumbers(Table table, int column)
    {
        Cell[] cells = [.. table.Rows.SelectMany(row => row.Placed(table.Columns.Count))
            .Where(placed => placed.First == column && placed.Cell != Cell.Empty).Select(placed => placed.Cell)];
        return cells.Length > 0 && cells.All(cell => cell.Number is not null);
    }

    private static string Heading(Column column, MarkdownLinks links)
    {
        string group = column.Group is not null && column.Heading.Count > 0 ? $"{column.Group}: " : column.Group ?? "";
        string unit = string.IsNullOrEmpty(column.Unit) ? "" : $" ({column.Unit})";
        return MarkdownText.Of([new TextRun(group), .. column.Heading, new TextRun(unit)], links);
    }

    private static string[] Cells(Table table, Row row, MarkdownLinks links)
    {
        string[] cells = [.. table.Columns.Select(_ => "")];
        foreach ((Cell cell, int first, int span) in row.Placed(cells.Length))
        {
            TextStyle style = cell.Bold || row.Kind != RowKind.Body ? TextStyle.Bold : TextStyle.None;
            if (cell.Number is { } number)
            {
                cells[first + span - 1] = MarkdownText.Styled($"{cell.Prefix?.TrimEnd()} {number}".TrimStart(), style);
            }
            else
            {
                cells[first] = MarkdownText.Of(cell.Text, links, style);
            }
        }

        return cells;
    }
}
