namespace BookletGen.Booklet.Parts;

/// <summary>The vessel's identity: the cover, the revision record and the general particulars.</summary>
internal sealed class VesselPart(Assessment assessment)
{
    private const string SummerDisplacement = "Displacement at the summer draught";

    private readonly VesselModel vessel = assessment.Vessel;
    private readonly Particulars particulars = assessment.Vessel.Particulars;
    private readonly Dimensions size = assessment.Vessel.Dimensions;

    public string Name => vessel.Name;

    public string? Type => particulars.Type;

    public string? Revision => vessel.Issue.Revision;

    public DateOnly? Date => vessel.Issue.Date;

    public Number WaterDensity => Quantity.Density.Number(vessel.WaterDensity);

    public Number? Lbp => Quantity.Length.Number(size.Lbp);

    /// <summary>The texts that her rules are taken from.</summary>
    public IEnumerable<string> Editions => vessel.Rules.Select(rules => rules.Edition).Distinct();

    public bool DamageAssessed => vessel.Rules.Any(rules => rules.Subject is RuleSubject.Damage or RuleSubject.HighSpeed);

    /// <summary>The present revision and the earlier revisions, with room for more.</summary>
    public Table Revisions => vessel.Issue.Earlier
        .Append(new PastIssue(vessel.Issue.Revision ?? Cells.NotStated, vessel.Issue.Date, vessel.Issue.Reason)).Tabulate()
        .Text("Revision", issue => issue.Revision)
        .Add(Columns.Text("Date"), issue => Cells.Date(issue.Date))
        .Text("Reason for issue", issue => issue.Reason ?? "")
        .Blank(Columns.Text("Approved by"), Columns.Text("Date approved"))
        .ToTable(Cells.BlankRows(1)).AsForm();

    public Table Identity => Tables.OfWords(
    [
        ("Name", vessel.Name),
        .. Type is null ? [] : new (string, string?)[] { ("Type", Type) },
        ("Official number", particulars.OfficialNumber),
        ("Port of registry", particulars.PortOfRegistry),
        ("Owner and address", particulars.Owner?.ReplaceLineEndings(", ")),
        ("Classification society", particulars.ClassificationSociety),
        ("Builder", particulars.Builder),
        ("Yard number", particulars.YardNumber),
        ("Keel laid", particulars.KeelLaid),
        ("Area of operation", particulars.AreaOfOperation),
        ("Standard of survivability", DamageAssessed ? "Intact and damage stability" : "Intact stability"),
    ]);

    public Table Dimensions => Tables.OfQuantities(
        Quantity.Length.StatedRow("Length overall", size.Loa),
        Quantity.Length.StatedRow("Length between perpendiculars", size.Lbp),
        Quantity.Length.StatedRow("Greatest beam", size.Beam),
        Quantity.Length.StatedRow("Depth", size.Depth),
        Quantity.Length.StatedRow("Assigned freeboard", size.AssignedFreeboard),
        Quantity.Length.StatedRow($"Summer draught, to the baseline {AssessmentWarnings.LoadLineWords(vessel)}", size.SummerDraught),
        size.SummerDraught is not null && vessel.SummerDisplacement is null
            ? Cells.QuantityRow(SummerDisplacement, Cell.Of("outside the tables"))
            : vessel.Sized().Mass.StatedRow(SummerDisplacement, vessel.SummerDisplacement),
        Quantity.Factor.To(particulars.GrossTonnage % 1 == 0 ? 0 : 2).StatedRow("Gross tonnage", particulars.GrossTonnage),
        Quantity.Count.StatedRow("Crew", particulars.Crew),
        Quantity.Count.StatedRow("Passengers", particulars.Passengers));
}
