using System.Text.RegularExpressions;
using BookletGen.Input.Tables.Notation;

namespace BookletGen.Input.Tables.Sheets;

/// <param name="Text">Trimmed; empty for a blank cell.</param>
/// <param name="Line">From 1.</param>
/// <param name="Column">From 1, in cells.</param>
internal readonly partial record struct SheetCell(string Text, int Line, int Column)
{
    /// <summary>Stands in a workbook's cell whose formula was saved without its value.</summary>
    public const string Uncalculated = "#UNCALCULATED!";

    /// <summary>A workbook holds it as a number, so its text has a decimal point whatever the other cells have.</summary>
    public bool IsStoredNumber { get; init; }

    public bool IsBlank => Text.Length == 0;

    /// <summary>It holds what a spreadsheet shows where it could not calculate, in any language: #REF!, #N/A, #WERT!.</summary>
    public bool IsError => Text is ['#' or 'E', ..] && ErrorValue().IsMatch(Text);

    /// <summary>What is wrong with a cell that <see cref="IsError"/>.</summary>
    public Refusal Fault => Text == Uncalculated
        ? new Refusal("this cell has a formula, but no saved value", "recalculate the workbook in a spreadsheet program, and save it")
        : new Refusal(
            $"this cell holds the error '{Quoted}', not a number or a name",
            "mend its formula, or type its value; clear it if it is no part of the table");

    /// <summary>It is a row that was typed with another separator. Numbers that a sentence lists have spaces before them.</summary>
    public bool HoldsRow
    {
        get
        {
            string text = Text;
            return ",;|".Any(mark => text.Split(mark).Count(part => !part.StartsWith(' ') && WrittenNumber.IsNumber(part)) >= 3);
        }
    }

    /// <summary>The text as a message quotes it: on one line, and cut short.</summary>
    public string Quoted => Text.Length > 40 ? $"{Text[..39]}…" : Text;

    /// <summary>A cell of any text, with each run of spaces, line breaks and control characters made one space.</summary>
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

/// <summary>The cells of a text file or a worksheet, before anything is known of what they mean.</summary>
/// <param name="Source">The file, and the worksheet if it is one.</param>
/// <param name="Rows">Those that are not blank. They may differ in length.</param>
/// <param name="Form">How it was read, for the user.</param>
internal sealed record Sheet(Source Source, IReadOnlyList<SheetCell[]> Rows, string Form)
{
    public const int MostRows = 200_000;
    public const int MostColumns = 2_000;
    public const int MostCells = 1_000_000;

    /// <summary>What parts the cells of a text file; null for a worksheet.</summary>
    public char? Separator { get; init; }

    /// <summary>False where only spaces part the cells, so that a short row does not show which of them is missing.</summary>
    public bool KeepsBlanks { get; init; } = true;

    /// <summary>Its rows are the columns of the file.</summary>
    public bool IsTransposed { get; init; }

    public static Refusal TooLarge { get; } = new(
        $"the table is over the limit of {MostRows} rows, {MostColumns} columns or {MostCells} cells",
        "check that it is the right file, and remove what is not needed from it");

    /// <summary>A cell of a row, blank if the row stops short of it.</summary>
    public static SheetCell At(SheetCell[] row, int index) =>
        index < row.Length ? row[index] : new SheetCell("", row[^1].Line, row[^1].Column + index - row.Length + 1);

    public Source Place(SheetCell cell) => Source with { Line = cell.Line, Column = cell.Column };

    /// <summary>The place of a whole row.</summary>
    public Source Place(SheetCell[] row) => IsTransposed ? Place(row[0]) : Source with { Line = row[0].Line };

    /// <summary>A row as the line of text that it was.</summary>
    public string Line(SheetCell[] row) => string.Join(Separator == ',' ? ',' : ' ', row.Where(cell => !cell.IsBlank).Select(cell => cell.Text));
}
