using System.CommandLine;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Commands;

/// <summary><c>check</c>: calculates, and writes no file.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> vessel = CommandParts.Vessel();
        Option<bool> json = CommandParts.Json("results.json");
        var verbose = new Option<bool>("--verbose", "-v") { Description = "Show how each file was understood." };
        return new Verb("check", "Calculate every condition and print the verdict.", "check my-yacht") { vessel, json, verbose }.Does(
            parsed => Run(VesselLocation.Of(parsed.GetRequiredValue(vessel)), parsed.GetValue(json), parsed.GetValue(verbose), terminal));
    }

    private static ExitStatus Run(VesselLocation vessel, bool json, bool verbose, Terminal terminal)
    {
        CheckResult? result = terminal.Run(job => CheckJob.Run(vessel.Source, withResults: json, job), verbose: verbose);
        if (result?.Results is { } results)
        {
            terminal.Json(results);
        }
        else if (result is not null)
        {
            VerdictText.Write(result.Assessment, terminal);
        }

        return CommandParts.StatusOf(result?.Assessment);
    }
}
