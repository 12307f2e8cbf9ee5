using BookletGen.Booklet.Charts;
using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Parts;

/// <summary>The one page for the wheelhouse. Every limit on it is the worst of all her conditions and configurations.</summary>
internal sealed class SummaryPart(Assessment assessment)
{
    private const int MostOpenings = 6;
    private const int MostRestrictions = 3;
    private const int MostRestrictionCharacters = 400;

    /// <summary>In millimetres: the chart gives way to whatever else the page has to hold, so that it stays one page.</summary>
    private const double ChartHeight = 110, LeastChartHeight = 42;

    private readonly Vessel vessel = assessment.Vessel;

    public Table Limits => new(Columns.OfQuantities, [.. LimitRows()]) { Caption = Inline.Plain("Limits"), Half = true };

    /// <summary>Those that immerse soonest, with the least heel that does it; but none that she would capsize before reaching.</summary>
    public Table? Openings => Listed.Count == 0 ? null : new Table(
        [Columns.Text("Opening"), Columns.Figures("Floods at", "deg")],
        [
            .. Listed.Select(each => new Row(
            [
                Cell.Of(each.Immersion.Opening.Name + Qualifiers(each.Condition, each.Immersion)),
                each.Immersion.Angle is null ? Cell.Of("not known") : Cells.Limit(each.Immersion.Earliest.Degrees, 0),
            ])),
        ])
    {
        Caption = Inline.Plain("Where she floods first"),
        Half = true,
    };

    public int MoreOpenings => FirstToFlood.DistinctBy(each => each.Immersion.Opening.Id).Count() - Listed.Count;

    /// <summary>All of them where they fit the page, and otherwise none: a part would pass for the whole.</summary>
    public IEnumerable<string> Restrictions =>
        vessel.Restrictions is { Count: <= MostRestrictions } all && all.Sum(text => text.Length) <= MostRestrictionCharacters ? all : [];

    public Chart? SquallChart =>
        assessment.Squalls is { } curves ? SailingCharts.Squalls(curves, ChartHeight) with { LeastHeight = LeastChartHeight } : null;

    public Chart? KgChart => KgLimitChart.Of(assessment, ChartHeight, LeastChartHeight);

    /// <summary>The least that is known of any condition.</summary>
    private Angle? Vanishing => assessment.Conditions.Min(condition => condition.Figures.Vanishing);

    private IReadOnlyList<(ConditionResult Condition, Immersion Immersion)> Listed => field ??=
    [
        .. FirstToFlood.Where(each => !DownfloodingPart.IsPastCapsize(each.Condition, each.Immersion))
            .DistinctBy(each => each.Immersion.Opening.Id).Take(MostOpenings),
    ];

    /// <summary>Every unprotected opening in every condition.</summary>
    private IEnumerable<(ConditionResult Condition, Immersion Immersion)> FirstToFlood =>
        assessment.Conditions.SelectMany(condition => condition.Waterline.Heeling.Immersions
                .Where(immersion => !immersion.Opening.Weathertight && !immersion.Earliest.IsNever && immersion.DryTo == Angle.Zero)
                .Select(immersion => (Condition: condition, Immersion: immersion)))
            .OrderBy(each => each.Immersion.Earliest);

    /// <summary>One end of the trims that her tables cover.</summary>
    /// <param name="trim">Positive by the stern.</param>
    /// <param name="sternmost">It is the end toward the stern.</param>
    private static Row TrimRow(double trim, bool sternmost)
    {
        bool byTheStern = trim == 0 ? sternmost : trim > 0;
        return Cells.Quantity(
            $"{(byTheStern == sternmost ? "Greatest" : "Least")} trim by the {(byTheStern ? "stern" : "head")}",
            Cells.Metres(Math.Abs(trim)),
            "m");
    }

    /// <summary>An angle beyond the posted one at which her stability vanishes says which stiffer condition reaches it.</summary>
    private string Qualifiers(ConditionResult condition, Immersion immersion) =>
        (immersion.Earliest > Vanishing ? $", in condition {assessment.Conditions.TakeWhile(other => other != condition).Count() + 1}" : "")
            + (immersion.IsEstimate ? " (estimate)" : "");

    /// <summary>A multihull meets her criteria with a KG many times her own, so it is her wind speeds that limit it.</summary>
    private Row[] KgRows(int decimals)
    {
        if (OperatingKgLimit.Of(assessment) is not (var range, var limit))
        {
            return [];
        }

        double highest = assessment.Conditions.Max(condition => condition.Weights.FluidKg);
        string span = $"{Number.Up(range.Least, decimals)} to {Number.Down(range.Greatest, decimals)} t";
        (string label, Cell kg, string remark) = vessel is { IsSailing: true, HasSteadyHeel: false } && highest < limit
            ? ("Greatest fluid KG under sail", Cells.Metres(highest), "That KG is the highest of her listed conditions")
            : ("Greatest fluid KG", Cells.Limit(limit), $"That KG is for displacements of {span}");
        return [Cells.Quantity(label, kg, limit is null ? "" : "m"), new Row([Cell.Of(remark) with { Span = 3 }])];
    }

    private IEnumerable<Row> LimitRows()
    {
        int decimals = MassScale.Of(vessel).Decimals - 1;
        if (vessel.HasSteadyHeel)
        {
            yield return Cells.Quantity(
                "Greatest steady heel", Cells.Limit(assessment.Squalls?.StatedHeel.Degrees, 0) with { Bold = true }, "deg");
        }

        if (vessel.Dimensions.SummerDraught is { } draught)
        {
            yield return Cells.Quantity($"Greatest draught {Cautions.LoadLineWords(vessel)}, to the baseline", Cells.Limit(draught), "m");
        }

        if (vessel.SummerDisplacement is { } summer)
        {
            yield return Cells.Quantity("Greatest displacement, at level trim", Cells.Limit(summer, decimals), "t");
        }

        if (vessel.Particulars.Passengers is > 0 and var passengers && (vessel.HighSpeed is not null || vessel.Service.CrowdingMoment > 0))
        {
            yield return Cells.Quantity("Greatest number of passengers", Cell.Of(passengers, 0));
        }

        foreach (Row row in KgRows(decimals))
        {
            yield return row;
        }

        IReadOnlyList<double>[] trims =
            [.. vessel.Configurations.Select(configuration => configuration.Tables.Trims).Where(t => t.Count > 1)];
        if (trims.Length > 0)
        {
            yield return TrimRow(trims.Max(t => t[0]), sternmost: false);
            yield return TrimRow(trims.Min(t => t[^1]), sternmost: true);
        }

        if (assessment.Conditions.All(condition => condition.Figures.Vanishing is not null))
        {
            yield return Cells.Quantity("Stability vanishes at", Cells.Limit(Vanishing?.Degrees, 0), "deg");
        }
    }
}
