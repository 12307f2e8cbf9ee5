using System.Text.RegularExpressions;
using BookletGen.Input.Tables.Notation;

namespace BookletGen.Input.Tables.Sheets;

/// <summary>Splits text in which only spaces separate the cells, though a space may also stand inside a name or a heading.</summary>
/// <remarks>Several ways of splitting are tried, and the way that gives most lines the same number of cells is kept.</remarks>
internal static partial class SpacedText
{
    private const int SampleLines = 150;

    /// <summary>Returns the rows (null if there are too many columns or cells), and whether blank cells keep their places.</summary>
    public static (List<SheetCell[]>? Rows, bool KeepsBlanks) Split(string text)
    {
        string[] lines = text.Replace('\u00A0', ' ').Split('\n');
        if (lines.Any(line => Word().Count(line) > Sheet.MostColumns) || Word().Count(text) > Sheet.MostCells)
        {
            return (null, false);
        }

        string[] sample = [.. lines.Where(line => line.Any(char.IsLetterOrDigit)).Take(SampleLines)];
        Func<string, string[]> aligned = Aligned(sample);
        Func<string, string[]> best = new[] { AtWideGaps, AtEverySpace, AfterLabel, aligned }.MaxBy(way => Regularity(sample, way))!;
        SheetCell[] Row(string line, int n) => [.. best(line).Select((cell, k) => SheetCell.Of(cell.Trim().Trim('"'), n + 1, k + 1))];

        return ([.. lines.Select(Row).Where(row => row.Any(cell => !cell.IsBlank))], best == aligned);
    }

    private static int Regularity(string[] lines, Func<string, string[]> way) => lines.Select(way)
        .Where(cells => cells.Length > 1 && !cells.Any(HoldsTwoNumbers))
        .CountBy(cells => cells.Length).DefaultIfEmpty().Max(count => count.Value);

    private static bool HoldsTwoNumbers(string cell) =>
        !WrittenNumber.IsNumber(cell.Trim()) && AtEverySpace(cell) is { Length: > 1 } words && words.All(WrittenNumber.IsNumber);

    private static string[] AtWideGaps(string line) => WideGap().Split(line.Trim());

    private static string[] AtEverySpace(string line) => [.. Token().Matches(line).Select(match => match.Value)];

    /// <summary>Splits a line into a label of several words and its numbers, for a table with quantities down the side.</summary>
    private static string[] AfterLabel(string line)
    {
        string[] words = AtEverySpace(line);
        int label = Array.FindLastIndex(words, word => !WrittenNumber.IsNumber(word)) + 1;
        return label == 0 ? words : [string.Join(' ', words[..label]), .. words[label..]];
    }

    /// <summary>Returns a splitter that cuts lines at the character positions that are blank in every line of the table.</summary>
    private static Func<string, string[]> Aligned(string[] sample)
    {
        int widest = sample.Select(line => AtWideGaps(line).Length).DefaultIfEmpty().Max();
        string[] table = [.. sample.Where(line => AtWideGaps(line).Length * 2 > widest)];
        char[] inked = new string(' ', table.Select(line => line.Length).DefaultIfEmpty().Max()).ToCharArray();
        foreach ((int at, char c) in table.SelectMany(line => line.Index()))
        {
            inked[at] = c == ' ' ? inked[at] : 'x';
        }

        // A single space that lines up inside a column of names is no cut: no heading follows it.
        int[] cuts =
        [
            .. Word().Matches(new string(inked)).Skip(1)
                .Where(run => inked[run.Index - 2] == ' ' || Slice(table[0], run.Index, run.Index + run.Length).Trim().Length > 0)
                .Select(run => run.Index - 1)
                .Take(Sheet.MostColumns),
        ];
        return line => cuts.All(cut => cut >= line.Length || line[cut] == ' ') && line.Length > 0
            ? [.. cuts.Prepend(0).Zip(cuts.Append(int.MaxValue), (from, to) => Slice(line, from, to))]
            : AtWideGaps(line);
    }

    private static string Slice(string line, int from, int to) => line[Math.Min(from, line.Length)..Math.Min(to, line.Length)];

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();

    /// <summary>Matches one cell: quoted text, a number with its direction letter, "KN 30", or a word with its bracketed unit.</summary>
    [GeneratedRegex(@"""[^""]{0,200}""|[\d.,]{1,20} [FA](?!\S)|(?:KN|GZ) -?\d{1,3}°?(?!\S)|[^\s(\[]\S*(?: [(\[][^)\]]{0,40}[)\]])?|\S+")]
    private static partial Regex Token();
}
