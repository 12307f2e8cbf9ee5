namespace BookletGen.Stability.Threading;

/// <summary>Shares independent work among the cores.</summary>
internal static class ParallelWork
{
    /// <summary>
    /// Applies a function to each item in parallel, and returns the results in the items' order. No further item is started once the
    /// <see cref="CancellationScope"/> is cancelled. Parallel LINQ is avoided because compiling it for each type at run time takes
    /// longer than a small vessel's whole calculation.
    /// </summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        var options = new ParallelOptions { CancellationToken = CancellationScope.Token };
        Parallel.For(0, results.Length, options, n => results[n] = work(items[n]));
        return results;
    }
}
