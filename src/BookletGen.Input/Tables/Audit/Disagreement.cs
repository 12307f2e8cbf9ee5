using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>A figure that does not fit the vessel's other figures, with the cause to report.</summary>
internal sealed record Disagreement(TableFigure Figure, string Cause)
{
    private const int MostListed = 3;

    /// <summary>Warns of a few disagreements one by one, as typing slips; of many, which have a common cause, only once.</summary>
    /// <remarks>A null among the <paramref name="tests"/> is a figure that passed.</remarks>
    public static void Report(IReadOnlyList<Disagreement?> tests, string commonRemedy, TableDiagnostics report)
    {
        Disagreement[] found = [.. tests.OfType<Disagreement>()];
        if (found.Length > MostListed || (found.Length > 1 && found.Length == tests.Count))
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
