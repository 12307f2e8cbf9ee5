using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Layout;

/// <summary>Transposes a table that has its quantities down the side, a block at a time, leaving its titles as they are.</summary>
internal static class Transposition
{
    public static Sheet Of(Sheet sheet)
    {
        int usualWidth = sheet.Rows.Select(CountFilled).Order().ElementAtOrDefault(sheet.Rows.Count * 3 / 4);
        var rows = new List<SheetCell[]>();
        var block = new List<SheetCell[]>();
        var titles = new List<SheetCell[]>();
        int cells = 0;

        void FlushBlock()
        {
            int width = block.Select(row => row.Length).DefaultIfEmpty().Max();
            cells += block.Count <= Sheet.MostColumns ? width * block.Count : Sheet.MostCells + 1;
            rows.AddRange(Enumerable.Range(0, cells <= Sheet.MostCells ? width : 0)
                .Select(column => block.Select(row => Sheet.At(row, column)).ToArray())
                .Where(row => row.Any(cell => !cell.IsBlank)));
            block.Clear();
        }

        foreach (SheetCell[] row in sheet.Rows)
        {
            SheetCell label = Label(row);
            bool isTitle = CountFilled(row) < 2 || (CountFilled(row) * 2 <= usualWidth && !WrittenNumber.IsNumber(label.Text))
                || (!sheet.KeepsBlanks && !WrittenNumber.IsNumber(row[^1].Text) && CountFilled(row) != usualWidth)
                || (CountFilled(row) == 2 && usualWidth > 2);
            if (isTitle)
            {
                titles.Add(row);
                continue;
            }

            if (block.Count == 0 || (label.Text, label.Column) == (Label(block[0]).Text, Label(block[0]).Column))
            {
                FlushBlock();
                rows.AddRange(titles);
            }

            titles.Clear();
            block.Add(row);
        }

        FlushBlock();
        return sheet with { Rows = rows, IsTransposed = true, Form = $"{sheet.Form}, with the quantities down the side" };
    }

    private static SheetCell Label(SheetCell[] row) => row.First(cell => !cell.IsBlank);

    private static int CountFilled(SheetCell[] row) => row.Count(cell => !cell.IsBlank);
}
