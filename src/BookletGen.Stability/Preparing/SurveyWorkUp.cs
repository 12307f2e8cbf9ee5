namespace BookletGen.Stability.Preparing;

/// <summary>Works up an inclining test or a lightweight check, and warns of what a surveyor would question in it.</summary>
internal static class SurveyWorkUp
{
    /// <summary>Works up a lightweight check, which finds her mass, LCG and TCG but must be told her KG; null after an error.</summary>
    public static SurveyResult? OfCheck(StatedSurvey stated, double lightshipKg, VesselModel vessel, DiagnosticList diagnostics)
    {
        var survey = new Survey(stated, vessel.Tanks);
        Answer<SurveyResult> result = Weighing.Of(survey, vessel, vessel.Configurations[0]).Then<SurveyResult>(weighing =>
        {
            double kg =
                ((weighing.LightshipMass * lightshipKg) - survey.ToLightship.Sum(weight => weight.Moment.Z)) / weighing.Displacement;
            double gm = weighing.Upright.Kmt - kg - weighing.FreeSurfaceCorrection;
            return gm > 0
                ? new SurveyResult(weighing, weighing.Afloat(kg, gm * weighing.Waterline.List.Tan))
                : new Refusal(
                    $"with a lightship KG of {lightshipKg:0.000} m she had a GM of {gm:0.000} m, and could not have floated upright",
                    "check that KG, and the heights of what was aboard");
        });
        return Judged(result, survey, vessel, diagnostics);
    }

    /// <summary>Works up an inclining test; null, with an error, if its readings are impossible.</summary>
    public static SurveyResult? OfTest(IncliningTest test, VesselModel vessel, DiagnosticList diagnostics)
    {
        var survey = new Survey(test.Survey, vessel.Tanks);
        survey = survey with { Tanks = [.. survey.Tanks.Select(load => SurveyedTanks.OnSafeSide(load, vessel.Dimensions))] };
        Answer<SurveyResult> result = Weighing.Of(survey, vessel, vessel.Configurations[0]).Then(weighing =>
            Inclination.Of(test, weighing, HullModel.Of(vessel.Configurations[0])).Then<SurveyResult>(inclination =>
            {
                Weight afloat = inclination is { Test.Method: WorkUpMethod.Kn, ByKn: { } byKn } ? byKn : inclination.Classical;
                return afloat.Centre.Z > -vessel.Dimensions.KeelBelowBaseline(weighing.Waterline.Lbp / 2)
                    ? new SurveyResult(weighing, afloat) { Inclination = inclination }
                    : new Refusal(
                        $"the readings give a GM of {inclination.Gm:0.000} m, which puts her centre of gravity below her keel",
                        "check that deflections are in millimetres, lengths in metres and masses in tonnes; "
                        + "give `keel_thickness` if the keel reaches below the baseline");
            }));
        return Judged(result, survey, vessel, diagnostics);
    }

    private static SurveyResult? Judged(Answer<SurveyResult> result, Survey survey, VesselModel vessel, DiagnosticList diagnostics)
    {
        if (result.Refused)
        {
            diagnostics.Error(survey.Source, result.Refusal.Cause, result.Refusal.Remedy);
            return null;
        }

        var review = new TestReview(diagnostics);
        if (result.Value.Inclination is { } inclination)
        {
            review.JudgeHeeling(inclination, vessel.Dimensions);
            review.JudgePlots(inclination);
        }

        review.JudgeSurvey(result.Value.Weighing);
        review.JudgeTanks(survey, findsKg: result.Value.Inclination is not null);
        return result.Value with { Checks = review.Checks };
    }
}
