using BookletGen.Booklet.Identity;
using BookletGen.Input.Files;
using BookletGen.Review.Comparing;
using BookletGen.Review.Pdf;
using BookletGen.Review.Text;

namespace BookletGen.Review.Evidence;

/// <summary>The files that are attached to a booklet's PDF, from which it can be verified and compared.</summary>
/// <param name="Manifest">The index to the attachments.</param>
/// <param name="Files">The vessel's input files by path, except any that are withheld.</param>
/// <param name="Results">The bytes of results.json, as issued.</param>
/// <param name="Text">What the booklet prints, before any change bars.</param>
/// <param name="Since">The revision that the change bars are measured from; null if there are none.</param>
internal sealed record BookletEvidence(
    Manifest Manifest, IReadOnlyDictionary<string, byte[]> Files, byte[] Results, Transcript Text, Baseline? Since)
{
    public const string ResultsName = "results.json";
    public const string TextName = "booklet.txt";
    public const string EarlierTextName = "earlier-booklet.txt";
    public const string AskAgain = "ask for the booklet as it was built";

    private const int LongestName = 60;

    /// <summary>The names of attachments that no input may take.</summary>
    public static IReadOnlyList<string> RecordNames { get; } = [Manifest.Name, ResultsName, TextName, EarlierTextName];

    /// <summary>The inputs that the manifest lists and the booklet does not carry.</summary>
    public IReadOnlyList<ListedFile> Withheld => [.. Manifest.Files.Where(file => !Files.ContainsKey(file.Path))];

    /// <summary>The paths of the inputs that do not match their listed hashes, and the manifest if its fingerprint is wrong.</summary>
    public IReadOnlyList<string> Altered =>
        [.. Manifest.Files.Where(IsAltered).Select(file => file.Path), .. Manifest.HasTrueFingerprint ? [] : new[] { Manifest.Name }];

    /// <summary>The attachments other than inputs: the manifest, the results and the wording.</summary>
    public IEnumerable<Attachment> Records =>
    [
        new(Manifest.Name, "The index to this booklet's evidence", Manifest.Bytes()),
        new(ResultsName, "The results", Results),
        new(TextName, "The wording, for comparing revisions", Text.Bytes()),
        .. Since is null
            ? Array.Empty<Attachment>()
            : [new(EarlierTextName, "The wording that the change bars are measured from", Since.Text.Bytes())],
    ];

    /// <summary>Gathers the evidence for a booklet that is still to be written. <see cref="AttachTo"/> adds the page hashes.</summary>
    public static BookletEvidence Of(
        IReadOnlyList<InputFile> inputs, Recalculation assessed, byte[] results, Transcript text, Edition edition)
    {
        var names = new UniqueNames(RecordNames, (name, n) => $"{n}-{name}");
        var listed = new List<ListedFile>();
        foreach ((InputFile file, FileDigest digest) in inputs.Zip(assessed.Provenance.Files))
        {
            string? attachment = edition.Withholds(file) ? null : names.Take(AsciiName(file.Path));
            listed.Add(new ListedFile(file.Path, file.Role, digest.Sha256, attachment));
        }

        VesselModel vessel = assessed.Assessment.Vessel;
        var manifest = new Manifest(
            Product.NameAndVersion, new IssueMark(vessel.Issue.Revision, assessed.Provenance.Fingerprint), vessel.Source.File, listed,
            Pages: [], edition.Since is { } since ? new IssueMark(since.Revision, since.Fingerprint) : null);
        var files = inputs.Where(file => !edition.Withholds(file)).ToDictionary(file => file.Path, file => file.Content);
        return new BookletEvidence(manifest, files, results, text, edition.Since);
    }

    /// <summary>Returns a finished PDF with this evidence attached, including the hashes of its pages.</summary>
    public byte[] AttachTo(byte[] pdf) => PdfAttacher.Attach(
        pdf,
        [
            .. (this with { Manifest = Manifest with { Pages = new OpenedPdf(pdf).PageHashes() } }).Records,
            .. Manifest.Files.Where(file => file.Attachment is not null)
                .Select(file => new Attachment(file.Attachment!, $"Input: {file.Path}", Files[file.Path])),
        ]);

    /// <summary>Returns this evidence with its withheld inputs filled in from the given files, which are matched by hash.</summary>
    public BookletEvidence With(IEnumerable<byte[]> atHand)
    {
        var files = new Dictionary<string, byte[]>(Files);
        ILookup<string, ListedFile> wanted = Withheld.ToLookup(file => file.Sha256);
        foreach (byte[] content in wanted.Count == 0 ? [] : atHand)
        {
            foreach (ListedFile file in wanted[InputFiles.Sha256(content)])
            {
                files[file.Path] = content;
            }
        }

        return this with { Files = files };
    }

    private bool IsAltered(ListedFile file) =>
        Files.TryGetValue(file.Path, out byte[]? content) && InputFiles.Sha256(content) != file.Sha256;

    private static string AsciiName(string path) =>
        string.Concat(path.Split('/')[^1].TakeLast(LongestName).Select(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '-' ? c : '_'));
}
