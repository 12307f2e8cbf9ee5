namespace BookletGen.Writers.Pdf.Layout;

/// <summary>Turns blocks into slices. A block that prints no page number is laid out once, however many passes follow.</summary>
internal sealed class BlockSetter(LayoutContext context)
{
    private const double ParagraphGap = 6;
    private const double ItemGap = 3;

    /// <summary>The most lines of text between a heading and a table or figure that are kept on one page with both.</summary>
    private const int IntroductionLines = 5;

    private static readonly Font Body = new(10);
    private static readonly Font Note = new(8.5);

    private readonly Dictionary<Block, (double Width, List<Slice> Slices, int Blocks)> cache = new(ReferenceEqualityComparer.Instance);

    public List<Slice> Set(IReadOnlyList<Block> blocks, double width)
    {
        var slices = new List<Slice>();
        var anchors = new List<string>();
        bool newPage = false;
        for (int index = 0; index < blocks.Count;)
        {
            (List<Slice> own, int count) = SetOnce(blocks, index, width);
            anchors.AddRange(blocks.Skip(index).Take(count).Select(block => block.Anchor).OfType<string>());
            newPage |= blocks[index] is PageBreak;
            if (own.Count > 0)
            {
                bool isNote = blocks[index] is Paragraph { Small: true } && index > 0 && blocks[index - 1] is Table or Illustration;
                if (isNote && slices.Count > 0)
                {
                    slices[^1] = slices[^1] with { Below = 4, KeepWithNext = true };
                }

                if (blocks[index] is Table or Illustration
                    && blocks.Take(index).LastOrDefault(block => block is not (Paragraph or Notice)) is Heading)
                {
                    BindIntroduction(slices);
                }

                // A chart that ends a chapter is kept with the pair of tables above it, so as not to stand alone on a page.
                if (blocks[index] is Illustration { Graphic: Chart } && slices.Count > 0 && blocks[index - 1] is Table { Half: true }
                    && blocks.ElementAtOrDefault(index + 1) is null or Heading { NewPage: true })
                {
                    slices[^1] = slices[^1] with { KeepWithNext = true };
                }

                slices.Add(own[0] with { Anchors = [.. anchors, .. own[0].Anchors], NewPage = newPage || own[0].NewPage });
                slices.AddRange(own.Skip(1));
                anchors.Clear();
                newPage = false;
            }

            index += count;
        }

        if (anchors.Count > 0)
        {
            slices.Add(new Slice(MarkBox.Empty) { Anchors = anchors, KeepWithPrevious = true });
        }

        return slices;
    }

    /// <summary>Keeps a heading on the page of the table or figure that it introduces, so that a page reference finds both.</summary>
    private static void BindIntroduction(List<Slice> slices)
    {
        int heading = slices.FindLastIndex(slice => slice.IsHeading);
        if (heading >= 0 && slices.Count - 1 - heading <= IntroductionLines)
        {
            for (int line = heading; line < slices.Count; line++)
            {
                slices[line] = slices[line] with { KeepWithNext = true };
            }
        }
    }

    private (List<Slice> Slices, int Blocks) SetOnce(IReadOnlyList<Block> blocks, int index, double width)
    {
        Block block = blocks[index];
        if (cache.TryGetValue(block, out var cached) && cached.Width == width && block is not Table { Half: true })
        {
            return (cached.Slices, cached.Blocks);
        }

        int uses = context.Numbers.Uses;
        List<Slice>? pair = block is Table { Half: true } left && blocks.ElementAtOrDefault(index + 1) is Table { Half: true } right
            ? TableSetter.SideBySide(left, right, width, context)
            : null;
        (List<Slice> slices, int count) = pair is null ? (Set(block, width), 1) : (pair, 2);
        slices = block is { Changed: true } and not Table ? [.. slices.Select(slice => slice with { Changed = true })] : slices;
        if (uses == context.Numbers.Uses)
        {
            cache[block] = (width, slices, count);
        }

        return (slices, count);
    }

    private List<Slice> Set(Block block, double width) => block switch
    {
        Heading heading => [Set(heading, width)],
        Paragraph paragraph => Set(paragraph, width),
        ItemList list => Set(list, width),
        Notice notice => Set(notice, width),
        Equation equation => [new Slice(FormulaSetter.Set(equation.Formula, width)) { Above = 7, Below = 7, KeepWithPrevious = true }],
        Table table => TableSetter.Set(table, width, context),
        Illustration illustration => IllustrationSetter.Set(illustration, width, context),
        Contents => ContentsSetter.Set(width, context),
        Cover cover => [CoverSetter.Set(cover, Slice.Stack(Set(cover.Remarks, width)), width, context)],
        PageBreak => [],
        _ => throw new NotSupportedException($"No layout for a {block.GetType().Name}."),
    };

