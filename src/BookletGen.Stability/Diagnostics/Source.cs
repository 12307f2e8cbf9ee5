namespace BookletGen.Stability.Diagnostics;

/// <summary>A place in the user's files. The engine only carries it, to say where a refused value came from.</summary>
/// <param name="File">The path, relative to the vessel's folder.</param>
/// <param name="Line">The line from 1, or the row of a worksheet; 0 for the file as a whole.</param>
/// <param name="Column">The column from 1, in characters or in cells; 0 for the line as a whole.</param>
internal readonly record struct Source(string File, int Line = 0, int Column = 0)
{
    /// <summary>The worksheet, where the file is a workbook.</summary>
    public string? Sheet { get; init; }

    public override string ToString() =>
        File + (Sheet is null ? "" : $"[{Sheet}]") + (Line > 0 ? $":{Line}" : "") + (Line > 0 && Column > 0 ? $":{Column}" : "");
}
