namespace BookletGen.Writers.Pdf.Layout;

/// <summary>Measures the widths that a table's columns need, in points, and shares a page's width among the columns.</summary>
internal sealed class ColumnWidths
{
    /// <summary>The width, in points, beyond which a word is cut rather than allowed to crowd out the other columns.</summary>
    private const double LongestWord = 110;

    /// <summary>The least width, in points, to which a cell's text is wrapped.</summary>
    private const double NarrowestText = 72;

    private const double NarrowestHeading = 52;
    private const double RoomToWrite = 32;
    private const double GreatestInset = 10;

    /// <summary>The most spare width, in points, that is added to a column. Wider gaps make a row hard to follow.</summary>
    private const double GreatestSpread = 36;

    private const int HeadingLines = 4;

    private readonly Table table;
    private readonly double[] least;
    private readonly double[] bodyUnwrapped;
    private readonly double[] allUnwrapped;

    public ColumnWidths(Table table, Font font, double padding, PageNumbers numbers)
    {
        (this.table, Font, Padding) = (table, font, padding);
        int count = table.Columns.Count;
        (this.least, bodyUnwrapped, allUnwrapped) = (new double[count], new double[count], new double[count]);
        Font bold = font with { Bold = true };
        for (int column = 0; column < count; column++)
        {
            var heading = new MeasuredText(table.Columns[column].Heading, bold, numbers);
            var unit = new MeasuredText(table.Columns[column].Unit ?? "", font);
            double word = Math.Min(Math.Max(heading.LongestWord, unit.LongestWord), LongestWord);
            double wrapped = Math.Min(heading.Width / HeadingLines, NarrowestHeading);
            Require(column, 1, Math.Max(Math.Max(word, wrapped), table.Form ? RoomToWrite : 0), 0);
            allUnwrapped[column] = Math.Max(heading.Width, unit.Width) + (2 * padding);
        }

        var spanning = new List<(int, int, double, double)>();
        foreach (Row row in table.Rows)
        {
            foreach ((Cell cell, int first, int span) in row.Placed(count))
            {
                (double least, double unwrapped) = Measure(cell, FontOf(row, cell), numbers);
                if (span == 1)
                {
                    Require(first, 1, least, unwrapped);
                }
                else if (row.Kind != RowKind.Subheading)
                {
                    spanning.Add((first, span, least, least));
                }
            }
        }

        foreach ((string name, int first, int span) in table.Columns.Groups())
        {
            (double least, double unwrapped) = Measure(Cell.Of(name), bold, numbers);
            spanning.Add((first, span, least, Math.Min(unwrapped, 2 * NarrowestText)));
        }

        foreach ((int first, int span, double least, double unwrapped) in spanning)
        {
            Require(first, span, least, unwrapped);
        }
    }

    public Font Font { get; }

    /// <summary>The space on each side of a cell's content, in points.</summary>
    public double Padding { get; }

    public double Least => least.Sum();

    public Font FontOf(Row row, Cell cell) => Font with { Bold = cell.Bold || row.Kind != RowKind.Body };

    /// <summary>Splits the columns into the fewest parts that fit the width, of like size, with groups whole where possible.</summary>
    public List<int[]> Parts(double width)
    {
        int count = least.Length, keys = Math.Min(table.KeyColumns, count);
        if (Least <= width)
        {
            return [[.. Enumerable.Range(0, count)]];
        }

        while (keys > 0 && (keys == count || least[..keys].Sum() + least[keys..].Max() > width))
        {
            keys--;
        }

        // The key columns repeat in every part, so their text is given room to stand on few lines.
        double keyWidth = Math.Max(least[..keys].Sum(), Math.Min(bodyUnwrapped[..keys].Sum(), width / 4));
        double room = width - keyWidth;
        List<int[]> units = [.. Enumerable.Range(keys, count - keys).Select(column => new[] { column })];
        foreach ((_, int first, int span) in table.Columns.Groups().Where(group => group.First >= keys))
        {
            if (least[first..(first + span)].Sum() <= room)
            {
                int at = units.FindIndex(unit => unit[0] == first);
                units.RemoveRange(at, span);
                units.Insert(at, [.. Enumerable.Range(first, span)]);
            }
        }

        int parts = Pack(units, room).Count;
        while (room > 1 && Pack(units, room - 1).Count == parts && parts < units.Count)
        {
            room--;
        }

        return [.. Pack(units, room).Select(part => Enumerable.Range(0, keys).Concat(part).ToArray())];
    }

