using BookletGen.Booklet.Charts;
using BookletGen.Booklet.Workings;

namespace BookletGen.Booklet.Parts;

/// <summary>One loading condition.</summary>
internal sealed class ConditionPart(ConditionResult result, int number)
{
    private readonly VesselModel vessel = result.Waterline.Vessel;
    private readonly CellReference at = new($"condition.{number}");

    public int Number => number;

    public string Name => result.Name;

    public bool Complies => result.Complies;

    public bool Fails => result.Status == Status.Fail;

    public bool OverSummerDraught => AssessmentWarnings.IsOverSummerDraught(result);

    /// <summary>Whether KGmax in this condition is provisional.</summary>
    public bool IsProvisional => result.KgLimit?.Provisional is not null;

    public bool Capsizes => result.Heel is null;

    public bool Lolls => result.Heel is not null && result.FluidGm <= 0;

    /// <summary>The side toward which the levers are tabulated.</summary>
    public string Side => result.Curve.Side.Word();

    public Table Weights => WeightsTable.Of(at, result.Weights, vessel.Sized());

    public Table Flotation => Tables.Panel(
        "Floating position",
        [
            Quantity.Length.Row("Draught at AP", result.Upright.DraughtAft),
            Quantity.Length.Row("Draught amidships", result.Upright.Draught),
            Quantity.Length.Row("Draught at FP", result.Upright.DraughtForward),
            .. vessel.DraughtMarks.Select(mark => Cells.Row(
                vessel.HasAssumedMarks() ? $"{mark.Name} (assumed mark)" : mark.Name,
                Cells.Length(mark.Reading(result.Upright, result.Configuration.Tables.Hydrostatics.Lbp)), Cell.Of(Quantity.Length.Unit()))),
            Cells.Trim("Trim", result.Upright.Trim),
            ListRow(),
        ]);

    public Table Centres
    {
        get
        {
            var totals = WeightsTable.Totals(at);
            Quantity length = Quantity.Length;
            Cell Worked(string name, double value, string? formula = null) => at[name].Is(length.Cell(value), formula);

            return Tables.Panel(
                "Centre of gravity",
                length.Row("Solid KG", Worked("solid", result.Weights.Total.Centre.Z, $"{totals.Vcg}")),
                length.Row("Free-surface correction", Worked("fsc", result.Weights.FreeSurfaceCorrection, $"{totals.Fsm}/{totals.Mass}")),
                length.Row("Fluid KG", Worked("fluid", result.Weights.FluidKg, $"{at["solid"]}+{at["fsc"]}") with { Bold = true }),
                length.Row("KG~max~ at this trim", KgLimitCells.Of(result.KgLimit) with { Bold = true }),
                length.Row("KG in hand", Cell.Of(length.Down(result.KgInHand))),
                length.Row("KM~T~", Worked("kmt", result.Upright.Kmt)),
                length.Row("Fluid GM", Worked("gm", result.FluidGm, $"{at["kmt"]}-{at["fluid"]}")));
        }
    }

    public Table Criteria => FindingsTable.Of(result.Findings, vessel.Rules);

    public WorkingPart Working => field ??= new WorkingPart(result.Findings, result.Curve, vessel.Sized());

    /// <summary>The GZ curve, with the areas that the criteria take and the heeling levers that have no chart of their own.</summary>
    public Chart Chart => field ??= Working.DrawOn(GzChart.Of(result));

    /// <summary>Whether the chart reaches the downflooding angle, and marks it.</summary>
    public bool MarksDownflooding => GzChart.MarksDownflooding(result);

    /// <summary>Whether the chart has shaded areas.</summary>
    public bool ShadesAreas => Chart.Regions.Count > 0;

    /// <summary>The table of levers at every 5° to 90° and every 10° beyond, in two halves.</summary>
    public IEnumerable<Table> Levers
    {
        get
        {
            GzCurve curve = result.Curve;
            GzPoint[] points =
                [.. curve.Every(Angle.FromDegrees(5)).Where(p => p.Heel.Degrees <= 90 || p.Heel.Degrees % 10 == 0 || p.Heel == curve.End)];
            Column[] columns =
            [
                Quantity.Heel.Column("Heel θ"), Quantity.Length.Column("KN"), Quantity.Length.Column("KG sin θ"),
                Quantity.Length.Column("TCG cos θ"), Quantity.Length.Column("GZ"),
            ];
            return points.Select(LeverRow).Chunk((points.Length + 1) / 2).Select(rows => new Table(columns, rows) { Half = true });
        }
    }

    /// <summary>Returns a condition's status in words, with the reason if the vessel is overloaded.</summary>
    public static string StatusWords(ConditionResult result) =>
        FindingsTable.Word(result.Status) + (AssessmentWarnings.IsOverSummerDraught(result) ? ", TOO DEEP" : "");

    private Row ListRow()
    {
        string label = Lolls ? "Loll" : "List";
        if (result.Heel is not { } heel)
        {
            return Cells.QuantityRow(label, Cell.Of("capsizes"));
        }

        Number printed = Quantity.Heel.Number(heel.Degrees);
        string unit = printed.Printed == 0 ? Quantity.Heel.Unit() : $"{Quantity.Heel.Unit()} to {Side}";
        return Cells.QuantityRow(label, Cell.Of(printed with { Value = Math.Abs(printed.Printed) }), unit);
    }

    private Row LeverRow(GzPoint point, int n)
    {
        GzCurve curve = result.Curve;
        CellReference row = at["lever"][n];
        Quantity heel = double.IsInteger(point.Heel.Degrees) ? Quantity.WholeHeel : Quantity.Heel;
        return new Row(
        [
            row["heel"].Is(heel.Cell(point.Heel.Degrees)),
            row["cross_curve"].Is(Cells.Length(result.Waterline.Heeling.Kn.At(curve.Side, point.Heel))),
            row["kg_sine"].Is(Cells.Length(curve.Kg * point.Heel.Sin), $"{at["fluid"]}*SIN(RADIANS({row["heel"]}))"),
            row["tcg_cosine"].Is(
                Cells.Length(curve.Side.Sign() * result.Weights.Total.Centre.Y * point.Heel.Cos),
                $"{(curve.Side.Sign() < 0 ? "-" : "")}{WeightsTable.Totals(at).Tcg}*COS(RADIANS({row["heel"]}))"),
            Cells.Length(point.Gz) with { Formula = $"{row["cross_curve"]}-{row["kg_sine"]}-{row["tcg_cosine"]}" },
        ]);
    }
}
