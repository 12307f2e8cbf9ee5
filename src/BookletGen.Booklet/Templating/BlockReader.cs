using System.Text.RegularExpressions;
using Markdig.Extensions.CustomContainers;
using Markdig.Extensions.Mathematics;
using Markdig.Extensions.Tables;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Block = BookletGen.Documents.Block;
using Inline = BookletGen.Documents.Inline;
using Table = BookletGen.Documents.Table;

namespace BookletGen.Booklet.Templating;

/// <summary>Turns Markdig's blocks into ours, putting the exhibits in their places and numbering the figures.</summary>
/// <param name="exhibits">The tables and graphics that the tokens stand for.</param>
/// <param name="inlines">Reads the text within blocks.</param>
/// <param name="reportError">Reports an error, given the text to look for in the templates, the cause and the remedy.</param>
internal sealed class BlockReader(Exhibits exhibits, InlineReader inlines, Action<string, string, string> reportError)
{
    private const string CaptionMark = "Table: ";

    private readonly HashSet<Table> placed = new(ReferenceEqualityComparer.Instance);
    private int figures;

    public List<Block> Read(IEnumerable<Markdig.Syntax.Block> nodes)
    {
        var blocks = new List<Block>();
        foreach (Block block in nodes.SelectMany(Read))
        {
            if (block is Table table && blocks is [.., Paragraph { Text: [TextRun lead, ..] } caption]
                && lead.Text.StartsWith(CaptionMark, StringComparison.Ordinal))
            {
                blocks[^1] = table with { Caption = [lead with { Text = lead.Text[CaptionMark.Length..] }, .. caption.Text.Skip(1)] };
            }
            else
            {
                blocks.Add(block);
            }
        }

        return blocks;
    }

    public static bool HasClass(MarkdownObject node, string name) => node.TryGetAttributes()?.Classes?.Contains(name) == true;

    private IEnumerable<Block> Read(Markdig.Syntax.Block node) => node switch
    {
        HeadingBlock heading => [Heading(heading)],
        ParagraphBlock { Inline.FirstChild: LinkInline { IsImage: true } image } => Figure(image),
        ParagraphBlock paragraph => Paragraph(inlines.Read(paragraph.Inline)),
        MathBlock math => Equation(math.Lines.ToString()),
        ListBlock list =>
        [
            new ItemList(list.IsOrdered, [.. list.Cast<ListItemBlock>().Select(item => Read(item.AsEnumerable()))])
            {
                Start = int.TryParse(list.OrderedStart, out int start) ? start : 1,
            },
        ],
        QuoteBlock quote => [new Notice(Read(quote.AsEnumerable()))],
        Markdig.Extensions.Tables.Table table => [PipeTable(table)],
        CustomContainer container => Container(container),
        ThematicBreakBlock => [new PageBreak()],
        CodeBlock code => [new Paragraph(Inline.Plain(code.Lines.ToString().ReplaceLineEndings(" ")))],
        _ => [],
    };

    private Heading Heading(HeadingBlock heading) => new(Math.Min(heading.Level, 3), inlines.Read(heading.Inline))
    {
        Anchor = heading.TryGetAttributes()?.Id,
        NewPage = HasClass(heading, "page") || (heading.Level == 1 && !HasClass(heading, "follow")),
        Unlisted = HasClass(heading, "unlisted"),
    };

    /// <summary>Returns a paragraph's blocks. A table or graphic in the midst of a paragraph splits the paragraph.</summary>
    private List<Block> Paragraph(IReadOnlyList<Inline> text)
    {
        var blocks = new List<Block>();
        var pending = new List<Inline>();
        void Flush()
        {
            if (pending.Any(inline => inline is not TextRun run || !string.IsNullOrWhiteSpace(run.Text)))
            {
                blocks.Add(new Paragraph([.. pending]));
            }

            pending.Clear();
        }

        foreach (Inline inline in text)
        {
            if (inline is not TextRun run)
            {
                pending.Add(inline);
                continue;
            }

            int from = 0;
            foreach (Match token in Exhibits.Token().Matches(run.Text))
            {
                pending.Add(run with { Text = run.Text[from..token.Index].TrimEnd() });
                Flush();
                blocks.AddRange(Place(exhibits.Take(token)));
                from = token.Index + token.Length;
            }

            pending.Add(from == 0 ? run : run with { Text = run.Text[from..].TrimStart() });
        }

        Flush();
        return blocks;
    }

