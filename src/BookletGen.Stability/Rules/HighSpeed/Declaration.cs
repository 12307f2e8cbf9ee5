namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>A clause with no figure to judge. The vessel's files may show that it is met; otherwise it must be declared.</summary>
internal sealed record Declaration(Requirement Requirement)
{
    /// <summary>The id of the clause that her damage cases are all that the extents call for.</summary>
    public const string Extents = "extents";

    public static IReadOnlyList<Declaration> All { get; } =
    [
        Shown("category", "2.13.2", "Her category is stated", (vessel, _) => PassengerComplement.OfCategory(vessel)),
        Of("air-pipe-ends", "2.2.10.1", "Air pipes of fuel and sea-filled tanks end in the open"),
        Of("air-pipe-closures", "2.2.10.4", "Every air pipe shuts itself weathertight"),
        IfFitted("freeing-port-fittings", "2.2.11.3", "Freeing ports are barred, and their shutters cannot jam"),
        IfFitted("bow-openings", "2.2.11.6", "Bow openings to open vehicle decks meet 2.2.3"),
        Shown("annex", "2.3.4", "The annex applied suits her", AnnexChoice.Evidence),
        IfFitted("stabilisers", "2.4.1", "Stabilisers were working in the trials"),
        Of("safety-trials", "2.4.2", "Roll and pitch at speed were judged in trials"),
        IfFitted("appendages", "2.4.3", "Striking an object with an appendage cannot upset her"),
        IfFitted("cushion-control", "2.4.4", "Limits are set on steering by the cushion") with { AppliesTo = OnCushion },
        IfFitted("skirts", "2.4.5", "Her skirts stay stable in service") with { AppliesTo = OnCushion },
        Of("transition", "2.5.1", "Her transition is brief, or loses little stability"),
        IfFitted("submerged-foils", "A6 2", "Fully submerged foils are proved by simulation and trials") with
        {
            AppliesTo = craft => craft.Type == CraftType.Hydrofoil,
        },
        Of("permeabilities", "2.6.3", "No space floods more than its permeability allows for"),
        IfFitted("foam", "2.6.4", "Buoyant foam is closed-cell, stable, inert and removable"),
        IfFitted("unvented-voids", "2.6.5", "Unvented voids are strong enough, and can be drained and inspected"),
        Of(Extents, "2.6.6", "The cases cover every extent of damage, and every lesser one") with { Evidence = CaseCoverage.Evidence },
        Of("emergency-equipment", "2.6.12.4", "Emergency power, radios and public address work after damage"),
        Of("inclined", "2.7.1", "She has been inclined, or is excused") with { Evidence = (vessel, _) => Inclined(vessel) },
        Waived("calculated-kg", "2.7.2", "A calculated KG is borne out by a displacement check", ofSister: false),
        Of("approval", "2.7.3", "This information goes to the Administration before it is issued"),
        Of("alterations", "2.7.4", "It takes in every significant alteration"),
        Of("reports", "2.7.5", "Inclining and survey reports are submitted and kept aboard"),
        Of("amendments", "2.7.6", "Amended information is supplied when the Administration asks"),
        Of("plans", "2.7.7", "Plans of her watertight subdivision are at the operating station"),
        Of("draught-marks", "2.7.8", "Draughts can be read at bow and stern") with { Evidence = (vessel, _) => Marked(vessel) },
        Of("marks-verified", "2.7.9", "Her draught marks are permanent, and were verified"),
        Of("departure-check", "2.8", "Trim and stability are found and recorded before each departure"),
        Of("load-line", "2.9.1", "The load line mark and reference line are marked as drawn"),
        Of("load-line-verified", "2.9.3", "The Administration verifies the marks before certifying her"),
        ForPassengers(
            Shown(
                "crowding", "2.10", "Crowding is worked out from her seats and decks",
                (vessel, _) => PassengerComplement.OfCrowding(vessel))),
        ForPassengers(Of("trial-weights", "2.12.3", "The trials applied the crowding and wind moments with weights")),
        ForPassengers(Of("escape-routes", "2.13.1.2", "No flooding seriously hinders evacuation")),
        ForPassengers(Of("lightweight-survey", "2.14.1", "Her lightship was surveyed within five years") with
        {
            Evidence = (vessel, _) => Surveyed(vessel),
        }),
        ForPassengers(Of("survey-reports", "2.14.2", "The latest approved lightship is the one in use")),
        Waived("sister", "2.16", "She is closely similar to an inclined sister", ofSister: true),
    ];

