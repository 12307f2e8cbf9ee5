using BookletGen.Input;
using BookletGen.Input.Files;
using BookletGen.Input.Vessels;

namespace BookletGen.Application.Common;

/// <summary>A prepared vessel that is only to be tabulated or inclined, and so need have no rules, lightship or conditions.</summary>
internal sealed record UnloadedVessel(VesselModel Vessel, IReadOnlyList<InputFile> Files, Axes Axes)
{
    public static UnloadedVessel? Of(VesselSource source, DiagnosticList diagnostics, IProgress<double>? progress) =>
        VesselReader.Read(source.Files, source.MainFile, diagnostics, unloaded: true) is { } input
            && input.Prepare(diagnostics, progress) is { } vessel
            ? new UnloadedVessel(vessel, input.Files, input.Axes)
            : null;
}