    /// <summary>Returns an exhibit's blocks. A table placed twice loses its formulas and names, which stay with the first copy.</summary>
    private List<Block> Place(object? exhibit)
    {
        List<Block> blocks = exhibit is Graphic graphic ? [new Illustration(graphic, [])] : [];
        foreach (Block block in exhibit as IReadOnlyList<Block> ?? [])
        {
            blocks.Add(block is Table table && !placed.Add(table) ? table.WithoutFormulas() : block);
        }

        return blocks;
    }

    private IEnumerable<Block> Figure(LinkInline image)
    {
        IReadOnlyList<Inline> words = inlines.Read(image);
        if (Exhibits.Token().Match(image.Url ?? "") is not { Success: true } token || exhibits.Take(token) is not Graphic graphic)
        {
            string caption = words.PlainText();
            reportError(
                $"![{caption}",
                $"the figure '{caption}' names no chart or drawing",
                "a picture of your own is added under `drawings:` in the vessel file");
            return [];
        }

        IReadOnlyList<Inline> numbered = words.Count == 0 ? [] : [new TextRun($"Figure {++figures}. ", TextStyle.Bold), .. words];
        return [new Illustration(graphic, numbered) { Anchor = image.TryGetAttributes()?.Id }];
    }

    private IEnumerable<Block> Equation(string tex)
    {
        try
        {
            return [new Equation(MathReader.Read(tex))];
        }
        catch (FormatException e)
        {
            reportError(
                tex.Trim(),
                $"the formula '{tex.Trim()}' cannot be set: {e.Message}",
                @"use \frac, \sqrt, \text, \left( \right), ^ and _, and type symbols as they are");
            return [];
        }
    }

    private IEnumerable<Block> Container(CustomContainer container)
    {
        List<Block> blocks = Read(container.AsEnumerable());
        switch (container.Info)
        {
            case "small":
                return blocks.Select(block => block is Paragraph paragraph ? paragraph with { Small = true } : block);
            case "half":
                return blocks.Select(block => block is Table table ? table with { Half = true } : block);
            case "form":
                return blocks.Select(block => block is Table table ? table with { Form = true } : block);
            case "cover":
                IEnumerable<Paragraph> lines =
                    blocks.OfType<ItemList>().SelectMany(list => list.Items).SelectMany(item => item).OfType<Paragraph>();
                string? stamp = container.Arguments is { Length: > 0 } label ? label : null;
                Block[] remarks = [.. blocks.Where(block => block is not ItemList)];
                return [new Cover([.. lines.Select(line => line.Text.PlainText())], stamp) { Remarks = remarks }];
            default:
                reportError($"::: {container.Info}", $"there is no container '{container.Info}'", "use one of: small, half, form, cover");
                return [];
        }
    }

    private Table PipeTable(Markdig.Extensions.Tables.Table table)
    {
        IReadOnlyList<Inline>[][] rows =
        [
            .. table.Cast<TableRow>().Select(row =>
                row.Cast<TableCell>().Select(cell => inlines.Read(cell.OfType<LeafBlock>().FirstOrDefault()?.Inline)).ToArray()),
        ];
        IEnumerable<Column> columns = Enumerable.Range(0, rows.Max(row => row.Length))
            .Select(n => new Column(rows[0].ElementAtOrDefault(n) ?? [])
            {
                Alignment = table.ColumnDefinitions.ElementAtOrDefault(n)?.Alignment switch
                {
                    TableColumnAlign.Right => Alignment.Right,
                    TableColumnAlign.Center => Alignment.Centre,
                    _ => Alignment.Left,
                },
            });
        return new Table([.. columns], [.. rows.Skip(1).Select(row => new Row([.. row.Select(text => new Cell { Text = text })]))]);
    }
}
