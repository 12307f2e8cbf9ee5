namespace BookletGen.Input.Tables.Layout;

/// <summary>The diagnostics of one table. One fault can spoil every row, so past a screenful they are no longer listed.</summary>
internal sealed class TableDiagnostics(DiagnosticList diagnostics)
{
    private const int MostErrors = 30;
    private const int MostDoubts = 12;

    private readonly int errorsBefore = diagnostics.ErrorCount;
    private readonly HashSet<Source> questioned = [];
    private int errors;
    private int doubts;

    /// <summary>Any error has been found since the table was begun.</summary>
    public bool Failed => diagnostics.ErrorCount > errorsBefore;

    public void Error(Source source, string cause, string remedy)
    {
        if (errors > MostErrors)
        {
            return;
        }

        int listed = diagnostics.Count;
        questioned.Add(source);
        if (errors < MostErrors)
        {
            diagnostics.Error(source, cause, remedy);
        }
        else
        {
            diagnostics.Error(
                new Source(source.File), "this table has more errors than are listed", "mend those above, which may cause the rest");
        }

        errors += errors == MostErrors ? 1 : diagnostics.Count - listed;
    }

    /// <summary>A place that is already in question is not doubted again.</summary>
    public void WarnOfData(Source source, string cause, string remedy)
    {
        if (!questioned.Add(source))
        {
            return;
        }

        if (++doubts <= MostDoubts)
        {
            diagnostics.WarnOfData(source, cause, remedy);
        }
        else
        {
            diagnostics.WarnOfData(
                new Source(source.File), "this table has more doubtful figures than are listed", "check all of it against its source");
        }
    }

    public void Warn(Source source, string cause, string remedy) => diagnostics.Warn(source, cause, remedy);

    public bool HasReported(Source source) => questioned.Contains(source);
}
