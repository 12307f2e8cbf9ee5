using BookletGen.Documents;
using BookletGen.Stability.Vessels;
using BookletGen.Writers;

namespace BookletGen.Cli;

/// <summary>The user's logo and drawings.</summary>
internal static class OwnPictures
{
    /// <summary>An error if it cannot be printed.</summary>
    public static void Check(UserFile picture, DiagnosticList diagnostics)
    {
        if (PictureCheck.Problem(new Picture(picture.Path, picture.Content)) is { } problem)
        {
            diagnostics.Error(picture.NamedAt, $"'{picture.Path}' cannot be printed: {problem}", "save it again as SVG, PNG, JPEG or PDF");
        }
    }
}
