using BookletGen.Input.Files;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Common;

/// <summary>What every reader of a vessel's files needs to hand.</summary>
internal sealed record ReadContext(InputFiles Files, DiagnosticList Diagnostics, Axes Axes, Dimensions Dimensions, double WaterDensity)
{
    /// <summary>How each file was understood, a line at a time, for <c>check --verbose</c>.</summary>
    public List<string> Understanding => Diagnostics.Understanding;

    /// <summary>The file that a value names. Null if it names none, or with an error if it cannot be read.</summary>
    public InputFile? Open(YamlValue path, FileRole role) => path.Text() is { } written ? Files.Open(written, role, path.Source) : null;
}
