using BookletGen.Application.Common;

namespace BookletGen.Application.Tests;

internal static class JobAssert
{
    /// <summary>Asserts that a job gives no result and just one error, which holds the given words. Returns the error.</summary>
    public static Diagnostic Refused(Func<JobContext, object?> run, string words)
    {
        var job = new JobContext();
        Assert.Null(run(job));
        Diagnostic error = Assert.Single(job.Diagnostics, diagnostic => diagnostic.Severity == Severity.Error);
        Assert.Contains(words, error.ToString(), StringComparison.Ordinal);
        return error;
    }
}

/// <summary>Passes each report of progress to an action at once, on the thread that makes it.</summary>
internal sealed class ProgressAction(Action<double> action) : IProgress<double>
{
    public void Report(double value) => action(value);
}
