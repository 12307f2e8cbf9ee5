using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Parts;

/// <summary>The vessel's identity: the cover, the revision record and the general particulars.</summary>
internal sealed class VesselPart(Assessment assessment)
{
    private readonly VesselModel vessel = assessment.Vessel;

    public string Name => vessel.Name;

    public string? Type => vessel.Particulars.Type;

    public string? Revision => vessel.Issue.Revision;

    public DateOnly? Date => vessel.Issue.Date;

    public Number WaterDensity => Quantity.Density.Number(vessel.WaterDensity);

    public Number? Lbp => Quantity.Length.Number(vessel.Dimensions.Lbp);

    /// <summary>The texts that her rules are taken from.</summary>
    public IEnumerable<string> Editions => vessel.Rules.Select(rules => rules.Edition).Distinct();

    public bool DamageAssessed => vessel.Rules.Any(rules => rules.Subject is RuleSubject.Damage or RuleSubject.HighSpeed);

    /// <summary>The present revision and the earlier revisions, with room for more.</summary>
    public Table Revisions => new(
        [
            Columns.Text("Revision"), Columns.Text("Date"), Columns.Text("Reason for issue"), Columns.Text("Approved by"),
            Columns.Text("Date approved"),
        ],
        [
            .. vessel.Issue.Earlier.Append(new PastIssue(vessel.Issue.Revision ?? Cells.NotStated, vessel.Issue.Date, vessel.Issue.Reason))
                .Select(issue => new Row([Cell.Of(issue.Revision), Cells.Date(issue.Date), Cell.Of(issue.Reason ?? "")])),
            .. Cells.BlankRows(1),
        ])
    {
        Form = true,
    };

    public Table Identity
    {
        get
        {
            Particulars of = vessel.Particulars;
            (string Label, string? Value)[] lines =
            [
                ("Name", vessel.Name),
                .. of.Type is null ? [] : new (string, string?)[] { ("Type", of.Type) },
                ("Official number", of.OfficialNumber),
                ("Port of registry", of.PortOfRegistry),
                ("Owner and address", of.Owner?.ReplaceLineEndings(", ")),
                ("Classification society", of.ClassificationSociety),
                ("Builder", of.Builder),
                ("Yard number", of.YardNumber),
                ("Keel laid", of.KeelLaid),
                ("Area of operation", of.AreaOfOperation),
                ("Standard of survivability", DamageAssessed ? "Intact and damage stability" : "Intact stability"),
            ];
            return new Table(
                [Columns.Text(""), Columns.Text("")], [.. lines.Select(line => new Row([Cell.Of(line.Label), Cells.Stated(line.Value)]))]);
        }
    }

    public Table Dimensions
    {
        get
        {
            Dimensions of = vessel.Dimensions;
            const string Summer = "Displacement at the summer draught";
            Row displacement = of.SummerDraught is not null && vessel.SummerDisplacement is null
                ? Cells.QuantityRow(Summer, Cell.Of("outside the tables"))
                : vessel.Sized().Mass.StatedRow(Summer, vessel.SummerDisplacement);
            double? tonnage = vessel.Particulars.GrossTonnage;
            return new Table(
                Columns.OfQuantities,
                [
                    Quantity.Length.StatedRow("Length overall", of.Loa),
                    Quantity.Length.StatedRow("Length between perpendiculars", of.Lbp),
                    Quantity.Length.StatedRow("Greatest beam", of.Beam),
                    Quantity.Length.StatedRow("Depth", of.Depth),
                    Quantity.Length.StatedRow("Assigned freeboard", of.AssignedFreeboard),
                    Quantity.Length.StatedRow(
                        $"Summer draught, to the baseline {AssessmentWarnings.LoadLineWords(vessel)}", of.SummerDraught),
                    displacement,
                    Quantity.Factor.To(tonnage % 1 == 0 ? 0 : 2).StatedRow("Gross tonnage", tonnage),
                    Quantity.Count.StatedRow("Crew", vessel.Particulars.Crew),
                    Quantity.Count.StatedRow("Passengers", vessel.Particulars.Passengers),
                ]);
        }
    }
}
