using BookletGen.Booklet.Charts;
using BookletGen.Booklet.Workings;

namespace BookletGen.Booklet.Damage;

/// <summary>One damage case in one condition, on a page of its own.</summary>
internal sealed class DamageCasePart(ConditionResult condition, DamageResult result, int number, int conditionNumber)
{
    private readonly DamagedFigures figures = new(result.Final);

    public int Number => number;

    public string Name => result.Case.Name;

    public int ConditionNumber => conditionNumber;

    public string Condition => condition.Name;

    /// <summary>The damage that floods the case's spaces; null for a case that is not generated.</summary>
    public string? From => DamageCauseText.Words(result.Case) is { Length: > 0 } words ? words : null;

    /// <summary>The tanks that are worse at a permeability of 0; null where there are none.</summary>
    public string? DryTanks => DamageCase.KeyOf(result.DryTanks) is { Length: > 0 } ids ? ids : null;

    /// <summary>The parts of compartments that are flooded, where that is worse than the whole; null where there are none.</summary>
    public string? Parts => DamageCase.KeyOf(result.Parts) is { Length: > 0 } ids ? ids : null;

    public bool Sinks => figures.Fate == FloodedState.Sinks;

    public bool Capsizes => figures.Fate == FloodedState.Capsizes;

    public Drawing? Drawing =>
        condition.Waterline.Vessel.Subdivision!.ModelOf(condition.Configuration) is { } model && result.Case.Spaces.Count > 0
            ? DamageDrawing.Of(condition.Waterline.Vessel, model, result)
            : null;

    public Table Criteria => FindingsTable.Of(result.Findings, condition.Waterline.Vessel.Rules);

    public WorkingPart Working => field ??= new WorkingPart(result.Findings, Shown, condition.Waterline.Vessel.Sized());

    /// <summary>The figures at each stage of flooding; null if the vessel sinks or capsizes.</summary>
    public Table? Stages => figures.Fate != FloodedState.Floats
        ? null
        : DamagedFigures.OfStages(result).Append((Name: "Final", Figures: figures)).Tabulate()
            .Text("Floodwater", stage => stage.Name)
            .Add(DamageTables.WaterlineColumns, stage => DamageTables.WaterlineCells(stage.Figures, Quantity.Length))
            .Figures("GM", Quantity.Length, stage => stage.Figures.Gm)
            .Figures("Range", Quantity.Heel, stage => stage.Figures.Range)
            .Figures("GZ~max~", Quantity.Length, stage => stage.Figures.GreatestGz)
            .ToTable();

    /// <summary>The side toward which the chart's levers are drawn.</summary>
    public string Side => (Shown?.Side ?? default).Word();

    public Chart? Chart
    {
        get
        {
            if (Shown is not { } curve)
            {
                return null;
            }

            ResidualStability? side = Worse;
            Angle from = Angle.FromDegrees(5 * Math.Floor(Math.Min((side?.Rest.Degrees ?? 0) + 0.5, 0) / 5));
            Angle end = Angle.Min(
                curve.End, Angle.FromDegrees(side is null ? 60 : Math.Max(40, 10 * Math.Ceiling((side.Reach.Degrees + 5) / 10))));
            Series gz = new("GZ", ChartAxes.Trace(curve.At, from, end), ChartAxes.Heavy) { LabelAt = 0.85 };
            double[] levers = [.. gz.Points.Select(point => point.Y)];

            // A lever that is barely negative must not stretch the axis by a whole step.
            IEnumerable<double> shown = levers.Where(lever => lever >= 0 || lever < -0.02 * levers.Max()).Append(0);
            return Working.DrawLeversOn(new Chart(ChartAxes.Heel(end, from), ChartAxes.Around("GZ", Quantity.Length, shown), [gz])
            {
                Height = 68,
                Regions = side is not null && side.Reach > side.Rest ? [Range(curve, Angle.Max(side.Rest, from), side.Reach)] : [],
                Guides = side is { FloodingOpening: { } opening } && side.Flooding <= end ? [Flooding(opening.Id, side.Flooding)] : [],
            });
        }
    }

    private ResidualStability? Worse => DamageSummary.WorseSide(result);

    private GzCurve? Shown => Worse?.Curve ?? result.Final.Curve;

    private static Region Range(GzCurve curve, Angle from, Angle to) =>
        new([.. ChartAxes.Trace(curve.At, from, to), new(to.Degrees, 0), new(from.Degrees, 0)], "");

    private static Guide Flooding(string opening, Angle heel) =>
        new(Vertical: true, heel.Degrees, $"{Drawings.DrawingSheet.Short(opening)} {heel}", new Pen(Dash.Dashed));
}
