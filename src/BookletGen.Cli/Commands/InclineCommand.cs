using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using BookletGen.Booklet;
using BookletGen.Booklet.Identity;
using BookletGen.Booklet.Inclining;
using BookletGen.Booklet.Results;
using BookletGen.Documents;
using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Vessels;

namespace BookletGen.Cli.Commands;

/// <summary><c>incline</c>: works up an inclining test without her conditions, or prepares for one.</summary>
internal static class InclineCommand
{
    /// <summary>The share of her beam that a weight is taken to cross, where no distance is given.</summary>
    private const double UsableBeam = 0.8;

    public static Command Create(Terminal terminal)
    {
        Argument<string> vessel = CommandParts.Vessel();
        Option<bool> json = CommandParts.Json("the result");
        Option<string?> output = CommandParts.Output("Also write the report, or the plan, as PDF, workbook and Markdown.");
        var blank =
            new Option<bool>("--blank") { Description = "Write a record sheet to fill in on the day; by default to output/<vessel>." };
        var plan = new Option<bool>("--plan") { Description = "From her estimated lightship, find the weights and pendulums needed." };
        var distance = new Option<double?>("--distance")
        {
            Description = $"For --plan: how far a weight can be moved across her; by default {UsableBeam} of her beam.",
            HelpName = "METRES",
        };
        string help = CommandParts.Help("Work up an inclining test, or prepare for one.", "incline my-yacht --plan");
        return new Command("incline", help) { vessel, json, output, blank, plan, distance }.Does(parsed =>
        {
            var request = new Request(VesselLocation.Of(parsed.GetRequiredValue(vessel)), parsed.GetValue(output), parsed.GetValue(json));
            return (parsed.GetValue(blank), parsed.GetValue(plan), parsed.GetValue(distance)) switch
            {
                (true, var planned, _) when planned || request.Json =>
                    terminal.Refuse(new Refusal("--blank goes with neither --plan nor --json", "run the command once for each")),
                (_, false, not null) => terminal.Refuse(new Refusal("--distance is for planning a test", "add --plan")),
                (_, _, { } metres) when !(metres is > 0 and < 1000) =>
                    terminal.Refuse(new Refusal($"--distance is {metres}", "give the metres that a weight can move, such as 6.4")),
                (true, _, _) =>
                    Run(request with { Folder = request.Folder ?? Outputs.Usual(request.Vessel.Name) }, Blank, terminal),
                (_, true, var metres) => Run(request, (input, diagnostics) => Plan(input.Vessel, metres, diagnostics), terminal),
                _ => Run(request, WorkUp, terminal),
            };
        });
    }

    private static ExitStatus Run(Request request, Func<VesselInput, DiagnosticList, Outcome?> work, Terminal terminal)
    {
        var diagnostics = new DiagnosticList();
        VesselInput? input = VesselReader.Read(request.Vessel, request.Vessel.MainFile, diagnostics, unloaded: true);
        Outcome? outcome = input is null ? null : work(input, diagnostics);
        Document? document = request.Folder is null ? null : outcome?.Compose();
        if (document is not null && input!.Vessel.Style.Logo is { } logo)
        {
            OwnPictures.Check(logo, diagnostics);
        }

        terminal.Report(diagnostics, request.Vessel.Shown);
        if (outcome is null || diagnostics.HasErrors)
        {
            return ExitStatus.BadInput;
        }

        IReadOnlyList<OutputFile> files = document is null ? [] : BookletFiles.Of(outcome.Name, document);
        if (request.Folder is not null && OutputFolder.Write(request.Folder, files) is { } refusal)
        {
            return terminal.Refuse(refusal);
        }

        if (request.Json)
        {
            terminal.Out.Write(Encoding.UTF8.GetString(Json.Bytes(outcome.Json)));
            return ExitStatus.Success;
        }

        outcome.Print(terminal.Out);
        terminal.Out.WriteLine(
            request.Folder is null ? "Add -o DIR to have this written out in full." : Outputs.Wrote(files, request.Folder));
        return ExitStatus.Success;
    }

    private static Outcome? WorkUp(VesselInput input, DiagnosticList diagnostics)
    {
        Vessel vessel = input.Vessel;
        if (vessel.Lightship is not { } lightship || !lightship.Surveys.Any())
        {
            diagnostics.Error(
                vessel.Source,
                "her lightship names no inclining record",
                "write `lightship: {inclining: inclining.yaml}`; or before the test, use --plan or --blank");
            return null;
        }

        return new Outcome(
            "inclining-report",
            () => IncliningDocuments.Report(vessel, lightship, InputFiles.Fingerprint(input.Files), diagnostics),
            Heading(vessel).WithLightship(vessel),
            output => IncliningSummary.Write(vessel, lightship, output));
    }

    private static Outcome Blank(VesselInput input, DiagnosticList diagnostics) =>
        new("inclining-sheet", () => IncliningDocuments.Sheet(input.Vessel, diagnostics), [], _ => { });

    private static Outcome? Plan(Vessel vessel, double? given, DiagnosticList diagnostics)
    {
        if (vessel.Lightship is null || (given ?? (UsableBeam * vessel.Dimensions.Beam)) is not { } distance
            || vessel.Dimensions.Depth is not { } deck)
        {
            diagnostics.Error(
                vessel.Source,
                "a plan needs her hydrostatics, an estimated `lightship`, her `depth`, and her `beam` or --distance",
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

        return new Outcome(
            "inclining-plan",
            () => IncliningDocuments.Plan(new PlanData(vessel, plans, distance, deck), vessel, diagnostics),
            Heading(vessel).With("distance", Json.Of(distance)).With("plan", IncliningJson.Of(plans)),
            output => IncliningSummary.Write(vessel, plans, distance, output));
    }

    private static JsonObject Heading(Vessel vessel) =>
        new() { ["format"] = ResultsJson.Format, ["program"] = Product.NameAndVersion, ["name"] = vessel.Name };

    private sealed record Request(VesselLocation Vessel, string? Folder, bool Json);

    /// <summary>One job's result, as files of a name, as JSON and for the terminal.</summary>
    private sealed record Outcome(string Name, Func<Document?> Compose, JsonObject Json, Action<TextWriter> Print);
}
