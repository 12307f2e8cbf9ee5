using BookletGen.Booklet.Tabulation;
using BookletGen.Booklet.Templating;
using DiffPlex.Chunkers;
using DiffPlex.Model;

namespace BookletGen.Review.Text;

/// <summary>The revision that a booklet's change bars are measured from: its letter, fingerprint and printed text.</summary>
internal sealed record Baseline(string? Revision, string Fingerprint, Transcript Text);

/// <summary>Marks what a booklet prints differently from an earlier one, and lists those sections before its contents.</summary>
internal static class ChangeBars
{
    public const string Template = "changes.md";

    /// <summary>The most changed sections that are listed in one column; more take two.</summary>
    private const int FewSections = 6;

    /// <summary>Returns the booklet with change bars and their list; null, with errors, if the template has a mistake.</summary>
    public static Document? Add(Document booklet, Baseline since, TemplateSet templates, DiagnosticList diagnostics)
    {
        var text = Transcript.Of(booklet);
        HashSet<int> changed = Changed(since.Text, text);
        Document marked = new LineWalk(changed).Through(booklet);

        // The nth heading of the transcript is the nth of the document.
        int[] starts = [.. Enumerable.Range(0, text.Lines.Count).Where(n => text.Lines[n].Kind == LineKind.Heading), text.Lines.Count];
        Document printed = marked with { Sections = [.. marked.Sections.Where(section => !section.WorkbookOnly)] };
        Heading[] headings = [.. printed.AllBlocks().OfType<Heading>().Where(heading => heading.Level <= 2)];
        string[] earlier = [.. since.Text.Lines.Where(line => line.Kind == LineKind.Heading).Select(line => line.Text)];
        ILookup<string, string> present = starts[..^1].Select(start => text.Lines[start].Text).ToLookup(Rewording.MaskFigures);
        var anchored = new Dictionary<Block, Block>(ReferenceEqualityComparer.Instance);
        var rows = new List<Row>();
        foreach ((int n, Heading heading) in headings.Index())
        {
            if (!heading.Unlisted && changed.Any(line => line >= starts[n] && line < starts[n + 1]))
            {
                (string title, string anchor) = (text.Lines[starts[n]].Text, heading.Anchor ?? $"changed-section-{n}");
                anchored[heading] = heading with { Anchor = anchor };
                bool isNew = !earlier.Any(old => Rewording.MaskFigures(old) == Rewording.MaskFigures(title));
                rows.Add(new Row([Titled(title, isNew ? " (new)" : ""), new Cell { Text = [new PageReference(anchor)] }]));
            }
        }

        IEnumerable<string> removed = earlier.Where(title => !present.Contains(Rewording.MaskFigures(title)));
        rows.AddRange(removed.Select(title => new Row([Titled(title, " (removed)")])));
        Table TableOf(Row[] some) =>
            new([Columns.Text("Changed section"), Columns.Figures("See")], some) { Half = rows.Count > FewSections };
        Table[]? listing = rows.Count == 0 ? null : [.. rows.Chunk(Math.Max(FewSections, (rows.Count + 1) / 2)).Select(TableOf)];
        var part = new ChangesPart(since.Revision, since.Fingerprint, listing);
        return Composer.Compose(booklet.Info, templates, Template, part, diagnostics) is { } record
            ? Insert(marked, [.. record.Sections.SelectMany(section => section.Blocks)], anchored)
            : null;
    }

    private static Cell Titled(string title, string remark) => new() { Text = [new TextRun(title), new TextRun(remark, TextStyle.Bold)] };

    /// <summary>Returns the indices of the lines that are new, and of the line before each deletion within a section.</summary>
    private static HashSet<int> Changed(Transcript old, Transcript now)
    {
        DiffResult diff = DiffPlex.Differ.Instance.CreateDiffs(
            string.Join('\n', old.Lines), string.Join('\n', now.Lines), false, false, LineChunker.Instance);
        var changed = new HashSet<int>();
        foreach (DiffBlock block in diff.DiffBlocks)
        {
            changed.UnionWith(Enumerable.Range(block.InsertStartB, block.InsertCountB));
            bool removesSection = old.Lines.Skip(block.DeleteStartA).Take(block.DeleteCountA).Any(line => line.Kind == LineKind.Heading);
            if (block.InsertCountB == 0 && !removesSection)
            {
                changed.Add(Math.Max(block.InsertStartB - 1, 0));
            }
        }

        return changed;
    }

    /// <summary>Inserts the list of changes before the contents, or at the very end if the house style has no contents.</summary>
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

/// <summary>The data for the template that lists the changed sections.</summary>
/// <param name="Revision">The earlier booklet's revision.</param>
/// <param name="Fingerprint">The fingerprint of the earlier booklet's inputs.</param>
/// <param name="Sections">The tables of changed sections; null if no section changed.</param>
internal sealed record ChangesPart(string? Revision, string Fingerprint, IReadOnlyList<Block>? Sections)
{
    /// <summary>Whether the list takes two columns, and so leaves too little of its page for the contents.</summary>
    public bool IsLong => Sections?.Count > 1;
}
