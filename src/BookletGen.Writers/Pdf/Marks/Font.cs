using BookletGen.Writers.Pdf.Fonts;

namespace BookletGen.Writers.Pdf.Marks;

/// <summary>The bundled typeface at a size in points, in one of its styles.</summary>
internal readonly record struct Font(double Size, bool Bold = false, bool Italic = false)
{
    public Typeface Face => Typeface.Of(Bold, Italic);

    public double Leading => Size * 1.28;

    /// <summary>The distance from the top of a line to its baseline, in points, which centres capitals and figures in the line.</summary>
    public double Baseline => (Leading / 2) + (Size * 0.3);

    public double Width(ReadOnlySpan<char> text) => Face.Advance(text) * Size;

    /// <summary>Returns the font for a word: upright if the word has one Greek letter, as the italic θ looks like another symbol.</summary>
    public Font For(string word) => Italic && word.Count(letter => letter is >= 'Ά' and <= 'ώ') == 1 ? this with { Italic = false } : this;

    /// <summary>Returns the font, made smaller if need be so that the text is no wider than the given width.</summary>
    public Font Fitting(string text, double width) =>
        Width(text) <= width ? this : this with { Size = Math.Max(Math.Floor(10 * Size * width / Width(text)) / 10, 1) };
}
