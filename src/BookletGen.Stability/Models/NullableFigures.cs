namespace BookletGen.Stability.Models;

internal static class NullableFigures
{
    /// <summary>Returns the least of some figures; null if there are none, or if any is missing.</summary>
    public static double? LeastOfAll(this IEnumerable<double?> figures) =>
        figures.ToArray() is var all && !all.Contains(null) ? all.Min() : null;
}
