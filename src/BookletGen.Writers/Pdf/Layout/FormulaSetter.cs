namespace BookletGen.Writers.Pdf.Layout;

/// <summary>Lays out a formula with built-up fractions, roots and brackets. Proportions are in ems of the font size in use.</summary>
internal static class FormulaSetter
{
    private const double Size = 10.5;
    private const double Indent = 24;

    /// <summary>The height of a fraction's bar above the baseline, in ems. It is level with the minus sign.</summary>
    private const double Axis = 0.32;

    /// <summary>Lays out a formula. If too long for a line it breaks before an equals sign, and failing that is set smaller.</summary>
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
            FormulaBox part = Set(new MathRow(line), font);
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

    private static FormulaBox Set(MathNode node, Font font) => node switch
    {
        MathText text => Text(text.Text, (font with { Italic = text.Italic }).For(text.Text)),
        MathRow row => Row([.. row.Parts.Select(part => Set(part, font))]),
        MathFraction fraction => Fraction(Set(fraction.Numerator, font), Set(fraction.Denominator, font), font.Size),
        MathRoot root => Root(Set(root.Radicand, font), font.Size),
        MathScripts scripts => Scripts(scripts, font),
        MathBrackets brackets => Brackets(Set(brackets.Content, font), font),
        _ => throw new NotSupportedException($"No layout for a {node.GetType().Name}."),
    };

    private static FormulaBox Text(string text, Font font) =>
        new(font.Width(text), 0.8 * font.Size, 0.24 * font.Size, text.Length == 0 ? [] : [new TextMark(0, 0, text, font)]);

    private static FormulaBox Row(IReadOnlyList<FormulaBox> parts) =>
        parts.Aggregate(new FormulaBox(0, 0, 0, []), (row, part) => row.With(part, row.Width, 0));

    private static FormulaBox Fraction(FormulaBox above, FormulaBox below, double em)
    {
        double width = Math.Max(above.Width, below.Width) + (0.6 * em), bar = -Axis * em, gap = 0.14 * em;
        double upper = bar - gap - above.Descent, lower = bar + gap + below.Ascent;
        return new FormulaBox(width, above.Ascent - upper, lower + below.Descent,
        [
            above.At((width - above.Width) / 2, upper),
            PathMark.Line(0.1 * em, bar, width - (0.1 * em), bar, Line(em)),
            below.At((width - below.Width) / 2, lower),
        ]);
    }

    private static FormulaBox Root(FormulaBox inside, double em)
    {
        double sign = 0.75 * em, top = -inside.Ascent - (0.12 * em), foot = inside.Descent, width = sign + inside.Width + (0.15 * em);
        Point[] stroke =
            [new(0.05 * em, foot - (0.42 * em)), new(0.18 * em, foot - (0.5 * em)), new(0.38 * em, foot), new(0.65 * em, top),
                new(width, top)];
        return new FormulaBox(width + (0.1 * em), (0.08 * em) - top, foot, [new PathMark(stroke, Line(em)), inside.At(sign, 0)]);
    }

    private static FormulaBox Scripts(MathScripts scripts, Font font)
    {
        FormulaBox main = Set(scripts.Base, font), whole = main;
        Font small = font with { Size = font.Size * 0.72 };
        double x = main.Width + (0.04 * font.Size);
        if (scripts.Subscript is { } subscript)
        {
            whole = whole.With(Set(subscript, small), x, main.Descent - ((scripts.Superscript is null ? 0.06 : -0.03) * font.Size));
        }

        return scripts.Superscript is { } superscript ? whole.With(Set(superscript, small), x, (0.42 * font.Size) - main.Ascent) : whole;
    }

    private static FormulaBox Brackets(FormulaBox inside, Font font)
    {
        const int Steps = 16;
        double em = font.Size;
        bool isTall = inside.Ascent + inside.Descent >= 1.5 * em;
        return Row(isTall ? [Bracket(0.42, -0.3), inside, Bracket(0.05, 0.3)] : [Text("(", font), inside, Text(")", font)]);

        FormulaBox Bracket(double ends, double bulge) => inside with
        {
            Width = 0.47 * em,
            Marks = [new PathMark([.. Enumerable.Range(0, Steps + 1).Select(step => (double)step / Steps).Select(share => new Point(
                (ends + (bulge * 4 * share * (1 - share))) * em, double.Lerp(-inside.Ascent, inside.Descent, share)))], Line(em))],
        };
    }

    private static Stroke Line(double em) => new(0.058 * em);

    /// <summary>A part of a formula: its size, and its marks placed from the left end of its baseline.</summary>
    private sealed record FormulaBox(double Width, double Ascent, double Descent, IReadOnlyList<Mark> Marks)
    {
        public GroupMark At(double x, double baseline) => new(x, baseline, Marks);

        public FormulaBox With(FormulaBox part, double x, double y) => new(
            Math.Max(Width, x + part.Width), Math.Max(Ascent, part.Ascent - y), Math.Max(Descent, part.Descent + y),
            [.. Marks, part.At(x, y)]);
    }
}
