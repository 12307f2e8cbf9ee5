using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tables.Audit;

/// <summary>
/// At small heels KN = KM·sin φ, and a little more while her sides are upright at the waterline. A chine or a sponson near the
/// water upsets that for a row or two, so only a disagreement that runs through the table, or a gross one, is doubted.
/// </summary>
internal static class SlopeAudit
{
    /// <summary>The greatest heel at which KN still shows its initial slope.</summary>
    private const double SmallHeel = 15;

    /// <summary>Of KM.</summary>
    private const double Tolerance = 0.03;

    /// <summary>So many times the tolerance is more than any shape explains.</summary>
    private const double Gross = 5;

    public static void Check(Grid<double> grid, HydrostaticTable hydrostatics, Dimensions dimensions, TableDiagnostics report)
    {
        int first = grid.Columns[0] == 0 ? 1 : 0;
        Test[] tests =
        [
            .. from layer in grid.Layers
               from row in layer.Rows
               where grid.Columns[first] <= SmallHeel && !row.Values.Take(first + 2).Any(figure => report.HasReported(figure.Source))
               let upright = hydrostatics.Near(grid.Key, row.Key.Value, layer.Trim.Value)
               where upright is not null
               select Of(grid.Columns, row, first, upright, dimensions),
        ];
        Test[] high = [.. tests.Where(test => test.Excess > 1)];
        Test[] low = [.. tests.Where(test => test is { Excess: < -1, IsWallSided: true })];
        if (high.Length * 3 > tests.Length * 2 && high[0] is { Kn.Scale.Offset: > 0, Excess: > Gross } converted)
        {
            report.Error(
                converted.Kn.Source, converted.Disagreement.Cause, "it was taken as GZ: check the KG, or give `assumed_kg: 0` if it is KN");
            return;
        }

        Test[] found = high.Length * 3 > tests.Length * 2 ? high
            : low.Length * 3 > tests.Count(test => test.IsWallSided) * 2 && tests.Count(test => test.Excess < -1) * 3 > tests.Length * 2
                ? low
            : [.. high.Concat(low).Where(test => Math.Abs(test.Excess) > Gross)];
        Disagreement.Report(
            [.. tests.Except(found).Select(_ => (Disagreement?)null), .. found.Select(test => test.Disagreement)],
            "check that both tables are of this hull, in the same units and from the same baseline; if the levers are GZ, give "
            + "`assumed_kg`",
            report);
    }

    private static Test Of(IReadOnlyList<double> heels, GridLine row, int first, Hydrostatics upright, Dimensions dimensions)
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
        return new Test(kn, heel, upright.Kmt, (Slope(first) - upright.Kmt) / tolerance)
        {
            IsWallSided = halfBeam * heel.Tan < Math.Min(0.7 * body, freeboard) - (Math.Abs(upright.Trim) / 2),
        };
    }

    /// <param name="Kn">The first lever of a row.</param>
    /// <param name="Heel">Its heel.</param>
    /// <param name="Km">At its waterline.</param>
    /// <param name="Excess">Of its slope over KM, in tolerances.</param>
    private sealed record Test(TableFigure Kn, Angle Heel, double Km, double Excess)
    {
        public bool IsWallSided { get; init; }

        public Disagreement Disagreement =>
            new(Kn, $"KN at {Heel} is {Kn.Cell.Quoted}, but her KM of {Km:0.###} m there gives about {Kn.AsWritten(Km * Heel.Sin)}");
    }
}
