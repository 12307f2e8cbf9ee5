namespace BookletGen.Stability.Threading;

/// <summary>Shares independent work among the cores.</summary>
internal static class ParallelWork
{
    /// <summary>
    /// The results in the order of their items, however many cores there are. Parallel LINQ does the same, but must be compiled
    /// for each type at run time, which takes longer than a small vessel's whole calculation.
    /// </summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        Parallel.For(0, results.Length, n => results[n] = work(items[n]));
        return results;
    }
}
