using BookletGen.Stability.Assessing;
using BookletGen.Stability.Conditions;
using BookletGen.Stability.Curves;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Rules.HighSpeed;

namespace BookletGen.Tests.Support.Assessing;

/// <summary>Picks a finding or a figure out of the engine's results.</summary>
internal static class ResultLookups
{
    public static Finding FindingOf(this ConditionResult result, string id) => result.Findings.Single(each => each.Requirement.Id == id);

    public static Finding FindingOf(this DamageResult result, string id) => result.Findings.First(each => each.Requirement.Id == id);

    public static Finding FindingOf(this HighSpeedAssessment craft, string id) => craft.Findings.First(each => each.Requirement.Id == id);

    public static Status StatusOf(this DamageResult result, string id) => result.FindingOf(id).Status;

    public static Status StatusOf(this HighSpeedAssessment craft, string id) => craft.FindingOf(id).Status;

    /// <summary>The draughts, freeboard, range and other headline figures at the end of flooding.</summary>
    public static DamagedFigures FinalFigures(this DamageResult result) => new(result.Final);

    /// <summary>The righting lever at a multiple of 5°. It fails the test if the curve ends sooner.</summary>
    public static double Gz(this ConditionResult result, double degrees) => Gz(result.Curve, degrees);

    /// <inheritdoc cref="Gz(ConditionResult, double)"/>
    public static double Gz(this DamageResult result, double degrees) => Gz(result.Final.Curve!, degrees);

    public static bool IsProvisional(this KgLimit? limit) => limit?.KgStatus() == KgLimitStatus.Provisional;

    /// <summary>Every point of the KGmax tables, in all configurations.</summary>
    public static IEnumerable<KgLimitPoint> KgLimitPoints(this Assessment assessment) =>
        assessment.KgLimits.SelectMany(table => table.Rows).SelectMany(row => row.Points).OfType<KgLimitPoint>();

    private static double Gz(GzCurve curve, double degrees) =>
        curve.Every(Angle.FromDegrees(5)).Single(point => Math.Round(point.Heel.Degrees, 6) == degrees).Gz;
}
