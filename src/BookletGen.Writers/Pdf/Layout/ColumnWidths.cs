using BookletGen.Writers.Pdf.Fonts;

namespace BookletGen.Writers.Pdf.Layout;

/// <summary>How wide a table's columns would like to be, and how a page's width is shared among them.</summary>
internal sealed class ColumnWidths
{
    /// <summary>A word longer than this is cut rather than allowed to crowd out the other columns.</summary>
    private const double LongestWord = 110;

    /// <summary>Text is not wrapped narrower than this.</summary>
    private const double NarrowestText = 72;

    private const double NarrowestHeading = 52;
    private const double RoomToWrite = 32;
    private const double GreatestInset = 10;

    /// <summary>More room than this between columns loses the eye on its way along a row.</summary>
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
            Need(column, 1, Math.Max(Math.Max(word, wrapped), table.Form ? RoomToWrite : 0), 0);
            allUnwrapped[column] = Math.Max(heading.Width, unit.Width) + (2 * padding);
        }

        var spanning = new List<(int First, int Span, double Least, double Unwrapped)>();
        foreach (Row row in table.Rows)
        {
            foreach ((Cell cell, int first, int span) in row.Placed(count))
            {
                (double least, double unwrapped) = Measure(cell, FontOf(row, cell), numbers);
                if (span == 1)
                {
                    Need(first, 1, least, unwrapped);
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

        spanning.ForEach(need => Need(need.First, need.Span, need.Least, need.Unwrapped));
    }

    public Font Font { get; }

    /// <summary>On each side of a cell's content.</summary>
    public double Padding { get; }

    public double Least => least.Sum();

    public Font FontOf(Row row, Cell cell) => Font with { Bold = cell.Bold || row.Kind != RowKind.Body };

    /// <summary>The columns of each part: as few parts as will fit, of like width, with groups kept whole where they can be.</summary>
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

        // Names repeat in every part, so they are given room to stand on few lines.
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
    /// Shares out the width: first so that cells need not wrap, then headings, and then the rest. Text that follows figures
    /// is inset, so that the two do not read as one.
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

    /// <summary>Room beyond all need goes to the right of the last text, and a table of a few figures takes half the page.</summary>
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
            widths[index] += evenly ? even : Math.Min(even, index == 0 && alignments[0] == Alignment.Right ? 0 : GreatestSpread);
        }

        if (!evenly)
        {
            widths[lastText] += width - widths.Sum();
        }
    }

    private bool FollowsFigures(int[] columns, int index) => index > 0 && !table.Form
        && table.Columns[columns[index]].Alignment == Alignment.Left && table.Columns[columns[index - 1]].Alignment == Alignment.Right;

    /// <summary>Columns that lack little get it all; those that lack much share what remains by their need.</summary>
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
        lacking.ForEach(index => widths[index] += Math.Min(Lack(index), spare * Math.Sqrt(Lack(index)) / need));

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

    private void Need(int first, int span, double least, double unwrapped)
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
