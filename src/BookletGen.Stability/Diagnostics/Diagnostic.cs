namespace BookletGen.Stability.Diagnostics;

/// <summary>A message about the input. The cause and remedy are in lower case, with no full stop. An error stops the work.</summary>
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

/// <summary>A place in the user's files. The engine only carries it, to say where a refused value came from.</summary>
/// <param name="File">The path, relative to the vessel's folder.</param>
/// <param name="Line">The line from 1, or the row of a worksheet; 0 for the file as a whole.</param>
/// <param name="Column">The column from 1, in characters or in cells; 0 for the line as a whole.</param>
[NotInput]
internal readonly record struct Source(string File, int Line = 0, int Column = 0)
{
    /// <summary>The worksheet, where the file is a workbook.</summary>
    public string? Sheet { get; init; }

    public override string ToString() =>
        File + (Sheet is null ? "" : $"[{Sheet}]") + (Line > 0 ? $":{Line}" : "") + (Line > 0 && Column > 0 ? $":{Column}" : "");
}
