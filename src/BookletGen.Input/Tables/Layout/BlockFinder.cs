using System.Text.RegularExpressions;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Layout;

/// <summary>Sorts the rows of a sheet into headers, figures and titles.</summary>
internal static partial class BlockFinder
{
    /// <summary>How many rows of a sheet are searched for its first header.</summary>
    private const int LongestSearch = 1_000;

    /// <summary>Returns the blocks of a sheet, transposing it first if the table fits better with its quantities down the side.</summary>
    public static List<TableBlock> Find(Sheet sheet, Schema schema, HeaderFinder headers, Caption caption)
    {
        List<TableBlock> upright = Scan(sheet, schema, headers, caption);
        if (upright.Exists(block => block.IsUsable) && Misfit(upright) < 0.1)
        {
            return upright;
        }

        List<TableBlock> turned = Scan(Transposition.Of(sheet), schema, headers, caption);

        // Any table, transposed, has a first row that could be heels or openings. Drop a block whose rows then start with words.
        turned.RemoveAll(block => block.Headings.Any(heading => heading.IsBareHeel || heading.Field == Fields.Corner)
            && block.Rows.Count(row => IsWord(row.Cells.First(cell => !cell.IsBlank).Text)) * 2 >= block.Rows.Count);
        return Misfit(turned) * 2 < Misfit(upright) ? turned : upright;
    }

    private static List<TableBlock> Scan(Sheet sheet, Schema schema, HeaderFinder headers, Caption caption)
    {
        var blocks = new List<TableBlock>();
        int sinceFigures = 0;
        for (int index = 0; index < sheet.Rows.Count; index++)
        {
            SheetCell[] row = sheet.Rows[index];
            TableBlock? block = blocks.LastOrDefault();
            bool isFigures = block is not null && IsFigures(row, block, schema);
            bool repeats = block is not null && row.Select(cell => cell.Text).SequenceEqual(block.Headings.Select(h => h.Cell.Text));
            bool mayHead = !isFigures || repeats || (schema.Id is null ? row.Any(cell => IsWord(cell.Text)) : !row.Any(IsNumber));
            bool isSearched = block is not null || index < LongestSearch;
            Header? header = mayHead && isSearched ? headers.At(sheet, index, mayLackCorner: block is null || repeats) : null;
            if (header is not null && (header.IsComplete || !isFigures))
            {
                blocks.Add(new TableBlock(sheet, header, []));
                index += header.Height - 1;
            }
            else if (isFigures)
            {
                block!.Rows.Add((row, caption));
                sinceFigures = 0;
            }
            else
            {
                caption = caption.With(sheet.Line(row), row.First(cell => !cell.IsBlank), follows: sinceFigures++ > 0);
                block?.Notes.Add(row[0].Line);
            }
        }

        return blocks;
    }

    /// <summary>
    /// Returns whether a row is data, not a title or note. Errs toward data: a note taken for data gives an error, but data taken for a
    /// note is lost.
    /// </summary>
    private static bool IsFigures(SheetCell[] row, TableBlock block, Schema schema)
    {
        Header header = block.Header;
        (int columns, int numbers, string id) = (0, 0, "");
        foreach (ColumnHeading heading in header.Headings.Where(heading => heading.Field is not null))
        {
            SheetCell cell = Sheet.At(row, heading.Index);
            id = heading.Field == schema.Id && id.Length == 0 ? cell.Text : id;
            columns += heading.Field!.Quantity == ColumnQuantity.Text ? 0 : 1;
            numbers += heading.Field.Quantity != ColumnQuantity.Text && IsNumber(cell) ? 1 : 0;
        }

        SheetCell[] written = Sheet.Filled(row);
        bool isTotal = (id.Length == 0 && written.Any(cell => Total().IsMatch(cell.Text))) || Total().IsMatch(id);
        if (isTotal || Comment().IsMatch(written[0].Text))
        {
            return false;
        }

        // A row called "Source vent" that has other cells is tried as any item is. Any other that starts like a note must have figures.
        bool isNamedLikeItem = schema.Id is not null && written.Length > 1 && ItemLikeNote().IsMatch(id);
        if (!isNamedLikeItem && NoteOpening().IsMatch(written[0].Text))
        {
            return schema.Id is not null && block.Sheet.KeepsBlanks && numbers >= 2 && numbers * 2 > columns;
        }

        if (schema.Id is not null && IsStrayItem(row, block, numbers))
        {
            return true;
        }

        bool isDamagedRow = block.Sheet.KeepsBlanks && written.Length > 2 && written.Length * 2 > header.Headings.Count
            && (IsNumber(written[0]) || Failure().IsMatch(written[0].Text));
        if (isDamagedRow || (numbers >= 2 && numbers * 2 >= columns))
        {
            return true;
        }

        if (schema.Id is null)
        {
            return written.Length > 1 && StartsAsNumber().IsMatch(written[0].Text)
                && written.Count(cell => IsWord(cell.Text)) <= written.Count(IsNumber);
        }

        // In a list of tanks or openings, a row with few figures is still an item unless its id reads like a sentence.
        int spaces = id.Count(c => c == ' ');
        bool fillsEveryColumn = written.Length == header.Headings.Count && !id.EndsWith('.');
        bool isItem = written.Length > 1 ? numbers > 0 || spaces < 2 || fillsEveryColumn : spaces == 0 && schema.Required.Count == 1;
        return isItem && id.Any(char.IsLetterOrDigit);
    }

