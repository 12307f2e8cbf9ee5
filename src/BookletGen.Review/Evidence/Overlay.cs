using BookletGen.Review.Pdf;

namespace BookletGen.Review.Evidence;

/// <summary>An annotation on a booklet, and the text beneath it; the text is null if the pages could not be laid out again.</summary>
internal sealed record Overlay(Annotation Annotation, IReadOnlyList<string>? Covered)
{
    private const int MostLetters = 100;

    /// <summary>Whether the annotation lies over something printed, or cannot be shown not to.</summary>
    public bool MayHide => Covered is not [];

    public override string ToString()
    {
        string text = string.Join(' ', Covered ?? []);
        string beneath = Covered switch
        {
            null => "see that it hides nothing",
            [] => "it lies over nothing printed",
            _ => $"it lies over \"{(text.Length > MostLetters ? text[..MostLetters] + "…" : text)}\"",
        };
        return $"Annotation on page {Annotation.Page} ({Annotation.Kind}): {beneath}";
    }
}
