using System.Text.Json.Nodes;
using BookletGen.Booklet.Results;
using BookletGen.Input.Files;
using BookletGen.Review.Pdf;
using BookletGen.Review.Text;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Evidence;

/// <summary>A booklet PDF that someone has handed over, with its attachments and its parsed results. Nothing in it is trusted.</summary>
internal sealed record IssuedBooklet(string Name, BookletEvidence Evidence, JsonObject Results, OpenedPdf Pdf)
{
    /// <summary>The size limit for a booklet's PDF, and for all its attachments together once unpacked.</summary>
    public const long MostBytes = 1 << 30;

    /// <summary>The size limit, in bytes, for an attachment that is not an input.</summary>
    public const long LargestRecord = 64 << 20;

    public static Answer<IssuedBooklet> Open(byte[] content, string name)
    {
        try
        {
            Answer<IssuedBooklet> booklet = Read(new OpenedPdf(content), name);
            return booklet.Refused ? booklet.Refusal with { Cause = $"'{name}' {booklet.Refusal.Cause}" } : booklet;
        }
        catch (UnreadablePdfException e)
        {
            return Unreadable(name, e);
        }
    }

    public static Refusal Unreadable(string name, UnreadablePdfException e) => new($"'{name}' {e.Message}", BookletEvidence.AskAgain);

    /// <summary>Parses a results.json. The cause of a refusal is worded to follow the file's name.</summary>
    public static Answer<JsonObject> ParseResults(byte[] content)
    {
        JsonObject? json = LooseJson.Parse(content);
        double? format = json.Figure("format");
        if (format > ResultsJson.Format)
        {
            return new Refusal(
                $"holds results in format {format}, and this program reads format {ResultsJson.Format}",
                "use a later release of BookletGen");
        }

        return json is not null && format == ResultsJson.Format && json.Flag("complies") is not null
            ? json
            : new Refusal("does not hold a sound results.json", "use the file as `build` or `check --json` wrote it");
    }

    /// <summary>Returns a sentence for each way in which the pages differ from the booklet's own record of them.</summary>
    public string[] PageFaults()
    {
        try
        {
            return [.. PageAudit.Faults(Pdf.PageHashes(), Evidence.Manifest.Pages)];
        }
        catch (UnreadablePdfException e)
        {
            return [$"it {e.Message}"];
        }
    }

    /// <summary>Returns this booklet, or a refusal if an attached input has been altered since the build.</summary>
    public Answer<IssuedBooklet> Intact() => Evidence.Altered is [var first, ..]
        ? new Refusal(
            $"'{Name}' carries a '{first}' that has been altered since it was built",
            $"`bookletgen verify` says more; {BookletEvidence.AskAgain}")
        : this;

    private static Answer<IssuedBooklet> Read(OpenedPdf pdf, string name)
    {
        if (pdf.AttachmentNames.FirstOrDefault(each => !ExtractedFolder.IsPlain(each.Replace('\\', '/'))) is { } escaping)
        {
            return new Refusal($"has an attachment named '{escaping}', which would lead out of a folder", BookletEvidence.AskAgain);
        }

        if (pdf.Attachment(Manifest.Name, LargestRecord) is not { } index)
        {
            return new Refusal(
                "is not a booklet of BookletGen's, or has lost the files that were attached to it",
                $"{BookletEvidence.AskAgain}: printing to PDF, or copying its pages into another file, drops them");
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
                return new Refusal($"lists an input '{unsound.Path}', which would lead out of a folder", BookletEvidence.AskAgain);
            }

            var evidence = new BookletEvidence(
                manifest,
                manifest.Files.Where(file => file.Attachment is not null)
                    .ToDictionary(file => file.Path, file => Take(file.Attachment!, InputFiles.MostBytes(file.Role))),
                Take(BookletEvidence.ResultsName, LargestRecord),
                Text(BookletEvidence.TextName),
                manifest.Since is { } since
                    ? new Baseline(since.Revision, since.Fingerprint, Text(BookletEvidence.EarlierTextName))
                    : null);

            // Attachments that others have added are not used, but are held to the size limit: a huge one suggests a hostile file.
            string?[] ours = [.. BookletEvidence.RecordNames, .. manifest.Files.Select(file => file.Attachment)];
            foreach (string other in pdf.AttachmentNames.Where(each => !ours.Contains(each)))
            {
                Take(other, LargestRecord);
            }

            return ParseResults(evidence.Results).Then<IssuedBooklet>(results => new IssuedBooklet(name, evidence, results, pdf));
        });
    }
}
