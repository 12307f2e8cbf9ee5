namespace BookletGen.Input.Tables.Notation;

/// <summary>Normalises the text of cells, so that different ways of typing the same thing compare equal.</summary>
internal static class NormalText
{
    /// <summary>Returns text "folded": in lower case, with typographic signs, superscripts and full-width characters made plain.</summary>
    public static string Fold(string text) => string.Create(text.Length, text, (folded, source) =>
    {
        for (int n = 0; n < source.Length; n++)
        {
            folded[n] = char.ToLowerInvariant(source[n] switch
            {
                '−' or (>= '‐' and <= '—') => '-',
                '’' or '′' => '\'',
                '″' => '"',
                'º' or '˚' => '°',
                '²' => '2',
                '³' => '3',
                '⁴' => '4',
                '∆' => 'Δ',
                'ϕ' => 'φ',
                >= '！' and <= '～' => (char)(source[n] - '！' + '!'),
                var other => other,
            });
        }
    });

    /// <summary>Returns text "squashed": in plain lower case, with only its letters, its digits and the unit signs °, %, ' and ".</summary>
    public static string Squash(string text) =>
        string.Concat(Fold(text).Where(c => char.IsLetterOrDigit(c) || c is '°' or '%' or '\'' or '"'));

    /// <summary>Returns whether a cell says "never" or "dry", in place of the angle of an opening that no heel immerses.</summary>
    public static bool IsNever(string text) => Fold(text) is "never" or "dry";

    /// <summary>Returns whether a cell is empty or holds only a mark for "no value", such as a dash or "n/a".</summary>
    public static bool IsPlaceholder(string text) =>
        Fold(text) is "" or "-" or "--" or "---" or "?" or "n/a" or "na" or "n.a." or "(-)" or "[-]";
}
