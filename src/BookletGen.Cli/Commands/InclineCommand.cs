using System.CommandLine;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;
using BookletGen.Booklet.Results;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Commands;

/// <summary><c>incline</c>: works up an inclining test without her conditions, or prepares for one.</summary>
internal static class InclineCommand
{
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
            Description = $"For --plan: how far a weight can be moved across her; by default {InclineJob.UsableBeam} of her beam.",
            HelpName = "METRES",
        };
        string help = CommandParts.Help("Work up an inclining test, or prepare for one.", "incline my-yacht --plan");
        return new Command("incline", help) { vessel, json, output, blank, plan, distance }.Does(parsed =>
        {
            var request = new InclineRequest(
                VesselLocation.Of(parsed.GetRequiredValue(vessel)), parsed.GetValue(output), parsed.GetValue(json),
                parsed.GetValue(blank), parsed.GetValue(plan), parsed.GetValue(distance));
            return Run(request, terminal);
        });
    }

    private static ExitStatus Run(InclineRequest request, Terminal terminal)
    {
        if (request.Blank && (request.Plan || request.Json))
        {
            return terminal.Refuse(new Refusal("--blank goes with neither --plan nor --json", "run the command once for each"));
        }

        if (request.Distance is not null && !request.Plan)
        {
            return terminal.Refuse(new Refusal("--distance is for planning a test", "add --plan"));
        }

        string? folder = request.Folder ?? (request.Blank ? CommandParts.UsualOutput(request.Vessel.Name) : null);
        InclineResult? result = terminal.Run(job => request switch
        {
            { Blank: true } => InclineJob.Blank(request.Vessel.Source, job),
            { Plan: true } => InclineJob.Plan(request.Vessel.Source, request.Distance, withFiles: folder is not null, job),
            _ => InclineJob.WorkUp(request.Vessel.Source, withFiles: folder is not null, job),
        });
        if (result is null)
        {
            return ExitStatus.BadInput;
        }

        if (folder is not null && OutputFolder.Write(folder, result.Files) is { } refusal)
        {
            return terminal.Refuse(refusal);
        }

        if (request.Json)
        {
            terminal.Json(Json.Bytes(result.Json));
            return ExitStatus.Success;
        }

        if (request.Plan)
        {
            IncliningSummary.Write(result.Vessel, result.Plans, result.Distance, terminal.Out);
        }
        else if (!request.Blank)
        {
            IncliningSummary.Write(result.Vessel, result.Vessel.Lightship!, terminal.Out);
        }

        terminal.Wrote(result.Files, folder);
        if (folder is null)
        {
            terminal.Line("Add -o DIR to have this written out in full.");
        }

        return ExitStatus.Success;
    }

    private sealed record InclineRequest(VesselLocation Vessel, string? Folder, bool Json, bool Blank, bool Plan, double? Distance);
}
