using System.Globalization;

namespace BookletGen.Writers.Markdown;

/// <summary>The targets of links in the Markdown. A heading is found by the name that GitHub gives it; other blocks get a tag.</summary>
internal sealed class MarkdownLinks
{
    private readonly Document document;
    private readonly Dictionary<string, (string Fragment, string Section)> targets = [];
    private readonly List<(Heading Heading, string Fragment)> listed = [];
    private readonly HashSet<string> fragments = [];

    public MarkdownLinks(Document document)
    {
        this.document = document;
        string section = document.Info.Title;
        ReserveFragment(document.Info.FullTitle());
        var others = new List<(string Anchor, string Section)>();
        foreach (Block block in document.PrintedBlocks().WithNested())
        {
            if (block is Heading heading)
            {
                section = heading.Text.Plain();
                string fragment = ReserveFragment(section);
                listed.AddRange(heading.IsListed() ? [(heading, fragment)] : []);
                if (heading.Anchor is not null)
                {
                    targets[heading.Anchor] = (fragment, section);
                }
            }
            else if (block.Anchor is not null)
            {
                others.Add((block.Anchor, section));
            }
        }

        // Tags are named after all headings are, because GitHub fixes a heading's name and a tag's is ours to choose.
        foreach ((string anchor, string within) in others)
        {
            targets[anchor] = (ReserveFragment(anchor), within);
        }
    }

    public string? Tag(Block block) => block is Heading || block.Anchor is null ? null : $"<a id=\"{targets[block.Anchor].Fragment}\"></a>";

    public string Name(string anchor) => targets.TryGetValue(anchor, out var target) ? $"“{target.Section}”" : document.SheetOf(anchor);

    public string LinkTo(string anchor, string markdown) =>
        targets.TryGetValue(anchor, out var target) ? $"[{markdown}](#{target.Fragment})" : markdown;

    public string Contents() => string.Join('\n', listed.Select((entry, index) =>
    {
        bool nested = entry.Heading.Level > 1 && listed.Take(index).Any(earlier => earlier.Heading.Level == 1);
        return $"{(nested ? "  " : "")}- [{MarkdownText.Escape(entry.Heading.Text.Plain())}](#{entry.Fragment})";
    }));

    private string ReserveFragment(string text)
    {
        string stem = string.Concat(text.Trim().ToLowerInvariant().Replace(' ', '-')
            .Where(character => char.IsLetterOrDigit(character) || character is '-' or '_'));
        string fragment = stem;
        for (int repeat = 1; !fragments.Add(fragment); repeat++)
        {
            fragment = $"{stem}-{repeat.ToString(CultureInfo.InvariantCulture)}";
        }

        return fragment;
    }
}
