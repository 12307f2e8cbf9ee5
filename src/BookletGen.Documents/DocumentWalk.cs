namespace BookletGen.Documents;

/// <summary>Helpers that walk the document tree.</summary>
internal static class DocumentWalk
{
    /// <summary>Returns every block in reading order, nested blocks included.</summary>
    public static IEnumerable<Block> AllBlocks(this Document document) =>
        document.Sections.SelectMany(section => section.Blocks).WithNested();

    /// <summary>Returns the outermost blocks of the PDF and the Markdown, in reading order.</summary>
    public static IEnumerable<Block> PrintedBlocks(this Document document) =>
        document.Sections.Where(section => !section.WorkbookOnly).SelectMany(section => section.Blocks);

    /// <summary>Returns each block, followed by the blocks nested in it.</summary>
    public static IEnumerable<Block> WithNested(this IEnumerable<Block> blocks) => blocks.SelectMany(block => (block switch
    {
        ItemList list => list.Items.SelectMany(WithNested),
        Notice notice => notice.Blocks.WithNested(),
        Cover cover => cover.Remarks.WithNested(),
        _ => [],
    }).Prepend(block));

    public static bool IsListed(this Heading heading) => heading is { Level: <= 2, Unlisted: false };

    public static bool HasHeader(this Table table) =>
        table.Columns.Any(column => column.Heading.Count > 0 || !string.IsNullOrEmpty(column.Unit) || column.Group is not null);

    /// <summary>Returns each cell of a row with the columns it covers. A subheading's last cell runs on to the end of the row.</summary>
    public static IEnumerable<(Cell Cell, int First, int Span)> Placed(this Row row, int columns)
    {
        int count = row.Cells.Count;
        while (row.Kind == RowKind.Subheading && count > 1 && row.Cells[count - 1] == Cell.Empty)
        {
            count--;
        }

        for (int index = 0, first = 0; index < count; first += row.Cells[index++].Span)
        {
            Cell cell = row.Cells[index];
            if (first + cell.Span > columns)
            {
                throw new InvalidOperationException($"A row has more cells than its table's {columns} columns.");
            }

            yield return (cell, first, row.Kind == RowKind.Subheading && index == count - 1 ? columns - first : cell.Span);
        }
    }

    /// <summary>Returns the runs of neighbouring columns that share a group heading.</summary>
    public static IEnumerable<(string Name, int First, int Span)> Groups(this IReadOnlyList<Column> columns)
    {
        for (int first = 0, span; first < columns.Count; first += span)
        {
            string? name = columns[first].Group;
            span = columns.Skip(first).TakeWhile(column => column.Group == name).Count();
            if (name is not null)
            {
                yield return (name, first, span);
            }
        }
    }

    /// <summary>Returns text without its styles. Page references are worded by <paramref name="place"/>, or else left out.</summary>
    public static string Plain(this IEnumerable<Inline> text, Func<string, string>? place = null) =>
        string.Concat(text.Select(inline => inline switch
        {
            TextRun run => run.Text,
            Link link => link.Text,
            PageReference reference => place?.Invoke(reference.Anchor),
            _ => "\n",
        }));

    /// <summary>Returns text on one line, without its styles or page references.</summary>
    public static string PlainText(this IEnumerable<Inline> text) => text.Plain().Replace('\n', ' ');
}
