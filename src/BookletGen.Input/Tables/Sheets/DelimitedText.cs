using System.Text;
using BookletGen.Input.Files;
using BookletGen.Input.Tables.Notation;

namespace BookletGen.Input.Tables.Sheets;

/// <summary>
/// Splits a text file into cells. Titles and notes may stand among the rows, so a quotation mark opens a quoted cell only at the
/// start of one, and only if it is closed at the end of one: a CSV library would take the rest of the file after <c>6" vent</c>.
/// </summary>
internal static class DelimitedText
{
    private const int SampleLength = 40_000;
    private const int LongestQuoted = 4_000;

    /// <summary>The score that a candidate separator earns per line it splits, so that it can win in a file with no numbers.</summary>
    private const int LineScore = 2;

    private static readonly OrderedDictionary<char, string> Names =
        new() { ['\t'] = "tabs", [';'] = "semicolons", ['|'] = "bars", [','] = "commas", [' '] = "spaces" };

    /// <summary>Reads a text file as a sheet. By default the separator is the one that leaves most digits in numeric cells.</summary>
    public static Answer<Sheet> Read(InputFile file, char? separator = null)
    {
        (string text, string encoding) = TextDecoder.Decode(file.Content);
        if (text.AsSpan().Count('\n') > Sheet.MostRows)
        {
            return Sheet.TooLarge;
        }

        char chosen = separator ?? Detect(text[..Math.Min(text.Length, SampleLength)]);
        (List<SheetCell[]>? rows, bool keepsBlanks) = chosen == ' ' ? SpacedText.Split(text) : (Split(text, chosen), true);
        return rows is null
            ? Sheet.TooLarge
            : new Sheet(file.Source, rows, $"{encoding} text parted by {Names[chosen]}", chosen, keepsBlanks);
    }

    private static char Detect(string sample) =>
        Names.Keys.MaxBy(separator => separator == ' ' ? ScoreSpaces(sample) : Score(sample, separator));

    private static int ScoreSpaces(string sample) =>
        sample.Split('\n').Select(line => line.Split([' ', '\t'])).Where(words => words.Count(WrittenNumber.IsNumber) > 1).Sum(Digits);

    private static int Score(string sample, char separator)
    {
        bool IsWhole(string text) => separator != ',' || !IsCutFromTwo(text);
        int ScoreRow(SheetCell[] row) => LineScore + Digits(row.Select(cell => cell.Text).Where(IsWhole));

        return Split(sample, separator)?.Where(row => row.Length > 1).Sum(ScoreRow) ?? int.MaxValue;
    }

    /// <summary>Returns whether a cell looks like pieces of two numbers, as "5 134" does when "3,5 134,2" is split at its commas.</summary>
    private static bool IsCutFromTwo(string text) =>
        text.Contains(' ', StringComparison.Ordinal) && !text.Contains('.', StringComparison.Ordinal);

    private static int Digits(IEnumerable<string> cells) => cells.Where(WrittenNumber.IsNumber).Sum(text => text.Count(char.IsDigit));

    /// <summary>Splits text into rows of cells, dropping blank rows; null if there are too many columns or cells.</summary>
    private static List<SheetCell[]>? Split(string text, char separator)
    {
        var rows = new List<SheetCell[]>();
        var row = new List<SheetCell>();
        (int line, int cells) = (1, 0);
        for (int at = 0; at <= text.Length; at++)
        {
            int length = text.AsSpan(at).IndexOfAny(separator, '\n') is >= 0 and var found ? found : text.Length - at;
            ReadOnlySpan<char> content = text.AsSpan(at, length);
            if (content.TrimStart() is ['"', ..] opened && Quoted(text, at + length - opened.Length, separator) is (string inside, int end))
            {
                content = inside;
                length = end - at;
            }

            row.Add(SheetCell.Of(content, line, row.Count + 1));
            line += content.Count('\n');
            at += length;
            if (row.Count > Sheet.MostColumns || ++cells > Sheet.MostCells)
            {
                return null;
            }

            if (at == text.Length || text[at] == '\n')
            {
                if (row.Exists(cell => !cell.IsBlank))
                {
                    rows.Add([.. row]);
                }

                row.Clear();
                line++;
            }
        }

        return rows;
    }

    /// <summary>Returns a quoted cell's text and where the cell ends; null if the quotation marks do not enclose a whole cell.</summary>
    private static (string Text, int End)? Quoted(string text, int opening, char separator)
    {
        var inside = new StringBuilder();
        for (int at = opening + 1; at < Math.Min(text.Length, opening + LongestQuoted); at++)
        {
            if (text[at] == '"' && (++at == text.Length || text[at] != '"'))
            {
                while (at < text.Length && text[at] == ' ')
                {
                    at++;
                }

                bool endsCell = at == text.Length || text[at] == separator || text[at] == '\n';
                return endsCell && !HoldsRows(inside.ToString(), separator) ? (inside.ToString(), at) : null;
            }

            inside.Append(text[at]);
        }

        return null;
    }

    /// <summary>Returns whether quoted text is really rows of figures, caught between two ditto marks or inch marks.</summary>
    private static bool HoldsRows(string quoted, char separator) =>
        quoted.Contains('\n', StringComparison.Ordinal) && quoted.Contains(separator, StringComparison.Ordinal)
        && quoted.Split(separator, '\n').Count(WrittenNumber.IsNumber) >= 2;
}
