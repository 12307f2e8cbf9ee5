using System.Text.RegularExpressions;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Hulls.Formats;

/// <summary>The columns and numbers of a table of offsets. Whatever cannot be read is reported at its cell.</summary>
internal sealed partial class OffsetsTable(HullFile file, SheetCell[][] rows)
{
    private const string Layouts =
        "head it `x, z_keel, wl_0.5, wl_1.0, …, z_deck, y_deck` with a row a station, or `x, y, z` with a row a point";

    /// <summary>The most errors listed for a table of offsets. With more, the file is plainly something else.</summary>
    private const int MostErrors = 20;

    private readonly Dictionary<string, int> named = [];
    private readonly DecimalMarks marks =
        DecimalMarks.Of(rows.SelectMany(row => row).Select(cell => WrittenNumber.Parse(cell.Text)).OfType<WrittenNumber>());
    private int errors;

    /// <summary>The rows under the table's headings.</summary>
    public SheetCell[][] Rows { get; } = rows;

    /// <summary>The column of each waterline, by its height; empty if the table has a row for each point.</summary>
    public SortedDictionary<double, int> Waterlines { get; } = [];

    public bool Failed => errors > 0;

    /// <summary>Reads a table of offsets from a text file or a workbook's first sheet; null after an error.</summary>
    /// <remarks>Any unit in a heading must agree with <paramref name="unit"/>, the size of the model's unit in metres.</remarks>
    public static OffsetsTable? Read(HullFile file, double unit)
    {
        Answer<Sheet> sheet = Workbook.Is(file.File)
            ? Workbook.Read(file.File, []).Then<Sheet>(all => all.Count > 0 ? all[0] : new Refusal("the workbook shows no sheet", Layouts))
            : DelimitedText.Read(file.File);
        if (sheet.Refused)
        {
            return file.Refuse<OffsetsTable>(0, sheet.Refusal.Cause, sheet.Refusal.Remedy);
        }

        SheetCell[][] rows = [.. sheet.Value.Rows.Where(row => !IsComment(row)).SkipWhile(row => row.All(cell => NameOf(cell) != "x"))];
        if (rows.Length < 3)
        {
            return file.Refuse<OffsetsTable>(0, "this is not a table of offsets with two stations or more", Layouts);
        }

        var table = new OffsetsTable(file, rows[1..]);
        IEnumerable<SheetCell> uncalculated = table.Rows.SelectMany(row => row).Where(cell => cell.Text == SheetCell.Uncalculated);
        foreach (SheetCell cell in rows[0].Where(heading => heading.IsError).Concat(uncalculated))
        {
            table.Fail(cell, cell.Fault.Cause, cell.Fault.Remedy);
        }

        if (table.Failed)
        {
            return null;
        }

        table.ReadHeadings(rows[0], unit);
        if (!sheet.Value.KeepsBlanks && table.Rows.FirstOrDefault(row => row.Length != rows[0].Length) is { } ragged)
        {
            table.Fail(ragged[0], "spaces cannot show which offsets of this row are blank", "write - for each, or use commas");
        }

        return table.Failed ? null : table;
    }

    /// <summary>Returns a row's cell under x, y, z, z_keel, z_deck or y_deck; a blank if there is no such column.</summary>
    public SheetCell At(SheetCell[] row, string name) =>
        named.TryGetValue(name, out int index) ? Sheet.At(row, index) : row[0] with { Text = "" };

    /// <summary>Returns the number in a cell; null for a blank or a dash, and zero with an error for anything else.</summary>
    public double? Figure(SheetCell cell)
    {
        if (cell.Text is "" or "-" or "–" or "—")
        {
            return null;
        }

        double? value = Number(cell.Text, cell.IsStoredNumber);
        return value is { } read && Bounds.Any.Contains(read)
            ? read + 0.0
            : Fail(cell, $"'{cell.Quoted}' cannot be read as one number", "write digits with a decimal point and no unit, such as 2.45");
    }

    public double? Breadth(SheetCell cell) => Figure(cell) is var breadth && breadth < 0
        ? Fail(cell, $"the half-breadth {cell.Quoted} is negative", "give one side only, measured out from the centreline")
        : breadth;

