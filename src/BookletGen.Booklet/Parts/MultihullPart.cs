using BookletGen.Booklet.Charts;
using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Vessels;
using BookletGen.Stability.Wind;

namespace BookletGen.Booklet.Parts;

/// <summary>The wind speeds advised for a sailing multihull. The tables are null where her data does not give them.</summary>
internal sealed class MultihullPart(Assessment assessment)
{
    private readonly IReadOnlyList<(Configuration Configuration, AdvisedWind Wind)> each = assessment.Sailing.AdvisedWinds;

    /// <summary>Her advised wind under full sail is so low that she must float, and be escaped from, when inverted.</summary>
    public bool MustFloatInverted => assessment.Sailing.MustFloatInverted;

    /// <summary>Some speed is lower than it need be, because her tables end before her greatest righting moment.</summary>
    public bool HasLowerBounds => each.Any(pair => pair.Wind.IsLowerBound);

    public Number? DeckArea => Hulls is null ? null : new Number(Hulls.DeckArea, 1);

    public Number? HullOffset => Hulls is null ? null : new Number(Hulls.HullOffset, 2);

    /// <summary>The least of her listed conditions and of every loading inside the posted limits, rounded down.</summary>
    public Table? Speeds => assessment.Posted.Sailing?.AdvisedWinds is not [_, ..] winds ? null : new Table(
        [Columns.Text("Sails"), Columns.Text("Set"), Columns.Figures("Mean apparent wind, at most", "kn")],
        [
            .. winds.Select(wind => new Row(
            [
                Name(wind.Sails, wind.Configuration.Name),
                Cell.Of(wind.Sails.Sails.Count == 0 ? "No sail" : string.Join(", ", wind.Sails.Sails.Select(sail => sail.Name))),
                Cell.Of(wind.Knots, 0) with { Bold = true },
            ])),
        ]);

    /// <summary>How each speed comes about, in the listed condition that governs it.</summary>
    public Table? Derivation => Listing(
        (Columns.Figures("A′~S~", "m²"), wind => Cell.Of(wind.Area, 1)),
        (Columns.Figures("h", "m"), wind => Cell.Of(wind.Height, 2)),
        (Columns.Figures("LM", "kN·m") with { Group = "Roll" }, wind => Moment(wind.Roll)),
        (Columns.Figures("φ", "deg") with { Group = "Roll" }, wind => Cells.Degrees(wind.Roll.Angle)),
        (Columns.Figures("v~W~", "kn") with { Group = "Roll" }, wind => Cells.Limit(wind.RollKnots, 1)),
        (Columns.Figures("LM", "kN·m") with { Group = "Pitch" }, wind => Moment(wind.Pitch)),
        (Columns.Figures("φ", "deg") with { Group = "Pitch" }, wind => Cells.Degrees(wind.Pitch.Angle)),
        (Columns.Figures("v~W~", "kn") with { Group = "Pitch" }, wind => Cells.Limit(wind.PitchKnots, 1)));

    /// <summary>The righting lever in pitch for each condition; null where the moment was supplied.</summary>
    public Chart? PitchChart
    {
        get
        {
            Series[] series =
            [
                .. from condition in assessment.Conditions.Index()
                   let levers = assessment.Sailing.PitchLevers(condition.Item)
                   where levers is not null
                   select new Series(
                       $"Condition {condition.Index + 1}",
                       [.. levers.Select(point => new Point(point.Heel.Degrees, Quantity.Length.Convert(point.Gz)))],
                       new Pen((Dash)(condition.Index % 4))),
            ];
            Point[] all = [.. series.SelectMany(line => line.Points)];
            return all.Length == 0 ? null : new Chart(
                ChartAxes.Around("Pitch by the head (degrees)", all.Select(point => point.X)),
                ChartAxes.Around("Lever (m)", all.Select(point => point.Y)),
                series)
            {
                Height = 70,
            };
        }
    }

    private Multihull? Hulls => assessment.Vessel.Multihull;

    private static Cell Name(SailSet sails, string? configuration) =>
        Cell.Of(configuration is null ? sails.Name : $"{sails.Name} ({configuration})");

    private static Cell Moment(RightingMoment moment) =>
        Cell.Of(moment.NewtonMetres / 1000, 0) with { Prefix = moment.IsLowerBound ? "≥" : null };

    private Table? Listing(params (Column Column, Func<AdvisedWind, Cell> Cell)[] columns) => each.Count == 0 ? null : new Table(
        [Columns.Text("Sails"), .. columns.Select(column => column.Column)],
        [
            .. each.Select(pair => new Row(
                [Name(pair.Wind.Sails, pair.Configuration.Name), .. columns.Select(column => column.Cell(pair.Wind))])),
        ]);
}
