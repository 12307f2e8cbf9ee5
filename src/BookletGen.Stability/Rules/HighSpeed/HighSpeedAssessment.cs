namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>What the High-Speed Craft Code asks of the craft as a whole: her annex, fittings, trials and declarations.</summary>
internal sealed record HighSpeedAssessment(HighSpeedCraft Craft, AnnexChoice Choice, IReadOnlyList<Finding> Findings)
{
    /// <summary>Judges the craft as a whole and warns of unsettled readings of the Code; null if the HSC Code does not apply.</summary>
    public static HighSpeedAssessment? Of(VesselModel vessel, IReadOnlyList<ConditionResult> conditions, DiagnosticList diagnostics)
    {
        if (vessel.HighSpeed is not { } craft || conditions.Count == 0)
        {
            return null;
        }

        RuleSet rules = vessel.Rules.First(set => set.Subject == RuleSubject.HighSpeed);
        IEnumerable<Finding> declared = Declaration.All.Select(each => each.Judge(vessel, conditions)).OfType<Finding>();
        Finding[] findings = [.. new CraftChecks(vessel, rules, conditions).Findings, .. declared];
        var assessment = new HighSpeedAssessment(craft, AnnexChoice.Of(craft, conditions), findings);
        foreach (UnsettledReading point in UnsettledReading.Of(assessment, conditions))
        {
            diagnostics.Warn(vessel.Source, point.Cause, point.Remedy);
        }

        return assessment;
    }

    /// <summary>The case of a condition heeling toward the side of its list, with the best estimate of the downflooding angle.</summary>
    public static HeelCase TowardList(ConditionResult result) => result.Waterline.LikelyCase(result.Curve);

    /// <summary>The heel in degrees under a heeling lever, whether or not she floods; null if the lever or the heel is not known.</summary>
    public static double? HeelUnder(AnnexLever? lever, GzCurve curve) =>
        curve.Rest is { } rest ? lever?.On(curve, rest).Heel(Angle.Never, null).Exactly : null;

    /// <summary>Returns the heeling levers and moments in a condition, toward the side of her list.</summary>
    public static IEnumerable<HeelingFigure> Heeling(ConditionResult result) => HeelingFigure.Of(TowardList(result));
}
