using BookletGen.Booklet.Charts;
using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Curves;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Rules.HighSpeed;

namespace BookletGen.Booklet.Damage;

/// <summary>One damage case in one condition, on a page of its own.</summary>
internal sealed class DamageCasePart(ConditionResult condition, DamageResult result, int number, int conditionNumber)
{
    private readonly DamagedFigures figures = new(result.Final);

    public int Number => number;

    public string Name => result.Case.Name;

    public int ConditionNumber => conditionNumber;

    public string Condition => condition.Name;

    /// <summary>The damage that floods it; null for a case that is not generated.</summary>
    public string? From => DamageCauseText.Words(result.Case) is { Length: > 0 } words ? words : null;

    /// <summary>The tanks that are worse at a permeability of 0; null where there are none.</summary>
    public string? DryTanks => DamageCase.KeyOf(result.Dry) is { Length: > 0 } ids ? ids : null;

    /// <summary>The parts of compartments that are flooded, where that is worse than the whole; null where there are none.</summary>
    public string? Parts => DamageCase.KeyOf(result.Parts) is { Length: > 0 } ids ? ids : null;

    public bool Sinks => figures.Fate == FloodedState.Sinks;

    public bool Capsizes => figures.Fate == FloodedState.Capsizes;

    public Drawing? Drawing =>
        condition.Waterline.Vessel.Subdivision!.ModelOf(condition.Configuration) is { } model && result.Case.Spaces.Count > 0
            ? DamageDrawing.Of(condition.Waterline.Vessel, model, result)
            : null;

    public Table Criteria => FindingsTable.Of(result.Findings, condition.Waterline.Vessel.Rules);

    /// <summary>Null where she has no position of rest.</summary>
    public Table? Stages => figures.Fate != FloodedState.Floats ? null : new Table(
        [
            Columns.Text("Floodwater"), Columns.Figures("Heel", "deg"), Columns.Text(""), Columns.Figures("Draught aft", "m"),
            Columns.Figures("Draught fwd", "m"), Columns.Figures("Freeboard", "m"), Columns.Figures("GM", "m"),
            Columns.Figures("Range", "deg"), Columns.Figures("GZ~max~", "m"),
        ],
        [
            .. DamagedFigures.OfStages(result).Append((Name: "Final", Figures: figures)).Select(stage => new Row(
            [
                Cell.Of(stage.Name), .. DamageTables.Heel(stage.Figures), Cells.Metres(stage.Figures.DraughtAft),
                Cells.Metres(stage.Figures.DraughtForward), Cells.Metres(stage.Figures.Freeboard), Cells.Metres(stage.Figures.Gm),
                Cell.Of(stage.Figures.Range, 1), Cells.Metres(stage.Figures.GreatestGz),
            ])),
        ]);

    /// <summary>Toward the side that the <see cref="Chart"/> shows.</summary>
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
            Series[] series =
            [
                new("GZ", ChartAxes.Trace(curve.At, from, end), ChartAxes.Heavy) { LabelAt = 0.85 },
                .. Levers(side).Select(
                    each => new Series(each.Name, ChartAxes.Trace(each.Lever.At, from, end), new Pen(each.Dash)) { LabelAt = each.At }),
            ];
            double[] levers = [.. series.SelectMany(each => each.Points).Select(point => point.Y)];
            Axis gz = ChartAxes.Around("GZ (m)", levers.Where(lever => lever >= 0 || lever < -0.02 * levers.Max()).Append(0));
            return new Chart(ChartAxes.Heel(end, from), gz, series)
            {
                Height = 68,
                Regions = side is null || side.Reach <= side.Rest
                    ? []
                    : [new Region([.. Under(curve, Angle.Max(side.Rest, from), side.Reach)], "")],
                Guides = side is { FloodingOpening: { } opening } && side.Flooding <= end
                    ?
                    [
                        new Guide(Vertical: true, side.Flooding.Degrees, $"{Drawings.DrawingSheet.Short(opening.Id)} {side.Flooding}", new Pen(
                            Dash.Dashed)),
                    ]
                    : [],
            };
        }
    }

    /// <summary>That of her list, unless the other has clearly less area under its curve.</summary>
    private ResidualStability? Worse =>
        result.Final.Sides is [var listed, var other] && ResidualMeasures.Area(other).Value < 0.95 * ResidualMeasures.Area(listed).Value
            ? other
            : result.Final.Listed;

    private GzCurve? Shown => Worse?.Curve ?? result.Final.Curve;

    private static IEnumerable<Point> Under(GzCurve curve, Angle from, Angle to) =>
        [.. ChartAxes.Trace(curve.At, from, to), new(to.Degrees, 0), new(from.Degrees, 0)];

    private IEnumerable<(string Name, AnnexLever Lever, Dash Dash, double At)> Levers(ResidualStability? side)
    {
        HighSpeedCraft? craft = condition.Waterline.Vessel.HighSpeed;
        (string Name, AnnexLever? Lever, Dash Dash, double At)[] levers = side is null || craft is null || result.Case.IsOnlyFullRaking ? []
            : craft.Annex == 8 ? [("Heeling lever", MonohullAnnex.HeelingLever(side), Dash.DashDot, 0.5)]
            : craft.CarriesPassengers ?
                [
                    ("HL3", MultihullAnnex.DamagedWind(side), Dash.Dotted, 0.4),
                    ("HL4", MultihullAnnex.DamagedTotal(side), Dash.DashDot, 0.6),
                ]
            : [("HL3", MultihullAnnex.DamagedWind(side), Dash.Dotted, 0.4)];
        return levers.Where(each => each.Lever is not null).Select(each => (each.Name, each.Lever!.Value, each.Dash, each.At));
    }
}
