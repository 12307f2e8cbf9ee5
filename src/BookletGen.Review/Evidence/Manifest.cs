using System.Text.Json.Nodes;
using BookletGen.Booklet.Identity;
using BookletGen.Booklet.Results;
using BookletGen.Input.Files;
using BookletGen.Review.Comparing;
using BookletGen.Review.Pdf;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Evidence;

/// <summary>An input file as a booklet's manifest lists it, by the path that it was read at: from the main file, or absolute.</summary>
/// <remarks><paramref name="Attachment"/> is the name under which the booklet carries the file; null if it is withheld.</remarks>
internal sealed record ListedFile(string Path, FileRole Role, string Sha256, string? Attachment);

/// <summary>The index to a booklet's evidence: a stored format, set out in docs/reviewing.md, that later releases must read.</summary>
/// <param name="Program">The program and version that built the booklet.</param>
/// <param name="Issue">The booklet's revision, and the fingerprint of its inputs.</param>
/// <param name="Main">The path of the vessel's main file.</param>
/// <param name="Files">Every input, in order of path.</param>
/// <param name="Pages">The hashes of each page as it was built.</param>
/// <param name="Since">The revision that the change bars are measured from; null if there are none.</param>
internal sealed record Manifest(
    string Program, IssueMark Issue, string Main, IReadOnlyList<ListedFile> Files, IReadOnlyList<PageHash> Pages, IssueMark? Since)
{
    public const int Format = 1;
    public const string Name = "bookletgen.json";

    private const int MostFiles = 2000;

    /// <summary>Whether another version of the program built the booklet.</summary>
    public bool IsOfOtherVersion => Program != Product.NameAndVersion;

    /// <summary>Whether the booklet's fingerprint is the one that the listed paths and hashes give.</summary>
    public bool HasTrueFingerprint => Issue.Fingerprint == InputFiles.Fingerprint(Files.Select(file => (file.Path, file.Sha256)));

    /// <summary>Parses a manifest. The cause of a refusal is worded to follow the booklet's name.</summary>
    public static Answer<Manifest> Parse(byte[] bytes)
    {
        static IssueMark? Mark(JsonObject? json) =>
            json.Text("fingerprint") is { Length: <= 64 } fingerprint ? new(json.Text("revision"), fingerprint) : null;
        static ListedFile? Listed(JsonObject json) =>
            json.Text("path") is { } path && Enum.TryParse(json.Text("role"), ignoreCase: true, out FileRole role)
                && json.Text("sha256") is { Length: 64 } hash
                ? new ListedFile(path, role, hash, json.Text("attachment"))
                : null;

        JsonObject? json = LooseJson.Parse(bytes);
        if (json.Figure("format") is > Format and var later)
        {
            return new Refusal(
                $"carries evidence in format {later}, and this program reads format {Format}", "use a later release of BookletGen");
        }

        ListedFile[] files = [.. json.Rows("files").Select(Listed).OfType<ListedFile>().DistinctBy(file => file.Path)];
        PageHash[] pages = [.. json.Rows("pages").Select(page => new PageHash(page.Text("content") ?? "", page.Text("fonts") ?? ""))];
        string? main = json.Text("main");
        bool listIsSound = files.Length == json.Rows("files").Count() && files.Length <= MostFiles && files.Any(file => file.Path == main);
        if (json.Figure("format") != Format || json.Text("program") is not { } program || Mark(json) is not { } issue || !listIsSound)
        {
            return new Refusal($"has a {Name} that is damaged", BookletEvidence.AskAgain);
        }

        return new Manifest(program, issue, main!, files, pages, Mark(json.Object("since")));
    }

    public byte[] Bytes() => Json.Bytes(new JsonObject
    {
        ["format"] = Format,
        ["program"] = Program,
        ["revision"] = Issue.Revision,
        ["fingerprint"] = Issue.Fingerprint,
        ["main"] = Main,
        ["files"] = Json.Array(Files, file => new JsonObject
        {
            ["path"] = file.Path,
            ["role"] = Json.Word(file.Role),
            ["sha256"] = file.Sha256,
            ["attachment"] = file.Attachment,
        }),
        ["since"] = Since is null ? null : new JsonObject { ["revision"] = Since.Revision, ["fingerprint"] = Since.Fingerprint },
        ["pages"] = Json.Array(Pages, page => new JsonObject { ["content"] = page.Content, ["fonts"] = page.Fonts }),
    });
}
