using System.Text.RegularExpressions;
using BookletGen.Review.Trees;
using DiffPlex.Chunkers;
using DiffPlex.Model;

namespace BookletGen.Review.Text;

/// <summary>A run of words that is in both texts, or only in the old, or only in the new.</summary>
internal sealed record Phrase(string Text, bool InOld, bool InNew);

/// <summary>A paragraph that was reworded, added or removed; or a whole section that was added or removed.</summary>
/// <param name="Section">The heading of the section that holds the change.</param>
/// <param name="Phrases">The runs of kept, removed and added words, in reading order.</param>
/// <param name="IsSection">Whether a whole section was added or removed, in which case the only phrase is its heading.</param>
internal sealed partial record Rewording(string Section, IReadOnlyList<Phrase> Phrases, bool IsSection = false)
{
    public string? Old => Joined(Phrases.Where(phrase => phrase.InOld));

    public string? New => Joined(Phrases.Where(phrase => phrase.InNew));

    /// <summary>Finds the rewordings between two texts, ignoring paragraphs that only moved or had figures recalculated.</summary>
    /// <remarks>In the user's own changed texts, which are <paramref name="typed"/>, a changed figure does count as a rewording.</remarks>
    public static IReadOnlyList<Rewording> Between(Transcript old, Transcript now, IEnumerable<string> typed)
    {
        string[] own = [.. typed.Where(words => words.Contains(' ', StringComparison.Ordinal))];
        List<NumberedLine> removed = WordedLines(old), added = WordedLines(now);
        RemoveMatches(removed, added, each => (each.Section, each.Line.Text));
        RemoveMatches(removed, added, each => each.Line.Text);
        NumberedLine[] kept = [.. added.Where(each => own.Any(words => each.Line.Text.Contains(words, StringComparison.Ordinal)))];
        added.RemoveAll(kept.Contains);
        RemoveMatches(removed, added, each => (MaskFigures(each.Section), MaskFigures(each.Line.Text)));
        RemoveMatches(removed, added, each => MaskFigures(each.Line.Text));
        added.AddRange(kept);

        List<(NumberedLine Old, NumberedLine New)> pairs = Pairing.Best(removed, added, (a, b) =>
            a.Line.Kind != b.Line.Kind ? 0 : Pairing.Likeness(a.Line.Text, b.Line.Text) * (a.Section == b.Section ? 2 : 1));
        IEnumerable<(int Index, Rewording Change)> all =
        [
            .. Unpaired([.. removed.Except(pairs.Select(pair => pair.Old))], inOld: true),
            .. Unpaired([.. added.Except(pairs.Select(pair => pair.New))], inOld: false),
            .. pairs.Select(
                pair => (pair.New.Index, new Rewording(pair.New.Section, [.. WordByWord(pair.Old.Line.Text, pair.New.Line.Text)]))),
        ];
        return [.. all.OrderBy(each => each.Index).Select(each => each.Change)];
    }

    /// <summary>Returns text with each figure, fingerprint and appendix letter replaced by "#".</summary>
    public static string MaskFigures(string text) => Figures().Replace(text, "#");

    private static string? Joined(IEnumerable<Phrase> phrases) =>
        phrases.Any() ? string.Join(' ', phrases.Select(phrase => phrase.Text)) : null;

    private static List<NumberedLine> WordedLines(Transcript text) =>
        [.. text.BySection.Where(each => each.Line.Kind != LineKind.Exhibit)
            .Select((each, index) => new NumberedLine(index, each.Section, each.Line))];

    /// <summary>Removes from both lists, one for one, the lines that have the same key.</summary>
    private static void RemoveMatches<TKey>(List<NumberedLine> removed, List<NumberedLine> added, Func<NumberedLine, TKey> key)
        where TKey : notnull
    {
        var waiting = added.GroupBy(key).ToDictionary(same => same.Key, same => new Queue<NumberedLine>(same));
        HashSet<NumberedLine> matchedOld = [], matchedNew = [];
        foreach (NumberedLine line in removed)
        {
            if (waiting.TryGetValue(key(line), out Queue<NumberedLine>? same) && same.TryDequeue(out NumberedLine? match))
            {
                matchedOld.Add(line);
                matchedNew.Add(match);
            }
        }

        removed.RemoveAll(matchedOld.Contains);
        added.RemoveAll(matchedNew.Contains);
    }

    /// <summary>Reports lines that only one text has. A heading is reported as a whole section, in place of the lines under it.</summary>
    private static IEnumerable<(int, Rewording)> Unpaired(NumberedLine[] lines, bool inOld)
    {
        HashSet<string> sections = [.. lines.Where(each => each.Line.Kind == LineKind.Heading).Select(each => each.Section)];
        return lines.Where(each => each.Line.Kind == LineKind.Heading || !sections.Contains(each.Section)).Select(each =>
            (each.Index, new Rewording(each.Section, [new Phrase(each.Line.Text, inOld, !inOld)], each.Line.Kind == LineKind.Heading)));
    }

    private static IEnumerable<Phrase> WordByWord(string old, string now)
    {
        DiffResult diff = DiffPlex.Differ.Instance.CreateDiffs(
            old, now, false, false, new CustomFunctionChunker(text => text.Split(' ', StringSplitOptions.RemoveEmptyEntries)));
        var phrases = new List<Phrase>();
        int at = 0;
        foreach (DiffBlock block in diff.DiffBlocks)
        {
            phrases.Add(new Phrase(string.Join(' ', diff.PiecesOld.Take(at..block.DeleteStartA)), true, true));
            phrases.Add(new Phrase(string.Join(' ', diff.PiecesOld.Skip(block.DeleteStartA).Take(block.DeleteCountA)), true, false));
            phrases.Add(new Phrase(string.Join(' ', diff.PiecesNew.Skip(block.InsertStartB).Take(block.InsertCountB)), false, true));
            at = block.DeleteStartA + block.DeleteCountA;
        }

        return phrases.Append(new Phrase(string.Join(' ', diff.PiecesOld.Skip(at)), true, true)).Where(phrase => phrase.Text.Length > 0);
    }

    [GeneratedRegex(@"\b[0-9a-f]{12}\b|[-−]?[0-9]+(\.[0-9]+)?|(?<=Appendix )[A-Z]\b")]
    private static partial Regex Figures();

    private sealed record NumberedLine(int Index, string Section, Line Line);
}
