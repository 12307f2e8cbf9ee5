namespace BookletGen.Writers.Pdf.Layout;

/// <summary>Sets the header and the rows of some or all of a table's columns.</summary>
internal sealed class RowSetter
{
    private const double RowPadding = 1.3;
    private const double FormPadding = 3.8;
    private const double HeaderPadding = 2.5;

    private static readonly Stroke FormRule = new(0.4, Ink.Soft);

    private readonly Table table;
    private readonly ColumnWidths measure;
    private readonly PageNumbers numbers;
    private readonly int[] columns;
    private readonly double[] insets;

    /// <summary>The left edge of each column, and the right edge of the last.</summary>
    private readonly double[] edges;

    public RowSetter(Table table, ColumnWidths measure, int[] columns, double width, LayoutContext context)
    {
        (this.table, this.measure, this.columns, numbers) = (table, measure, columns, context.Numbers);
        (double[] widths, insets) = measure.Share(columns, width);
        edges = [.. Enumerable.Range(0, columns.Length + 1).Select(count => widths.Take(count).Sum())];
    }

    private double Width => edges[^1];

    public MarkBox Header()
    {
        if (!table.HasHeader())
        {
            return new MarkBox(0, [PathMark.Rule(0, Width, Stroke.Firm)]);
        }

        Column[] columns = [.. this.columns.Select(column => table.Columns[column])];
        Font bold = measure.Font with { Bold = true };
        MarkBox[] names =
            [.. columns.Select((column, index) => InCell(new MeasuredText(column.Heading, bold, numbers), index, 1, column.Alignment))];
        MarkBox[] units =
            [.. columns.Select((column, index) => InCell(new MeasuredText(column.Unit ?? "", measure.Font), index, 1, column.Alignment))];
        var groups = columns.Groups()
            .Select(run => (run.First, run.Span, Text: InCell(new(run.Name, bold), run.First, run.Span, Alignment.Centre))).ToList();

        // Units share the bottom line. A heading with no unit may use that line, rather than deepen the header.
        double unitHeight = units.Max(unit => unit.Height);
        double ownHeight = names.Select((name, index) => name.Height + (units[index].Height > 0 ? unitHeight : 0)).Max();
        double groupHeight = groups.Count == 0 ? 0 : groups.Max(group => group.Text.Height) + HeaderPadding;
        double height = groupHeight + ownHeight + (2 * HeaderPadding), foot = height - HeaderPadding;
        List<Mark> marks = [new RectangleMark(new PageArea(0, 0, Width, height), null, Ink.Tint)];
        foreach ((int first, int span, MarkBox text) in groups)
        {
            double y = groupHeight + (HeaderPadding / 2), inset = table.Form ? 0 : measure.Padding;
            marks.Add(text.At(0, groupHeight - text.Height));
            marks.Add(PathMark.Line(edges[first] + inset, y, edges[first + span] - inset, y, FormRule));
        }

        for (int index = 0; index < columns.Length; index++)
        {
            marks.Add(names[index].At(0, Math.Max(foot - unitHeight - names[index].Height, foot - ownHeight)));
            marks.Add(units[index].At(0, foot - unitHeight));
        }

        if (table.Form)
        {
            marks.AddRange(edges.Select((x, edge) => PathMark.Line(
                x, groups.Any(group => edge > group.First && edge < group.First + group.Span) ? groupHeight + 1 : 0, x, height, FormRule)));
        }

        return new MarkBox(height, [.. marks, PathMark.Rule(0, Width, Stroke.Firm), PathMark.Rule(height - 0.2, Width, Stroke.Thin)]);
    }

    /// <summary>Lays out a table's row as one strip, or as several if the row is taller than the given height.</summary>
    public List<MarkBox> Row(int index, double tallest)
    {
        Row row = table.Rows[index];
        var cells = new List<IReadOnlyList<Mark>[]>();
        var edges = new List<double> { Width };
        int position = 0;
        foreach ((Cell cell, int first, int span) in row.Placed(table.Columns.Count))
        {
            int start = position;
            while (position < columns.Length && columns[position] < first + span)
            {
                position++;
            }

            if (position > start)
            {
                cells.Add(Lines(cell, measure.FontOf(row, cell), start, position - start, table.Columns[first].Alignment, row.Kind));
                edges.Add(this.edges[start]);
            }
        }

        edges.AddRange(this.edges[position..^1]);
        double leading = measure.Font.Leading, padding = table.Form ? FormPadding : RowPadding;
        int lineCount = Math.Max(cells.Count == 0 ? 0 : cells.Max(lines => lines.Length), 1), perStrip = (int)(tallest / leading);
        double spaceAbove = row.Kind == RowKind.Subheading && !table.Form ? 2.5 : 0;
        var strips = new List<MarkBox>();
        for (int firstLine = 0; firstLine < lineCount; firstLine += perStrip)
        {
            bool ends = firstLine + perStrip >= lineCount;
            double top = firstLine > 0 ? 0 : padding + spaceAbove;
            double height = top + (Math.Min(perStrip, lineCount - firstLine) * leading) + (ends ? padding : 0);
            var marks = new List<Mark>();
            foreach (IReadOnlyList<Mark>[] lines in cells)
            {
                for (int line = firstLine; line < Math.Min(lines.Length, firstLine + perStrip); line++)
                {
                    marks.Add(new GroupMark(0, top + ((line - firstLine) * leading), lines[line]));
                }
            }

            marks.AddRange(table.Form ? edges.Select(x => PathMark.Line(x, 0, x, height, FormRule)) : []);
            strips.Add(new MarkBox(height, ends ? [.. marks, PathMark.Rule(height, Width, RuleUnder(index))] : marks));
        }

        return strips;
    }

    private Stroke RuleUnder(int index) => table.Rows.ElementAtOrDefault(index + 1)?.Kind switch
    {
        null => Stroke.Firm,
        RowKind.Total => table.Form ? Stroke.Firm : Stroke.Thin,
        _ => table.Form ? FormRule : Stroke.Hairline,
    };

    private IReadOnlyList<Mark>[] Lines(Cell cell, Font font, int first, int span, Alignment alignment, RowKind kind)
    {
        (double left, double width) = Inside(first, span);
        if (cell.Number is { } number)
        {
            string figure = cell.Figure(number);
            return [[new TextMark(left + width - font.Width(figure), font.Baseline, figure, font)]];
        }

        alignment = kind == RowKind.Subheading && span > 1 ? Alignment.Left : alignment;
        return [.. new MeasuredText(cell.Text, font, numbers).Lines(width, alignment).Select(line => new Mark[] { line.Box.At(left, 0) })];
    }

    private MarkBox InCell(MeasuredText text, int first, int span, Alignment alignment)
    {
        (double left, double width) = Inside(first, span);
        MarkBox box = text.Set(width, alignment);
        return new MarkBox(box.Height, [box.At(left, 0)]);
    }

    private (double Left, double Width) Inside(int first, int span)
    {
        double left = edges[first] + measure.Padding + insets[first];
        return (left, edges[first + span] - measure.Padding - left);
    }
}
