using System.Text.RegularExpressions;
using BookletGen.Input.Tables.Notation;

namespace BookletGen.Input.Tables.Sheets;

/// <summary>One cell of a text file or worksheet: its trimmed text, and its line and column, both counted from 1.</summary>
internal readonly partial record struct SheetCell(string Text, int Line, int Column)
{
    /// <summary>The text given to a workbook cell whose formula was saved without its value.</summary>
    public const string Uncalculated = "#UNCALCULATED!";

    /// <summary>Whether a workbook stores the cell as a number, in which case its decimal mark is always a point.</summary>
    public bool IsStoredNumber { get; init; }

    public bool IsBlank => Text.Length == 0;

    /// <summary>Whether the cell holds a spreadsheet's error value, in any language: #REF!, #N/A, #WERT!.</summary>
    public bool IsError => Text is ['#' or 'E', ..] && ErrorValue().IsMatch(Text);

    /// <summary>The cause and remedy to report for a cell that holds a spreadsheet's error value.</summary>
    public Refusal Fault => Text == Uncalculated
        ? new Refusal("this cell has a formula, but no saved value", "recalculate the workbook in a spreadsheet program, and save it")
        : new Refusal(
            $"this cell holds the error '{Quoted}', not a number or a name",
            "mend its formula, or type its value; clear it if it is no part of the table");

    /// <summary>Whether the cell is a whole row typed with another separator, and not a sentence that lists numbers.</summary>
    public bool HoldsRow => Text is var text
        && ",;|".Any(mark => text.Split(mark).Count(part => !part.StartsWith(' ') && WrittenNumber.IsNumber(part)) >= 3);

    /// <summary>The cell's text as a message quotes it, cut short at 40 characters.</summary>
    public string Quoted => Text.Length > 40 ? $"{Text[..39]}…" : Text;

    /// <summary>Makes a cell, replacing each run of spaces, line breaks and control characters in its text with one space.</summary>
    public static SheetCell Of(ReadOnlySpan<char> text, int line, int column)
    {
        text = text.Trim();
        if (!text.ContainsAnyExceptInRange('!', '~'))
        {
            return new SheetCell(text.ToString(), line, column);
        }

        char[] plain = [.. text.ToString().Where(c => c is not ('\uFEFF' or '\u200B')).Select(c => char.IsControl(c) ? ' ' : c)];
        return new SheetCell(string.Join(' ', new string(plain).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)), line, column);
    }

    [GeneratedRegex(@"^(#[¡¿]?\p{Lu}[\p{Lu}/0]+[!?]|#N/[AD]|#NV|#GETTING_DATA|Err:\d{3})$")]
    private static partial Regex ErrorValue();
}
