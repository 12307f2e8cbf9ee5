using BookletGen.Writers.Pdf.Fonts;

namespace BookletGen.Writers.Pdf.Layout;

/// <summary>Sets a formula with built-up fractions, roots and brackets. Proportions are in ems of the size at hand.</summary>
internal static class FormulaSetter
{
    private const double Size = 10.5;
    private const double Indent = 24;

    /// <summary>The height of a fraction's bar above the baseline: that of the minus sign.</summary>
    private const double Axis = 0.32;

    /// <summary>A formula too long for a line breaks before an equals sign, and failing that is set smaller.</summary>
    public static MarkBox Set(MathNode formula, double width)
    {
        double room = width - Indent;
        List<List<MathNode>> lines = [[]];
        foreach (List<MathNode> side in Sides(formula))
        {
            if (lines[^1].Count > 0 && Set(new MathRow([.. lines[^1], .. side]), new Font(Size)).Width > room)
            {
                lines.Add([]);
            }

            lines[^1].AddRange(side);
        }

        double widest = lines.Max(line => Set(new MathRow(line), new Font(Size)).Width);
        var font = new Font(widest <= room ? Size : Math.Floor(10 * Size * room / widest) / 10);
        return MarkBox.Stack(lines.Select((line, index) =>
        {
            Part part = Set(new MathRow(line), font);
            double top = index == 0 ? 0 : 4;
            return new MarkBox(top + part.Ascent + part.Descent, [part.At(Indent, top + part.Ascent)]);
        }));
    }

    private static List<List<MathNode>> Sides(MathNode formula)
    {
        List<List<MathNode>> sides = [[]];
        foreach (MathNode node in Flatten(formula))
        {
            if (node is not MathText text)
            {
                sides[^1].Add(node);
                continue;
            }

            string[] stretches = text.Text.Split('=');
            sides[^1].Add(text with { Text = stretches[0] });
            sides.AddRange(stretches.Skip(1).Select(stretch => new List<MathNode> { text with { Text = "=" + stretch } }));
        }

        return sides;

        static IEnumerable<MathNode> Flatten(MathNode node) => node is MathRow row ? row.Parts.SelectMany(Flatten) : [node];
    }

    private static Part Set(MathNode node, Font font) => node switch
    {
        MathText text => Text(text.Text, (font with { Italic = text.Italic }).For(text.Text)),
        MathRow row => Row([.. row.Parts.Select(part => Set(part, font))]),
        MathFraction fraction => Fraction(Set(fraction.Numerator, font), Set(fraction.Denominator, font), font.Size),
        MathRoot root => Root(Set(root.Radicand, font), font.Size),
        MathScripts scripts => Scripts(scripts, font),
        MathBrackets brackets => Brackets(Set(brackets.Content, font), font),
        _ => throw new NotSupportedException($"No layout for a {node.GetType().Name}."),
    };

    private static Part Text(string text, Font font) =>
        new(font.Width(text), 0.8 * font.Size, 0.24 * font.Size, text.Length == 0 ? [] : [new TextMark(0, 0, text, font)]);

    private static Part Row(IReadOnlyList<Part> parts) => parts.Aggregate(new Part(0, 0, 0, []), (row, part) => new Part(
        row.Width + part.Width, Math.Max(row.Ascent, part.Ascent), Math.Max(row.Descent, part.Descent),
        [.. row.Marks, part.At(row.Width, 0)]));

    private static Part Fraction(Part above, Part below, double em)
    {
        double width = Math.Max(above.Width, below.Width) + (0.6 * em), bar = -Axis * em, gap = 0.14 * em;
        double upper = bar - gap - above.Descent, lower = bar + gap + below.Ascent;
        return new Part(width, above.Ascent - upper, lower + below.Descent,
        [
            above.At((width - above.Width) / 2, upper),
            PathMark.Line(0.1 * em, bar, width - (0.1 * em), bar, Line(em)),
            below.At((width - below.Width) / 2, lower),
        ]);
    }

    private static Part Root(Part inside, double em)
    {
        double sign = 0.75 * em, top = -inside.Ascent - (0.12 * em), foot = inside.Descent, width = sign + inside.Width + (0.15 * em);
        Point[] stroke =
            [new(0.05 * em, foot - (0.42 * em)), new(0.18 * em, foot - (0.5 * em)), new(0.38 * em, foot), new(0.65 * em, top),
                new(width, top)];
        return new Part(width + (0.1 * em), (0.08 * em) - top, foot, [new PathMark(stroke, Line(em)), inside.At(sign, 0)]);
    }

    private static Part Scripts(MathScripts scripts, Font font)
    {
        Part main = Set(scripts.Base, font), whole = main;
        Font small = font with { Size = font.Size * 0.72 };
        Attach(scripts.Subscript, main.Descent - ((scripts.Superscript is null ? 0.06 : -0.03) * font.Size));
        Attach(scripts.Superscript, (0.42 * font.Size) - main.Ascent);
        return whole;

        void Attach(MathNode? node, double y)
        {
            if (node is not null)
            {
                Part script = Set(node, small);
                double x = main.Width + (0.04 * font.Size);
                whole = new Part(
                    Math.Max(whole.Width, x + script.Width),
                    Math.Max(whole.Ascent, script.Ascent - y),
                    Math.Max(whole.Descent, script.Descent + y),
                    [.. whole.Marks, script.At(x, y)]);
            }
        }
    }

    private static Part Brackets(Part inside, Font font)
    {
        const int Steps = 16;
        double em = font.Size;
        if (inside.Ascent + inside.Descent < 1.5 * em)
        {
            return Row([Text("(", font), inside, Text(")", font)]);
        }

        return Row([Bracket(0.42, -0.3), inside, Bracket(0.05, 0.3)]);

        Part Bracket(double ends, double bulge) => inside with
        {
            Width = 0.47 * em,
            Marks = [new PathMark([.. Enumerable.Range(0, Steps + 1).Select(step => (double)step / Steps).Select(share => new Point(
                (ends + (bulge * 4 * share * (1 - share))) * em, double.Lerp(-inside.Ascent, inside.Descent, share)))], Line(em))],
        };
    }

    private static Stroke Line(double em) => new(0.058 * em);

    /// <summary>Marks about the left end of a baseline.</summary>
    private sealed record Part(double Width, double Ascent, double Descent, IReadOnlyList<Mark> Marks)
    {
        public GroupMark At(double x, double baseline) => new(x, baseline, Marks);
    }
}
