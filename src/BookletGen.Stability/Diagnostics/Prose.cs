namespace BookletGen.Stability.Diagnostics;

/// <summary>Small pieces of English that the engine's own sentences need.</summary>
internal static class Prose
{
    /// <summary>Such as "A, B and C".</summary>
    public static string List(IEnumerable<string> names) => names.Distinct().ToArray() switch
    {
        [] => "",
        [var only] => only,
        [.. var first, var last] => $"{string.Join(", ", first)} and {last}",
    };
}
