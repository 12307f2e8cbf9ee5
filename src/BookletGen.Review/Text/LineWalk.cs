using System.Security.Cryptography;
using System.Text;

namespace BookletGen.Review.Text;

/// <summary>Goes through the lines of a printed document in order, and marks as changed those that a test picks.</summary>
internal sealed class LineWalk(Func<Line, bool> changed)
{
    public Document Through(Document document) =>
        document with
        {
            Sections =
            [
                .. document.Sections.Select(section => section.WorkbookOnly ? section : section with { Blocks = Through(section.Blocks) }),
            ],
        };

    /// <summary>A page number is layout, and is left out.</summary>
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

    /// <summary>Places are rounded to what the eye can tell: a tenth of a millimetre, or about that on a chart.</summary>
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

    private IReadOnlyList<Block> Through(IReadOnlyList<Block> blocks) => [.. blocks.Select(Through)];

    private bool Prose(string text) => text.Length > 0 && changed(new Line(LineKind.Prose, text));

    private Block Through(Block block) => block switch
    {
        Heading { Level: <= 2 } heading => block with { Changed = changed(new Line(LineKind.Heading, Plain(heading.Text))) },
        Heading heading => block with { Changed = Prose(Plain(heading.Text)) },
        Paragraph paragraph => block with { Changed = Prose(Plain(paragraph.Text)) },
        ItemList list => list with { Items = [.. list.Items.Select(Through)] },
        Notice notice => notice with { Blocks = Through(notice.Blocks) },
        Cover cover => cover with { Remarks = Through(cover.Remarks) },
        Equation equation => block with { Changed = changed(Exhibit(Printed(equation.Formula))) },
        Illustration figure => block with { Changed = changed(Exhibit(Printed(figure.Graphic))) | Prose(Plain(figure.Caption)) },
        Table table => table with
        {
            Changed = Prose(Plain(table.Caption))
                | changed(Exhibit(table.Columns.Select(column => $"{column.Group} {Plain(column.Heading)} {column.Unit}"))),
            Rows = [.. table.Rows.Select(row => row with { Changed = changed(Exhibit(row.Cells.Select(Printed))) })],
        },
        _ => block,
    };
}
