using BookletGen.Writers.Pdf;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace BookletGen.Writers.Tests.Pdf;

/// <summary>A PDF as an independent reader finds it. Positions are in points from the bottom left corner.</summary>
internal sealed class Printed(Document document) : IDisposable
{
    private const double Millimetre = 72 / 25.4;

    public Printed(params Block[] blocks)
        : this(Holding(blocks))
    {
    }

    public PdfDocument File { get; } = PdfDocument.Open(PdfWriter.Write(document));

    public IReadOnlyList<Page> Pages => field ??= [.. File.GetPages()];

    public string Text => string.Concat(Pages.Select(page => page.Text));

    public int PageOf(string text) => Pages.Last(page => page.Text.Contains(text, StringComparison.Ordinal)).Number;

    /// <summary>Returns the letters of the first occurrence of some text in the PDF.</summary>
    public Letter[] Find(string text)
    {
        Page page = Pages.First(page => page.Text.Contains(text, StringComparison.Ordinal));
        return [.. page.Letters.Skip(page.Text.IndexOf(text, StringComparison.Ordinal)).Take(text.Length)];
    }

    /// <summary>Fails if any letter leaves the margins, or if level letters are printed over each other.</summary>
    public void AssertLegible()
    {
        foreach (Page page in Pages)
        {
            Letter[] letters = [.. page.Letters.Where(letter => !string.IsNullOrWhiteSpace(letter.Value))];
            Assert.All(letters, letter =>
            {
                Assert.InRange(letter.StartBaseLine.X, (24 * Millimetre) - 0.1, page.Width);
                Assert.InRange(letter.EndBaseLine.X, 0, page.Width - (16 * Millimetre) + 0.1);
                Assert.InRange(letter.StartBaseLine.Y, 10 * Millimetre, page.Height - (10 * Millimetre));
            });
            Letter[] level = [.. letters.Where(letter => letter.TextOrientation == TextOrientation.Horizontal)
                .OrderBy(letter => letter.StartBaseLine.X)];
            for (int first = 0; first < level.Length; first++)
            {
                for (int next = first + 1; next < level.Length && level[next].StartBaseLine.X < level[first].EndBaseLine.X - 0.3; next++)
                {
                    if (Math.Abs(level[next].StartBaseLine.Y - level[first].StartBaseLine.Y) < 5)
                    {
                        Assert.Fail($"Letters collide on page {page.Number} at {level[first].StartBaseLine}");
                    }
                }
            }
        }
    }

    public void Dispose() => File.Dispose();
}
