using BookletGen.Booklet.Charts;
using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Parts;

/// <summary>The wind speeds advised for a sailing multihull. The tables are null where her data does not give them.</summary>
internal sealed class MultihullPart(Assessment assessment)
{
    private readonly IReadOnlyList<(Configuration Configuration, AdvisedWind Wind)> each = assessment.Sailing.AdvisedWinds;

    /// <summary>Whether her advised wind under full sail is so low that she must float, and be escaped from, when inverted.</summary>
    public bool MustFloatInverted => assessment.Sailing.MustFloatInverted;

    /// <summary>Whether some advised speed is lower than it need be, because her tables end before her greatest righting moment.</summary>
    public bool HasLowerBounds => each.Any(pair => pair.Wind.IsLowerBound);

    public Number? DeckArea => Hulls is null ? null : Quantity.WindArea.Number(Hulls.DeckArea);

    public Number? HullOffset => Hulls is null ? null : Quantity.RoughLength.Number(Hulls.HullOffset);

    /// <summary>
    /// The advised winds: the least of her listed conditions and of every loading inside the posted limits, rounded down.
    /// </summary>
    public Table? Speeds => assessment.Posted.Sailing?.AdvisedWinds is not [_, ..] winds ? null : new Table(
        [Columns.Text("Sails"), Columns.Text("Set"), Quantity.Speed.Column("Mean apparent wind, at most")],
        [
            .. winds.Select(wind => new Row(
            [
                Name(wind.Sails, wind.Configuration.Name),
                Cell.Of(wind.Sails.Sails.Count == 0 ? "No sail" : string.Join(", ", wind.Sails.Sails.Select(sail => sail.Name))),
                Quantity.WholeSpeed.UpperLimit(wind.Knots) with { Bold = true },
            ])),
        ]);

    /// <summary>The working of each advised wind, in the listed condition that governs it.</summary>
    public Table? Derivation => Listing(
        (Quantity.Area.Column("A′~S~"), wind => Quantity.WindArea.Cell(wind.Area)),
        (Quantity.Length.Column("h"), wind => Quantity.RoughLength.Cell(wind.Height)),
        (Quantity.RightingMoment.Column("LM") with { Group = "Roll" }, wind => Moment(wind.Roll)),
        (Quantity.Heel.Column("φ") with { Group = "Roll" }, wind => Cells.Degrees(wind.Roll.Angle)),
        (Quantity.Speed.Column("v~W~") with { Group = "Roll" }, wind => Quantity.Speed.UpperLimit(wind.RollKnots)),
        (Quantity.RightingMoment.Column("LM") with { Group = "Pitch" }, wind => Moment(wind.Pitch)),
        (Quantity.Heel.Column("φ") with { Group = "Pitch" }, wind => Cells.Degrees(wind.Pitch.Angle)),
        (Quantity.Speed.Column("v~W~") with { Group = "Pitch" }, wind => Quantity.Speed.UpperLimit(wind.PitchKnots)));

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
                ChartAxes.Around(Quantity.Heel.SpeltLabel("Pitch by the head"), all.Select(point => point.X)),
                ChartAxes.Around("Lever", Quantity.Length, all.Select(point => point.Y)),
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
        Quantity.RightingMoment.Cell(moment.NewtonMetres / 1000) with { Prefix = moment.IsLowerBound ? "≥" : null };

    private Table? Listing(params (Column Column, Func<AdvisedWind, Cell> Cell)[] columns) => each.Count == 0 ? null : new Table(
        [Columns.Text("Sails"), .. columns.Select(column => column.Column)],
        [
            .. each.Select(pair => new Row(
                [Name(pair.Wind.Sails, pair.Configuration.Name), .. columns.Select(column => column.Cell(pair.Wind))])),
        ]);
}
