using BookletGen.Input.Files;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Layout;

/// <summary>Finds a table in a file that may hold others, or says why it is not there.</summary>
internal static class TableFinder
{
    public const int MostBlocks = 5_000;

    /// <summary>Returns the blocks of a table (each a header with its rows) that have every required column; none after an error.</summary>
    public static List<TableBlock> Find(TableEntry entry, Schema schema, DiagnosticList diagnostics, TableDiagnostics report)
    {
        Answer<List<Sheet>> sheets = Sheets(entry, diagnostics);
        if (sheets.Refused)
        {
            report.Error(entry.File!.Source, sheets.Refusal.Cause, sheets.Refusal.Remedy);
            return [];
        }

        var headers = new HeaderFinder(schema, entry.Columns);
        Sheet[] searched = [.. sheets.Value.Select(sheet => entry.Range?.Cut(sheet) ?? sheet)];
        Caption OfSheet(Sheet sheet) => sheet.Source.Sheet is { } name ? Caption.OfSheet(name, searched.Length > 1) : new Caption();
        List<TableBlock> found = [.. searched.SelectMany(sheet => BlockFinder.Find(sheet, schema, headers, OfSheet(sheet)))];
        if (found.Count > MostBlocks)
        {
            report.Error(found[MostBlocks].Source, $"the table is over the limit of {MostBlocks} rows of headings", Sheet.TooLarge.Remedy);
            return [];
        }

        List<TableBlock> complete = found.FindAll(block => block.IsUsable);
        if (complete.Count == 0)
        {
            ReportNotFound(found, sheets.Value, entry, schema, report);
            ErrorCells.Refuse(searched, complete, report);
            return [];
        }

        // Another table may share the file, but a block with nearly the same headings is a damaged part of this table.
        HashSet<string> usual = [.. Texts(complete[0])];
        foreach (TableBlock block in found.Where(block => !block.Header.IsComplete && block.Rows.Count > 0))
        {
            if (Texts(block).Count(usual.Contains) * 4 >= usual.Count * 3 || (schema.Id is not null && HasFiguresOf(complete[0], block)))
            {
                ReportMissing(block, schema, report);
            }
        }

        // Tanks and openings are both lists of ids and names, so drop a list on another sheet whose other headings do not fit.
        if (schema.Id is not null && entry.Sheets.Count == 0 && complete.Find(IsMostlyKnown) is { } best)
        {
            complete.RemoveAll(block => block.Sheet.Source != best.Sheet.Source && !IsMostlyKnown(block) && !HasFiguresOf(best, block));
        }

        foreach (TableBlock block in complete)
        {
            CheckColumns(block, entry, report);
        }

        HashSet<Source> used = [.. found.Where(block => block.Header.IsComplete).Select(block => block.Sheet.Source)];
        foreach (Sheet named in searched.Where(sheet => entry.Sheets.Count > 0 && !used.Contains(sheet.Source)))
        {
            report.Error(
                named.Source, $"this sheet does not have the headings of the {schema.Name}", "mend them, or take it out of `sheet`");
        }

        return ErrorCells.Refuse(searched, complete, report) ? [] : complete;
    }

    /// <summary>Returns whether a block has every numeric column of a model block that has several, and so lists the same things.</summary>
    private static bool HasFiguresOf(TableBlock model, TableBlock block)
    {
        Field[] figures = [.. Known(model).Where(field => field.Quantity != ColumnQuantity.Text)];
        return figures.Length > 1 && !figures.Except(Known(block)).Any();
    }

    private static IEnumerable<Field> Known(TableBlock block) => block.Headings.Select(heading => heading.Field).OfType<Field>().Distinct();

    private static IEnumerable<string> Texts(TableBlock block) =>
        block.Headings.Where(heading => !heading.Cell.IsBlank).Select(heading => heading.Cell.Text);

    private static bool IsMostlyKnown(TableBlock block) => Known(block).Count() * 2 >= Texts(block).Count();

