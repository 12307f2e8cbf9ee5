using BookletGen.Booklet.Charts;

namespace BookletGen.Booklet.Parts;

/// <summary>The tables and chart of the limiting KG.</summary>
internal sealed class KgLimitPart(Assessment assessment)
{
    private readonly SizedQuantities sized = assessment.Vessel.Sized();

    public Chart? Chart => KgLimitChart.Of(assessment, height: 100, leastHeight: 60);

    /// <summary>A table of KGmax for each configuration.</summary>
    public IEnumerable<Table> Tables => assessment.KgLimits.Select((table, n) => TableOf(table).Named($"kgmax.{n}"));

    public bool SeveralTrims => assessment.KgLimits.Any(table => table.Trims.Count > 1);

    /// <summary>The trims that KGmax covers, in words.</summary>
    public string Trims => assessment.KgLimits[0].Trims is [var least, .., var greatest]
        ? $"{OutsideTable.Words(least)} to {OutsideTable.Words(greatest)}"
        : OutsideTable.Words(assessment.KgLimits[0].Trims[0]);

    /// <summary>Whether, somewhere in the table, no KG meets the criteria.</summary>
    public bool HasGaps => Limits.Any(limit => limit.KgStatus() == KgLimitStatus.None);

    /// <summary>Whether, somewhere in the table, her data gives no KGmax and does not show that she fails.</summary>
    public bool HasUnassessed => Limits.Any(limit => limit.KgStatus() == KgLimitStatus.NotAssessed);

    /// <summary>Whether some KGmax in the table is marked as provisional.</summary>
    public bool HasProvisional => Limits.Any(limit => limit.KgStatus() == KgLimitStatus.Provisional);

    /// <summary>The least KG that complies throughout the table; null unless too low a KG fails somewhere.</summary>
    public Number? LeastKg => Quantity.Length.Up(assessment.LeastKg);

    private IEnumerable<KgLimit> Limits =>
        assessment.KgLimits.SelectMany(table => table.Rows).SelectMany(row => row.Points).OfType<KgLimitPoint>()
            .Select(point => point.Limit);

    private static string Governing(KgLimit limit) => limit.Governing.Requirement.Title + (limit.Case is null ? "" : $", {limit.Case}")
        + (limit.Governing.Status == Status.NotAssessed ? " (not assessed)" : "");

    private Table TableOf(KgLimitTable table)
    {
        bool several = table.Trims.Count > 1;
        int level = table.Trims.Index().MinBy(trim => Math.Abs(trim.Item)).Index;
        IEnumerable<Column> trims = table.Trims.Select(trim => $"{Quantity.Length.Convert(trim):+0.00#;−0.00#;0}")
            .Select(heading => Quantity.Length.Column(heading) with { Group = "KGmax at a trim (+ by the stern) of" });
        return table.Rows.Tabulate()
            .Figures("Displ.", sized.Mass, row => row.Displacement)
            .Figures("Draught", Quantity.Length, row => row.Points[level]?.Upright.Draught)
            .If(several, each => each.Add(trims, row => row.Points.Select(point => KgLimitCells.Of(point?.Limit))))
            .Add(Quantity.Length.Column(several ? "Worst trim" : "KG~max~"), row => KgLimitCells.Of(row.Worst) with { Bold = true })
            .Text("Governed by", row => Governing(row.Worst))
            .ToTable().Captioned(table.Configuration.Qualify("Limiting KG"));
    }
}
