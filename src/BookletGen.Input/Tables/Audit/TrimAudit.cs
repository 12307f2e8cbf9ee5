using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>Tests the hydrostatics of each trim against those of the others.</summary>
internal static class TrimAudit
{
    public static void Check(IReadOnlyList<Layer<HydrostaticRow>> layers, double lbp, TableDiagnostics report)
    {
        var repeated = new HashSet<double>();
        foreach (Layer<HydrostaticRow>[] same in layers.GroupBy(Fingerprint).Select(group => group.ToArray()))
        {
            foreach (Layer<HydrostaticRow> copy in same.Skip(1).Where(copy => AreFarApart(same[0], copy, lbp)))
            {
                repeated.UnionWith([same[0].Trim.Value, copy.Trim.Value]);
                report.Error(
                    copy.Rows[0].Lcb.Source with { Column = 0 },
                    $"the table for trim {copy.Trim.Written} repeats that for trim {same[0].Trim.Written} "
                    + $"{same[0].Rows[0].Lcb.SeenFrom(copy.Rows[0].Lcb)}, but the LCB must move with trim",
                    "export each trim again, or leave the wrong one out");
            }
        }

        Layer<HydrostaticRow>[] distinct = [.. layers.Where(layer => !repeated.Contains(layer.Trim.Value))];
        string?[] faults = [.. distinct.Zip(distinct.Skip(1), (head, stern) => WrongWay(head, stern, lbp))];
        if (faults.Length > 0 && faults.All(fault => fault is not null))
        {
            report.Error(
                Middle(distinct[1]).Lcb.Source, faults[0]!,
                "the sign of trim seems wrong: check `trim_positive` (`stern` or `head`) and `x_positive` under `axes`");
            return;
        }

        foreach ((int n, string? fault) in faults.Index().Where(pair => pair.Item is not null))
        {
            report.Error(Middle(distinct[n + 1]).Lcb.Source, fault!, "check which trim each of the two tables is for");
        }
    }

    private static string Fingerprint(Layer<HydrostaticRow> layer) =>
        string.Join(' ', layer.Rows.Select(row => (row.Displacement.Value, row.Lcb.Value)));

    private static HydrostaticRow Middle(Layer<HydrostaticRow> layer) => layer.Rows[layer.Rows.Count / 2];

    /// <summary>Returns how far aft the LCB should move for a change of trim by the stern: 100·MCT·Δtrim/Δ.</summary>
    private static double Shift(HydrostaticRow row, double change, double lbp) =>
        100 * (row.Mct?.Value ?? row.MctFromKml(lbp) ?? 0) * change / row.Displacement.Value;

    /// <summary>Returns whether two trims are far enough apart to change the last digit of the LCB.</summary>
    private static bool AreFarApart(Layer<HydrostaticRow> head, Layer<HydrostaticRow> stern, double lbp) =>
        Shift(Middle(stern), stern.Trim.Value - head.Trim.Value, lbp) > 2 * Math.Min(Middle(stern).Lcb.Resolution, 0.01);

    /// <summary>Returns the cause to report if the LCB moves forward as she trims by the stern at one displacement; else null.</summary>
    private static string? WrongWay(Layer<HydrostaticRow> head, Layer<HydrostaticRow> stern, double lbp)
    {
        double? Before(HydrostaticRow row) =>
            Bracket.Find(head.Rows, other => other.Displacement.Value, row.Displacement.Value)?.Interpolate(other => other.Lcb.Value);

        double[] moves = [.. stern.Rows.Select(row => row.Lcb.Value - Before(row)).OfType<double>()];
        HydrostaticRow middle = Middle(stern);
        if (!AreFarApart(head, stern, lbp) || moves.Count(move => move > 0) * 3 <= moves.Length * 2)
        {
            return null;
        }

        TableFigure lcb = middle.Lcb;
        double before = Before(middle) ?? Middle(head).Lcb.Value;
        double expected = before - Shift(middle, stern.Trim.Value - head.Trim.Value, lbp);
        return $"{lcb.Quote} at trim {stern.Trim.Written}, against {lcb.AsWritten(before)} at trim {head.Trim.Written}: "
            + $"the LCB moves forward as she trims by the stern, where about {lcb.AsWritten(expected)} was expected";
    }
}
