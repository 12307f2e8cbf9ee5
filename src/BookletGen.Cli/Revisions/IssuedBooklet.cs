using System.Text.Json.Nodes;
using BookletGen.Booklet.Results;
using BookletGen.Input.Files;
using BookletGen.Review.Pdf;
using BookletGen.Review.Text;
using BookletGen.Review.Trees;

namespace BookletGen.Cli.Revisions;

/// <summary>A booklet PDF that someone has handed over. Nothing in it is trusted.</summary>
/// <param name="Name">As the user gave it.</param>
/// <param name="Evidence">What it carries.</param>
/// <param name="Results">Its results, parsed.</param>
/// <param name="Pdf">For its pages.</param>
internal sealed record IssuedBooklet(string Name, Evidence Evidence, JsonObject Results, OpenedPdf Pdf)
{
    /// <summary>Of the file, and of all its inputs together once unpacked.</summary>
    public const long MostBytes = 1 << 30;

    /// <summary>Of an attachment that is not an input.</summary>
    public const long LargestRecord = 64 << 20;

    public static Answer<IssuedBooklet> Open(string path) => new FolderSource("").Read(path, MostBytes) switch
    {
        { Refusal: { } refusal } => File.Exists(path) ? refusal : refusal with { Remedy = "name a booklet.pdf that `build` wrote" },
        var content => Open(content.Value!, path),
    };

    public static Answer<IssuedBooklet> Open(byte[] content, string name)
    {
        Answer<IssuedBooklet> booklet;
        try
        {
            booklet = Read(new OpenedPdf(content), name);
        }
        catch (UnreadablePdfException e)
        {
            return Unreadable(name, e);
        }

        return booklet.Refused ? booklet.Refusal with { Cause = $"'{name}' {booklet.Refusal.Cause}" } : booklet;
    }

    public static Refusal Unreadable(string name, UnreadablePdfException e) => new($"'{name}' {e.Message}", Evidence.AskAgain);

    /// <summary>Refused with a cause that follows the name of the file.</summary>
    public static Answer<JsonObject> ParseResults(byte[] content) => LooseJson.Parse(content) switch
    {
        var json when json.Figure("format") is > ResultsJson.Format and var later =>
            new Refusal(
                $"holds results in format {later}, and this program reads format {ResultsJson.Format}",
                "use a later release of BookletGen"),
        { } json when json.Figure("format") == ResultsJson.Format && json.Flag("complies") is not null => json,
        _ => new Refusal("does not hold a sound results.json", "use the file as `build` or `check --json` wrote it"),
    };

    /// <summary>Refused if its inputs are no longer those that it was built from.</summary>
    public Answer<IssuedBooklet> Intact() => Evidence.Altered is [var first, ..]
        ? new Refusal(
            $"'{Name}' carries a '{first}' that has been altered since it was built", $"`bookletgen verify` says more; {Evidence.AskAgain}")
        : this;

    private static Answer<IssuedBooklet> Read(OpenedPdf pdf, string name)
    {
        if (pdf.AttachmentNames.FirstOrDefault(each => !ExtractedFolder.IsPlain(each.Replace('\\', '/'))) is { } escaping)
        {
            return new Refusal($"has an attachment named '{escaping}', which would lead out of a folder", Evidence.AskAgain);
        }

        if (pdf.Attachment(Manifest.Name, LargestRecord) is not { } index)
        {
            return new Refusal(
                "is not a booklet of BookletGen's, or has lost the files that were attached to it",
                $"{Evidence.AskAgain}: printing to PDF, or copying its pages into another file, drops them");
        }

        long budget = MostBytes;
        byte[] Take(string attachment, long mostBytes)
        {
            byte[] content = pdf.Attachment(attachment, Math.Min(mostBytes, budget))
                ?? throw new UnreadablePdfException($"has lost its attachment '{attachment}'");
            budget -= content.Length;
            return content;
        }

        Transcript Text(string attachment) =>
            Transcript.Parse(Take(attachment, LargestRecord)) ?? throw new UnreadablePdfException($"has a {attachment} that is damaged");

        return Manifest.Parse(index).Then<IssuedBooklet>(manifest =>
        {
            if (manifest.Files.FirstOrDefault(file => !ExtractedFolder.IsSound(file.Path, file.Path == manifest.Main)) is { } unsound)
            {
                return new Refusal($"lists an input '{unsound.Path}', which would lead out of a folder", Evidence.AskAgain);
            }

            var evidence = new Evidence(
                manifest,
                manifest.Files.Where(file => file.Attachment is not null)
                    .ToDictionary(file => file.Path, file => Take(file.Attachment!, InputFiles.MostBytes(file.Role))),
                Take(Evidence.ResultsName, LargestRecord),
                Text(Evidence.TextName),
                manifest.Since is { } since ? new Baseline(since.Revision, since.Fingerprint, Text(Evidence.EarlierTextName)) : null);

            // Others may have attached files of their own. Those are not used, but a huge one is a sign of ill will.
            string?[] ours = [.. Evidence.RecordNames, .. manifest.Files.Select(file => file.Attachment)];
            pdf.AttachmentNames.Except(ours).ToList().ForEach(other => Take(other!, LargestRecord));
            return ParseResults(evidence.Results).Then<IssuedBooklet>(results => new IssuedBooklet(name, evidence, results, pdf));
        });
    }
}