    private static Answer<List<Sheet>> Sheets(TableEntry entry, DiagnosticList diagnostics)
    {
        InputFile file = entry.File!;
        if (Workbook.Is(file))
        {
            return Workbook.Read(file, entry.Sheets);
        }

        TextDecoder.CheckCodePage(file, diagnostics);
        return entry.Sheets.Count > 0
            ? new Refusal("the table's entry names a `sheet`, but this file is not a workbook", "remove `sheet`, or name an .xlsx file")
            : DelimitedText.Read(file, entry.Separator).Then<List<Sheet>>(sheet => new List<Sheet> { sheet });
    }

    private static void CheckColumns(TableBlock block, TableEntry entry, TableDiagnostics report)
    {
        foreach ((Field field, string name) in entry.Columns.Where(pair => block.Headings.All(heading => heading.Field != pair.Key)))
        {
            report.Error(
                block.Source, $"`columns` gives '{name}' for `{field.Key}`, but there is no such column",
                Spelling.Suggest(name, Texts(block)));
        }

        if (block.Header.StrayUnits is { } units && entry.Units.Count == 0)
        {
            report.Error(
                block.Sheet.Place(units), $"these {units.Length} units cannot be matched to the {block.Headings.Count} headings",
                "line them up under their headings, or give `units` in the table's entry");
        }
    }

    private static void ReportNotFound(List<TableBlock> found, List<Sheet> sheets, TableEntry entry, Schema schema, TableDiagnostics report)
    {
        Source file = sheets is [var only] ? only.Source : entry.File!.Source;
        switch (found.MinBy(block => (schema.Missing(block.Headings).Count(), block.Rows.Count == 0)))
        {
            case { Header.IsComplete: true } empty when schema.All.Contains(Fields.Trim) || empty.Notes.Count > 0:
                report.Error(empty.Source, $"the {schema.Name} has headings but no rows of figures", "fill it in, or check the file");
                break;
            case { Header.IsComplete: true } empty:
                report.Warn(empty.Source, $"the {schema.Name} has headings but no rows", "fill it in, or take it out of `tables`");
                break;
            case { } near:
                ReportMissing(near, schema, report);
                break;
            case null when sheets.TrueForAll(sheet => sheet.Rows.Count == 0):
                report.Error(file, "the file is empty", $"export the {schema.Name} again");
                break;
            default:
                report.Error(
                    file with { Line = sheets.Count == 1 ? sheets[0].Rows[0][0].Line : 0 },
                    $"no row{(entry.Range is null ? "" : " in the `range`")} has the headings of the {schema.Name}",
                    $"head its columns {string.Join(", ", schema.Required.Select(DescribeRequired))}, "
                    + "or match them to yours with `columns` in the table's entry");
                break;
        }
    }

    private static void ReportMissing(TableBlock block, Schema schema, TableDiagnostics report)
    {
        string[] spare = [.. block.Headings.Where(h => h.Field is null && !h.Cell.IsBlank).Select(h => h.Cell.Quoted)];
        foreach (Field[] fields in schema.Missing(block.Headings))
        {
            string key = fields[0].Key;
            string example = $"{key}: \"{Spelling.Nearest(key, spare) ?? "…"}\"";
            report.Error(
                block.Source, $"the {schema.Name} has no column for {DescribeRequired(fields)}",
                $"add one, or give its heading in the table's entry, as in `columns: {{{example}}}`");
        }
    }

    private static string DescribeRequired(Field[] fields) => fields[0] switch
    {
        var first when first == Fields.Kn => "KN at each heel (0, 10, 20 and so on)",
        _ when fields.Contains(Fields.Corner) => "`displacement` or `draught`",
        { Quantity: ColumnQuantity.Angle } opening => $"the id of each opening (such as `{opening.Key}`)",
        var first => $"`{first.Key}`",
    };
}
