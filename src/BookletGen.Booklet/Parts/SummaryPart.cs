using BookletGen.Booklet.Charts;

namespace BookletGen.Booklet.Parts;

/// <summary>The summary page for the wheelhouse, which prints the <see cref="PostedLimits"/>.</summary>
internal sealed class SummaryPart(Assessment assessment)
{
    private const int MostRestrictions = 3;
    private const int MostRestrictionCharacters = 400;

    /// <summary>The chart's height in millimetres. It shrinks as far as needed for the summary to stay one page.</summary>
    private const double ChartHeight = 110, LeastChartHeight = 42;

    private readonly VesselModel vessel = assessment.Vessel;
    private readonly PostedLimits posted = assessment.Posted;

    public Table Limits => Tables.Panel("Limits", LimitRows());

    /// <summary>The openings that immerse soonest, with the least heel for each; none that she would capsize before reaching.</summary>
    public Table? Openings => posted.Openings.Listed.Tabulate()
        .Text("Opening", each =>
            each.Opening.Name + (each.Condition is { } n ? $", in condition {n}" : "") + (each.IsEstimate ? " (estimate)" : ""))
        .Add(Quantity.Heel.Column("Floods at"), each => each.Degrees is null ? Cell.Of("not known") : Quantity.WholeHeel.Cell(each.Degrees))
        .ToTable().Captioned("Where she floods first", half: true).UnlessEmpty();

    public int MoreOpenings => posted.Openings.More;

    /// <summary>Whether a greatest KG is posted, and with it the displacements and trims that it holds for.</summary>
    public bool HasKg => posted.Loading.KgMax is not null;

    /// <summary>Whether the posted KG is provisional, because some other requirement is not shown to be met.</summary>
    public bool KgIsProvisional => posted.Loading.KgStatus == KgLimitStatus.Provisional;

    /// <summary>Whether her steady heel angle rests on an estimated downflooding angle.</summary>
    public bool SteadyHeelIsEstimate => posted.Sailing is { IsEstimate: true, SteadyHeel: not null };

    /// <summary>Whether her lightship is an estimate that no inclining test has settled.</summary>
    public bool LightshipIsEstimate => posted.LightshipIsEstimate;

    /// <summary>The heel beyond which flooding is worse than any assessed damage; null unless she passes every case.</summary>
    public Number? HeelAfterDamage => Quantity.WholeHeel.Up(posted.HeelAfterDamage);

    /// <summary>The freeboard below which flooding is worse than any assessed damage.</summary>
    public Number? FreeboardAfterDamage => Quantity.RoughLength.Down(posted.FreeboardAfterDamage);

    /// <summary>A high-speed craft's greatest wind speed, in knots.</summary>
    public Number? WindSpeed => Quantity.WholeSpeed.Down(posted.WindSpeed);

    /// <summary>A high-speed craft's greatest significant wave height.</summary>
    public Number? WaveHeight => Quantity.WaveHeight.Down(posted.WaveHeight);

    /// <summary>Her restrictions if they all fit the page, and otherwise none, since a part would pass for the whole.</summary>
    public IEnumerable<string> Restrictions =>
        vessel.Restrictions is { Count: <= MostRestrictions } all && all.Sum(text => text.Length) <= MostRestrictionCharacters ? all : [];

    public Chart? SquallChart =>
        assessment.Squalls is { } curves ? SailingCharts.Squalls(curves, ChartHeight) with { LeastHeight = LeastChartHeight } : null;

    public Chart? KgChart => KgLimitChart.Of(assessment, ChartHeight, LeastChartHeight);

    /// <summary>Returns the row for one end of the posted range of trim, which is positive by the stern.</summary>
    private static Row TrimRow(double trim, bool sternmost)
    {
        bool byTheStern = trim == 0 ? sternmost : trim > 0;
        bool isUpper = byTheStern == sternmost;
        Number size = isUpper ? Quantity.Length.Down(Math.Abs(trim)) : Quantity.Length.Up(Math.Abs(trim));
        return Quantity.Length.Row($"{(isUpper ? "Greatest" : "Least")} trim by the {(byTheStern ? "stern" : "head")}", Cell.Of(size));
    }

    private static IEnumerable<Row> KgRows(LoadingLimits loading)
    {
        string label = loading.KgIsForSails ? "Greatest fluid KG under sail" : "Greatest fluid KG";
        if (loading.KgMax is { } kgMax)
        {
            string qualifier = loading.KgStatus == KgLimitStatus.Provisional ? " (provisional)" : "";
            yield return Quantity.Length.Row(label + qualifier, Quantity.Length.UpperLimit(kgMax));
        }
        else if (loading.KgStatus is { } status)
        {
            yield return Cells.QuantityRow(label, Cell.Of(KgLimitCells.Words(status)) with { Bold = true });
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
