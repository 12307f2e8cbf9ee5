using BookletGen.Input.Files;
using BookletGen.Review.Text;

namespace BookletGen.Review.Evidence;

/// <summary>What is chosen for one build of a booklet, beyond the vessel's own files.</summary>
/// <param name="Withheld">"hull", "drawings", or the paths or names of such files.</param>
/// <param name="Since">The revision that change bars are measured from; null for no change bars.</param>
internal sealed record Edition(IReadOnlyList<string> Withheld, Baseline? Since)
{
    private const string Hull = "hull", Drawings = "drawings";

    public static Edition Plain { get; } = new([], null);

    public bool Withholds(InputFile file) => Withheld.Any(choice => Picks(choice, file));

    /// <summary>Refuses a name to withhold that matches no file, since a typing slip would give the intended file away.</summary>
    public Refusal? Check(IReadOnlyList<InputFile> files) =>
        Withheld.FirstOrDefault(choice => choice is not (Hull or Drawings) && !files.Any(file => Picks(choice, file))) is { } stray
            ? new Refusal(
                $"--withhold '{stray}' names no hull model or drawing of hers, and nothing else can be withheld",
                Spelling.Suggest(stray, [Hull, Drawings, .. files.Where(MayBeWithheld).Select(file => file.Path)]))
            : null;

    private static bool MayBeWithheld(InputFile file) => file.Role is FileRole.Hull or FileRole.Drawing;

    private static bool Picks(string choice, InputFile file)
    {
        string kind = file.Role == FileRole.Hull ? Hull : Drawings;
        return MayBeWithheld(file) && (choice == kind || choice.Replace('\\', '/') == file.Path || choice == file.Path.Split('/')[^1]);
    }
}
