namespace BookletGen.Stability.Assessing;

/// <summary>Warnings of what a reviewer would question although no criterion covers it.</summary>
internal static class AssessmentWarnings
{
    /// <summary>The least list that a ship's inclinometer shows plainly, and so the least that a master can be asked to correct.</summary>
    private static readonly Angle LeastMarkedList = Angle.FromDegrees(1);

    /// <summary>Maps each rule set that is open only to a yacht that cannot meet the standard criteria to the standard rule set.</summary>
    private static readonly Dictionary<string, string> StandardOf = new()
    {
        ["ly2-motor-short-range"] = "ly2-motor",
        ["ly3-motor-short-range"] = "ly3-motor",
    };

    public static void Raise(Assessment assessment, DiagnosticList diagnostics)
    {
        VesselModel vessel = assessment.Vessel;
        foreach (RuleSet rules in vessel.Rules.Where(rules => rules.Unconfirmed.Any()))
        {
            diagnostics.Warn(
                vessel.Source,
                $"{rules.Id} has unconfirmed limits: {string.Join(", ", rules.Unconfirmed.Select(requirement => requirement.Id))}",
                $"check them against the rule's own text, then add `rules_checked: [{rules.Id}]`");
        }

        if (assessment.Conditions.Count > 0)
        {
            WarnOfVessel(vessel, diagnostics);
            WarnOfRules(assessment, diagnostics);
            WarnOfDoubts(assessment, diagnostics);
        }

        foreach (ConditionResult result in assessment.Conditions)
        {
            foreach ((string cause, string remedy) in ConditionWarnings(vessel, result))
            {
                diagnostics.Warn(result.Condition.Source, $"condition '{result.Name}' {cause}", remedy);
            }
        }
    }

    /// <summary>The place of her load line mark, in words.</summary>
    public static string LoadLineWords(VesselModel vessel) => vessel.HighSpeed is null ? "amidships" : "at the load line mark";

    public static bool IsOverSummerDraught(ConditionResult result) => LoadLine.IsSubmerged(result.Waterline.Vessel, result.Upright);

    /// <summary>A condition's angle of list, if large enough to correct; null if smaller, or if the vessel lolls or capsizes.</summary>
    public static Angle? MarkedList(ConditionResult result) =>
        result.FluidGm > 0 && result.Curve.Rest >= LeastMarkedList ? result.Curve.Rest : null;

    public static bool LacksSailingRules(VesselModel vessel) => vessel.Rig.Sails.Count > 0 && !vessel.IsSailing;

    private static void WarnOfRules(Assessment assessment, DiagnosticList diagnostics)
    {
        VesselModel vessel = assessment.Vessel;
        if (LacksSailingRules(vessel))
        {
            diagnostics.Warn(
                vessel.Source, "she has sails but no rules for sailing vessels, so her stability under sail is not assessed",
                $"add such a set to `rules`, as {LargeYachtCode.Sailing.Id}; `bookletgen rules` lists them");
        }

        if (vessel.LacksKeelUp)
        {
            diagnostics.WarnOfData(
                vessel.Source, "she has a lifting keel, but is not assessed with the keel up",
                "add a configuration with `keel: up`, the shift of the keel's weight and, if they differ, its own tables");
        }

        if (assessment.Conditions[0].Weather is not null && vessel.Windage.Bilge is null)
        {
            diagnostics.WarnOfData(
                vessel.Source, "her bilge is not described, so it is taken as round", "give `windage: {bilge: round}` or `sharp`");
        }

        bool MeetsStandard(ConditionResult result) => result.Curves.Both
            .Select(curve => new HeelCase(result.Waterline, curve, result.Waterline.Flooding[curve.Side].Earliest))
            .All(heel => LargeYachtCode.Motor.Criteria.All(criterion => criterion.Judge("", heel).Status == Status.Pass));

        if (vessel.Rules.FirstOrDefault(rules => StandardOf.ContainsKey(rules.Id)) is { } alternative
            && assessment.Conditions.All(MeetsStandard))
        {
            diagnostics.Warn(
                vessel.Source,
                $"{alternative.Id} is only for a yacht that cannot meet the standard criteria, and she meets them in every condition",
                $"use {StandardOf[alternative.Id]}");
        }
    }

