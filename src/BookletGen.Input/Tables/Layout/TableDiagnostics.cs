namespace BookletGen.Input.Tables.Layout;

/// <summary>Collects the errors and warnings of one table. One fault can spoil every row, so only a screenful of each is listed.</summary>
internal sealed class TableDiagnostics(DiagnosticList diagnostics)
{
    private const int MostErrors = 30;
    private const int MostWarnings = 12;

    private readonly int errorsBefore = diagnostics.ErrorCount;
    private readonly HashSet<Source> reported = [];
    private int errors;
    private int warnings;

    /// <summary>Whether any error has been reported since the reading of the table began.</summary>
    public bool Failed => diagnostics.ErrorCount > errorsBefore;

    public void Error(Source source, string cause, string remedy)
    {
        if (errors < MostErrors)
        {
            int listed = diagnostics.Count;
            reported.Add(source);
            diagnostics.Error(source, cause, remedy);
            errors += diagnostics.Count - listed;
        }
        else if (errors == MostErrors)
        {
            reported.Add(source);
            diagnostics.Error(new(source.File), "this table has more errors than are listed", "mend those above, which may cause the rest");
            errors++;
        }
    }

    /// <summary>Warns that a figure may be wrong, unless an error or such a warning has already been reported at the same cell.</summary>
    public void WarnOfData(Source source, string cause, string remedy)
    {
        if (!reported.Add(source))
        {
            return;
        }

        if (++warnings <= MostWarnings)
        {
            diagnostics.WarnOfData(source, cause, remedy);
        }
        else
        {
            diagnostics.WarnOfData(
                new Source(source.File), "this table has more doubtful figures than are listed", "check all of it against its source");
        }
    }

    public void ErrorOrWarnOfData(bool isError, Source source, string cause, string remedy)
    {
        if (isError)
        {
            Error(source, cause, remedy);
        }
        else
        {
            WarnOfData(source, cause, remedy);
        }
    }

    public void Warn(Source source, string cause, string remedy) => diagnostics.Warn(source, cause, remedy);

    public bool HasReported(Source source) => reported.Contains(source);
}
