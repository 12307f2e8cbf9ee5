namespace BookletGen.Writers.Pdf.Layout;

/// <summary>Decides how a table meets the page: whole or in parts, alone or beside another, and where it may break.</summary>
internal static class TableSetter
{
    private const double Gutter = 16;
    private const double Above = 8;
    private const double Below = 11;

    /// <summary>The share of a page up to which a table is never split across pages.</summary>
    private const double Short = 0.3;

    /// <summary>The fewest rows of a table that may stand alone at the foot or the head of a page.</summary>
    private const int FewestRows = 3;

    public static List<Slice> Set(Table table, double width, LayoutContext context)
    {
        if (table.Columns.Count == 0)
        {
            return [];
        }

        ColumnWidths? narrow = table.Half ? Measure(table, Half(width), context) : null;
        return narrow?.Least <= Half(width)
            ? Set(table, narrow, Half(width), context)
            : Set(table, Measure(table, width, context), width, context);
    }

    /// <summary>Lays out two tables side by side; returns null if either is too wide or too long for that.</summary>
    public static List<Slice>? SideBySide(Table left, Table right, double width, LayoutContext context)
    {
        double half = Half(width);
        Table[] tables = [left, right];
        ColumnWidths[] measures = [.. tables.Select(table => Measure(table, half, context))];
        if (measures.Any(measure => measure.Least > half || measure.Least == 0))
        {
            return null;
        }

        double[] captions = [.. tables.Select(table => Caption(table, false, half, context).Height)];
        MarkBox[] boxes = [.. tables.Select((table, side) => MarkBox.Stack(
            MarkBox.Space(captions.Max() - captions[side]),
            Slice.Stack([.. Set(table, measures[side], half, context).Select(slice => slice.WithChangeBar(side == 0 ? width : half))])))];
        double height = boxes.Max(box => box.Height);
        return height > 0.88 * context.PageHeight
            ? null
            : [new Slice(new MarkBox(height, [boxes[0].At(0, 0), boxes[1].At(half + Gutter, 0)])) { Above = Above, Below = Below }];
    }

    private static double Half(double width) => (width - Gutter) / 2;

    /// <summary>Measures a table's columns, in smaller type only if the table is then split into fewer parts.</summary>
    private static ColumnWidths Measure(Table table, double width, LayoutContext context)
    {
        var usual = new ColumnWidths(table, new Font(8.5), 4, context.Numbers);
        if (usual.Least <= width)
        {
            return usual;
        }

        var close = new ColumnWidths(table, new Font(8), 2.6, context.Numbers);
        return close.Parts(width).Count < usual.Parts(width).Count ? close : usual;
    }

    private static List<Slice> Set(Table table, ColumnWidths measure, double width, LayoutContext context) =>
        [.. measure.Parts(width).SelectMany((columns, part) =>
            SetPart(table, new RowSetter(table, measure, columns, width, context), part > 0, width, context))];

    private static List<Slice> SetPart(Table table, RowSetter setter, bool continued, double width, LayoutContext context)
    {
        MarkBox header = setter.Header();
        MarkBox continuation = MarkBox.Stack(Caption(table, true, width, context), header);
        MarkBox head = continued ? continuation : MarkBox.Stack(Caption(table, false, width, context), header);
        List<Slice> slices = [new Slice(head) { Above = Above, KeepWithNext = table.Rows.Count > 0, Changed = table.Changed }];
        for (int index = 0; index < table.Rows.Count; index++)
        {
            RowKind kind = table.Rows[index].Kind;
            int following = table.Rows.Count - 1 - index;
            List<MarkBox> strips = setter.Row(index, context.PageHeight / 3);
            bool keep = following > 0 && (kind == RowKind.Subheading || index < FewestRows - 1 || following < FewestRows);
            slices.AddRange(strips.Select((strip, number) => new Slice(strip)
            {
                Continuation = continuation,
                KeepWithNext = keep && number == strips.Count - 1,
                KeepWithPrevious = kind == RowKind.Total,
                Changed = table.Rows[index].Changed,
            }));
        }

        if (slices.Skip(1).Sum(slice => slice.Box.Height) <= (table.Form ? 0.8 : Short) * context.PageHeight)
        {
            slices = [.. slices.Select(slice => slice with { KeepWithNext = true })];
        }

        slices[^1] = slices[^1] with { Below = Below, KeepWithNext = false };
        return slices;
    }

    private static MarkBox Caption(Table table, bool continued, double width, LayoutContext context)
    {
        if (table.Caption.Count == 0)
        {
            return MarkBox.Empty;
        }

        IEnumerable<Inline> text = continued ? [.. table.Caption, new TextRun(" (continued)", TextStyle.Italic)] : table.Caption;
        return MarkBox.Stack(new MeasuredText(text, new Font(9, Bold: true), context.Numbers).Set(width), MarkBox.Space(3));
    }
}
