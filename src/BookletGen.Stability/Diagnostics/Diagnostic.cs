namespace BookletGen.Stability.Diagnostics;

/// <summary>Something the user should know about the input: where it is, what is wrong, and what to try.</summary>
/// <param name="Severity">An error stops the work.</param>
/// <param name="Source">The place to look.</param>
/// <param name="Cause">What is wrong, in lower case and without a full stop.</param>
/// <param name="Remedy">What to try, in the same form.</param>
internal sealed record Diagnostic(Severity Severity, Source Source, string Cause, string Remedy)
{
    /// <summary>Whether this is a warning that the data itself is unlikely. The booklet lists these for the reviewer.</summary>
    public bool DoubtsData { get; init; }

    public override string ToString() => $"{Source}: {(Severity == Severity.Error ? "error" : "warning")}: {Cause}\n    {Remedy}";
}

internal enum Severity
{
    Warning,
    Error,
}