    /// <summary>Returns whether a row is a tank or opening with no id, in the wrong columns, or typed with another separator.</summary>
    private static bool IsStrayItem(SheetCell[] row, TableBlock block, int numbersInPlace)
    {
        const int FewestFigures = 3;
        bool isNamed = block.Headings.Any(
            heading => heading.Field?.Quantity == ColumnQuantity.Text && IsWord(Sheet.At(row, heading.Index).Text));
        return block.Sheet.KeepsBlanks
            && ((isNamed && numbersInPlace > 0)
                || (row.Any(cell => IsWord(cell.Text)) && row.Count(IsNumber) >= FewestFigures)
                || Sheet.Filled(row) is [{ HoldsRow: true }]);
    }

    private static bool IsNumber(SheetCell cell) => WrittenNumber.IsNumber(cell.Text);

    private static bool IsWord(string text) =>
        text.Any(char.IsLetter) && !NormalText.IsNever(text) && !Directions.IsAny(text) && !WrittenNumber.IsNumber(text);

    /// <summary>
    /// Scores how badly a reading of a sheet fits the table; 0 is best. A grid of bare numbers has a header either way round, but only one
    /// way round do its first levers grow as the sine of their heels.
    /// </summary>
    private static double Misfit(List<TableBlock> blocks)
    {
        if (blocks.Count == 0)
        {
            return 1e9;
        }

        if (blocks.Find(block => block.IsUsable) is not { } block)
        {
            return blocks.Exists(other => other.Rows.Count > 0) ? 1e3 : 1e6;
        }

        ColumnHeading[] heels = [.. block.Headings.Where(h => h is { IsBareHeel: true, Heel: > 0 and < 180 }).OrderBy(h => h.Heel)];
        double LastLever(ColumnHeading heading) => WrittenNumber.Parse(block.CellsUnder(heading).Last().Text)?.Approximate ?? 0;
        double Slope(ColumnHeading heading) => LastLever(heading) / Angle.FromDegrees(heading.Heel!.Value).Sin;

        double misfit = heels is [var first, var second, ..] ? Math.Abs(Math.Log(Slope(second) / Slope(first))) : 0;
        return double.MinNumber(misfit, 10);
    }

    [GeneratedRegex(@"^(#(?!\d|[\dA-Z/]+[!?]?$)|//|```)", RegexOptions.IgnoreCase)]
    private static partial Regex Comment();

    [GeneratedRegex(@"^(notes?|remarks?|source|page)\b|:$", RegexOptions.IgnoreCase)]
    private static partial Regex NoteOpening();

    [GeneratedRegex(@"^(notes?|remarks?|source|page)[ -]\p{L}[^: ]*$", RegexOptions.IgnoreCase)]
    private static partial Regex ItemLikeNote();

    /// <summary>Matches what a spreadsheet or a program writes where it could not calculate: #…, NaN or infinity.</summary>
    [GeneratedRegex("^(#|nan$|-?inf(inity)?$)", RegexOptions.IgnoreCase)]
    private static partial Regex Failure();

    [GeneratedRegex(@"^((grand |sub-?)?totals?( .*)?|sum|average|mean)$", RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    [GeneratedRegex(@"^[-+−]?\d\S*$")]
    private static partial Regex StartsAsNumber();
}
