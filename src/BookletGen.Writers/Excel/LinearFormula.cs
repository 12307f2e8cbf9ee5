namespace BookletGen.Writers.Excel;

/// <summary>Writes a formula on one line, with brackets wherever its built-up layout showed the grouping.</summary>
internal static class LinearFormula
{
    /// <summary>The operators that bind more loosely than a division.</summary>
    private const string LooseOperators = "=+-−<>≤≥≈";

    public static IEnumerable<TextRun> Of(MathNode node, TextStyle style = TextStyle.None) => node switch
    {
        MathText text => [new(text.Text, text.Italic ? style | TextStyle.Italic : style)],
        MathRow row => row.Parts.SelectMany((part, index) =>
            part is MathFraction && !StandsApart(row.Parts, index) ? Bracketed(part, style) : Of(part, style)),
        MathFraction fraction => [.. Operand(fraction.Numerator, style), new(" / ", style), .. Operand(fraction.Denominator, style)],
        MathRoot root => [new("√", style), .. root.Radicand is MathBrackets ? Of(root.Radicand, style) : Bracketed(root.Radicand, style)],
        MathScripts scripts =>
        [
            .. Operand(scripts.Base, style),
            .. Script(scripts.Subscript, "_", TextStyle.Subscript, style),
            .. Script(scripts.Superscript, "^", TextStyle.Superscript, style),
        ],
        MathBrackets brackets => Bracketed(brackets.Content, style),
        _ => throw new NotSupportedException($"No linear form for a {node.GetType().Name}."),
    };

    /// <summary>Writes a subscript or superscript. Excel has one level of them, so a script within a script follows a sign.</summary>
    private static IEnumerable<TextRun> Script(MathNode? script, string sign, TextStyle own, TextStyle outer) => (script, outer) switch
    {
        (null, _) => [],
        (_, TextStyle.None) => Of(script, own),
        _ => [new(sign, outer), .. Operand(script, outer)],
    };

    private static IEnumerable<TextRun> Operand(MathNode node, TextStyle style) =>
        IsSingle(node) ? Of(node, style) : Bracketed(node, style);

    private static IEnumerable<TextRun> Bracketed(MathNode node, TextStyle style) => [new("(", style), .. Of(node, style), new(")", style)];

    private static bool IsSingle(MathNode node) => node switch
    {
        MathText text => text.Text.Trim().All(letter => char.IsLetterOrDigit(letter) || letter is '.' or '°'),
        MathRow row => row.Parts is [var only] && IsSingle(only),
        _ => node is not MathFraction,
    };

    /// <summary>Whether a part of a formula has only sums and comparisons next to it, and so needs no brackets.</summary>
    private static bool StandsApart(IReadOnlyList<MathNode> parts, int index)
    {
        string Text(IEnumerable<MathNode> side) => string.Concat(side.Select(part => part is MathText text ? text.Text : "x")).Trim();
        char before = Text(parts.Take(index)).LastOrDefault('='), after = Text(parts.Skip(index + 1)).FirstOrDefault('=');
        return LooseOperators.Contains(before) && LooseOperators.Contains(after);
    }
}
