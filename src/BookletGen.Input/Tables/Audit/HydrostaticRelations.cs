using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>Tests the columns of a hydrostatic table against each other.</summary>
internal static class HydrostaticRelations
{
    /// <summary>The relative tolerance on TPC, for the shell and appendages that some programs count only in the displacement.</summary>
    private const double TpcTolerance = 0.05;

    /// <summary>The tolerance on the LCF, as a fraction of the LBP.</summary>
    private const double LcfTolerance = 0.02;

    /// <summary>The relative tolerance on MCT. It covers an MCT that is taken over the waterline length and not the LBP.</summary>
    private const double MctTolerance = 0.3;

    public static void Check(IReadOnlyList<Layer<HydrostaticRow>> layers, HullEnvelope hull, TableDiagnostics report)
    {
        // Leave out a row that has already been reported: it would only make its neighbours look wrong.
        bool IsSound(HydrostaticRow row) => !row.Figures.Any(figure => figure is not null && report.HasReported(figure.Source));
        static bool GainShows(HydrostaticRow a, HydrostaticRow b) =>
            100 * a.Tpc?.Value * (b.Draught.Value - a.Draught.Value) > 40 * Math.Min(a.Displacement.Resolution, 1);

        HydrostaticRow[][] sound = [.. layers.Select(layer => layer.Rows.Where(IsSound).ToArray())];
        Disagreement.Report(
            [.. Steps(sound, GainShows).Select(TestTpc)],
            "check both columns and their units: one may be in kilograms and the other in tonnes", report);
        Disagreement.Report(
            [.. Steps(sound, (a, b) => b.Displacement.Value > 1.03 * a.Displacement.Value).Select(step => TestLcf(step, hull.Lbp))],
            "check that LCB and LCF have the same origin and sign, and have not changed places", report);
        Disagreement.Report(
            [.. sound.SelectMany(rows => rows).Select(row => TestMct(row, hull))],
            "check its unit, which should be t·m per centimetre, and `lbp`", report);
    }

    /// <summary>Returns pairs of rows far enough apart that rounding does not swamp the difference between them.</summary>
    private static IEnumerable<(HydrostaticRow, HydrostaticRow)> Steps(
        HydrostaticRow[][] layers, Func<HydrostaticRow, HydrostaticRow, bool> areApart)
    {
        foreach (HydrostaticRow[] rows in layers)
        {
            for (int from = 0, to = 1; to < rows.Length; to++)
            {
                if (rows[to].Displacement.Value > rows[from].Displacement.Value && areApart(rows[from], rows[to]))
                {
                    yield return (rows[from], rows[to]);
                    from = to;
                }
            }
        }
    }

    /// <summary>Tests the displacement gained between two rows against their TPC: dΔ/dT = 100·TPC.</summary>
    private static Disagreement? TestTpc((HydrostaticRow Lower, HydrostaticRow Upper) step)
    {
        if (step is not ({ Tpc: { } a } lower, { Tpc: { } b } upper))
        {
            return null;
        }

        double rise = upper.Draught.Value - lower.Draught.Value;
        double gain = upper.Displacement.Value - lower.Displacement.Value;
        double implied = gain / (100 * rise);
        double rounding =
            b.Resolution + ((upper.Displacement.Resolution + (0.001 * upper.Displacement.Value) + (0.1 * implied)) / (100 * rise));
        double tolerance = Math.Abs(a.Value - b.Value) + (TpcTolerance * Math.Max(a.Value, b.Value) * Coarseness(step)) + rounding;
        return Math.Abs(implied - ((a.Value + b.Value) / 2)) <= tolerance ? null : new Disagreement(
            upper.Displacement,
            $"{upper.Displacement.Quote}, but `{b.Scale.Heading}` and the row {lower.Displacement.SeenFrom(upper.Displacement)} give about "
            + upper.Displacement.AsWritten(lower.Displacement.Value + (50 * rise * (a.Value + b.Value))));
    }

    /// <summary>Tests the LCF against the change of LCB between two rows: d(Δ·LCB)/dΔ = LCF, since buoyancy is added there.</summary>
    private static Disagreement? TestLcf((HydrostaticRow Lower, HydrostaticRow Upper) step, double lbp)
    {
        (HydrostaticRow lower, HydrostaticRow upper) = step;
        double leverage = lower.Displacement.Value / (upper.Displacement.Value - lower.Displacement.Value);
        double implied = upper.Lcb.Value + (leverage * (upper.Lcb.Value - lower.Lcb.Value));
        bool isSchematic = lower.Lcb.Value == upper.Lcb.Value && lower.Lcf.Value == upper.Lcf.Value;
        double tolerance = Math.Abs(upper.Lcf.Value - lower.Lcf.Value) + (LcfTolerance * lbp * (isSchematic ? 3 : Coarseness(step)))
            + (Math.Min(upper.Lcb.Resolution, 0.1) * (1 + leverage));
        return Math.Abs(implied - ((lower.Lcf.Value + upper.Lcf.Value) / 2)) <= tolerance ? null : new Disagreement(
            upper.Lcf,
            $"{upper.Lcf.Quote}, but the change in `{upper.Lcb.Scale.Heading}` from the row {lower.Lcb.SeenFrom(upper.Lcb)} needs "
            + $"about {upper.Lcf.AsWritten(implied)}");
    }

    /// <summary>Tests a row's MCT against its KML: MCT = Δ·GML/(100·L), with G anywhere from the keel to the deck.</summary>
    private static Disagreement? TestMct(HydrostaticRow row, HullEnvelope hull)
    {
        if (row.Mct is not { } mct || row.MctFromKml(hull.Lbp) is not { } implied)
        {
            return null;
        }

        double allowanceForKg = row.Displacement.Value * hull.Depth / (100 * hull.Lbp);
        return Math.Abs(mct.Value - implied) > (MctTolerance * Math.Max(implied, mct.Value)) + mct.Resolution + allowanceForKg
            ? new Disagreement(mct, $"{mct.Quote}, but `{row.Kml!.Scale.Heading}` gives about {mct.AsWritten(implied)}")
            : null;
    }

    /// <summary>Returns a factor on tolerances: 1 for close rows, and up to 3 as more of the hull's shape can hide between them.</summary>
    private static double Coarseness((HydrostaticRow Lower, HydrostaticRow Upper) step) =>
        Math.Min(3, step.Upper.Displacement.Value / step.Lower.Displacement.Value);
}
