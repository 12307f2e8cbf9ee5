using System.Globalization;
using BookletGen.Documents;

namespace BookletGen.Cli.Printing;

/// <summary>Prints rows of text in columns. A column of numbers is aligned to the right.</summary>
internal static class TextTable
{
    /// <summary>Formats a figure for a cell; a dash if there is none.</summary>
    public static string Figure(double? value, int decimals = 3) => value is { } known ? $"{new Number(known, decimals)}" : "-";

    /// <summary>Prints a table, whose first row is the header, and then a blank line.</summary>
    public static void WriteSpaced(TextWriter output, IEnumerable<IReadOnlyList<string>> rows)
    {
        Write(output, rows);
        output.WriteLine();
    }

    /// <summary>Prints a table, whose first row is the header.</summary>
    public static void Write(TextWriter output, IEnumerable<IReadOnlyList<string>> rows)
    {
        string[][] all = [.. rows.Select(row => row.Select(Terminal.Printable).ToArray())];
        var columns = Enumerable.Range(0, all[0].Length).Select(n => (
            Width: all.Max(row => row[n].Length),
            Right: all.Skip(1).All(row =>
                row[n] is "-" or "none" || double.TryParse(row[n], CultureInfo.InvariantCulture, out _)))).ToArray();
        foreach (string[] row in all)
        {
            output.WriteLine(
                string.Join("  ", row.Zip(columns, (text, c) => c.Right ? text.PadLeft(c.Width) : text.PadRight(c.Width))).TrimEnd());
        }
    }
}
