using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Parts;

/// <summary>Who she is: the cover, the revision record and the general particulars.</summary>
internal sealed class VesselPart(Assessment assessment)
{
    private readonly Vessel vessel = assessment.Vessel;

    public string Name => vessel.Name;

    public string? Type => vessel.Particulars.Type;

    public string? Revision => vessel.Issue.Revision;

    public DateOnly? Date => vessel.Issue.Date;

    public Number WaterDensity => new(vessel.WaterDensity, 3);

    public Number? Lbp => vessel.Dimensions.Lbp is { } lbp ? new Number(lbp, Cells.LengthDecimals) : null;

    /// <summary>The texts that her rules are taken from.</summary>
    public IEnumerable<string> Editions => vessel.Rules.Select(rules => rules.Edition).Distinct();

    public bool DamageAssessed => vessel.Rules.Any(rules => rules.Subject is RuleSubject.Damage or RuleSubject.HighSpeed);

    /// <summary>This and the earlier revisions, with room for more.</summary>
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
                ("Type", of.Type),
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
                [Columns.Text(""), Columns.Text("")],
                [
                    .. lines.Where(line => line is not ("Type", null))
                        .Select(line => new Row([Cell.Of(line.Label), Cells.Stated(line.Value)])),
                ]);
        }
    }

    public Table Dimensions
    {
        get
        {
            Dimensions of = vessel.Dimensions;
            static Row Length(string label, double? metres) =>
                Cells.QuantityRow(label, Cells.Stated(metres, Cells.LengthDecimals), metres is null ? "" : "m");

            Cell summer = of.SummerDraught is null ? Cell.Of(Cells.NotStated)
                : vessel.SummerDisplacement is { } tonnes ? MassScale.Of(vessel).Of(tonnes)
                : Cell.Of("outside the tables");
            return new Table(
                Columns.OfQuantities,
                [
                    Length("Length overall", of.Loa),
                    Length("Length between perpendiculars", of.Lbp),
                    Length("Greatest beam", of.Beam),
                    Length("Depth", of.Depth),
                    Length("Assigned freeboard", of.AssignedFreeboard),
                    Length($"Summer draught, to the baseline {AssessmentWarnings.LoadLineWords(vessel)}", of.SummerDraught),
                    Cells.QuantityRow("Displacement at the summer draught", summer, summer.Number is null ? "" : "t"),
                    Cells.QuantityRow(
                        "Gross tonnage", Cells.Stated(vessel.Particulars.GrossTonnage, vessel.Particulars.GrossTonnage % 1 == 0 ? 0 : 2)),
                    Cells.QuantityRow("Crew", Cells.Stated(vessel.Particulars.Crew, 0)),
                    Cells.QuantityRow("Passengers", Cells.Stated(vessel.Particulars.Passengers, 0)),
                ]);
        }
    }
}
