namespace BookletGen.Stability.Diagnostics;

/// <summary>Small pieces of English that the engine's own sentences need.</summary>
internal static class Prose
{
    /// <summary>Joins names as "A, B and C". They are sorted, so that reordering a file rewords nothing.</summary>
    public static string List(IEnumerable<string> names) => names.Distinct().Order(StringComparer.Ordinal).ToArray() switch
    {
        [] => "",
        [var only] => only,
        [.. var first, var last] => $"{string.Join(", ", first)} and {last}",
    };
}