    /// <summary>
    /// Shares a width among columns: first so that cells need not wrap, then so that headings need not, and then what is left. Text that
    /// follows a column of figures is inset, to keep the two apart.
    /// </summary>
    public (double[] Widths, double[] Insets) Share(int[] columns, double width)
    {
        double[] widths = [.. columns.Select(column => least[column])];
        Grow(widths, [.. columns.Select(column => bodyUnwrapped[column])], width);
        double[] before = [.. widths];
        Grow(widths, [.. columns.Select((column, index) => widths[index] + (FollowsFigures(columns, index) ? GreatestInset : 0))], width);
        double[] insets = [.. widths.Select((grown, index) => grown - before[index])];
        Grow(widths, [.. columns.Select((column, index) => allUnwrapped[column] + insets[index])], width);
        Spread(widths, [.. columns.Select(column => table.Columns[column].Alignment)], width);
        return (widths, insets);
    }

    /// <summary>Hands out spare width: most goes to the last column of text, and a table of a few figures takes half the page.</summary>
    private void Spread(double[] widths, Alignment[] alignments, double width)
    {
        double even = (width - widths.Sum()) / widths.Length;
        int lastText = Array.LastIndexOf(alignments, Alignment.Left);
        if (lastText < 0 && even > 2 * GreatestSpread && !table.Form && !table.Half)
        {
            even = Math.Max((width / 2) - widths.Sum(), 0) / widths.Length;
        }

        bool evenly = lastText < 0 || table.Form;
        for (int index = 0; index < widths.Length; index++)
        {
            double most = index == 0 && alignments[0] == Alignment.Right ? 0 : GreatestSpread;
            widths[index] += evenly ? even : Math.Min(even, most);
        }

        if (!evenly)
        {
            widths[lastText] += width - widths.Sum();
        }
    }

    private bool FollowsFigures(int[] columns, int index) => index > 0 && !table.Form
        && table.Columns[columns[index]].Alignment == Alignment.Left && table.Columns[columns[index - 1]].Alignment == Alignment.Right;

    /// <summary>Widens columns toward their wanted widths. Small shortfalls are met in full, and large ones share what remains.</summary>
    private static void Grow(double[] widths, double[] wanted, double total)
    {
        List<int> lacking = [.. Enumerable.Range(0, widths.Length).Where(index => wanted[index] > widths[index]).OrderBy(Lack)];
        double spare = Math.Max(total - widths.Sum(), 0);
        while (lacking.Count > 0 && Lack(lacking[0]) <= spare / lacking.Count)
        {
            spare -= Lack(lacking[0]);
            widths[lacking[0]] = wanted[lacking[0]];
            lacking.RemoveAt(0);
        }

        double need = lacking.Sum(index => Math.Sqrt(Lack(index)));
        foreach (int index in lacking)
        {
            widths[index] += Math.Min(Lack(index), spare * Math.Sqrt(Lack(index)) / need);
        }

        double Lack(int index) => wanted[index] - widths[index];
    }

    private List<List<int>> Pack(List<int[]> units, double room)
    {
        var parts = new List<List<int>>();
        double used = 0;
        foreach (int[] unit in units)
        {
            double width = unit.Sum(column => least[column]);
            if (parts.Count == 0 || used + width > room)
            {
                parts.Add([]);
                used = 0;
            }

            parts[^1].AddRange(unit);
            used += width;
        }

        return parts;
    }

    private static (double Least, double Unwrapped) Measure(Cell cell, Font font, PageNumbers numbers)
    {
        if (cell.Number is { } number)
        {
            double figure = font.Width(cell.Figure(number));
            return (figure, figure);
        }

        var text = new MeasuredText(cell.Text, font, numbers);
        double width = text.Width;
        return (Math.Max(Math.Min(text.LongestWord, LongestWord), Math.Min(width, NarrowestText)), width);
    }

    private void Require(int first, int span, double least, double unwrapped)
    {
        Widen(this.least.AsSpan(first, span), least + (2 * Padding));
        Widen(bodyUnwrapped.AsSpan(first, span), Math.Max(least, unwrapped) + (2 * Padding));

        static void Widen(Span<double> widths, double needed)
        {
            foreach (double width in widths)
            {
                needed -= width;
            }

            foreach (ref double width in widths)
            {
                width += Math.Max(needed, 0) / widths.Length;
            }
        }
    }
}
