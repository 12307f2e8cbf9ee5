using BookletGen.Input.Common;
using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Rows;

namespace BookletGen.Input.Tables.Audit;

/// <summary>Refuses a hydrostatic table that no hull could have, and sends the rest on to the finer checks.</summary>
internal static class HydrostaticsAudit
{
    public static void Check(IReadOnlyList<Layer<HydrostaticRow>> layers, ReadContext context, TableDiagnostics report)
    {
        var hull = new HullEnvelope(context.Dimensions);
        Layer<HydrostaticRow> level = layers.MinBy(layer => Math.Abs(layer.Trim.Value))!;

        // A wrong unit or origin spoils every row, so it is reported once and ends the audit.
        bool sizeFits = FitsDimensions(level, layers, hull, context.WaterDensity, report);
        bool lcbFits = IsCentred(level, row => row.Lcb, hull, report);
        if (!sizeFits || !lcbFits || !IsCentred(level, row => row.Lcf, hull, report))
        {
            return;
        }

        foreach (Layer<HydrostaticRow> layer in layers)
        {
            CheckPossible(layer, hull, report);
            HydrostaticOutliers.Check(layer.Rows, hull.Lbp, report);
        }

        HydrostaticRelations.Check(layers, hull, report);
        TrimAudit.Check(layers, hull.Lbp, report);
    }

    private static bool FitsDimensions(
        Layer<HydrostaticRow> level, IEnumerable<Layer<HydrostaticRow>> layers, HullEnvelope hull, double density, TableDiagnostics report)
    {
        HydrostaticRow middle = level.Rows[level.Rows.Count / 2];
        double most = density * hull.Length * hull.Beam * (Math.Abs(middle.Draught.Value) + hull.Depth);
        if (Math.Abs(middle.Draught.Value) > hull.Length)
        {
            report.Error(
                middle.Draught.Source, $"{middle.Draught.Quote}, more than her length",
                "give it in metres, or say its unit, as in `units: {draught: mm}`");
        }
        else if (middle.Displacement.Value > most)
        {
            report.Error(
                middle.Displacement.Source,
                $"{middle.Displacement.Quote}, but no hull of her dimensions could displace more than about "
                + $"{middle.Displacement.AsWritten(most)} there",
                "if it is in kilograms and not tonnes, say so with `units: {displacement: kg}`; else check `dimensions`");
        }
        else if (layers.FirstOrDefault(layer => Math.Abs(layer.Trim.Value) > hull.Lbp / 2) is { Trim: var trim })
        {
            report.Error(
                trim.Source, $"a trim of {trim.Written} is more than half her length",
                "give it in metres, or say its unit, as in `units: {trim: cm}`");
        }
        else
        {
            return true;
        }

        return false;
    }

    /// <summary>Checks that the LCB or LCF is near amidships, as it is in every hull at level trim. Returns false after an error.</summary>
    private static bool IsCentred(
        Layer<HydrostaticRow> level, Func<HydrostaticRow, TableFigure> column, HullEnvelope hull, TableDiagnostics report)
    {
        TableFigure centre = level.Rows.Select(column).OrderBy(figure => figure.Value).ElementAt(level.Rows.Count / 2);
        double offset = Math.Abs((centre.Value / hull.Lbp) - 0.5);
        if (offset <= 0.22)
        {
            return true;
        }

        string cause = $"{centre.Quote}, which is {(offset < 0.5 ? "far toward one end of the hull" : "outside her perpendiculars")}: "
            + $"expected about {centre.AsWritten(hull.Lbp / 2)}, which is amidships";
        string[] origins = ["ap", "midships", "fp"];
        int fitting =
            Array.FindIndex([0, 0.5, 1], origin => Math.Abs(((centre.Value - centre.Scale.Offset) / hull.Lbp) + origin - 0.5) < 0.15);
        string remedy = fitting < 0
            ? $"{HullEnvelope.OriginRemedy}, and `lbp`"
            : $"the origin seems wrong: if it is measured from {origins[fitting]}, say `axes: {{x_origin: {origins[fitting]}}}` "
            + "for the vessel or in the table's entry";
        report.ErrorOrWarnOfData(offset > 0.35, centre.Source, cause, remedy);
        return offset <= 0.35;
    }

    private static void CheckPossible(Layer<HydrostaticRow> layer, HullEnvelope hull, TableDiagnostics report)
    {
        const string Remedy = "check it against the source of the table";
        foreach ((HydrostaticRow below, HydrostaticRow row) in layer.Rows.Zip(layer.Rows.Skip(1)))
        {
            if (row.Displacement.Value <= below.Displacement.Value)
            {
                report.Error(
                    row.Displacement.Source,
                    $"{row.Displacement.Quote} at a draught of {row.Draught.Cell.Quoted}, but must rise from the "
                    + $"{below.Displacement.Cell.Quoted} at {below.Draught.Cell.Quoted} {below.Displacement.SeenFrom(row.Displacement)}",
                    "check the draught and the displacement in both rows");
            }
        }

        foreach (HydrostaticRow row in layer.Rows)
        {
            hull.Check("the centre of buoyancy", row.Lcb, null, null, HullEnvelope.Place.Within, report);
            hull.Check("the centre of flotation", row.Lcf, null, null, HullEnvelope.Place.Within, report);
            double waterline = row.Draught.Value + (0.6 * Math.Abs(layer.Trim.Value));
            if (row.Vcb is { } vcb && vcb.Value > waterline + vcb.Resolution + (0.1 * hull.Depth))
            {
                report.Error(vcb.Source, $"{vcb.Quote}, above the waterline: expected less than {vcb.AsWritten(waterline)}", Remedy);
            }
            else if (row.Vcb is { } centre && row.Kmt.Value < centre.Value - centre.Resolution - row.Kmt.Resolution)
            {
                report.Error(
                    row.Kmt.Source, $"{row.Kmt.Quote}, below the centre of buoyancy: expected more than {row.Kmt.AsWritten(centre.Value)}",
                    Remedy);
            }

            if ((row.Mct?.Value ?? row.MctFromKml(hull.Lbp)) <= 0 && (row.Mct ?? row.Kml) is { } stiffness)
            {
                report.Error(
                    stiffness.Source, $"{stiffness.Quote}, which leaves her no moment to change trim",
                    "give it to more places, or remove the row");
            }
        }
    }
}
