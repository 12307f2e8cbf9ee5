using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>
/// Tests KN at small heels against KM·sin φ, which it exceeds a little while the sides are upright at the waterline. A chine or sponson
/// upsets that for a row or two, so only a disagreement that runs through the table, or a gross one, is reported.
/// </summary>
internal static class SlopeAudit
{
    /// <summary>The greatest heel at which KN still shows its initial slope.</summary>
    private const double SmallHeel = 15;

    /// <summary>The tolerance on the initial slope of KN, as a fraction of KM.</summary>
    private const double Tolerance = 0.03;

    /// <summary>The multiple of the tolerance beyond which no shape of hull explains a disagreement.</summary>
    private const double Gross = 5;

    public static void Check(Grid<double> grid, HydrostaticTable hydrostatics, Dimensions dimensions, TableDiagnostics report)
    {
        int first = grid.Columns[0] == 0 ? 1 : 0;
        SlopeTest[] tests =
        [
            .. from layer in grid.Layers
               from row in layer.Rows
               where grid.Columns[first] <= SmallHeel && !row.Values.Take(first + 2).Any(figure => report.HasReported(figure.Source))
               let upright = hydrostatics.Near(grid.Key, row.Key.Value, layer.Trim.Value)
               where upright is not null
               select Of(grid.Columns, row, first, upright, dimensions),
        ];
        SlopeTest[] high = [.. tests.Where(test => test.Excess > 1)];
        SlopeTest[] low = [.. tests.Where(test => test is { Excess: < -1, IsWallSided: true })];
        bool mostlyHigh = high.Length * 3 > tests.Length * 2;
        bool mostlyLow = low.Length * 3 > tests.Count(test => test.IsWallSided) * 2
            && tests.Count(test => test.Excess < -1) * 3 > tests.Length * 2;
        if (mostlyHigh && high[0] is { Kn.Scale.Offset: > 0, Excess: > Gross } converted)
        {
            report.Error(
                converted.Kn.Source, converted.Disagreement.Cause, "it was taken as GZ: check the KG, or give `assumed_kg: 0` if it is KN");
            return;
        }

        SlopeTest[] found = [.. high.Concat(low).Where(test => Math.Abs(test.Excess) > Gross)];
        if (mostlyHigh || mostlyLow)
        {
            found = mostlyHigh ? high : low;
        }

        Disagreement.Report(
            [.. tests.Except(found).Select(_ => (Disagreement?)null), .. found.Select(test => test.Disagreement)],
            "check that both tables are of this hull, in the same units and from the same baseline; if the levers are GZ, give "
            + "`assumed_kg`",
            report);
    }

    private static SlopeTest Of(IReadOnlyList<double> heels, GridLine row, int first, Hydrostatics upright, Dimensions dimensions)
    {
        double Slope(int n) => (row.Values[n].Value - (first == 1 ? row.Values[0].Value : 0)) / Angle.FromDegrees(heels[n]).Sin;

        (TableFigure kn, Angle heel) = (row.Values[first], Angle.FromDegrees(heels[first]));
        double bend = first + 1 < heels.Count && heels[first + 1] <= 3 * SmallHeel ? Math.Abs(Slope(first + 1) - Slope(first)) : 0;
        double tolerance =
            (Math.Abs(upright.Kmt) * (Tolerance + (heel.Tan * heel.Tan))) + bend + (Math.Min(kn.Resolution, 0.01) / heel.Sin);

        // Once a bilge lifts or the deck edge dips, KN falls away by any amount.
        double halfBeam = (dimensions.Beam ?? Math.Sqrt(12 * Math.Abs(upright.Kmt * upright.Draught))) / 2;
        double freeboard = (dimensions.Depth ?? double.PositiveInfinity) - upright.Draught;
        double body = 2 * (upright.Draught - (upright.Vcb ?? (0.6 * upright.Draught)));
        bool isWallSided = halfBeam * heel.Tan < Math.Min(0.7 * body, freeboard) - (Math.Abs(upright.Trim) / 2);
        return new SlopeTest(kn, heel, upright.Kmt, (Slope(first) - upright.Kmt) / tolerance, isWallSided);
    }

    /// <summary>A row's first lever compared with KM. <paramref name="Excess"/> is how far KN/sin φ exceeds KM, in tolerances.</summary>
    private sealed record SlopeTest(TableFigure Kn, Angle Heel, double Km, double Excess, bool IsWallSided)
    {
        public Disagreement Disagreement =>
            new(Kn, $"KN at {Heel} is {Kn.Cell.Quoted}, but her KM of {Km:0.###} m there gives about {Kn.AsWritten(Km * Heel.Sin)}");
    }
}
