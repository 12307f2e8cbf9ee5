using System.CommandLine;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;
using BookletGen.Booklet.Results;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Commands;

/// <summary><c>incline</c>: works up an inclining test without her conditions, or prepares for one.</summary>
internal sealed class InclineCommand(Terminal terminal)
{
    private readonly Argument<string> vessel = CommandParts.Vessel();
    private readonly Option<bool> json = CommandParts.Json("the result");
    private readonly Option<string?> output = CommandParts.Output("Also write the report, or the plan, as PDF, workbook and Markdown.");

    private readonly Option<bool> blank =
        CommandParts.Flag("--blank", "Write a record sheet to fill in on the day; by default to output/<vessel>.");

    private readonly Option<bool> plan =
        CommandParts.Flag("--plan", "From her estimated lightship, find the weights and pendulums needed.");

    private readonly Option<double?> distance = CommandParts.Valued<double?>(
        "--distance", "METRES", $"For --plan: how far a weight can be moved across her; by default {InclineJob.UsableBeam} of her beam.");

    public Command Create() => new Verb("incline", "Work up an inclining test, or prepare for one.", "incline my-yacht --plan")
        { vessel, json, output, blank, plan, distance }.Does(Run);

    private ExitStatus Run(ParseResult parsed)
    {
        var location = VesselLocation.Of(parsed.GetRequiredValue(vessel));
        (bool isBlank, bool isPlan) = (parsed.GetValue(blank), parsed.GetValue(plan));
        if (isBlank && (isPlan || parsed.GetValue(json)))
        {
            return terminal.Refuse(new Refusal("--blank goes with neither --plan nor --json", "run the command once for each"));
        }

        if (parsed.GetValue(distance) is not null && !isPlan)
        {
            return terminal.Refuse(new Refusal("--distance is for planning a test", "add --plan"));
        }

        string? folder = parsed.GetValue(output) ?? (isBlank ? CommandParts.UsualOutput(location.Name) : null);
        InclineResult? result = terminal.Run(job => (isBlank, isPlan) switch
        {
            (true, _) => InclineJob.Blank(location.Source, job),
            (_, true) => InclineJob.Plan(location.Source, parsed.GetValue(distance), withFiles: folder is not null, job),
            _ => InclineJob.WorkUp(location.Source, withFiles: folder is not null, job),
        });
        if (result is null)
        {
            return ExitStatus.BadInput;
        }

        if (folder is not null && OutputFolder.Write(folder, result.Files) is { } refusal)
        {
            return terminal.Refuse(refusal);
        }

        if (parsed.GetValue(json))
        {
            terminal.Json(Json.Bytes(result.Json));
            return ExitStatus.Success;
        }

        if (result.Plans is { } plans)
        {
            IncliningSummary.Write(result.Vessel, plans, result.Distance, terminal.Out);
        }
        else if (!isBlank)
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
}