    public Func<HighSpeedCraft, bool> AppliesTo { get; init; } = _ => true;

    /// <summary>Gives the verdict that the vessel's files and conditions show for the clause; null if they do not settle it.</summary>
    public Func<VesselModel, IReadOnlyList<ConditionResult>, (Status Status, string? Note)?> Evidence { get; init; } = (_, _) => null;

    /// <summary>Whether the vessel file may declare the clause. If not, the clause is left out when there is no evidence.</summary>
    public bool IsDeclarable { get; init; } = true;

    /// <summary>Whether the clause concerns something that a craft may not have, so that it may be declared not applicable.</summary>
    public bool IsConditional { get; init; }

    /// <summary>Judges the clause by the evidence and the declaration; null if the clause does not apply to the craft.</summary>
    public Finding? Judge(VesselModel vessel, IReadOnlyList<ConditionResult> conditions) =>
        AppliesTo(vessel.HighSpeed!) && Verdict(vessel, conditions) is var (status, note)
            ? new Finding(HighSpeedCode.Id, Requirement, null, null, status) { Note = note }
            : null;

    /// <summary>A clause declared "no" fails whatever the evidence. Any other declaration counts only where there is no evidence.</summary>
    private (Status, string?)? Verdict(VesselModel vessel, IReadOnlyList<ConditionResult> conditions)
    {
        Declared? declared = vessel.HighSpeed!.Declarations.TryGetValue(Requirement.Id, out Declared given) ? given : null;
        if (declared == Declared.No)
        {
            return (Status.Fail, "declared not to be so");
        }

        return Evidence(vessel, conditions) ?? declared switch
        {
            Declared.Yes => (Status.Pass, "declared"),
            null when IsDeclarable => (Status.NotAssessed, $"`{Requirement.Id}` is not declared"),
            _ => null,
        };
    }

    private static Declaration Of(string id, string clause, string title) =>
        new(new Requirement(id, clause, title, Comparison.AtLeast, null, Quantity.None));

    private static Declaration IfFitted(string id, string clause, string title) => Of(id, clause, title) with { IsConditional = true };

    private static Declaration Shown(
        string id, string clause, string title, Func<VesselModel, IReadOnlyList<ConditionResult>, (Status, string?)?> evidence) =>
        Of(id, clause, title) with { Evidence = evidence, IsDeclarable = false };

    private static Declaration ForPassengers(Declaration declaration) => declaration with { AppliesTo = craft => craft.CarriesPassengers };

    private static Declaration Waived(string id, string clause, string title, bool ofSister) =>
        Shown(id, clause, title, (vessel, _) => IncliningWaived(vessel, ofSister));

    /// <summary>Judges the waiver of inclining on which the lightship KG rests; null if there is none of the kind asked about.</summary>
    private static (Status, string?)? IncliningWaived(VesselModel vessel, bool ofSister)
    {
        Waiver? waiver = vessel.Lightship!.History.LastOrDefault(entry => entry.SettlesKg || entry.Waiver is not null)?.Waiver;
        bool restsOnSister = waiver?.Sister is not null;
        if (waiver is null || restsOnSister != ofSister)
        {
            return null;
        }

        return waiver.Holds ? (Status.Pass, "by her lightweight check") : (Status.Fail, ChangeLimit.Excesses(waiver.Limits));
    }

    private static bool OnCushion(HighSpeedCraft craft) => craft.Type is CraftType.AirCushion or CraftType.AmphibiousAirCushion;

    private static (Status, string?)? Marked(VesselModel vessel) =>
        !vessel.HasAssumedMarks() && vessel.DraughtMarks.DistinctBy(mark => mark.X > vessel.Dimensions.Lbp / 2).Count() == 2
            ? (Status.Pass, "her marks are listed")
            : null;

    private static (Status, string?)? Inclined(VesselModel vessel) =>
        vessel.Lightship!.History.Any(entry => entry.SettlesKg) ? (Status.Pass, "in her lightship history") : null;

    private static (Status, string?)? Surveyed(VesselModel vessel)
    {
        if (vessel.Lightship!.Changes.Any(change => change is { CallsForInclining: true, To.Approved: false }))
        {
            return (Status.Fail, "it has changed enough to call for an inclining");
        }

        if (vessel.Lightship.CheckDue is not { } due)
        {
            return null;
        }

        if (vessel.Issue.Date is not { } issued)
        {
            return (Status.NotAssessed, "`booklet` has no `date` to hold her last survey against");
        }

        return issued > due ? (Status.Fail, "the survey is overdue") : (Status.Pass, "in her lightship history");
    }
}
