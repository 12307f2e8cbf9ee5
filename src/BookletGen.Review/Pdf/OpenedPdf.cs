using System.Text;

namespace BookletGen.Review.Pdf;

/// <summary>Something laid over a page that is not part of it: a stamp, a note, a signature.</summary>
/// <param name="Page">The page number, from 1.</param>
/// <param name="Kind">The annotation's subtype in the PDF standard, such as "Stamp" or "FreeText".</param>
/// <param name="From">The bottom left corner, in points from the page's bottom left corner.</param>
/// <param name="To">The top right corner, measured likewise.</param>
internal sealed record Annotation(int Page, string Kind, Point From, Point To);

/// <summary>A PDF from anywhere, opened for its attachments and pages. Any member may throw <see cref="UnreadablePdfException"/>.</summary>
internal sealed class OpenedPdf(byte[] file)
{
    private const int MostNodes = 20_000;

    private static readonly string[] Inherited = ["Resources", "MediaBox", "CropBox", "Rotate"];

    private readonly ObjectStore store = new(file);

    /// <summary>Every name that an attachment goes by.</summary>
    public IEnumerable<string> AttachmentNames => Attachments.SelectMany(each => each.Names).Distinct();

    /// <summary>The visible annotations. A link or pop-up with no appearance of its own is left out.</summary>
    public IReadOnlyList<Annotation> Annotations =>
    [
        .. from page in Pages.Index()
           from annotation in store.Items(page.Item, "Annots")
           let kind = store.Get(annotation, "Subtype") as string ?? "unknown"
           where kind is not ("Link" or "Popup") || store.Get(annotation, "AP") is not null
           let box = store.Items(annotation, "Rect").OfType<double>().Concat([0, 0, 0, 0]).Take(4).ToArray()
           select new Annotation(
               page.Index + 1, kind, new(Math.Min(box[0], box[2]), Math.Min(box[1], box[3])),
               new(Math.Max(box[0], box[2]), Math.Max(box[1], box[3]))),
    ];

    private IReadOnlyList<ParsedDictionary> Pages =>
        field ??= [.. Nodes(store.Get(store.Trailer, "Root", "Pages")).Where(node => !node.ContainsKey("Kids"))];

    private IReadOnlyList<(string[] Names, ParsedDictionary? Stream)> Attachments => field ??=
    [
        .. from node in Nodes(store.Get(store.Trailer, "Root", "Names", "EmbeddedFiles"))
           from pair in store.Items(node, "Names").Chunk(2)
           let names = new[] { pair[0], store.Get(pair[^1], "UF"), store.Get(pair[^1], "F") }
           select (names.OfType<byte[]>().Select(Text).ToArray(), store.Get(pair[^1], "EF", "F") as ParsedDictionary),
    ];

    /// <summary>Returns the content of the attachment with a given name; null if there is none.</summary>
    public byte[]? Attachment(string name, long mostBytes) => Attachments.Where(each => each.Names.Contains(name)).ToArray() switch
    {
        [] => null,
        [var only] => store.Unpack(only.Stream, mostBytes)
            ?? throw new UnreadablePdfException($"has an attachment '{name}' that is damaged, or too large (over {mostBytes >> 20} MB)"),
        _ => throw new UnreadablePdfException($"has more than one attachment named '{name}'"),
    };

    public IReadOnlyList<PageHash> PageHashes() => [.. Pages.Select(new PageHasher(store).Of)];

    private static string Text(byte[] text) =>
        text is [0xFE, 0xFF, ..] ? Encoding.BigEndianUnicode.GetString(text[2..]) : Encoding.UTF8.GetString(text);

    /// <summary>Returns the nodes of a page tree or name tree in order, each with its inherited entries filled in.</summary>
    private IEnumerable<ParsedDictionary> Nodes(object? root)
    {
        var waiting = new Stack<ParsedDictionary>(store.Items(root).OfType<ParsedDictionary>());
        for (int count = 0; waiting.TryPop(out ParsedDictionary? node); count++)
        {
            yield return count + waiting.Count < MostNodes ? node : throw UnreadablePdfException.Damaged();
            foreach (ParsedDictionary kid in store.Items(node, "Kids").OfType<ParsedDictionary>().Reverse())
            {
                foreach (string key in Inherited)
                {
                    kid.TryAdd(key, node.GetValueOrDefault(key));
                }

                waiting.Push(kid);
            }
        }
    }
}
