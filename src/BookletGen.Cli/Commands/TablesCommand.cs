using System.CommandLine;
using BookletGen.Application.Common;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Commands;

/// <summary><c>tables</c>: writes a vessel's tables from her hull model, whatever tables she was given.</summary>
internal static class TablesCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> vessel = CommandParts.Vessel();
        Option<string?> output = CommandParts.Output("Where to write them. The default is output/<vessel>/tables.");
        return new Verb(
            "tables", "Compute hydrostatics, cross curves and tank tables from a hull model, such as the sample whimbrel has.",
            "tables my-motor-yacht -o tables") { vessel, output }
            .Does(parsed => Run(VesselLocation.Of(parsed.GetRequiredValue(vessel)), parsed.GetValue(output), terminal));
    }

    private static ExitStatus Run(VesselLocation vessel, string? output, Terminal terminal)
    {
        if (terminal.Run(job => TablesJob.Run(vessel.Source, job), "Tables") is not { } tables)
        {
            return ExitStatus.BadInput;
        }

        string folder = output ?? CommandParts.UsualOutput(vessel.Name, "tables");
        Answer<OutputFile[]> written = OutputFolder.WriteTables(folder, tables, vessel);
        foreach (OutputFile file in written.Value ?? [])
        {
            terminal.Line($"Wrote {Path.Combine(folder, file.Name)}");
        }

        return written.Refused ? terminal.Refuse(written.Refusal) : ExitStatus.Success;
    }
}
