using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>Tests the coordinates in a table against the size of the vessel.</summary>
internal static class PositionAudit
{
    /// <summary>Warns of a coordinate that is outside her, and refuses one that is far outside. Returns whether all are inside.</summary>
    public static bool Check(
        this HullEnvelope hull, string what, TableFigure? x, TableFigure? y, TableFigure? z, HullEnvelope.Place place,
        TableDiagnostics report) =>
        Check(what, x, hull.X, HullEnvelope.OriginRemedy, report)
        & Check(what, y, hull.Y, "check the figure and its unit, and `beam`", report)
        & Check(what, z, hull.Z(place), HullEnvelope.HeightRemedy, report);

    private static bool Check(string what, TableFigure? figure, Interval range, string remedy, TableDiagnostics report)
    {
        if (figure is null || range.Contains(figure.Value))
        {
            return true;
        }

        string cause = $"{figure.Quote}, which puts {what} outside the vessel: expected from {figure.AsWritten(range.Least)} to "
            + $"{figure.AsWritten(range.Greatest)}";
        bool isFar = Math.Abs(figure.Value - range.Middle) > 0.6 * range.Length;
        report.ErrorOrWarnOfData(isFar, figure.Source, cause, remedy);
        return false;
    }
}
