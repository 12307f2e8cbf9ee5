namespace BookletGen.Input.Tables.Notation;

/// <summary>Brings the ways of typing one thing to a single form, for comparing.</summary>
internal static class NormalText
{
    /// <summary>In lower case, with typographic signs, superscripts and full-width characters as their plain equals.</summary>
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

    /// <summary>Folded, and with only letters, digits and the signs that are units.</summary>
    public static string Squash(string text) =>
        string.Concat(Fold(text).Where(c => char.IsLetterOrDigit(c) || c is '°' or '%' or '\'' or '"'));

    /// <summary>Stands for the angle of an opening that no heel immerses.</summary>
    public static bool IsNever(string text) => Fold(text) is "never" or "dry";

    /// <summary>A cell that says in so many marks that it is empty.</summary>
    public static bool IsPlaceholder(string text) =>
        Fold(text) is "" or "-" or "--" or "---" or "?" or "n/a" or "na" or "n.a." or "(-)" or "[-]";
}
