using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>Tests a tank's figures against the size of the hull, and its calibration against its figures.</summary>
internal static class TankAudit
{
    /// <summary>The share by which two tables' volumes may differ, since one may allow for structure and the other not.</summary>
    private const double VolumeTolerance = 0.025;

    /// <summary>The distance in metres by which two tables' centres may differ, besides a share of the tank's size.</summary>
    private const double CentreTolerance = 0.03;

    public static void CheckCapacity(TableFigure volume, TableFigure surface, double inertia, HullEnvelope hull, TableDiagnostics report)
    {
        if (volume.Value <= 0)
        {
            report.Error(volume.Source, $"{volume.Quote}, but must be more than zero", "give the volume when full, or remove the tank");
        }
        else if (volume.Value > hull.Length * hull.Beam * hull.Depth)
        {
            report.Error(
                volume.Source, $"{volume.Quote}, more than her whole hull holds",
                "if it is in litres, say so with `units: {volume: litres}`");
        }

        if (inertia > hull.Length * Math.Pow(hull.Beam, 3) / 12)
        {
            report.Error(
                surface.Source, $"{surface.Quote}, more than a free surface over her whole length and beam would give",
                "if it is in kilogram metres, say so with `units: {fsm: kg.m}`");
        }
    }

    /// <summary>Tests a sounding table, rising in sounding and volume, against the tank of the capacity table or hull model.</summary>
    public static void CheckCalibration(Tank tank, IReadOnlyList<SoundingRow> rows, HullEnvelope hull, TableDiagnostics report)
    {
        if (rows is not [.., var top]
            || !rows.All(row => hull.Check($"tank {tank.Id}", row.Lcg, row.Tcg, row.Vcg, HullEnvelope.Place.Within, report)))
        {
            return;
        }

        string remedy = $"check both; the tank is on line {tank.Source.Line} of {tank.Source.File}";
        double ratio = top.Volume.Value / tank.Volume;
        if (Math.Abs(ratio - 1) > VolumeTolerance + (Math.Min(top.Volume.Resolution, 0.01) / tank.Volume))
        {
            string cause =
                $"{top.Volume.Quote} at the greatest sounding of {tank.Id}, but its capacity is {top.Volume.AsWritten(tank.Volume)}";
            if (ratio is > 20 or < 0.005)
            {
                report.Error(top.Volume.Source, cause, "one may be in litres: say so with `units: {volume: litres}` in that table's entry");
                return;
            }

            report.WarnOfData(top.Volume.Source, cause, remedy);
        }
        else
        {
            double tolerance = CentreTolerance + (0.04 * Math.Cbrt(tank.Volume));
            foreach ((TableFigure centre, double full)
                in ((TableFigure, double)[])[(top.Lcg, tank.Centre.X), (top.Tcg, tank.Centre.Y), (top.Vcg, tank.Centre.Z)])
            {
                if (Math.Abs(centre.Value - full) > tolerance)
                {
                    report.WarnOfData(
                        centre.Source, $"{centre.Quote} with {tank.Id} full, but the tank table gives {centre.AsWritten(full)}", remedy);
                }
            }
        }

        CheckTrends(rows, tank.Volume, report);
        TableFigure widest = rows.Select(row => row.Inertia).MaxBy(inertia => inertia.Value)!;
        double stated = tank.GreatestFsm / tank.Sg;
        double rounding = Math.Min(widest.Resolution, 0.05) + 0.005;

        // The greatest surface may fall between two soundings, but none can be greater than the greatest.
        if (widest.Value > (1.04 * stated) + rounding
            || (rows.Count >= ColumnTrend.FewestRows && ratio > 0.9 && stated > (1.5 * widest.Value) + rounding))
        {
            report.WarnOfData(
                widest.Source,
                $"{widest.Quote} at its greatest for {tank.Id}, but the tank's `fsm` and `sg` give {widest.AsWritten(stated)}", remedy);
        }
    }

    /// <summary>Warns of a volume or centre that is off the trend of its neighbours. The free surface may change abruptly.</summary>
    private static void CheckTrends(IReadOnlyList<SoundingRow> rows, double volume, TableDiagnostics report)
    {
        double[] soundings = [.. rows.Select(row => row.Sounding.Value)];
        void Check(Func<SoundingRow, TableFigure> column, double least) =>
            ColumnTrend.WarnOfInnerOutliers(soundings, [.. rows.Select(column)], firstRow: 2, least, report);

        double shift = CentreTolerance + (0.05 * Math.Cbrt(volume));
        Check(row => row.Volume, 0.02 * volume);
        Check(row => row.Lcg, shift);
        Check(row => row.Tcg, shift);
        Check(row => row.Vcg, shift);
    }
}
