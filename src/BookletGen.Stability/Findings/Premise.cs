namespace BookletGen.Stability.Findings;

/// <summary>One sentence that the verdict takes on trust, because the program cannot check it from her files.</summary>
/// <remarks>The id is unique among a vessel's premises and kept from release to release, so that booklets can be compared.</remarks>
internal sealed record Premise(string Id, string Text)
{
    /// <summary>Returns a list of one premise if the premise applies, and an empty list if not.</summary>
    public static Premise[] If(bool applies, string id, string text) => applies ? [new(id, text)] : [];

    /// <summary>Returns a premise that lists, after some opening words, the phrases that apply; none if no phrase does.</summary>
    public static Premise[] Listing(string id, string opening, string separator, params (bool Applies, string Words)[] phrases)
    {
        string[] listed = [.. phrases.Where(phrase => phrase.Applies).Select(phrase => phrase.Words)];
        return If(listed.Length > 0, id, $"{opening} {string.Join(separator, listed)}.");
    }
}