    private Slice Set(Heading heading, double width)
    {
        (double size, double above, double below) = heading.Level switch { 1 => (17, 24, 9), 2 => (12.5, 15, 4), _ => (10.5, 10, 3) };
        MarkBox box = new MeasuredText(heading.Text, new Font(size, Bold: true), context.Numbers).Set(width);
        if (heading.Level == 1)
        {
            box = new MarkBox(box.Height + 2, [.. box.Marks, PathMark.Rule(box.Height + 1.4, width, new Stroke(1.2))]);
        }

        return new Slice(box)
        {
            Above = above,
            Below = below,
            KeepWithNext = true,
            IsHeading = true,
            StartsChapter = heading.Level == 1,
            NewPage = heading.NewPage,
        };
    }

    private List<Slice> Set(Paragraph paragraph, double width)
    {
        var lines = new MeasuredText(paragraph.Text, paragraph.Small ? Note : Body, context.Numbers).Lines(width);
        bool introduces = paragraph.Text is [.., TextRun last] && last.Text.TrimEnd().EndsWith(':');
        return [.. lines.Select((line, index) => new Slice(line.Box)
        {
            Below = index == lines.Count - 1 ? ParagraphGap : 0,
            KeepWithNext = index == lines.Count - 1 ? introduces : index == 0 || index == lines.Count - 2,
        })];
    }

    private List<Slice> Set(ItemList list, double width)
    {
        string Bullet(int index) => list.Numbered ? FormattableString.Invariant($"{list.Start + index}.") : "•";
        double indent = Math.Max(16, Body.Width(Bullet(list.Items.Count - 1)) + 6);
        var slices = new List<Slice>();
        for (int index = 0; index < list.Items.Count; index++)
        {
            List<Slice> item = Set(list.Items[index], width - indent);
            item = item.Count > 0 ? item : [new Slice(MarkBox.Space(Body.Leading))];
            var bullet = new TextMark(indent - 6 - Body.Width(Bullet(index)), Body.Baseline, Bullet(index), Body);
            bool last = index == list.Items.Count - 1, wouldStandAlone = item.Count == 1 && list.Items.Count > 1;
            item[^1] = item[^1] with
            {
                Below = last ? ParagraphGap : ItemGap,
                KeepWithNext = item[^1].KeepWithNext || (wouldStandAlone && index == 0),
                KeepWithPrevious = item[^1].KeepWithPrevious || (wouldStandAlone && last),
            };
            slices.Add(item[0].Map(box => new MarkBox(box.Height, [bullet, box.At(indent, 0)])));
            slices.AddRange(item.Skip(1).Select(slice => slice.Map(box => new MarkBox(box.Height, [box.At(indent, 0)]))));
        }

        return slices;
    }

    /// <summary>Lays out a boxed notice. Each slice carries its own length of the box's sides, so that a long notice can break.</summary>
    private List<Slice> Set(Notice notice, double width)
    {
        const double Side = 1.6, Inset = 10, Padding = 7;
        List<Slice> inner = Set(notice.Blocks, width - (2 * Inset));
        return [.. inner.Select((slice, index) =>
        {
            bool first = index == 0, last = index == inner.Count - 1;
            double top = first ? Padding : slice.GapAfter(inner[index - 1]);
            double height = top + slice.Box.Height + (last ? Padding : 0);
            PageArea topEdge = new(0, -0.1, width, Side), bottomEdge = new(0, height + 0.1 - Side, width, Side);
            List<PageArea> edges = [new(0, -0.1, Side, height + 0.2), new(width - Side, -0.1, Side, height + 0.2)];
            edges.AddRange(first ? [topEdge] : []);
            edges.AddRange(last ? [bottomEdge] : []);
            var box = new MarkBox(height, [.. edges.Select(edge => new RectangleMark(edge, null, Ink.Black)), slice.Box.At(Inset, top)]);
            return new Slice(box)
            {
                Above = first ? 9 : 0,
                Below = last ? 10 : 0,
                KeepWithNext = !last,
                Anchors = slice.Anchors,
                Changed = slice.Changed,
            };
        })];
    }
}
