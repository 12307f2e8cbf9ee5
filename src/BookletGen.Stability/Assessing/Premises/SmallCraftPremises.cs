namespace BookletGen.Stability.Assessing.Premises;

/// <summary>What a small craft's verdict and limits take on trust, beyond the measurements and answers that her file records.</summary>
internal static class SmallCraftPremises
{
    public static IReadOnlyList<Premise> Of(Assessment assessment) => assessment.SmallCraft is { } craft ? Of(craft) : [];

    public static IReadOnlyList<Premise> Of(SmallCraftAssessment craft)
    {
        RuleResult? InScope(string id) => craft.Results.FirstOrDefault(result => result.Rules.Id == id && result.OutOfScopeReason is null);

        return
        [
            .. InScope(TpRules.Id) is { } rating ? OfRating(craft.Boat, rating) : [],
            .. InScope(GlRules.Id) is { } annex ? OfAnnex(craft, annex) : [],
            .. Premise.If(craft.IsInDoubt,
                "small-craft-doubts", "The figures that rate her are right, although some disagree with her other data."),
        ];
    }

    private static Premise[] OfRating(Boat boat, RuleResult rating)
    {
        TpSurvey survey = boat.Tp;
        bool byFormula = rating["max_power_kw"] is not null, byVolume = rating["float_plane_displacement_kg"] is not null;
        return
        [
            .. Premise.Listing(
                "tp-unstated", "She is rated as a boat that", ", and ",
                (byFormula && survey.Engines is null, "has one engine"),
                (byFormula && survey.Kind == CraftKind.Ordinary, "is not a racing craft"),
                (boat.Hull == HullKind.Monohull && survey is { MotorWellVolume: null, HasMotorWell: false }, "has no motor well"),
                (byVolume && survey.Sections is { FloodingChambers: null }, "has no chambers that flood by themselves"),
                (byVolume && survey.Sections is { Margin: false }, "needs no margin on the volume of her sections"),
                (byFormula && boat.IsMultihull && survey.Declarations["further-stability"] is null, "needs no further test of stability")),
            .. Premise.If(!byFormula,
                "tp-declared-load", "Her load is as her builder declares it: TP 1332 has no formula for such a boat."),
            .. Premise.If(byVolume && survey.Method == PowerMethod.B,
                "tp-method-b", "She is a second-hand pleasure craft, as method B of rating her power requires."),
            .. Premise.If(!survey.CanSwamp && boat.Engine != EngineKind.None,
                "tp-cannot-swamp", "She cannot swamp, and so needs no flotation."),
        ];
    }

    private static Premise[] OfAnnex(SmallCraftAssessment craft, RuleResult annex)
    {
        double? posted = craft.Limits.FirstOrDefault(limit => limit.Key == "persons")?.Governing?.Figure.Value;
        string persons = posted is { } most ? $"all {most} persons that she is allowed" : "all the persons that she is allowed";
        string lowest = craft.Boat.Gl.LowestFreeboard is null ? ", and neither her gunwale nor an opening is lower elsewhere" : "";
        bool departs = annex.FindingOf("freeboard-at-engine") is { Status: Status.Pass, Margin: < 0 }
            || annex["departed_persons"] is not null || annex["departed_required_freeboard_mm"] is not null;
        return
        [
            new("gl-freeboards", $"Her freeboards were measured with {persons} aboard{lowest}."),
            .. Premise.If(departs, "gl-departure", "GL accepts the reason for which she departs from its recommendations."),
        ];
    }
}
