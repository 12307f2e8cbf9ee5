using System.CommandLine;
using System.Text;
using BookletGen.Booklet.Results;

namespace BookletGen.Cli.Commands;

/// <summary><c>check</c>: calculates, and writes no file.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> vessel = CommandParts.Vessel();
        Option<bool> json = CommandParts.Json("results.json");
        var verbose = new Option<bool>("--verbose", "-v") { Description = "Show how each file was understood." };
        return new Command("check", CommandParts.Help("Calculate every condition and print the verdict.", "check my-yacht"))
            { vessel, json, verbose }
            .Does(parsed => Run(
                VesselLocation.Of(parsed.GetRequiredValue(vessel)), parsed.GetValue(json), parsed.GetValue(verbose), terminal));
    }

    private static ExitStatus Run(VesselLocation vessel, bool json, bool verbose, Terminal terminal)
    {
        var diagnostics = new DiagnosticList();
        AssessedVessel? study = AssessedVessel.Of(vessel, diagnostics, terminal, verdictOnly: !json);
        foreach (string line in verbose ? diagnostics.Understanding : [])
        {
            terminal.Error.WriteLine(Terminal.Printable(line));
        }

        terminal.Report(diagnostics, vessel.Shown);
        if (study is null)
        {
            return ExitStatus.BadInput;
        }

        if (json)
        {
            terminal.Out.Write(Encoding.UTF8.GetString(Json.Bytes(ResultsJson.Of(study.Assessment))));
        }
        else
        {
            VerdictText.Write(study.Assessment, terminal);
        }

        return study.Status;
    }
}