    /// <summary>Reports an error at a cell, and returns zero to stand for its figure until the reading is given up.</summary>
    public double Fail(SheetCell cell, string cause, string remedy)
    {
        if (++errors <= MostErrors)
        {
            file.Context.Diagnostics.Error(file.File.Source with { Line = cell.Line, Column = cell.Column }, cause, remedy);
        }

        return 0;
    }

    /// <summary>Returns whether a row is a comment. A row that starts with #N/A or #REF! is not: its station would be lost.</summary>
    private static bool IsComment(SheetCell[] row) => row[0].Text is ['#'] or ['#', ' ', ..];

    /// <summary>Returns a known heading's name in lower case; empty for a column to ignore; else its text in capitals.</summary>
    private static string NameOf(SheetCell heading) =>
        string.Concat(Heading().Match(heading.Text).Groups["name"].Value.ToUpperInvariant().Split(' ', '_')) switch
        {
            "X" => "x",
            "Y" or "HALFBREADTH" or "HALF-BREADTH" => "y",
            "Z" or "HEIGHT" => "z",
            "ZKEEL" or "KEEL" or "KEELHEIGHT" => "z_keel",
            "ZDECK" or "ZSHEER" or "DECKHEIGHT" or "SHEERHEIGHT" => "z_deck",
            "YDECK" or "YSHEER" or "DECKHALFBREADTH" or "SHEERHALFBREADTH" => "y_deck",
            "STATION" or "STN" or "FRAME" or "NAME" or "NOTE" or "NOTES" => "",
            var other => other,
        };

    [GeneratedRegex(@"^(?<name>.*?)(?:(?:[ _]|(?<=\d)| ?[(\[] ?)(?<unit>mm|cm|m|ft|in) ?[)\]]?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Heading();

    [GeneratedRegex("^(?:WL|WATERLINE|Z)?[=:]?(?<height>[^A-Z]+)(?:WL)?$")]
    private static partial Regex Waterline();

    private double? Number(string text, bool isStored = false)
    {
        if (WrittenNumber.Parse(text) is not { Suffix: "" } number)
        {
            return null;
        }

        return isStored ? number.WithPoint : marks.Read(number, marks);
    }

    /// <summary>Records a column as a known heading or a waterline; false if it is repeated, or has numbers and is neither.</summary>
    private bool TryAddColumn(string name, int index)
    {
        if (char.IsAsciiLetterLower(name[0]))
        {
            return named.TryAdd(name, index);
        }

        return Number(Waterline().Match(name).Groups["height"].Value) is { } height
            ? Waterlines.TryAdd(height, index)
            : !Rows.Any(row => WrittenNumber.IsNumber(Sheet.At(row, index).Text));
    }

    private void ReadHeadings(SheetCell[] header, double metres)
    {
        foreach ((int index, SheetCell cell) in header.Index().Where(heading => NameOf(heading.Item).Length > 0))
        {
            string unit = Heading().Match(cell.Text).Groups["unit"].Value.ToLowerInvariant();
            if (HullPlacement.Units.GetValueOrDefault(unit, metres) != metres)
            {
                Fail(cell, $"column '{cell.Quoted}' is in {unit}, and the model is not", $"keep to one unit, and add `units: {unit}`");
            }
            else if (!TryAddColumn(NameOf(cell), index))
            {
                Fail(cell, $"column '{cell.Quoted}' is repeated, or is neither a waterline's height nor a known heading", Layouts);
            }
        }

        if (!Failed && Waterlines.Count == 0 && !(named.ContainsKey("y") && named.ContainsKey("z")))
        {
            Fail(header[0], "the table has no waterlines, nor both y and z", Layouts);
        }

        if (Rows.SelectMany(row => row.Index()).FirstOrDefault(c => !c.Item.IsBlank && Sheet.At(header, c.Index).IsBlank && c.Index > 0)
            is { Index: > 0, Item: var stray })
        {
            Fail(stray, $"'{stray.Quoted}' stands under no heading", "head its column, or check the separators of this row");
        }
    }
}
