using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Stability.Inclining;

namespace BookletGen.Input.Tests.Inclining;

/// <summary>A scratch copy of Halcyon's tables and inclining record, under a vessel file that says little else.</summary>
internal sealed class InclinedHalcyon : IDisposable
{
    public const string Notebook = "inclining.yaml";

    public ScratchFolder Folder { get; } = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));

    public string Rules { get; set; } = "ly2-motor";

    public DiagnosticList Diagnostics { get; private set; } = [];

    public Lightship? Read(string lightship = "{inclining: inclining.yaml}", string more = "")
    {
        Folder.Write("bare.yaml", $$"""
            format: 1
            name: Halcyon
            rules: [{{Rules}}]
            dimensions: {lbp: 30, beam: 8.2, keel_thickness: 0.02, rake_of_keel: 0.6}
            draught_marks: [{name: Aft marks, x: 2, zero: -0.1}]
            tables:
              {hydrostatics: hydrostatics.csv, cross_curves: cross-curves.csv, tanks: tanks.csv, tank_calibrations: tank-calibrations.csv}
            {{more}}
            lightship: {{lightship}}
            """);
        Diagnostics = [];
        return VesselReader.Read(new FolderSource(Folder.Root), "bare.yaml", Diagnostics, unloaded: true)?.Prepare(Diagnostics)?.Lightship;
    }

    /// <summary>The present lightship, of files that must draw no diagnostic.</summary>
    public Weight Clean(string lightship = "{inclining: inclining.yaml}", string more = "")
    {
        Lightship? read = Read(lightship, more);
        Assert.Empty(Diagnostics);
        return read!.Weight;
    }

    public void AssertSays(Severity severity, string cause) => Assert.Contains(
        Diagnostics, diagnostic => diagnostic.Severity == severity && diagnostic.Cause.Contains(cause, StringComparison.Ordinal));

    public static void AssertSame(Weight expected, Weight actual, double tolerance = 1e-9)
    {
        Assert.Equal(expected.Mass, actual.Mass, tolerance);
        Assert.Equal(expected.Centre.X, actual.Centre.X, tolerance);
        Assert.Equal(expected.Centre.Y, actual.Centre.Y, tolerance);
        Assert.Equal(expected.Centre.Z, actual.Centre.Z, tolerance);
    }

    public void Dispose() => Folder.Dispose();
}
