namespace BookletGen.Stability.Assessing.Premises;

/// <summary>What the verdict takes on trust about the lightship, on which every condition rests.</summary>
internal static class LightshipPremises
{
    public static IReadOnlyList<Premise> Of(Assessment assessment) => assessment is { Vessel.Lightship: { } ship, Conditions.Count: > 0 }
        ? Of(ship, assessment.Vessel.Issue.Date)
        : [];

    /// <summary>Lists the premises of the lightship, from its history and the date of the booklet.</summary>
    public static IReadOnlyList<Premise> Of(Lightship lightship, DateOnly? issued)
    {
        // Stated figures, an inclining and a waiver each give a KG afresh. Alterations and checks only carry it forward.
        List<LightshipEntry> history = [.. lightship.History];
        int start = history.FindLastIndex(
            entry => entry.Origin is LightshipOrigin.Stated or LightshipOrigin.Inclining || entry.Waiver is not null);
        List<LightshipEntry> inUse = history[Math.Max(start, 0)..];
        string[] unmet =
            [.. inUse.SelectMany(entry => entry.Survey?.Checks ?? []).Where(c => !c.Met).Select(c => c.Requirement.Title).Distinct()];
        bool callsForInclining = lightship.Changes.Any(change => change.CallsForInclining);
        return
        [
            .. Basis(inUse[0]),
            .. Premise.If(unmet.Length > 0, "lightship-checks", "The surveyor accepts the measurement of her lightship, "
                + $"although it does not meet these checks: {string.Join("; ", unmet)}."),
            .. Premise.If(callsForInclining,
                "lightship-change", "Her present lightship is accepted, although it has changed enough to call for a new inclining."),
            .. Premise.If(!callsForInclining && inUse.Count > 1,
                "lightship-carried-forward", "Her lightship KG has changed only by the alterations that her history records."),
            .. Premise.If(issued > lightship.CheckDue,
                "lightweight-check-overdue", "Her lightship is unchanged, although her five-yearly lightweight check is overdue."),
        ];
    }

    private static Premise[] Basis(LightshipEntry entry)
    {
        if (entry.Waiver is { } waiver)
        {
            string source = waiver.Sister is { } sister ? $"her sister {sister}" : "a calculation";
            string despite = waiver.Holds ? "" : ", although her lightweight check is outside the limits for that";
            return [new("lightship-waiver", $"The Administration accepts a lightship KG from {source} in place of an inclining{despite}.")];
        }

        return Premise.If(entry.Origin == LightshipOrigin.Stated,
            "lightship-stated", "Her lightship is as her file states it: it was not worked up from an inclining record.");
    }
}
