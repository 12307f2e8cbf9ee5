namespace BookletGen.Booklet.SmallCraft;

/// <summary>Sets lines of text from the top down in a heavy frame, which grows to hold them.</summary>
internal sealed class Plate
{
    private const double Margin = 8;
    private const double MillimetresPerPoint = 25.4 / 72;
    private const double Leading = 1.35;

    /// <summary>The width of a bold capital as a share of the type size. It is generous, so that no line overruns the frame.</summary>
    private const double LetterWidth = 0.58;

    private readonly List<Func<double, Shape>> shapes = [];
    private readonly double width;
    private double depth = Margin;

    /// <param name="width">The plate's width, in millimetres.</param>
    /// <param name="refusal">Why the plate may not be fitted, which is printed at its top; null if it may be fitted.</param>
    public Plate(double width, string? refusal)
    {
        this.width = width;
        if (refusal is not null)
        {
            Line("SPECIMEN: NOT TO BE FITTED", 16, bold: true);
            Line(refusal, 11);
            Rule();
        }
    }

    /// <summary>Adds a centred line of text, wrapped if it is too long.</summary>
    public void Line(string text, double size, bool bold = false)
    {
        foreach (string line in Wrapped(text, (int)((width - (2 * Margin)) / (size * MillimetresPerPoint * LetterWidth))))
        {
            double middle = Advance(size * MillimetresPerPoint * Leading);
            shapes.Add(height => new Label(new Point(width / 2, height - middle), line) { Size = size, Bold = bold });
        }
    }

    public void Entry(string label, string value)
    {
        double middle = Advance(11);
        shapes.Add(height => new Label(new Point(Margin, height - middle), label, Placement.Right) { Size = 13 });
        shapes.Add(height => new Label(new Point(width - Margin, height - middle), value, Placement.Left) { Size = 20, Bold = true });
    }

    public void Rule()
    {
        double middle = Advance(6);
        shapes.Add(height => new Polyline([new Point(Margin, height - middle), new Point(width - Margin, height - middle)]));
    }

    public Drawing Finish()
    {
        double height = depth + Margin;
        Polygon Frame(double inset, LineWeight weight) => new(
            [new(inset, inset), new(width - inset, inset), new(width - inset, height - inset), new(inset, height - inset)],
            new Pen(Weight: weight));

        return new Drawing(
            width, height, [Frame(0.5, LineWeight.Heavy), Frame(2, LineWeight.Fine), .. shapes.Select(shape => shape(height))]);
    }

    private static List<string> Wrapped(string text, int letters)
    {
        var lines = new List<string>();
        IEnumerable<string> words = text.ReplaceLineEndings(", ").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        foreach (string word in words.SelectMany(word => word.Chunk(letters)).Select(piece => new string(piece)))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= letters)
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    /// <summary>Adds a strip to the plate, and returns how far below the top its middle lies.</summary>
    private double Advance(double strip)
    {
        depth += strip;
        return depth - (strip / 2);
    }
}
