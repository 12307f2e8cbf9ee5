using BookletGen.Booklet.Charts;
using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Posted;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Parts;

/// <summary>The one page for the wheelhouse. It prints her <see cref="PostedLimits"/>.</summary>
internal sealed class SummaryPart(Assessment assessment)
{
    private const int MostRestrictions = 3;
    private const int MostRestrictionCharacters = 400;

    /// <summary>In millimetres: the chart gives way to whatever else the page has to hold, so that it stays one page.</summary>
    private const double ChartHeight = 110, LeastChartHeight = 42;

    private readonly Vessel vessel = assessment.Vessel;
    private readonly PostedLimits posted = assessment.Posted;

    public Table Limits => new(Columns.OfQuantities, [.. LimitRows()]) { Caption = Inline.Plain("Limits"), Half = true };

    /// <summary>Those that immerse soonest, with the least heel that does it; but none that she would capsize before reaching.</summary>
    public Table? Openings => posted.Openings.Listed.Count == 0 ? null : new Table(
        [Columns.Text("Opening"), Quantity.Heel.Column("Floods at")],
        [
            .. posted.Openings.Listed.Select(each => new Row(
            [
                Cell.Of(each.Opening.Name + (each.Condition is { } n ? $", in condition {n}" : "")
                    + (each.IsEstimate ? " (estimate)" : "")),
                each.Degrees is null ? Cell.Of("not known") : Quantity.WholeHeel.Cell(each.Degrees),
            ])),
        ])
    {
        Caption = Inline.Plain("Where she floods first"),
        Half = true,
    };

    public int MoreOpenings => posted.Openings.More;

    /// <summary>A greatest KG is posted, and with it the displacements and trims that it holds for.</summary>
    public bool HasKg => posted.Loading.KgMax is not null;

    /// <summary>That KG proves nothing, because something that she needs is not shown to be met.</summary>
    public bool KgIsProvisional => posted.Loading.Standing == KgLimitStanding.Provisional;

    /// <summary>Her steady heel angle rests on an estimated downflooding angle.</summary>
    public bool SteadyHeelIsEstimate => posted.Sailing is { IsEstimate: true, SteadyHeel: not null };

    /// <summary>No inclining test settles her lightship.</summary>
    public bool LightshipIsEstimate => posted.LightshipIsEstimate;

    /// <summary>More heel than this after flooding tells of damage beyond what was assessed; null unless she passes every case.</summary>
    public Number? HeelAfterDamage => Quantity.WholeHeel.Up(posted.HeelAfterDamage);

    /// <summary>Less freeboard than this tells the same.</summary>
    public Number? FreeboardAfterDamage => Quantity.RoughLength.Down(posted.FreeboardAfterDamage);

    /// <summary>For a high-speed craft, in knots.</summary>
    public Number? WindSpeed => Quantity.WholeSpeed.Down(posted.WindSpeed);

    /// <summary>For a high-speed craft.</summary>
    public Number? WaveHeight => Quantity.WaveHeight.Down(posted.WaveHeight);

    /// <summary>All of them where they fit the page, and otherwise none: a part would pass for the whole.</summary>
    public IEnumerable<string> Restrictions =>
        vessel.Restrictions is { Count: <= MostRestrictions } all && all.Sum(text => text.Length) <= MostRestrictionCharacters ? all : [];

    public Chart? SquallChart =>
        assessment.Squalls is { } curves ? SailingCharts.Squalls(curves, ChartHeight) with { LeastHeight = LeastChartHeight } : null;

    public Chart? KgChart => KgLimitChart.Of(assessment, ChartHeight, LeastChartHeight);

    /// <summary>One end of the trims that the limits hold for.</summary>
    /// <param name="trim">Positive by the stern.</param>
    /// <param name="sternmost">It is the end toward the stern.</param>
    private static Row TrimRow(double trim, bool sternmost)
    {
        bool byTheStern = trim == 0 ? sternmost : trim > 0;
        string bound = byTheStern == sternmost ? "Greatest" : "Least";
        return Quantity.Length.Row($"{bound} trim by the {(byTheStern ? "stern" : "head")}", Math.Abs(trim));
    }

    private static IEnumerable<Row> KgRows(LoadingLimits loading)
    {
        string label = loading.KgIsForSails ? "Greatest fluid KG under sail" : "Greatest fluid KG";
        if (loading.KgMax is { } kgMax)
        {
            string qualifier = loading.Standing == KgLimitStanding.Provisional ? " (provisional)" : "";
            yield return Quantity.Length.Row(label + qualifier, Quantity.Length.UpperLimit(kgMax));
        }
        else if (loading.Standing is { } standing)
        {
            yield return Cells.QuantityRow(label, Cell.Of(KgLimitCells.Words(standing)) with { Bold = true });
        }

        if (loading.KgMin is { } kgMin)
        {
            yield return Quantity.Length.Row("Least fluid KG", Cell.Of(Quantity.Length.Up(kgMin)));
        }
    }

    private static IEnumerable<Row> DisplacementRows(LoadingLimits loading)
    {
        bool oneFigure = loading is { GreatestLevelDisplacement: null, Trims: not null };
        Quantity mass = Quantity.Mass.To(loading.MassDecimals);
        (string Label, Number? Figure)[] limits =
        [
            ("Least displacement", mass.Up(loading.LeastDisplacement)),
            (oneFigure ? "Greatest displacement" : "Greatest displacement, at level trim",
                mass.Down(loading.GreatestLevelDisplacement ?? loading.GreatestDisplacement)),
            ("Greatest displacement, at the worst trim",
                loading.GreatestLevelDisplacement is null ? null : mass.Down(loading.GreatestDisplacement)),
        ];
        return limits.Where(limit => limit.Figure is not null).Select(limit => mass.Row(limit.Label, Cell.Of(limit.Figure)));
    }

    private Row SteadyHeelRow()
    {
        const string Label = "Greatest steady heel";
        if (posted.Sailing?.SteadyHeel is { } degrees)
        {
            Cell figure = Quantity.WholeHeel.UpperLimit(degrees) with { Bold = true };
            return Quantity.Heel.Row(Label + (SteadyHeelIsEstimate ? " (estimate)" : ""), figure);
        }

        return Cells.QuantityRow(Label, Cell.Of(assessment.Sailing.HasNoSteadyHeel ? "none" : "not assessed") with { Bold = true });
    }

    private IEnumerable<Row> LimitRows()
    {
        if (vessel.HasSteadyHeel)
        {
            yield return SteadyHeelRow();
        }

        foreach (Row row in KgRows(posted.Loading).Concat(DisplacementRows(posted.Loading)))
        {
            yield return row;
        }

        if (posted.Draught is { } draught)
        {
            yield return Quantity.Length.Row(
                $"Greatest draught {AssessmentWarnings.LoadLineWords(vessel)}, to the baseline", Quantity.Length.UpperLimit(draught));
        }

        if (posted.Loading.Trims is { } trims)
        {
            yield return TrimRow(trims.Least, sternmost: false);
            yield return TrimRow(trims.Greatest, sternmost: true);
        }

        if (posted.Passengers is { } passengers)
        {
            yield return Cells.QuantityRow("Greatest number of passengers", Quantity.Count.Cell(passengers));
        }

        if (posted.Vanishing is { } vanishing)
        {
            yield return Quantity.WholeHeel.Row("Stability vanishes at", vanishing);
        }
    }
}
