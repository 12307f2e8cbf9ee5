using System.Globalization;
using System.Text.RegularExpressions;

namespace BookletGen.Input.Tables.Sheets;

/// <summary>A part of a sheet, counted from 1 and written as <c>B3:K40</c>, as columns <c>B:K</c> or as rows <c>3:40</c>.</summary>
internal sealed partial record CellRange(int FirstLine, int LastLine, int FirstColumn, int LastColumn)
{
    /// <summary>Parses a range such as <c>B3:K40</c>; null if the text is not a range.</summary>
    public static CellRange? Parse(string text)
    {
        GroupCollection parts = Corners().Match(text.Replace("$", "", StringComparison.Ordinal).ToUpperInvariant()).Groups;
        int Column(int n, int open) => parts[n].Length == 0 ? open : ColumnNumber(parts[n].Value);
        int Line(int n, int open) => parts[n].Length == 0 ? open : int.Parse(parts[n].Value, CultureInfo.InvariantCulture);

        var range = new CellRange(Line(2, 1), Line(4, int.MaxValue), Column(1, 1), Column(3, int.MaxValue));
        return parts[0].Length > 1 && range.FirstLine <= range.LastLine && range.FirstColumn <= range.LastColumn ? range : null;
    }

    /// <summary>Returns the number of a spreadsheet column from its letters: A is 1, and AA is 27.</summary>
    public static int ColumnNumber(IEnumerable<char> letters) =>
        letters.Aggregate(0, (sum, letter) => (sum * 26) + char.ToUpperInvariant(letter) - 'A' + 1);

    public Sheet Cut(Sheet sheet) => sheet with
    {
        Rows =
        [
            .. sheet.Rows
                .Where(row => row[0].Line >= FirstLine && row[0].Line <= LastLine)
                .Select(row => row.Where(cell => cell.Column >= FirstColumn && cell.Column <= LastColumn).ToArray())
                .Where(row => row.Any(cell => !cell.IsBlank)),
        ],
    };

    [GeneratedRegex("^([A-Z]{0,3})([0-9]{0,7}) ?: ?([A-Z]{0,3})([0-9]{0,7})$")]
    private static partial Regex Corners();
}
