using BookletGen.Input.Files;
using BookletGen.Review.Text;

namespace BookletGen.Cli.Revisions;

/// <summary>What is chosen for one build of a booklet, beyond the vessel's own files.</summary>
/// <param name="Withheld">"hull", "drawings", or the paths or names of such files.</param>
/// <param name="Since">What change bars are measured from; none are drawn without it.</param>
internal sealed record Edition(IReadOnlyList<string> Withheld, Baseline? Since)
{
    private const string Hull = "hull", Drawings = "drawings";

    public static Edition Plain { get; } = new([], null);

    public bool Withholds(InputFile file) => Withheld.Any(choice => Picks(choice, file));

    /// <summary>
    /// A choice that picks nothing is refused: a mistyped name would otherwise give away the file that it was to keep back.
    /// </summary>
    public Refusal? Check(IReadOnlyList<InputFile> files) =>
        Withheld.FirstOrDefault(choice => choice is not (Hull or Drawings) && !files.Any(file => Picks(choice, file))) is { } stray
            ? new Refusal(
                $"--withhold '{stray}' names no hull model or drawing of hers, and nothing else can be withheld",
                Spelling.Suggest(
                    stray,
                    [Hull, Drawings, .. files.Where(file => file.Role is FileRole.Hull or FileRole.Drawing).Select(file => file.Path)]))
            : null;

    private static bool Picks(string choice, InputFile file) => file.Role is FileRole.Hull or FileRole.Drawing
        && (choice == (file.Role == FileRole.Hull ? Hull : Drawings) || choice.Replace('\\', '/') == file.Path
            || choice == file.Path.Split('/')[^1]);
}
