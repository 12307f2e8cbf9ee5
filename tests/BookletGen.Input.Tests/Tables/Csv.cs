using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text.RegularExpressions;

namespace BookletGen.Input.Tests.Tables;

/// <summary>A table as rows of text, the headings first, with the ways in which a test rearranges one.</summary>
internal sealed partial record Csv(string[][] Rows)
{
    public string[] Headings => Rows[0];

    public string[][] Body => Rows[1..];

    /// <summary>Loads one of Halcyon's tables.</summary>
    public static Csv Of(string key) => new(
    [
        .. File.ReadAllLines(Repository.File($"vessels/halcyon/{key.Replace('_', '-')}.csv"))
            .Select(line => Comma().Split(line).Select(cell => cell.Trim('"')).ToArray()),
    ]);

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static bool IsNumber(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    /// <summary>
    /// A workbook, written by hand so that it owes nothing to the library that reads it. A cell that starts with # is an error, and
    /// one that starts with an angle bracket is the cell's own XML.
    /// </summary>
    public static byte[] Workbook(IEnumerable<(string Name, Csv Table)> sheets, bool numbersAsText = false, string settings = "")
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string Cell(string text, int column, int row) =>
            $"<c r=\"{(column < 26 ? "" : (char)('A' + (column / 26) - 1))}{(char)('A' + (column % 26))}{row}\""
            + (text.Length == 0 ? "/>"
                : text.StartsWith('<') ? $">{text}</c>"
                : text.StartsWith('#') ? $" t=\"e\"><f>A1</f><v>{text}</v></c>"
                : IsNumber(text) && !numbersAsText ? $"><v>{text}</v></c>"
                : $" t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is></c>");

        (int Index, (string Name, Csv Table) Sheet)[] all = [.. sheets.Index()];
        return Zip(
        [
            ("xl/workbook.xml", $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Relations}\"><sheets>"
                + string.Concat(all.Select(s => $"<sheet name=\"{s.Sheet.Name}\" sheetId=\"{s.Index + 1}\" r:id=\"r{s.Index}\"/>"))
                + $"</sheets>{settings}</workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                + string.Concat(
                    all.Select(
                        s => $"<Relationship Id=\"r{s.Index}\" Type=\"{Relations}/worksheet\" Target=\"worksheets/sheet{s.Index}.xml\"/>"))
                + "</Relationships>"),
            .. all.Select(s => ($"xl/worksheets/sheet{s.Index}.xml", $"<worksheet xmlns=\"{Main}\"><sheetData>"
                + string.Concat(
                    s.Sheet.Table.Rows.Select(
                        (row, r) => $"<row r=\"{r + 1}\">{string.Concat(row.Select((text, c) => Cell(text, c, r + 1)))}</row>"))
                + "</sheetData></worksheet>")),
        ]);
    }

    public static byte[] Zip(IEnumerable<(string Name, string Text)> parts)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name, CompressionLevel.Fastest).Open());
                writer.Write(text);
            }
        }

        return stream.ToArray();
    }

    public string Text(string separator = ",") => string.Concat(Rows.Select(row =>
        string.Join(separator, row.Select(cell => cell.Contains(separator, StringComparison.Ordinal) ? $"\"{cell}\"" : cell)) + "\n"));

    /// <summary>Writes the table in columns padded with spaces.</summary>
    public string Aligned(int gap, bool right) => string.Concat(Rows.Select(row => string.Join(new string(' ', gap), row.Select((cell, n) =>
        Rows.Max(other => other[n].Length) is var width && right && IsNumber(Rows[^1][n])
            ? cell.PadLeft(width)
            : cell.PadRight(width))) + "\n"));

    public Csv Cells(Func<string, string> change) => new([.. Rows.Select(row => row.Select(change).ToArray())]);

    public Csv Headed(Func<string, string> change) => new([[.. Headings.Select(change)], .. Body]);

    public Csv Headed(params string[] headings) => new([headings, .. Body]);

    /// <summary>Returns the table with one column changed, and perhaps renamed.</summary>
    public Csv Column(string heading, Func<double, object> change, string? renamed = null)
    {
        int n = Array.IndexOf(Headings, heading);
        Assert.True(n >= 0, heading);
        return new Csv(
            [
                .. Rows.Select(
                    (row, r) => (string[])[.. row[..n], r == 0 ? renamed ?? heading : $"{change(Number(row[n]))}", .. row[(n + 1)..]]),
            ]);
    }

    /// <summary>Returns the table with the cell on one line of the file changed.</summary>
    public Csv Cell(int line, string heading, string text) =>
        new([.. Rows.Select((row, r) => r == line - 1 ? [.. row.Select((cell, n) => Headings[n] == heading ? text : cell)] : row)]);

    public Csv Without(params string[] headings) =>
        new([.. Rows.Select(row => row.Where((_, n) => !headings.Contains(Headings[n])).ToArray())]);

    public Csv Plus(string heading, Func<string[], object> cell) =>
        new([[.. Headings, heading], .. Body.Select(row => (string[])[.. row, $"{cell(row)}"])]);

    public Csv Transposed() => new([.. Headings.Select((_, n) => Rows.Select(row => row[n]).ToArray())]);

    /// <summary>A table for each value of the first column, without that column.</summary>
    public IEnumerable<(string Name, Csv Table)> Parts() =>
        Body.GroupBy(row => row[0]).Select(part => (part.Key, new Csv([Headings[1..], .. part.Select(row => row[1..])])));

    [GeneratedRegex(""",(?=(?:[^"]*"[^"]*")*[^"]*$)""")]
    private static partial Regex Comma();
}
