using BookletGen.Booklet.Charts;
using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Curves;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Parts;

/// <summary>One loading condition.</summary>
internal sealed class ConditionPart(ConditionResult result, int number)
{
    private readonly Vessel vessel = result.Waterline.Vessel;
    private readonly string id = $"condition.{number}";

    public int Number => number;

    public string Name => result.Name;

    public bool Complies => result.Complies;

    public bool Fails => result.Status == Status.Fail;

    public bool OverSummerDraught => AssessmentWarnings.IsOverSummerDraught(result);

    /// <summary>Her KGmax in this condition is provisional.</summary>
    public bool IsProvisional => result.KgLimit?.Provisional is not null;

    public bool Capsizes => result.Heel is null;

    public bool Lolls => result.Heel is not null && result.FluidGm <= 0;

    /// <summary>The side toward which the levers are tabulated.</summary>
    public string Side => result.Curve.Side.Word();

    public Table Weights => WeightsTable.Of(id, result.Weights, vessel.Sized());

    public Table Flotation
    {
        get
        {
            Hydrostatics at = result.Upright;
            double? heel = result.Heel is { } angle ? new Number(angle.Degrees, 1).Printed : null;
            return new Table(
                Columns.OfQuantities,
                [
                    Cells.QuantityRow("Draught at AP", Cells.Metres(at.DraughtAft), "m"),
                    Cells.QuantityRow("Draught amidships", Cells.Metres(at.Draught), "m"),
                    Cells.QuantityRow("Draught at FP", Cells.Metres(at.DraughtForward), "m"),
                    .. vessel.DraughtMarks.Select(mark => new Row(
                    [
                        Cell.Of(vessel.HasAssumedMarks() ? $"{mark.Name} (assumed mark)" : mark.Name),
                        Cells.Metres(mark.Reading(at, result.Configuration.Tables.Hydrostatics.Lbp)), Cell.Of("m"),
                    ])),
                    Cells.Trim("Trim", at.Trim),
                    Cells.QuantityRow(
                        Lolls ? "Loll" : "List",
                        heel is null ? Cell.Of("capsizes") : Cell.Of(Math.Abs(heel.Value), 1),
                        heel switch { null => "", 0 => "deg", _ => $"deg to {Side}" }),
                ])
            {
                Caption = Inline.Plain("Floating position"),
                Half = true,
            };
        }
    }

    public Table Centres
    {
        get
        {
            var totals = WeightsTable.Totals(id);
            Cell Worked(double value, string name, string? formula) => Cells.Metres(value) with { Id = $"{id}.{name}", Formula = formula };

            double? inHand = result.KgLimit?.KgMax - result.Weights.FluidKg;
            return new Table(
                Columns.OfQuantities,
                [
                    Cells.QuantityRow("Solid KG", Worked(result.Weights.Total.Centre.Z, "kg", $"{{{totals.Vcg}}}"), "m"),
                    Cells.QuantityRow(
                        "Free-surface correction",
                        Worked(result.Weights.FreeSurfaceCorrection, "fsc", $"{{{totals.Fsm}}}/{{{totals.Mass}}}"),
                        "m"),
                    Cells.QuantityRow(
                        "Fluid KG", Worked(result.Weights.FluidKg, "fluid", $"{{{id}.kg}}+{{{id}.fsc}}") with { Bold = true }, "m"),
                    Cells.QuantityRow("KG~max~ at this trim", KgMax(result) with { Bold = true }, "m"),
                    Cells.QuantityRow("KG in hand", inHand is null ? Cells.Metres(null) : Quantity.Length.UpperLimit(inHand), "m"),
                    Cells.QuantityRow("KM~T~", Worked(result.Upright.Kmt, "kmt", null), "m"),
                    Cells.QuantityRow("Fluid GM", Worked(result.FluidGm, "gm", $"{{{id}.kmt}}-{{{id}.fluid}}"), "m"),
                ])
            {
                Caption = Inline.Plain("Centre of gravity"),
                Half = true,
            };
        }
    }

    public Table Criteria => FindingsTable.Of(result.Findings, vessel.Rules);

    public Chart Chart => field ??= GzChart.Of(result);

    /// <summary>The chart reaches her downflooding angle, and marks it.</summary>
    public bool MarksDownflooding => Chart.Guides.Any(guide => guide.Label.StartsWith(GzChart.Downflooding, StringComparison.Ordinal));

    /// <summary>Every 5° to 90° and every 10° beyond, in two halves.</summary>
    public IEnumerable<Table> Levers
    {
        get
        {
            GzCurve curve = result.Curve;
            GzPoint[] points =
                [.. curve.Every(Angle.FromDegrees(5)).Where(p => p.Heel.Degrees <= 90 || p.Heel.Degrees % 10 == 0 || p.Heel == curve.End)];
            Column[] columns =
            [
                Columns.Figures("Heel θ", "deg"), Columns.Figures("KN", "m"), Columns.Figures("KG sin θ", "m"),
                Columns.Figures("TCG cos θ", "m"),
                Columns.Figures("GZ", "m"),
            ];
            return points.Select(LeverRow).Chunk((points.Length + 1) / 2).Select(rows => new Table(columns, rows) { Half = true });
        }
    }

    public static Cell KgMax(ConditionResult result) => KgLimitCells.Of(result.KgLimit);

    /// <summary>Its status, with the reason where she is overloaded.</summary>
    public static string StatusWords(ConditionResult result) =>
        FindingsTable.Word(result.Status) + (AssessmentWarnings.IsOverSummerDraught(result) ? ", TOO DEEP" : "");

    private Row LeverRow(GzPoint point, int n)
    {
        GzCurve curve = result.Curve;
        string row = $"{id}.lever.{n}";
        return new Row(
        [
            Cell.Of(point.Heel.Degrees, double.IsInteger(point.Heel.Degrees) ? 0 : 1) with { Id = $"{row}.heel" },
            Cells.Metres(result.Waterline.Heeling.Kn.At(curve.Side, point.Heel)) with { Id = $"{row}.kn" },
            Cells.Metres(curve.Kg * point.Heel.Sin) with { Id = $"{row}.kg", Formula = $"{{{id}.fluid}}*SIN(RADIANS({{{row}.heel}}))" },
            Cells.Metres(curve.Side.Sign() * result.Weights.Total.Centre.Y * point.Heel.Cos) with
            {
                Id = $"{row}.tcg",
                Formula = $"{(curve.Side.Sign() < 0 ? "-" : "")}{{{WeightsTable.Totals(id).Tcg}}}*COS(RADIANS({{{row}.heel}}))",
            },
            Cells.Metres(point.Gz) with { Formula = $"{{{row}.kn}}-{{{row}.kg}}-{{{row}.tcg}}" },
        ]);
    }
}
