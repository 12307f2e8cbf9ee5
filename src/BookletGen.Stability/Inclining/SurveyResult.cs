using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Inclining;

/// <summary>An inclining test or a lightweight check, worked up.</summary>
/// <param name="Weighing">What the waterline gave.</param>
/// <param name="Afloat">The ship as she floated, at her solid centre of gravity.</param>
internal sealed record SurveyResult(Weighing Weighing, Weight Afloat)
{
    /// <summary>Null for a lightweight check.</summary>
    public Inclination? Inclination { get; init; }

    /// <summary>How well it was done.</summary>
    public IReadOnlyList<TestCheck> Checks { get; init; } = [];

    public Survey Survey => Weighing.Survey;

    public Weight Lightship => Weighing.Lightship(Afloat);

    /// <summary>Fluid, as she floated.</summary>
    public double Gm => Weighing.Upright.Kmt - Afloat.Centre.Z - Weighing.FreeSurfaceCorrection;

    /// <summary>The standard error of the lightship's KG, from the scatter of the heel readings alone.</summary>
    public double? KgError => Inclination?.GmError * Afloat.Mass / Weighing.LightshipMass;

    /// <summary>A lightweight check, which finds her mass, LCG and TCG but must be told her KG. Null after an error.</summary>
    /// <param name="survey">What was read.</param>
    /// <param name="lightshipKg">Above the baseline.</param>
    /// <param name="vessel">With her hydrostatics.</param>
    /// <param name="diagnostics">Receives what is impossible and what is doubtful.</param>
    public static SurveyResult? OfCheck(Survey survey, double lightshipKg, Vessel vessel, DiagnosticList diagnostics)
    {
        Answer<SurveyResult> result = Weighing.Of(survey, vessel).Then<SurveyResult>(weighing =>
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

    /// <summary>An inclining test. Null after an error.</summary>
    public static SurveyResult? OfTest(IncliningTest test, Vessel vessel, DiagnosticList diagnostics)
    {
        test = test with
        {
            Survey = test.Survey with { Tanks = [.. test.Survey.Tanks.Select(load => SurveyedTanks.OnSafeSide(load, vessel.Dimensions))] },
        };
        Answer<SurveyResult> result = Weighing.Of(test.Survey, vessel).Then(weighing =>
            Inclination.Of(test, weighing, vessel).Then<SurveyResult>(inclination =>
            {
                Weight afloat = inclination is { Test.Method: WorkUpMethod.Kn, ByKn: { } byKn } ? byKn : inclination.Classical;
                return afloat.Centre.Z > -vessel.Dimensions.KeelBelowBaseline(weighing.Waterline.Lbp / 2)
                    ? new SurveyResult(weighing, afloat) { Inclination = inclination }
                    : new Refusal(
                        $"the readings give a GM of {inclination.Gm:0.000} m, which puts her centre of gravity below her keel",
                        "check that deflections are in millimetres, lengths in metres and masses in tonnes; "
                        + "give `keel_thickness` if the keel reaches below the baseline");
            }));
        return Judged(result, test.Survey, vessel, diagnostics);
    }

    private static SurveyResult? Judged(Answer<SurveyResult> result, Survey survey, Vessel vessel, DiagnosticList diagnostics)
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
