using BookletGen.Input;
using BookletGen.Input.Files;
using BookletGen.Input.Vessels;

namespace BookletGen.Application.Common;

/// <summary>Where a job finds a vessel: her files, wherever they are kept, and the name of the main one.</summary>
internal sealed record VesselSource(IFileSource Files, string MainFile = VesselReader.MainFile)
{
    /// <summary>Turns a path relative to the vessel's folder into the path that diagnostics show.</summary>
    public Func<string, string> Shown { get; init; } = path => path;
}

/// <summary>A prepared vessel that is only to be tabulated or inclined, and so need have no rules, lightship or conditions.</summary>
internal sealed record UnloadedVessel(VesselModel Vessel, IReadOnlyList<InputFile> Files, Axes Axes)
{
    public static UnloadedVessel? Of(VesselSource source, DiagnosticList diagnostics, IProgress<double>? progress) =>
        VesselReader.Read(source.Files, source.MainFile, diagnostics, unloaded: true) is { } input
            && input.Prepare(diagnostics, progress) is { } vessel
            ? new UnloadedVessel(vessel, input.Files, input.Axes)
            : null;
}
