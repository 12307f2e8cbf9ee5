using System.CommandLine;
using BookletGen.Cli.Hulls;
using BookletGen.Input.Vessels;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Cli.Commands;

/// <summary><c>tables</c>: writes a vessel's tables from her hull model, whatever tables she was given.</summary>
internal static class TablesCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> vessel = CommandParts.Vessel();
        Option<string?> output = CommandParts.Output("Where to write them. The default is output/<vessel>/tables.");
        string help = CommandParts.Help(
            "Compute hydrostatics, cross curves and tank tables from a hull model, such as the sample whimbrel has.",
            "tables my-motor-yacht -o tables");
        return new Command("tables", help) { vessel, output }
            .Does(parsed => Run(VesselLocation.Of(parsed.GetRequiredValue(vessel)), parsed.GetValue(output), terminal));
    }

    private static ExitStatus Run(VesselLocation vessel, string? output, Terminal terminal)
    {
        string folder = output ?? Outputs.Usual(vessel.Name, "tables");
        var diagnostics = new DiagnosticList();
        VesselInput? input;
        List<OutputFile> files;
        using (var progress = new ProgressBar(terminal, "Tables"))
        {
            progress.Report(0);
            input = VesselReader.Read(vessel, vessel.MainFile, diagnostics, progress, unloaded: true);
            files = input is null ? [] : Files(input, diagnostics, progress);
        }

        terminal.Report(diagnostics, vessel.Shown);
        if (input is null || diagnostics.HasErrors)
        {
            return ExitStatus.BadInput;
        }

        var own = input.Files.Select(file => Path.GetFullPath(vessel.Shown(file.Path))).ToHashSet(StringComparer.OrdinalIgnoreCase);
        bool IsOwn(OutputFile file) => folder.Length > 0 && own.Contains(Path.GetFullPath(Path.Combine(folder, file.Name)));
        files.RemoveAll(file => file.Name == TableFiles.Openings && IsOwn(file));
        Refusal? refusal = files.Find(IsOwn) is { } clash
            ? new Refusal($"'{Path.Combine(folder, clash.Name)}' is one of her own files, and would be lost", "write to another folder")
            : OutputFolder.Write(folder, files);
        if (refusal is not null)
        {
            return terminal.Refuse(refusal);
        }

        files.ForEach(file => terminal.Out.WriteLine($"Wrote {Path.Combine(folder, file.Name)}"));
        return ExitStatus.Success;
    }

    /// <summary>The tables of each configuration after the first go in a folder of its name.</summary>
    private static List<OutputFile> Files(VesselInput input, DiagnosticList diagnostics, IProgress<double> progress)
    {
        var writer = new TableFiles(input.Axes);
        var files = new List<OutputFile>();
        foreach ((int n, Configuration configuration) in input.Vessel.Configurations.Index())
        {
            if (configuration.Buoyancy is not HullBuoyancy hull)
            {
                continue;
            }

            Answer<TableSet> tables = hull.IsModelAlone ? configuration.Tables : HullTables.Of(hull.ModelAlone, progress);
            if (tables.Refused)
            {
                diagnostics.Error(hull.Ranges.Source, $"her tables cannot be computed: {tables.Refusal.Cause}", tables.Refusal.Remedy);
                continue;
            }

            string within = n == 0 ? "" : $"{n + 1}-{Plain(configuration.Name ?? "")}";
            files.AddRange(writer.Of(tables.Value, HullForm.Of(hull.Model, hull.Ranges.Draughts ?? []))
                .Select(file => file with { Name = Path.Combine(within, file.Name) }));
        }

        if (files.Count == 0 && !diagnostics.HasErrors)
        {
            diagnostics.Error(input.Vessel.Source, "there is no hull model to compute tables from", "add `hull: {file: …}`");
        }

        return [.. files, .. writer.Of(input.Vessel)];
    }

    private static string Plain(string name) =>
        string.Concat(name.Select(c => char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : '-')).Trim('-');
}
