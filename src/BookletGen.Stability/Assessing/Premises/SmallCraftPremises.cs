namespace BookletGen.Stability.Assessing.Premises;

/// <summary>What a small craft's verdict and limits take on trust, beyond the measurements and answers that her file records.</summary>
internal static class SmallCraftPremises
{
    public static IReadOnlyList<Premise> Of(Assessment assessment) => assessment.SmallCraft is { } craft ? Of(craft) : [];

    public static IReadOnlyList<Premise> Of(SmallCraftAssessment craft)
    {
        RuleResult? ResultInScope(string id) => craft.Results.FirstOrDefault(result => result.Rules.Id == id && result.OutOfScopeReason is null);

        var premises = new List<Premise>();
        if (ResultInScope(TpRules.Id) is { } rating)
        {
            premises.AddRange(OfRating(craft.Boat, rating));
        }

        if (ResultInScope(GlRules.Id) is { } annex)
        {
            premises.AddRange(OfAnnex(craft, annex));
        }

        if (craft.IsInDoubt)
        {
            premises.Add(new("small-craft-doubts", "The figures that rate her are right, although some disagree with her other data."));
        }

        return premises;
    }

    private static IEnumerable<Premise> OfRating(Boat boat, RuleResult rating)
    {
        TpSurvey survey = boat.Tp;
        bool byFormula = rating["max_power_kw"] is not null, byVolume = rating["float_plane_displacement_kg"] is not null;
        (bool IsUnstated, string Feature)[] features =
        [
            (byFormula && survey.Engines is null, "has one engine"),
            (byFormula && survey.Kind == CraftKind.Ordinary, "is not a racing craft"),
            (boat.Hull == HullKind.Monohull && survey is { MotorWellVolume: null, HasMotorWell: false }, "has no motor well"),
            (byVolume && survey.Sections is { FloodingChambers: null }, "has no chambers that flood by themselves"),
            (byVolume && survey.Sections is { Margin: false }, "needs no margin on the volume of her sections"),
            (byFormula && boat.IsMultihull && survey.Declarations["further-stability"] is null, "needs no further test of stability"),
        ];
        string[] taken = [.. features.Where(each => each.IsUnstated).Select(each => each.Feature)];
        if (taken.Length > 0)
        {
            yield return new("tp-unstated", $"She is rated as a boat that {string.Join(", and ", taken)}.");
        }

        if (!byFormula)
        {
            yield return new("tp-declared-load", "Her load is as her builder declares it: TP 1332 has no formula for such a boat.");
        }

        if (byVolume && survey.Method == PowerMethod.B)
        {
            yield return new("tp-method-b", "She is a second-hand pleasure craft, as method B of rating her power requires.");
        }

        if (!survey.CanSwamp && boat.Engine != EngineKind.None)
        {
            yield return new("tp-cannot-swamp", "She cannot swamp, and so needs no flotation.");
        }
    }

    private static IEnumerable<Premise> OfAnnex(SmallCraftAssessment craft, RuleResult annex)
    {
        GlSurvey survey = craft.Boat.Gl;
        double? posted = craft.Limits.FirstOrDefault(limit => limit.Key == "persons")?.Governing?.Figure.Value;
        string persons = posted is { } most ? $"all {most} persons that she is allowed" : "all the persons that she is allowed";
        string lowest = survey.LowestFreeboard is null ? ", and neither her gunwale nor an opening is lower elsewhere" : "";
        yield return new("gl-freeboards", $"Her freeboards were measured with {persons} aboard{lowest}.");

        bool departsAtEngine = annex.FindingOf("freeboard-at-engine") is { Status: Status.Pass, Margin: < 0 };
        if (departsAtEngine || annex["departed_persons"] is not null || annex["departed_required_freeboard_mm"] is not null)
        {
            yield return new("gl-departure", "GL accepts the reason for which she departs from its recommendations.");
        }
    }
}
