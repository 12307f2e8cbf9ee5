namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>A heading of HSC Code chapter 2 for the table of compliance, with its subject in our words.</summary>
/// <remarks>ShownBy holds the numbers of the clauses whose findings decide this clause; it is empty if its own findings do.</remarks>
internal sealed record Clause(string Number, string Subject, params IReadOnlyList<string> ShownBy)
{
    private const string Cases = "2.6.6";

    public static IReadOnlyList<Clause> All { get; } =
    [
        new("2.2.10.1", "Where air pipes end"), new("2.2.10.2", "Height of air pipes"), new("2.2.10.3", "Air pipes in the side"),
        new("2.2.10.4", "Closing of air pipes"), new("2.2.11.1", "Freeing port area"), new("2.2.11.2", "Place of freeing ports"),
        new("2.2.11.3", "Bars and shutters"), new("2.2.11.4", "Superstructures open in front", "2.2.11.1"),
        new("2.2.11.5", "Superstructures open aft"), new("2.2.11.6", "Ro-ro bow openings"),
        new("2.3.1", "Intact: hydrofoils", "2.3.1", "A6 1.1"), new("2.3.2", "Intact: annex 7", "A7 1", "A7 3.2.1"),
        new("2.3.3", "Intact: annex 8", "A8 1"), new("2.3.4", "Choice of annex"),
        new("2.4.1", "Stabilisers"), new("2.4.2", "Roll and pitch at speed"), new("2.4.3", "Surface-piercing appendages"),
        new("2.4.4", "Cushion control"), new("2.4.5", "Skirts"), new("2.5.1", "Transition"),
        new("2.5.2", "Transition: hydrofoils", "A6 1.2", "A6 2"), new("2.6.1", "Damage in every condition", Cases),
        new("2.6.2", "Permeabilities", "2.6.3"), new("2.6.3", "Calculated permeabilities"), new("2.6.4", "Buoyant foam"),
        new("2.6.5", "Unvented voids"), new(Cases, "Lesser damage"), new("2.6.7", "Side damage", Cases),
        new("2.6.8", "Bow and stern damage", Cases), new("2.6.9", "Raking damage", Cases), new("2.6.10", "Other bottom damage", Cases),
        new("2.6.11", "Several hulls together", Cases), new("2.6.12.1", "Openings after damage"),
        new("2.6.12.2", "Openings: amphibious craft"), new("2.6.12.3", "Embarkation after damage"), new("2.6.12.4", "Emergency equipment"),
        new("2.6.12.5", "Residual stability", "A7 2", "A7 3.2.2", "A8 2"),
        new("2.6.13", "Which openings count", "2.6.12.1", "2.6.12.2"),
        new("2.7.1", "Inclining"), new("2.7.2", "Calculated KG"), new("2.7.3", "Approval of information"), new("2.7.4", "Alterations"),
        new("2.7.5", "Inclining reports"), new("2.7.6", "Amended information"), new("2.7.7", "Booklet and plans"),
        new("2.7.8", "Draught marks"), new("2.7.9", "Accuracy of the marks"), new("2.8", "Check before departure"),
        new("2.9.1", "Design waterline marked"), new("2.9.2", "Load line mark", "2.9.1"), new("2.9.3", "Verification of the mark"),
        new("2.10", "Passenger weights"), new("2.11", "Heel by crowding"), new("2.12.1", "Heel at speed"), new("2.12.2", "Heel in a turn"),
        new("2.12.3", "Trials of heel"), new("2.13.1", "Passenger craft after damage"), new("2.13.2", "Category B raking"),
        new("2.14.1", "Lightweight survey"), new("2.14.2", "Survey reports"), new("2.14.3", "Amended information", "2.14.2"),
        new("2.15", "Cargo craft after damage"), new("2.16", "Sister craft"),
    ];

    /// <summary>Picks the findings that decide this clause. If there are none, the clause does not apply to the craft.</summary>
    public IEnumerable<Finding> Among(IEnumerable<Finding> findings) => findings.Where(finding => finding.Rules == HighSpeedCode.Id
        && ShownBy.DefaultIfEmpty(Number)
            .Any(number => $"{finding.Requirement.Clause}.".StartsWith($"{number}.", StringComparison.Ordinal)));
}
