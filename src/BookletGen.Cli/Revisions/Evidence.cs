using BookletGen.Booklet.Identity;
using BookletGen.Input.Files;
using BookletGen.Review.Comparing;
using BookletGen.Review.Pdf;
using BookletGen.Review.Text;

namespace BookletGen.Cli.Revisions;

/// <summary>All that a booklet carries besides its pages.</summary>
/// <param name="Manifest">The index.</param>
/// <param name="Files">Her inputs by path, but for those withheld.</param>
/// <param name="Results">results.json, as issued.</param>
/// <param name="Text">What the booklet prints, before any change bars.</param>
/// <param name="Since">What its change bars are measured from.</param>
internal sealed record Evidence(
    Manifest Manifest, IReadOnlyDictionary<string, byte[]> Files, byte[] Results, Transcript Text, Baseline? Since)
{
    public const string ResultsName = "results.json";
    public const string TextName = "booklet.txt";
    public const string EarlierTextName = "earlier-booklet.txt";
    public const string AskAgain = "ask for the booklet as it was built";

    private const int LongestName = 60;

    /// <summary>The names of attachments that no input may take.</summary>
    public static IReadOnlyList<string> RecordNames { get; } = [Manifest.Name, ResultsName, TextName, EarlierTextName];

    /// <summary>The inputs that it does not have.</summary>
    public IReadOnlyList<ListedFile> Withheld => [.. Manifest.Files.Where(file => !Files.ContainsKey(file.Path))];

    /// <summary>The names of the files that are not what the booklet's fingerprint was taken over.</summary>
    public IReadOnlyList<string> Altered =>
    [
        .. Manifest.Files.Where(file => Files.TryGetValue(file.Path, out byte[]? content) && InputFiles.Sha256(content) != file.Sha256)
            .Select(file => file.Path),
        .. InputFiles.Fingerprint(Manifest.Files.Select(file => (file.Path, file.Sha256))) == Manifest.Issue.Fingerprint
            ? Array.Empty<string>()
            : [Manifest.Name],
    ];

    /// <summary>The evidence that is not an input.</summary>
    public IEnumerable<Attachment> Records =>
    [
        new(Manifest.Name, "The index to this booklet's evidence", Manifest.Bytes()),
        new(ResultsName, "The results", Results),
        new(TextName, "The wording, for comparing revisions", Text.Bytes()),
        .. Since is null
            ? Array.Empty<Attachment>()
            : [new(EarlierTextName, "The wording that the change bars are measured from", Since.Text.Bytes())],
    ];

    /// <summary>The evidence for a booklet that is still to be written, and so has no pages.</summary>
    public static Evidence Of(AssessedVessel study, byte[] results, Transcript text, Edition edition)
    {
        var taken = new HashSet<string>(RecordNames, StringComparer.OrdinalIgnoreCase);
        string AttachmentName(string path)
        {
            string plain = string.Concat(
                path.Split('/')[^1].TakeLast(LongestName).Select(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '-' ? c : '_'));
            return Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? plain : $"{n}-{plain}").First(taken.Add);
        }

        ListedFile[] listed =
        [
            .. study.Input.Files.Zip(study.Provenance.Files, (file, digest) =>
                new ListedFile(file.Path, file.Role, digest.Sha256, edition.Withholds(file) ? null : AttachmentName(file.Path))),
        ];
        var manifest = new Manifest(
            Product.NameAndVersion,
            new IssueMark(study.Assessment.Vessel.Issue.Revision, study.Provenance.Fingerprint),
            study.Assessment.Vessel.Source.File,
            listed,
            [],
            edition.Since is { } since ? new IssueMark(since.Revision, since.Fingerprint) : null);
        var files = study.Input.Files.Where(file => !edition.Withholds(file)).ToDictionary(file => file.Path, file => file.Content);
        return new Evidence(manifest, files, results, text, edition.Since);
    }

    /// <summary>The finished PDF, with this evidence and the prints of its pages attached.</summary>
    public byte[] AttachTo(byte[] pdf) => PdfAttacher.Attach(
        pdf,
        [
            .. (this with { Manifest = Manifest with { Pages = new OpenedPdf(pdf).Prints() } }).Records,
            .. Manifest.Files.Where(file => file.Attachment is not null)
                .Select(file => new Attachment(file.Attachment!, $"Input: {file.Path}", Files[file.Path])),
        ]);

    /// <summary>The same, with whatever is withheld filled in from the files at hand. They are known by their hashes alone.</summary>
    public Evidence With(IEnumerable<byte[]> atHand)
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

    /// <summary>
    /// Her inputs assessed afresh; null, with errors among the diagnostics, if they cannot be. A drawing is not needed for that.
    /// </summary>
    public AssessedVessel? Recalculate(DiagnosticList diagnostics, IProgress<double>? progress = null)
    {
        ListedFile[] drawings = [.. Withheld.Where(file => file.Role == FileRole.Drawing)];
        var source = new MemorySource(
            Files.Concat(drawings.Select(file => KeyValuePair.Create(file.Path, Array.Empty<byte>()))).ToDictionary());
        AssessedVessel? study = AssessedVessel.Of(source, Manifest.Main, diagnostics, progress);
        return study is null || drawings.Length == 0 ? study : study with
        {
            Provenance = study.Provenance with
            {
                Fingerprint = Manifest.Issue.Fingerprint,
                Files = [.. Manifest.Files.Select(file => new FileDigest(file.Path, file.Sha256))],
            },
        };
    }
}
