using BookletGen.Booklet.Charts;

namespace BookletGen.Booklet.Parts;

/// <summary>The wind speeds advised for a sailing multihull. The tables are null where her data does not give them.</summary>
internal sealed class MultihullPart(Assessment assessment)
{
    private readonly IReadOnlyList<(Configuration Configuration, AdvisedWind Wind)> each = assessment.Sailing.AdvisedWinds;

    /// <summary>Whether her advised wind under full sail is so low that she must float, and be escaped from, when inverted.</summary>
    public bool MustFloatInverted => assessment.Sailing.MustFloatInverted;

    /// <summary>Whether some advised speed is lower than it need be, because her tables end before her greatest righting moment.</summary>
    public bool HasLowerBounds => each.Any(pair => pair.Wind.IsLowerBound);

    public Number? DeckArea => Quantity.WindArea.Number(assessment.Vessel.Multihull?.DeckArea);

    public Number? HullOffset => Quantity.RoughLength.Number(assessment.Vessel.Multihull?.HullOffset);

    /// <summary>
    /// The advised winds: the least of her listed conditions and of every loading inside the posted limits, rounded down.
    /// </summary>
    public Table? Speeds => assessment.Posted.Sailing?.AdvisedWinds.Tabulate()
        .Text("Sails", wind => wind.Configuration.Qualify(wind.Sails.Name))
        .Text("Set", wind => wind.Sails.Sails.Count == 0 ? "No sail" : string.Join(", ", wind.Sails.Sails.Select(sail => sail.Name)))
        .Add(Quantity.Speed.Column("Mean apparent wind, at most"), wind => Quantity.WholeSpeed.UpperLimit(wind.Knots) with { Bold = true })
        .ToTable().UnlessEmpty();

    /// <summary>The working of each advised wind, in the listed condition that governs it.</summary>
    public Table? Derivation => each.Tabulate()
        .Text("Sails", pair => pair.Configuration.Qualify(pair.Wind.Sails.Name))
        .Figures("A′~S~", Quantity.WindArea, pair => pair.Wind.Area)
        .Figures("h", Quantity.RoughLength, pair => pair.Wind.Height)
        .Add(MomentColumns("Roll"), pair => MomentCells(pair.Wind.Roll, pair.Wind.RollKnots))
        .Add(MomentColumns("Pitch"), pair => MomentCells(pair.Wind.Pitch, pair.Wind.PitchKnots))
        .ToTable().UnlessEmpty();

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

    private static IEnumerable<Column> MomentColumns(string group) =>
        Columns.Group(group, Quantity.RightingMoment.Column("LM"), Quantity.Heel.Column("φ"), Quantity.Speed.Column("v~W~"));

    private static Cell[] MomentCells(RightingMoment moment, double? knots) =>
    [
        Quantity.RightingMoment.Cell(moment.NewtonMetres / 1000) with { Prefix = moment.IsLowerBound ? "≥" : null },
        Cells.Degrees(moment.Angle), Quantity.Speed.UpperLimit(knots),
    ];
}
