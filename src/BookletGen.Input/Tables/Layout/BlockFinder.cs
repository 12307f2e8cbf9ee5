using System.Text.RegularExpressions;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Layout;

/// <summary>A header with the rows of figures under it, each with what the titles above it say.</summary>
internal sealed record TableBlock(Sheet Sheet, Header Header, List<(SheetCell[] Cells, Caption Caption)> Rows)
{
    /// <summary>The lines under the header that were passed over as titles or notes.</summary>
    public List<int> Notes { get; } = [];

    public Source Source => Sheet.Place([.. Header.Headings.Select(heading => heading.Cell)]);
}

/// <summary>Sorts the rows of a sheet into headers, figures and titles.</summary>
internal static partial class BlockFinder
{
    /// <summary>A sheet with no header in so many rows does not hold the table.</summary>
    private const int LongestSearch = 1_000;

    /// <summary>The blocks of a sheet, read across or, if that suits it better, with the quantities down the side.</summary>
    public static List<TableBlock> Find(Sheet sheet, Schema schema, HeaderFinder headers, Caption caption)
    {
        List<TableBlock> upright = Scan(sheet, schema, headers, caption);
        if (upright.Exists(block => block.Header.IsComplete && block.Rows.Count > 0) && Misfit(upright) < 0.1)
        {
            return upright;
        }

        List<TableBlock> turned = Scan(Transposition.Of(sheet), schema, headers, caption);

        // Any other table, turned on its side, has a row that could be heels or openings; but its headings follow.
        turned.RemoveAll(block => block.Header.Headings.Any(heading => heading.IsBareHeel || heading.Field == Fields.Corner)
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
            bool repeats = block is not null && row.Select(cell => cell.Text).SequenceEqual(block.Header.Headings.Select(h => h.Cell.Text));
            bool mayHead = !isFigures || repeats || (schema.Id is null ? row.Any(cell => IsWord(cell.Text)) : !row.Any(IsNumber));
            if (mayHead && (block is not null || index < LongestSearch) && headers.At(sheet, index, block is null || repeats) is { } header
                && (header.IsComplete || !isFigures))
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

    /// <summary>Errs toward figures: a row taken for figures that is not gives an error, but one taken for a note is lost.</summary>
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

        SheetCell[] written = [.. row.Where(cell => !cell.IsBlank)];
        bool isTotal = (id.Length == 0 && written.Any(cell => Total().IsMatch(cell.Text))) || Total().IsMatch(id);
        if (isTotal || Comment().IsMatch(written[0].Text))
        {
            return false;
        }

        // An opening or a tank may be called "Source vent" or "V1:", but a note does not fill the columns of figures.
        if (Aside().IsMatch(written[0].Text))
        {
            return schema.Id is not null && block.Sheet.KeepsBlanks && numbers >= 2 && numbers * 2 > columns;
        }

        if (schema.Id is not null && IsStrayItem(row, block, numbers))
        {
            return true;
        }

        bool isSpoilt = block.Sheet.KeepsBlanks && written.Length > 2 && written.Length * 2 > header.Headings.Count
            && (IsNumber(written[0]) || Failure().IsMatch(written[0].Text));
        if (isSpoilt || (numbers >= 2 && numbers * 2 >= columns))
        {
            return true;
        }

        return schema.Id is null
            ? written.Length > 1 && StartsAsNumber().IsMatch(written[0].Text)
            && written.Count(cell => IsWord(cell.Text)) <= written.Count(IsNumber)
            : id.Any(char.IsLetterOrDigit) && (written.Length > 1
                ? numbers > 0 || id.Count(c => c == ' ') < 2 || (written.Length == header.Headings.Count && !id.EndsWith('.'))
                : !id.Contains(' ', StringComparison.Ordinal) && schema.Required.Count == 1);
    }

    /// <summary>A row of a list that has lost its id, slipped out of its columns, or been typed with another separator.</summary>
    /// <param name="row">Neither a total nor a note by its wording.</param>
    /// <param name="block">Above it.</param>
    /// <param name="numbers">How many of its cells are numbers under the headings of figures.</param>
    private static bool IsStrayItem(SheetCell[] row, TableBlock block, int numbers)
    {
        const int FewestFigures = 3;
        bool isNamed = block.Header.Headings.Any(
            heading => heading.Field?.Quantity == ColumnQuantity.Text && IsWord(Sheet.At(row, heading.Index).Text));
        return block.Sheet.KeepsBlanks
            && ((isNamed && numbers > 0)
                || (row.Any(cell => IsWord(cell.Text)) && row.Count(IsNumber) >= FewestFigures)
                || row.Where(cell => !cell.IsBlank).ToArray() is [{ HoldsRow: true }]);
    }

    private static bool IsNumber(SheetCell cell) => WrittenNumber.IsNumber(cell.Text);

    private static bool IsWord(string text) =>
        text.Any(char.IsLetter) && !NormalText.IsNever(text) && !Directions.IsAny(text) && !WrittenNumber.IsNumber(text);

    /// <summary>
    /// How badly a reading suits the table. A grid of bare numbers has a header either way round, but only one way do its first
    /// levers grow as the sine of their heels.
    /// </summary>
    private static double Misfit(List<TableBlock> blocks)
    {
        if (blocks.Find(block => block.Header.IsComplete && block.Rows.Count > 0) is not { } block)
        {
            return blocks.Exists(other => other.Rows.Count > 0) ? 1e3 : blocks.Count > 0 ? 1e6 : 1e9;
        }

        ColumnHeading[] heels =
        [
            .. block.Header.Headings.Where(heading => heading is { IsBareHeel: true, Heel: > 0 and < 180 }).OrderBy(h => h.Heel),
        ];
        double Slope(ColumnHeading heading) =>
            (WrittenNumber.Parse(Sheet.At(block.Rows[^1].Cells, heading.Index).Text)?.Approximate ?? 0) / Angle.FromDegrees(heading.Heel!.Value)
                .Sin;

        return heels is [var first, var second, ..] && Math.Abs(Math.Log(Slope(second) / Slope(first))) is var misfit
            ? misfit < 10 ? misfit : 10
            : 0;
    }

    [GeneratedRegex(@"^(#(?!\d|[\dA-Z/]+[!?]?$)|//|```)", RegexOptions.IgnoreCase)]
    private static partial Regex Comment();

    [GeneratedRegex(@"^(notes?|remarks?|source|page)\b|:$", RegexOptions.IgnoreCase)]
    private static partial Regex Aside();

    /// <summary>What a spreadsheet or a program leaves where it could not calculate.</summary>
    [GeneratedRegex("^(#|nan$|-?inf(inity)?$)", RegexOptions.IgnoreCase)]
    private static partial Regex Failure();

    [GeneratedRegex(@"^((grand |sub-?)?totals?( .*)?|sum|average|mean)$", RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    [GeneratedRegex(@"^[-+−]?\d\S*$")]
    private static partial Regex StartsAsNumber();
}
