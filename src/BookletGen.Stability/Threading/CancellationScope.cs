namespace BookletGen.Stability.Threading;

/// <summary>
/// Makes a cancellation token known to a calculation and to every thread that the calculation starts, so that the engine's methods
/// need no token among their arguments. <see cref="ParallelWork"/> checks the token before each item.
/// </summary>
internal static class CancellationScope
{
    private static readonly AsyncLocal<CancellationToken> Current = new();

    /// <summary>The token of the enclosing <see cref="Run"/>; outside any, a token that is never cancelled.</summary>
    public static CancellationToken Token => Current.Value;

    /// <summary>Returns the result of a calculation, or throws <see cref="OperationCanceledException"/> if it was cancelled.</summary>
    public static T Run<T>(Func<T> work, CancellationToken token)
    {
        CancellationToken outer = Current.Value;
        Current.Value = token;
        try
        {
            token.ThrowIfCancellationRequested();
            T result = work();

            // A stage may have caught the cancellation and carried on, so the result of a cancelled calculation is never trusted.
            token.ThrowIfCancellationRequested();
            return result;
        }
        catch (Exception e) when (token.IsCancellationRequested && e is not OperationCanceledException)
        {
            // Parallel loops and the template engine wrap the cancellation in exceptions of their own.
            throw new OperationCanceledException("The work was cancelled.", e, token);
        }
        finally
        {
            Current.Value = outer;
        }
    }
}
