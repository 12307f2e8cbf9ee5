using BookletGen.Stability.Assessing;
using BookletGen.Stability.Curves;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>What the High-Speed Craft Code asks of the craft as a whole, apart from her conditions and damage cases.</summary>
/// <param name="Craft">Her particulars.</param>
/// <param name="Choice">How table 2.3.4 sees her.</param>
/// <param name="Findings">Her fittings, her trials and her declarations.</param>
internal sealed record HighSpeedAssessment(HighSpeedCraft Craft, AnnexChoice Choice, IReadOnlyList<Finding> Findings)
{
    /// <summary>Null for a vessel that is not held to the Code.</summary>
    public static HighSpeedAssessment? Of(Vessel vessel, IReadOnlyList<ConditionResult> conditions, DiagnosticList diagnostics)
    {
        if (vessel.HighSpeed is not { } craft || conditions.Count == 0)
        {
            return null;
        }

        RuleSet rules = vessel.Rules.First(set => set.Subject == RuleSubject.HighSpeed);
        var assessment = new HighSpeedAssessment(
            craft,
            AnnexChoice.Of(craft, conditions),
            [
                .. new CraftChecks(vessel, rules, conditions).Findings,
                .. Declaration.All.Select(each => each.Judge(vessel, conditions)).OfType<Finding>(),
            ]);
        foreach (UnsettledReading point in UnsettledReading.Of(assessment, conditions))
        {
            diagnostics.Warn(vessel.Source, point.Cause, point.Remedy);
        }

        return assessment;
    }

    /// <summary>Heeling toward the side of her list, with her openings as they are likeliest to immerse.</summary>
    public static HeelCase Listed(ConditionResult result) =>
        new(result.Waterline, result.Curve, result.Waterline.Flooding[result.Curve.Side].Best);

    /// <summary>The heel under a lever, where both are known.</summary>
    public static double? HeelUnder(AnnexLever? lever, GzCurve curve) => curve.Rest is { } rest ? lever?.HeelOn(curve, rest).Exactly : null;
}
