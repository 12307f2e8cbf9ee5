using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>A figure that does not fit with others.</summary>
internal sealed record Disagreement(TableFigure Figure, string Cause)
{
    private const int MostApart = 3;

    /// <summary>Doubts a few one by one, as slips. More have a common cause, and are doubted once.</summary>
    /// <param name="tests">Null for each that passed.</param>
    /// <param name="commonRemedy">What to try if there are many.</param>
    /// <param name="report">Receives the doubts.</param>
    public static void Report(IReadOnlyList<Disagreement?> tests, string commonRemedy, TableDiagnostics report)
    {
        Disagreement[] found = [.. tests.OfType<Disagreement>()];
        if (found.Length > MostApart || (found.Length > 1 && found.Length == tests.Count))
        {
            report.WarnOfData(
                found[0].Figure.Source, $"{found[0].Cause}; likewise in {found.Length - 1} more of {tests.Count} places", commonRemedy);
            return;
        }

        foreach (Disagreement one in found)
        {
            report.WarnOfData(one.Figure.Source, one.Cause, "check these against the source of the table");
        }
    }
}