    /// <summary>Offers the remedy for each doubt that leaves a criterion or a KGmax undecided, once for all her conditions.</summary>
    private static void WarnOfDoubts(Assessment assessment, DiagnosticList diagnostics)
    {
        VesselModel vessel = assessment.Vessel;
        Refusal unlisted = DownfloodingRange.Unlisted.Doubt;
        if (!vessel.OpeningsAreKnown)
        {
            diagnostics.WarnOfData(vessel.Source, "no openings are listed, so whatever depends on them is not assessed", unlisted.Remedy);
        }

        IEnumerable<Finding> undecided = assessment.Conditions.SelectMany(
            result => result.KgLimit is { KgMax: null } limit ? [.. result.Findings, limit.Governing] : result.Findings);
        foreach (Finding finding in undecided.Where(f => f.Doubt is not null && !ReferenceEquals(f.Doubt, unlisted)))
        {
            diagnostics.Warn(vessel.Source, $"she cannot be fully assessed: {finding.Note}", finding.Doubt!.Remedy);
        }
    }

    private static void WarnOfVessel(VesselModel vessel, DiagnosticList diagnostics)
    {
        foreach ((ConditionKind kind, string name) in new[] { (ConditionKind.Departure, "departure"), (ConditionKind.Arrival, "arrival") })
        {
            if (vessel.Conditions.All(condition => condition.Kind != kind))
            {
                diagnostics.Warn(
                    vessel.Conditions[0].Source, $"there is no {name} condition",
                    $"the rules ask for departure with full consumables and arrival with 10 %: add one, or mark one `kind: {name}`");
            }
        }

        foreach (Opening opening in vessel.Openings.Where(o => vessel.HasSteadyHeel && o is { Area: null, Weathertight: false }))
        {
            diagnostics.WarnOfData(
                opening.Source, $"opening {opening.Id} has no area, so it is taken as critical on its own", "give its `area`");
        }
    }

    private static IEnumerable<(string Cause, string Remedy)> ConditionWarnings(VesselModel vessel, ConditionResult result)
    {
        if (IsOverSummerDraught(result))
        {
            yield return (
                $"is deeper than the summer draught: {LoadLine.Draught(vessel, result.Upright):0.000} m {LoadLineWords(vessel)} "
                    + $"against {vessel.Dimensions.SummerDraught:0.000} m",
                "lighten her, or check `summer_draught`, which is measured to the baseline");
        }

        if (result.Heel is null)
        {
            yield return ("has no position of rest: she capsizes", "check the VCGs and TCGs");
        }
        else if (result.FluidGm <= 0)
        {
            yield return ($"is unstable upright, and lolls to {result.Curve.Rest}", "lower her centre of gravity or press up slack tanks");
        }
        else if (FirstHump(result.Curve) is { Degrees: < 25 } hump && result.Figures.AngleOfGreatestGz?.Degrees >= 25)
        {
            yield return (
                $"has a GZ curve with two humps, the first at {hump}", "the higher hump is judged: confirm that with the Administration");
        }

        if (MarkedList(result) is { } list)
        {
            yield return (
                $"lists {list} to {result.Curve.Side.Word()}, and the limiting KG holds only when she is upright",
                $"check the TCGs, or shift weight until the list is under {LeastMarkedList}");
        }

        if (result.Weather?.Roll?.OutsideValidity.ToArray() is [_, ..] departures)
        {
            yield return (
                $"is outside the range for which the weather criterion was made: {string.Join("; ", departures)}",
                "the Administration may ask for the roll angle to be found by model tests");
        }

        foreach (TankLoad load in result.Weights.Tanks.Where(load => load.BelowCalibration))
        {
            yield return (
                $"has {load.Volume:0.###} m³ in tank {load.Tank.Id}, less than the first row of its calibration, whose centre is used",
                "extend the calibration down to the empty tank");
        }
    }

    /// <summary>The first heel beyond equilibrium at which GZ stops rising, to the next whole degree.</summary>
    private static Angle? FirstHump(GzCurve curve) => curve.Every(Angle.FromDegrees(1))
        .Where(point => point.Heel > curve.Rest && curve.Slope(point.Heel) < 0).Select(point => (Angle?)point.Heel).FirstOrDefault();
}
