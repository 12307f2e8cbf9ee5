using System.Globalization;
using System.Text;

namespace BookletGen.Writers.Markdown;

/// <summary>Writes a document as GitHub Markdown, a paragraph or a table row to a line, so that it diffs well.</summary>
internal sealed class MarkdownWriter(DocumentInfo info, MarkdownLinks links)
{
    /// <summary>Returns the Markdown file as UTF-8, with line feeds and no byte order mark.</summary>
    public static byte[] Write(Document document)
    {
        DocumentInfo info = document.Info;
        Block[] blocks = [.. document.PrintedBlocks()];
        string?[] parts =
        [
            $"# {MarkdownText.Escape(info.FullTitle())}",
            info.Warning is null ? null : $"> {MarkdownText.Styled(info.Warning, TextStyle.Bold)}",
            blocks.OfType<Cover>().Any() ? null : Particulars(info),
            new MarkdownWriter(info, new MarkdownLinks(document)).Write(blocks),
        ];
        return Encoding.UTF8.GetBytes(Paragraphs(parts) + "\n");
    }

    private static string Paragraphs(IEnumerable<string?> parts) => string.Join("\n\n", parts.Where(part => !string.IsNullOrEmpty(part)));

    private static string Particulars(DocumentInfo info) => Bullets(
        info.Particulars().Where(entry => entry.Value.Length > 0).Select(entry => $"{entry.Label}: {entry.Value}"));

    private static string Bullets(IEnumerable<string> items) =>
        string.Join('\n', items.Select(item => $"- {MarkdownText.OnItsOwnLine(MarkdownText.Escape(item))}"));

    private static string Indented(string text, string first, string rest) =>
        string.Join('\n', text.Split('\n').Select((line, index) => ((index == 0 ? first : rest) + line).TrimEnd(' ')));

    private string Write(IReadOnlyList<Block> blocks) => Paragraphs(blocks.SelectMany((block, index) => new[]
    {
        // Two lists with nothing between them would be read as one list.
        block is ItemList && index > 0 && blocks[index - 1] is ItemList ? "<!-- -->" : null,
        links.Tag(block),
        Write(block),
    }));

    private string? Write(Block block) => block switch
    {
        Heading heading => $"{new string('#', heading.Level + 1)} {MarkdownText.Of(heading.Text, links)}",
        Paragraph paragraph => Line(paragraph.Text),
        ItemList list => Write(list),
        Notice notice => Indented(Write(notice.Blocks), "> ", "> "),
        Equation equation => $"$$\n{Tex.Of(equation.Formula)}\n$$",
        Table table => Paragraphs([Caption(table.Caption), MarkdownTable.Of(table, links)]),
        Illustration illustration => Paragraphs([Line(illustration.Caption), Describe(illustration.Graphic)]),
        Contents => links.Contents(),
        Cover cover => Paragraphs(
            [.. cover.Lines.Select(MarkdownText.Escape).Select(MarkdownText.OnItsOwnLine), Particulars(info), Write(cover.Remarks)]),
        PageBreak => null,
        _ => throw new NotSupportedException($"No Markdown for a {block.GetType().Name}."),
    };

    private string Write(ItemList list) =>
        string.Join(list.Items.Any(item => item.Count > 1) ? "\n\n" : "\n", list.Items.Select((item, index) =>
        {
            string bullet = list.Numbered ? (list.Start + index).ToString(CultureInfo.InvariantCulture) + ". " : "- ";
            return Indented(Write(item), bullet, new string(' ', bullet.Length));
        }));

    private string Line(IReadOnlyList<Inline> text) => MarkdownText.OnItsOwnLine(MarkdownText.Of(text, links));

    private string Caption(IReadOnlyList<Inline> caption) => MarkdownText.Of(caption, links, TextStyle.Bold);

    private static string Describe(Graphic graphic)
    {
        string pointer = MarkdownText.Styled(graphic.PointerToPrint(), TextStyle.Italic);
        IEnumerable<string> labels =
            graphic is Chart chart ? [.. chart.Guides.Select(guide => guide.Label), .. chart.Markers.Select(mark => mark.Label)] : [];
        return Paragraphs([pointer, Bullets(labels.Where(label => label.Length > 0))]);
    }
}
