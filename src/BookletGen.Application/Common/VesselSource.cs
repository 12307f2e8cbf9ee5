using BookletGen.Input.Files;
using BookletGen.Input.Vessels;

namespace BookletGen.Application.Common;

/// <summary>Where a job finds a vessel: her files, wherever they are kept, and the name of the main one.</summary>
internal sealed record VesselSource(IFileSource Files, string MainFile = VesselReader.MainFile)
{
    /// <summary>Turns a path relative to the vessel's folder into the path that diagnostics show.</summary>
    public Func<string, string> Shown { get; init; } = path => path;
}
