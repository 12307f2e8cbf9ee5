namespace BookletGen;

/// <summary>A vessel or booklet cannot be used as it was given. Every problem that was found is listed.</summary>
public sealed class VesselInputException : Exception
{
    internal VesselInputException(IEnumerable<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error))) =>
        Errors = [.. diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error).Select(BookletGen.Message.Of)];

    /// <summary>The errors that were found; there is always at least one.</summary>
    public IReadOnlyList<Message> Errors { get; }
}

/// <summary>An error or a warning about a vessel's files.</summary>
/// <param name="File">The file's path: from a <see cref="VesselReport"/>, relative to her main file's folder.</param>
/// <param name="Line">The line number, from 1; 0 for the file as a whole.</param>
/// <param name="Cause">What is wrong.</param>
/// <param name="Remedy">What to try.</param>
public sealed record Message(string File, int Line, string Cause, string Remedy)
{
    internal static Message Of(Diagnostic diagnostic) =>
        new(diagnostic.Source.File, diagnostic.Source.Line, diagnostic.Cause, diagnostic.Remedy);
}
