using System.Text.RegularExpressions;
using BookletGen.Review.Trees;
using DiffPlex.Chunkers;
using DiffPlex.Model;

namespace BookletGen.Review.Text;

/// <summary>A run of words that is in both texts, or only in the old, or only in the new.</summary>
internal sealed record Phrase(string Text, bool InOld, bool InNew);

/// <summary>A paragraph that was reworded, added or removed; or a whole section that was added or removed.</summary>
/// <param name="Section">Its heading.</param>
/// <param name="Phrases">In reading order.</param>
internal sealed partial record Rewording(string Section, IReadOnlyList<Phrase> Phrases)
{
    /// <summary>The phrase is a section's heading, and stands for all that is under it.</summary>
    public bool IsSection { get; init; }

    public string? Old => Joined(Phrases.Where(phrase => phrase.InOld));

    public string? New => Joined(Phrases.Where(phrase => phrase.InNew));

    /// <summary>A paragraph that has only moved, or in which only calculated figures changed, has not been reworded.</summary>
    /// <param name="old">The earlier text.</param>
    /// <param name="now">The later one.</param>
    /// <param name="typed">The user's own words that changed; figures in them do count.</param>
    public static IReadOnlyList<Rewording> Between(Transcript old, Transcript now, IEnumerable<string> typed)
    {
        string[] own = [.. typed.Where(words => words.Contains(' ', StringComparison.Ordinal))];
        List<Placed> gone = Passages(old), come = Passages(now);
        Cancel(gone, come, each => (each.Section, each.Line.Text));
        Cancel(gone, come, each => each.Line.Text);
        Placed[] kept = [.. come.Where(each => own.Any(words => each.Line.Text.Contains(words, StringComparison.Ordinal)))];
        come.RemoveAll(kept.Contains);
        Cancel(gone, come, each => (Unfigured(each.Section), Unfigured(each.Line.Text)));
        Cancel(gone, come, each => Unfigured(each.Line.Text));
        come.AddRange(kept);

        List<(Placed Old, Placed New)> pairs = Pairing.Best(gone, come, (a, b) =>
            a.Line.Kind != b.Line.Kind ? 0 : Pairing.Likeness(a.Line.Text, b.Line.Text) * (a.Section == b.Section ? 2 : 1));
        IEnumerable<(int Index, Rewording Change)> all =
        [
            .. Alone([.. gone.Except(pairs.Select(pair => pair.Old))], inOld: true),
            .. Alone([.. come.Except(pairs.Select(pair => pair.New))], inOld: false),
            .. pairs.Select(
                pair => (pair.New.Index, new Rewording(pair.New.Section, [.. WordByWord(pair.Old.Line.Text, pair.New.Line.Text)]))),
        ];
        return [.. all.OrderBy(each => each.Index).Select(each => each.Change)];
    }

    /// <summary>Without figures, fingerprints or the letter of an appendix.</summary>
    public static string Unfigured(string text) => Figures().Replace(text, "#");

    private static string? Joined(IEnumerable<Phrase> phrases) =>
        phrases.Any() ? string.Join(' ', phrases.Select(phrase => phrase.Text)) : null;

    private static List<Placed> Passages(Transcript text) =>
        [.. text.BySection.Where(each => each.Line.Kind != LineKind.Exhibit)
            .Select((each, index) => new Placed(index, each.Section, each.Line))];

    /// <summary>Strikes out, one for one, the passages that agree in some respect.</summary>
    private static void Cancel<TKey>(List<Placed> gone, List<Placed> come, Func<Placed, TKey> respect)
        where TKey : notnull
    {
        Dictionary<TKey, Queue<Placed>> waiting = come.GroupBy(respect).ToDictionary(same => same.Key, same => new Queue<Placed>(same));
        var met = new HashSet<Placed>();
        gone.RemoveAll(
            each => waiting.TryGetValue(respect(each), out Queue<Placed>? same) && same.TryDequeue(out Placed? other) && met.Add(other));
        come.RemoveAll(met.Contains);
    }

    private static IEnumerable<(int, Rewording)> Alone(Placed[] passages, bool inOld)
    {
        HashSet<string> sections = [.. passages.Where(each => each.Line.Kind == LineKind.Heading).Select(each => each.Section)];
        return passages.Where(each => each.Line.Kind == LineKind.Heading || !sections.Contains(each.Section)).Select(each => (
            each.Index,
            new Rewording(each.Section, [new Phrase(each.Line.Text, inOld, !inOld)]) { IsSection = each.Line.Kind == LineKind.Heading }));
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

    private sealed record Placed(int Index, string Section, Line Line);
}
