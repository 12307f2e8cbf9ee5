using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Stability.Assessing;

namespace BookletGen.Cli.Tests;

internal static class Assessed
{
    /// <summary>The assessment of a folder's <c>vessel.yaml</c>; null if her files are refused.</summary>
    public static Assessment? In(ScratchFolder folder)
    {
        var diagnostics = new DiagnosticList();
        return VesselReader.Read(new FolderSource(folder.Root), "vessel.yaml", diagnostics) is { } input && !diagnostics.HasErrors
            ? Assessment.Of(input.Vessel, diagnostics)
            : null;
    }
}
