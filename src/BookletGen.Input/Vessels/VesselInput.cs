using System.Text;
using BookletGen.Input.Files;

namespace BookletGen.Input.Vessels;

/// <summary>A vessel and her rules, with the files that they were read from.</summary>
/// <param name="Vessel">What her files say, checked and in the program's axes.</param>
/// <param name="Rules">The rule sets that her file names, with its overrides.</param>
/// <param name="Files">Every file that was read, her main one among them.</param>
/// <param name="Axes">How her files measure.</param>
internal sealed record VesselInput(Vessel Vessel, IReadOnlyList<RuleSet> Rules, IReadOnlyList<InputFile> Files, Axes Axes)
{
    /// <summary>Hands her to the engine to be prepared; null, with errors, if that shows a fault in her files.</summary>
    public VesselModel? Prepare(DiagnosticList diagnostics, IProgress<double>? progress = null) =>
        Preparation.Prepare(Vessel, Rules, diagnostics, progress);

    /// <summary>Finds the first line of her text files that holds a given character.</summary>
    public Source? Locate(Rune character) => Files
        .Where(file => file.Role is not (FileRole.Hull or FileRole.Drawing) && !file.Content.AsSpan().StartsWith("PK"u8))
        .SelectMany(file => TextDecoder.Decode(file.Content).Text.Split('\n').Index()
            .Where(line => line.Item.Contains(character.ToString(), StringComparison.Ordinal))
            .Select(line => (Source?)new Source(file.Path, line.Index + 1)))
        .FirstOrDefault();
}
