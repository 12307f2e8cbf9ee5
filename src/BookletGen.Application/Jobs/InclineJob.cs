using System.Text.Json.Nodes;
using BookletGen.Application.Common;
using BookletGen.Booklet;
using BookletGen.Booklet.Identity;
using BookletGen.Booklet.Inclining;
using BookletGen.Booklet.Results;
using BookletGen.Documents;
using BookletGen.Input.Files;

namespace BookletGen.Application.Jobs;

/// <summary>The result of an inclining job: the vessel, the figures as JSON, and the document's files if they were asked for.</summary>
/// <remarks>A planned test also has the weights and pendulums for each heel, and the metres that each weight is moved.</remarks>
internal sealed record InclineResult(
    VesselModel Vessel, JsonObject Json, IReadOnlyList<OutputFile> Files, IReadOnlyList<IncliningPlan>? Plans = null, double Distance = 0);

/// <summary>Works up an inclining test without the vessel's conditions, or prepares for one.</summary>
internal static class InclineJob
{
    /// <summary>The share of the beam that a weight is taken to cross, where no distance is given.</summary>
    public const double UsableBeam = 0.8;

    /// <summary>Works up the inclining tests and lightweight checks that the vessel's lightship names.</summary>
    public static InclineResult? WorkUp(VesselSource source, bool withFiles, JobContext job) => Run(source, job, (input, diagnostics) =>
    {
        VesselModel vessel = input.Vessel;
        if (vessel.Lightship is not { } lightship || !lightship.Surveys.Any())
        {
            diagnostics.Error(
                vessel.Source, "her lightship names no inclining record",
                "write `lightship: {inclining: inclining.yaml}`; or before the test, use --plan or --blank");
            return null;
        }

        string fingerprint = InputFiles.Fingerprint(input.Files);
        Document? report = withFiles ? IncliningDocuments.Report(vessel, lightship, fingerprint, diagnostics) : null;
        return new InclineResult(vessel, JsonHead(vessel).WithLightship(vessel), Files("inclining-report", report, vessel, diagnostics));
    });

    /// <summary>Makes a blank record sheet to fill in on the day of the test.</summary>
    public static InclineResult? Blank(VesselSource source, JobContext job) => Run(source, job, (input, diagnostics) => new InclineResult(
        input.Vessel, [], Files("inclining-sheet", IncliningDocuments.Sheet(input.Vessel, diagnostics), input.Vessel, diagnostics)));

    /// <summary>Finds the weights and pendulums that a test needs, if each weight can be moved a distance in metres.</summary>
    public static InclineResult? Plan(VesselSource source, double? distance, bool withFiles, JobContext job) =>
        distance is null or (> 0 and < 1000)
            ? Run(source, job, (input, diagnostics) => Plan(input.Vessel, distance, withFiles, diagnostics))
            : job.Refuse<InclineResult>($"--distance is {distance}", "give the metres that a weight can move, such as 6.4");

    private static InclineResult? Run(VesselSource source, JobContext job, Func<UnloadedVessel, DiagnosticList, InclineResult?> work) =>
        job.Run(source, diagnostics =>
        {
            InclineResult? result = UnloadedVessel.Of(source, diagnostics, job.Progress) is { } input ? work(input, diagnostics) : null;
            return diagnostics.HasErrors ? null : result;
        });

    private static InclineResult? Plan(VesselModel vessel, double? given, bool withFiles, DiagnosticList diagnostics)
    {
        if (vessel.Lightship is null || (given ?? (UsableBeam * vessel.Dimensions.Beam)) is not { } distance
            || vessel.Dimensions.Depth is not { } deck)
        {
            diagnostics.Error(
                vessel.Source, "a plan needs her hydrostatics, an estimated `lightship`, her `depth`, and her `beam` or --distance",
                "add what is missing");
            return null;
        }

        Answer<IncliningPlan>[] answers = [.. IncliningPlan.Heels.Select(heel => IncliningPlan.Of(vessel, heel, distance, deck))];
        IncliningPlan[] plans = [.. answers.Select(answer => answer.Value).OfType<IncliningPlan>()];
        if (plans.Length == 0)
        {
            diagnostics.Error(vessel.Source, answers[0].Refusal!.Cause, answers[0].Refusal!.Remedy);
            return null;
        }

        JsonObject json = JsonHead(vessel).With("distance", Json.Of(distance)).With("plan", IncliningJson.Of(plans));
        Document? plan = withFiles ? IncliningDocuments.Plan(new PlanData(vessel, plans, distance, deck), vessel, diagnostics) : null;
        return new InclineResult(vessel, json, Files("inclining-plan", plan, vessel, diagnostics), plans, distance);
    }

    private static IReadOnlyList<OutputFile> Files(string name, Document? document, VesselModel vessel, DiagnosticList diagnostics)
    {
        if (document is not null && vessel.Style.Logo is { } logo)
        {
            BookletFiles.CheckPicture(logo, diagnostics);
        }

        return document is null || diagnostics.HasErrors ? [] : BookletFiles.Of(name, document);
    }

    private static JsonObject JsonHead(VesselModel vessel) =>
        new() { ["format"] = ResultsJson.Format, ["program"] = Product.NameAndVersion, ["name"] = vessel.Name };
}
