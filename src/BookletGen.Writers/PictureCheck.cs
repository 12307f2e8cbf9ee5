using BookletGen.Writers.Pdf;
using BookletGen.Writers.Pdf.Pictures;

namespace BookletGen.Writers;

/// <summary>Tells, before anything is written, whether a picture that the user supplied can be printed.</summary>
internal static class PictureCheck
{
    /// <summary>Returns why a picture cannot be printed, with a remedy, worded to follow the file's name; null if it can be.</summary>
    public static string? Problem(Picture picture)
    {
        try
        {
            using PictureFile file = PictureFile.Open(picture);
            file.Verify();
            if (file is PdfFile)
            {
                // A PDF's pages are read only as they are copied, so only a trial run shows that they are readable.
                PdfWriter.Write(new Document(new DocumentInfo("", "", ""), [new Section("", [new Illustration(picture, [])])]));
            }

            return null;
        }
        catch (UnusablePictureException refusal)
        {
            return refusal.Message;
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // The decoders throw all manner of exceptions at a damaged file.
            return "the file is damaged and cannot be read; export it again";
        }
    }
}
