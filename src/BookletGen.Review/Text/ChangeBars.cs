using BookletGen.Booklet.Tabulation;
using BookletGen.Booklet.Templating;
using DiffPlex.Chunkers;
using DiffPlex.Model;

namespace BookletGen.Review.Text;

/// <summary>The revision that a booklet's change bars are measured from.</summary>
/// <param name="Revision">Its letter or number, where it has one.</param>
/// <param name="Fingerprint">Of its inputs.</param>
/// <param name="Text">What it printed.</param>
internal sealed record Baseline(string? Revision, string Fingerprint, Transcript Text);

/// <summary>Marks what a booklet prints differently from an earlier one, and lists those sections before its contents.</summary>
internal static class ChangeBars
{
    public const string Template = "changes.md";

    /// <summary>More than this are listed in two columns.</summary>
    private const int FewSections = 6;

    /// <summary>Null, with errors among the diagnostics, if the template has a mistake.</summary>
    public static Document? Add(Document booklet, Baseline since, TemplateSet templates, DiagnosticList diagnostics)
    {
        var text = Transcript.Of(booklet);
        HashSet<int> changed = Changed(since.Text, text);
        int next = 0;
        Document marked = new LineWalk(_ => changed.Contains(next++)).Through(booklet);

        // The nth heading of the transcript is the nth of the document.
        int[] starts =
        [
            .. text.Lines.Index().Where(each => each.Item.Kind == LineKind.Heading).Select(each => each.Index), text.Lines.Count,
        ];
        Document printed = marked with { Sections = [.. marked.Sections.Where(section => !section.WorkbookOnly)] };
        Heading[] headings = [.. printed.AllBlocks().OfType<Heading>().Where(heading => heading.Level <= 2)];
        string[] earlier = [.. since.Text.Lines.Where(line => line.Kind == LineKind.Heading).Select(line => line.Text)];
        ILookup<string, string> present = starts[..^1].Select(start => text.Lines[start].Text).ToLookup(Rewording.Unfigured);
        var anchored = new Dictionary<Block, Block>(ReferenceEqualityComparer.Instance);
        var rows = new List<Row>();
        foreach ((int n, Heading heading) in headings.Index())
        {
            if (!heading.Unlisted && changed.Any(line => line >= starts[n] && line < starts[n + 1]))
            {
                (string title, string anchor) = (text.Lines[starts[n]].Text, heading.Anchor ?? $"changed-section-{n}");
                anchored[heading] = heading with { Anchor = anchor };
                bool isNew = !earlier.Any(old => Rewording.Unfigured(old) == Rewording.Unfigured(title));
                rows.Add(new Row([Titled(title, isNew ? " (new)" : ""), new Cell { Text = [new PageReference(anchor)] }]));
            }
        }

        rows.AddRange(
            earlier.Where(title => !present.Contains(Rewording.Unfigured(title))).Select(title => new Row([Titled(title, " (removed)")])));
        Table[]? listing = rows.Count == 0 ? null :
        [
            .. rows.Chunk(Math.Max(FewSections, (rows.Count + 1) / 2))
                .Select(
                    half => new Table([Columns.Text("Changed section"), Columns.Figures("See")], half) { Half = rows.Count > FewSections }),
        ];
        var part = new ChangesPart(since.Revision, since.Fingerprint, listing);
        return Composer.Compose(booklet.Info, templates, Template, part, diagnostics) is { } record
            ? Insert(marked, [.. record.Sections.SelectMany(section => section.Blocks)], anchored)
            : null;
    }

    private static Cell Titled(string title, string remark) => new() { Text = [new TextRun(title), new TextRun(remark, TextStyle.Bold)] };

    /// <summary>The lines that are new, and those that stand where some were only taken out.</summary>
    private static HashSet<int> Changed(Transcript old, Transcript now)
    {
        DiffResult diff = DiffPlex.Differ.Instance.CreateDiffs(
            string.Join('\n', old.Lines), string.Join('\n', now.Lines), false, false, LineChunker.Instance);
        return
        [
            .. diff.DiffBlocks.SelectMany(block => block.InsertCountB > 0 ? Enumerable.Range(block.InsertStartB, block.InsertCountB)
                : old.Lines.Skip(block.DeleteStartA).Take(block.DeleteCountA).Any(line => line.Kind == LineKind.Heading) ? []
                : [Math.Max(block.InsertStartB - 1, 0)]),
        ];
    }

    /// <summary>Before the contents; or where a house style has none, at the very end.</summary>
    private static Document Insert(Document booklet, Block[] record, Dictionary<Block, Block> anchored)
    {
        Section host = booklet.Sections.FirstOrDefault(section => section.Blocks.Any(block => block is Contents))
            ?? booklet.Sections.Last(section => !section.WorkbookOnly);
        Section Amended(Section section)
        {
            List<Block> blocks = [.. section.Blocks.Select(block => anchored.GetValueOrDefault(block, block))];
            blocks.InsertRange(blocks.TakeWhile(block => block is not Contents).Count(), ReferenceEquals(section, host) ? record : []);
            return section with { Blocks = blocks };
        }

        return booklet with { Sections = [.. booklet.Sections.Select(Amended)] };
    }
}

/// <summary>What <see cref="ChangeBars.Template"/> can see.</summary>
/// <param name="Revision">Of the earlier booklet.</param>
/// <param name="Fingerprint">Of its inputs.</param>
/// <param name="Sections">Null where none changed.</param>
internal sealed record ChangesPart(string? Revision, string Fingerprint, IReadOnlyList<Block>? Sections)
{
    /// <summary>In two columns, and so leaves too little of its page for the contents.</summary>
    public bool IsLong => Sections?.Count > 1;
}
