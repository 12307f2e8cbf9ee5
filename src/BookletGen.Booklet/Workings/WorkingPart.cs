namespace BookletGen.Booklet.Workings;

/// <summary>The workings of the findings on one page, whatever their rule set.</summary>
/// <param name="findings">The findings of a loading condition or a damage case.</param>
/// <param name="charted">The GZ curve on the page's own chart; null if the page has no chart.</param>
/// <param name="sized">The precision of the vessel's masses.</param>
internal sealed class WorkingPart(IEnumerable<Finding> findings, GzCurve? charted, SizedQuantities sized)
{
    private readonly WorkedFinding[] worked =
    [
        .. from finding in findings
           let working = finding.Working()
           where working is { Steps.Count: > 0 }
           select new WorkedFinding(finding, working),
    ];

    /// <summary>The workings that have inputs or a heeling lever; null if the GZ curve alone is enough to check every finding.</summary>
    public Table? Table => WorkingTable.Of([.. worked.Where(each => !each.Working.IsPlain)], sized);

    /// <summary>The workings of all the findings, plain areas and angles included; null if there are none.</summary>
    public Table? FullTable => WorkingTable.Of(worked, sized);

    /// <summary>A chart for each working with an area over a heeling lever, or a lever on a curve that the page does not show.</summary>
    public IEnumerable<WorkingChartPart> Charts =>
        from each in worked
        where each.Working.Levers.Count > 0 && (each.Working.Areas.Count > 0 || !IsOnCharted(each.Working))
        let requirement = each.Finding.Requirement
        select new WorkingChartPart(requirement.Clause, requirement.Title, each.Working.Side.Word(), WorkingChart.Of(each.Working));

    /// <summary>Returns the page's GZ chart with the plain areas shaded, and with the levers that have no chart of their own.</summary>
    public Chart DrawOn(Chart chart)
    {
        WorkedFinding[] levered = [.. worked.Where(each => IsOnCharted(each.Working) && each.Working is { Levers: [_, ..], Areas: [] })];
        return chart.WithLevers(levered) with
        {
            Regions = [.. chart.Regions, .. PlainAreas()],
            Markers = [.. chart.Markers, .. levered.SelectMany(each => WorkingChart.Marks(each.Working)).Distinct()],
        };
    }

    /// <summary>Returns the page's GZ chart with every heeling lever that acts on its curve.</summary>
    public Chart DrawLeversOn(Chart chart) => chart.WithLevers([.. worked.Where(each => IsOnCharted(each.Working))]);

    private bool IsOnCharted(Working working) => charted is not null && working.Gz == charted.At;

    /// <summary>Returns the areas under GZ from the narrowest up, leaving out any area that overlaps a narrower area.</summary>
    private IEnumerable<Region> PlainAreas()
    {
        IEnumerable<(Working Working, WorkingArea Area)> narrowestFirst =
            from each in worked
            from area in each.Working.Areas
            where area.Lever is null
            orderby area.To - area.From
            select (each.Working, area);
        List<(Working Working, WorkingArea Area)> shown = [];
        foreach ((Working working, WorkingArea area) in narrowestFirst)
        {
            if (shown.All(other => other.Area.To <= area.From || other.Area.From >= area.To))
            {
                shown.Add((working, area));
            }
        }

        foreach ((int n, (Working working, WorkingArea area)) in shown.OrderBy(each => each.Area.From).Index())
        {
            string side = working.Side == charted?.Side ? "" : $" to {working.Side.Word()}";
            yield return WorkingChart.Shaded(working, area, $"{area.From}–{area.To}{side}", n % 2 == 0 ? Shade.Light : Shade.Hatched);
        }
    }
}

/// <summary>The chart of one finding's working.</summary>
/// <param name="Clause">The clause of the criterion.</param>
/// <param name="Title">The title of the criterion.</param>
/// <param name="Side">The side toward which the vessel heels.</param>
/// <param name="Chart">GZ with the heeling levers, the shaded areas and the angles.</param>
internal sealed record WorkingChartPart(string Clause, string Title, string Side, Chart Chart);

internal sealed record WorkedFinding(Finding Finding, Working Working);
