using BookletGen.Application.Common;

namespace BookletGen.Application.Jobs;

/// <summary>A vessel's computed tables as CSV files, and the paths of the inputs that they were computed from.</summary>
internal sealed record TablesResult(IReadOnlyList<OutputFile> Files, IReadOnlyList<string> Inputs);

/// <summary>Computes a vessel's tables from her hull model, whatever tables she was given.</summary>
internal static class TablesJob
{
    public static TablesResult? Run(VesselSource vessel, JobContext job) => job.Run(vessel, diagnostics =>
    {
        job.Progress?.Report(0);
        if (UnloadedVessel.Of(vessel, diagnostics, job.Progress) is not { } input)
        {
            return null;
        }

        List<OutputFile> files = Files(input, diagnostics, job.Progress);
        return diagnostics.HasErrors ? null : new TablesResult(files, [.. input.Files.Select(file => file.Path)]);
    });

    /// <summary>Returns the CSV files. Those of each configuration after the first go in a folder named for it.</summary>
    private static List<OutputFile> Files(UnloadedVessel input, DiagnosticList diagnostics, IProgress<double>? progress)
    {
        var writer = new TableCsv(input.Axes);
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

            string within = n == 0 ? "" : $"{n + 1}-{FolderName(configuration.Name ?? "")}";
            files.AddRange(writer.Of(tables.Value, HullForm.Of(hull.Model, hull.Ranges.Draughts ?? []))
                .Select(file => file with { Name = Path.Combine(within, file.Name) }));
        }

        if (files.Count == 0 && !diagnostics.HasErrors)
        {
            diagnostics.Error(input.Vessel.Source, "there is no hull model to compute tables from", "add `hull: {file: …}`");
        }

        return [.. files, .. writer.Of(input.Vessel)];
    }

    private static string FolderName(string name) =>
        string.Concat(name.Select(c => char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : '-')).Trim('-');
}
