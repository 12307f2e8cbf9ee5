using System.Globalization;
using System.IO.Compression;
using System.Text;
using BookletGen.Input.Files;
using ExcelDataReader;

namespace BookletGen.Input.Tables.Sheets;

/// <summary>Reads the worksheets of an .xlsx file: the values or errors that were last calculated, not the formulas.</summary>
internal static class Workbook
{
    public const int MostUnpackedMegabytes = 64;
    public const int MostParts = 2_000;

    /// <summary>The limit on cells visited: a stray cell far from the table costs a visit to every blank between.</summary>
    private const long MostVisited = 20L * Sheet.MostCells;

    private const string SaveAgain = "open it in a spreadsheet program and save it as .xlsx, with no password";

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Returns whether a file's first bytes are a workbook's. An old .xls counts, so as to be refused by name.</summary>
    public static bool Is(InputFile file) => file.Content is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Reads the named sheets of a workbook, in any letter case; with no names, every sheet that is not hidden.</summary>
    public static Answer<List<Sheet>> Read(InputFile file, IReadOnlyList<string> wanted)
    {
        if (file.Content[0] != 'P')
        {
            return new Refusal("this workbook is in the old .xls format, or has a password", SaveAgain);
        }

        try
        {
            using var stream = new MemoryStream(file.Content);
            using var zip = new ZipArchive(new MemoryStream(file.Content), ZipArchiveMode.Read);
            return IsTooLarge(zip)
                ? new Refusal(
                    $"the workbook unpacks to more than the limit of {MostUnpackedMegabytes} MB or {MostParts} parts",
                    "copy the table into a workbook of its own")
                : Sheets(stream, new FailedCells(zip), file.Source, wanted);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // A damaged package surfaces as almost any exception, from the zip, XML and workbook readers alike.
            return new Refusal("this is not an .xlsx workbook, or it is damaged", SaveAgain);
        }
    }

    /// <summary>Returns whether a workbook unpacks to too much, by its parts' stated lengths, which the zip reader enforces.</summary>
    private static bool IsTooLarge(ZipArchive zip) =>
        zip.Entries.Count > MostParts || zip.Entries.Sum(entry => (double)entry.Length) > MostUnpackedMegabytes << 20;

    private static Answer<List<Sheet>> Sheets(MemoryStream stream, FailedCells failed, Source source, IReadOnlyList<string> wanted)
    {
        using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(stream);
        var names = new List<string>();
        var sheets = new List<Sheet>();
        (long visited, int cells) = (0, 0);
        do
        {
            string name = reader.Name.Trim();
            names.Add(name);
            if (wanted.Count == 0 ? reader.VisibleState != "visible" : !wanted.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                continue;
            }

            visited += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
            var rows = new List<SheetCell[]>();
            for (int line = 1; visited <= MostVisited && cells <= Sheet.MostCells && reader.Read(); line++)
            {
                if (Row(reader, line) is { Length: > 0 } row)
                {
                    rows.Add(row);
                    cells += row.Length;
                }
            }

            cells += visited <= MostVisited ? Overlay(rows, failed.In(name)) : 0;
            if (visited > MostVisited || cells > Sheet.MostCells || rows.Count > Sheet.MostRows
                || rows.Exists(r => r.Length > Sheet.MostColumns))
            {
                string remedy = $"clear the cells of sheet '{name}' that lie outside the table, or name another `sheet`";
                return Sheet.TooLarge with { Remedy = remedy };
            }

            sheets.Add(new Sheet(source with { Sheet = name }, rows, "worksheet"));
        }
        while (reader.NextResult());

        return wanted.FirstOrDefault(name => !names.Contains(name, StringComparer.OrdinalIgnoreCase)) is { } missing
            ? new Refusal($"the workbook has no sheet '{missing}'", Spelling.Suggest(missing, names))
            : sheets;
    }

    /// <summary>Writes cells over their places in the rows. Returns how many cells were added, counting the blanks before them.</summary>
    private static int Overlay(List<SheetCell[]> rows, List<SheetCell> cells)
    {
        Dictionary<int, SheetCell[]> byLine = rows.ToDictionary(row => row[0].Line);
        int added = 0;
        foreach (IGrouping<int, SheetCell> line in cells.GroupBy(cell => cell.Line))
        {
            if (added > Sheet.MostCells)
            {
                break;
            }

            SheetCell[] old = byLine.GetValueOrDefault(line.Key, []);
            int length = Math.Clamp(line.Max(cell => cell.Column), old.Length, Math.Max(old.Length, Sheet.MostColumns + 1));
            IEnumerable<int> newColumns = Enumerable.Range(old.Length + 1, length - old.Length);
            SheetCell[] row = [.. old, .. newColumns.Select(column => new SheetCell("", line.Key, column))];
            foreach (SheetCell cell in line.Where(cell => cell.Column <= length))
            {
                row[cell.Column - 1] = cell;
            }

            byLine[line.Key] = row;
            added += length - old.Length;
        }

        rows.Clear();
        rows.AddRange(byLine.Values.OrderBy(row => row[0].Line));
        return added;
    }

    private static SheetCell[] Row(IExcelDataReader reader, int line)
    {
        int length = reader.FieldCount;
        while (length > 0 && At(reader, line, length - 1).IsBlank)
        {
            length--;
        }

        return [.. Enumerable.Range(0, length).Select(index => At(reader, line, index))];
    }

    private static SheetCell At(IExcelDataReader reader, int line, int index) => reader.GetValue(index) switch
    {
        null => new SheetCell("", line, index + 1),
        double number => new SheetCell(number.ToString("G15", CultureInfo.InvariantCulture), line, index + 1) { IsStoredNumber = true },
        DateTime date => new SheetCell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), line, index + 1),
        var other => SheetCell.Of(TextDecoder.Composed(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""), line, index + 1),
    };
}
