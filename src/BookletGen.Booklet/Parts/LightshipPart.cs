using BookletGen.Booklet.Inclining;

namespace BookletGen.Booklet.Parts;

/// <summary>Her lightship, and the record of its changes.</summary>
internal sealed class LightshipPart(VesselModel vessel, Lightship lightship)
{
    private const int BlankRows = 5;

    private readonly SizedQuantities sized = vessel.Sized();

    public string? Basis => Reason(lightship.History[^1]);

    public DateOnly? Date => lightship.History[^1].Date;

    public bool HasMargin => lightship.Margin is not null;

    /// <summary>The present lightship, with any growth margin on a line of its own.</summary>
    public Table Present
    {
        get
        {
            Table table = LimitTables.Of(sized, ("Lightship", lightship.WithoutMargin), ("Lightship in the conditions", lightship.Weight));
            if (lightship.Margin is not { } margin)
            {
                return table with { Rows = [table.Rows[0]] };
            }

            Row growth = Cells.Row("Growth margin", sized.Mass.Cell(margin.Mass), Cell.Empty, Cell.Empty, Cells.Length(margin.Rise));
            return table with { Rows = [table.Rows[0], growth, table.Rows[1] with { Kind = RowKind.Total }] };
        }
    }

    /// <summary>The weights that the lightship excludes; null if none are listed.</summary>
    public Table? Excludes => lightship.Excludes.Count > 0 ? WeightsTable.List(lightship.Excludes, sized) : null;

    /// <summary>The record of her lightships, with blank rows for later changes.</summary>
    public Table History => lightship.History.Tabulate()
        .Add(Columns.Text("Date"), entry => Cells.Date(entry.Date))
        .Text("Reason", entry => Reason(entry) ?? Cells.NotStated)
        .Figures("Mass", sized.Mass, entry => entry.Weight.Mass)
        .Centre(entry => entry.Weight.Centre)
        .Text("Surveyor's endorsement", entry => entry.Approved ? "Recorded as approved" : "")
        .ToTable(Cells.BlankRows(BlankRows)).AsForm();

    public IEnumerable<ChangePart> Changes => lightship.Changes.Select(change => new ChangePart(change, sized));

    public IEnumerable<AlterationPart> Alterations => lightship.History.Index().Where(each => each.Item.Alteration is not null).Select(
        each => new AlterationPart(
            each.Item.Date,
            each.Item.Reason,
            new WeightChangeTable(new CellReference($"alteration{each.Index}"), sized)
                .Of(lightship.History[each.Index - 1].Weight, each.Item.Alteration!, each.Item.Weight)));

    public DateOnly? CheckDue => lightship.CheckDue;

    /// <summary>The reports of her last inclining, and of the last lightweight check since.</summary>
    public IEnumerable<ReportPart> Reports => lightship.Surveys.Select((entry, n) => new ReportPart(entry, entry.Survey!, vessel, n + 1));

    private static string? Reason(LightshipEntry entry)
    {
        string? how = entry.Origin switch
        {
            LightshipOrigin.Inclining => "Inclining test",
            LightshipOrigin.LightweightCheck => "Lightweight check",
            LightshipOrigin.Alteration => "Calculation",
            _ => null,
        };
        return how is null || entry.Reason is null || entry.Reason.Contains(how, StringComparison.OrdinalIgnoreCase)
            ? entry.Reason ?? how
            : $"{entry.Reason} ({how.ToLowerInvariant()})";
    }
}
