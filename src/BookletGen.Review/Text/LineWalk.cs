using System.Security.Cryptography;
using System.Text;

namespace BookletGen.Review.Text;

/// <summary>Walks a document in reading order, collecting its lines, and marking as changed the blocks at the given line indices.</summary>
internal sealed class LineWalk(IReadOnlySet<int> changed)
{
    /// <summary>The lines that the walk has passed so far.</summary>
    public List<Line> Lines { get; } = [];

    /// <summary>Walks the printed sections of a document, and returns the document with its changed blocks marked.</summary>
    public Document Through(Document document) => document with
    {
        Sections = InOrder(document.Sections, each => each.WorkbookOnly ? each : each with { Blocks = Through(each.Blocks) }),
    };

    /// <summary>Visits each item once and in order, on which the numbering of the lines depends.</summary>
    private static List<T> InOrder<T>(IEnumerable<T> items, Func<T, T> visit)
    {
        var visited = new List<T>();
        foreach (T item in items)
        {
            visited.Add(visit(item));
        }

        return visited;
    }

    /// <summary>Returns inline text as plain words on one line. Page numbers belong to the layout, and are left out.</summary>
    private static string Plain(IEnumerable<Inline> text) => string.Concat(text.Select(
        inline => inline switch { TextRun run => run.Text, Link link => link.Text, PageReference => "page …", _ => " " }))
            .ReplaceLineEndings(" ").Trim();

    private static string Hash(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes).AsSpan(0, 6));

    private static Line Exhibit(params IEnumerable<string> parts) =>
        new(LineKind.Exhibit, Hash(Encoding.UTF8.GetBytes(string.Join('\t', parts))));

    private static string Printed(Cell cell) => $"{cell.Prefix}{cell.Number}{Plain(cell.Text)}";

    private static string Printed(MathNode? node) => node switch
    {
        MathText text => text.Text,
        MathRow row => string.Concat(row.Parts.Select(Printed)),
        MathFraction fraction => $"({Printed(fraction.Numerator)})/({Printed(fraction.Denominator)})",
        MathRoot root => $"√({Printed(root.Radicand)})",
        MathScripts scripts => $"{Printed(scripts.Base)}_({Printed(scripts.Subscript)})^({Printed(scripts.Superscript)})",
        MathBrackets brackets => $"({Printed(brackets.Content)})",
        _ => "",
    };

    /// <summary>Returns a graphic as text, with positions rounded to what the eye can tell: about a tenth of a millimetre.</summary>
    private static IEnumerable<string> Printed(Graphic graphic)
    {
        static string Places(IEnumerable<Point> points, double dx = 0.1, double dy = 0.1) =>
            string.Join(' ', points.SelectMany(point => new[] { (long)Math.Round(point.X / dx), (long)Math.Round(point.Y / dy) }));

        return graphic switch
        {
            Picture picture => [Hash(picture.Content.Span)],
            Drawing drawing => drawing.Shapes.Select(shape => shape switch
            {
                Polyline line => Places(line.Points),
                Polygon polygon => Places(polygon.Points),
                Circle circle => Places([circle.Centre, new(circle.Radius, 0)]),
                Label label => label.Text + Places([label.At]),
                _ => "",
            }),
            Chart chart when (chart.X.Step / 100, chart.Y.Step / 100) is var (dx, dy) =>
            [
                chart.X.Title, chart.Y.Title,
                .. chart.Series.Select(series => series.Label + Places(series.Points, dx, dy)),
                .. chart.Markers.Select(marker => marker.Label + Places([marker.At], dx, dy)),
                .. chart.Guides.Select(guide => guide.Label),
            ],
            _ => [],
        };
    }

    private IReadOnlyList<Block> Through(IReadOnlyList<Block> blocks) => InOrder(blocks, Through);

    /// <summary>Records the next line, and returns whether that line is marked as changed.</summary>
    private bool Add(Line line)
    {
        Lines.Add(line);
        return changed.Contains(Lines.Count - 1);
    }

    private bool AddProse(string text) => text.Length > 0 && Add(new Line(LineKind.Prose, text));

    private Block Through(Block block) => block switch
    {
        Heading { Level: <= 2 } heading => block with { Changed = Add(new Line(LineKind.Heading, Plain(heading.Text))) },
        Heading heading => block with { Changed = AddProse(Plain(heading.Text)) },
        Paragraph paragraph => block with { Changed = AddProse(Plain(paragraph.Text)) },
        ItemList list => list with { Items = InOrder(list.Items, Through) },
        Notice notice => notice with { Blocks = Through(notice.Blocks) },
        Cover cover => cover with { Remarks = Through(cover.Remarks) },
        Equation equation => block with { Changed = Add(Exhibit(Printed(equation.Formula))) },
        Illustration figure => block with { Changed = Add(Exhibit(Printed(figure.Graphic))) | AddProse(Plain(figure.Caption)) },
        Table table => table with
        {
            Changed = AddProse(Plain(table.Caption))
                | Add(Exhibit(table.Columns.Select(column => $"{column.Group} {Plain(column.Heading)} {column.Unit}"))),
            Rows = InOrder(table.Rows, row => row with { Changed = Add(Exhibit(row.Cells.Select(Printed))) }),
        },
        _ => block,
    };
}
