using ClosedXML.Excel;

namespace BookletGen.Writers.Excel;

/// <summary>Writes one section down its sheet, block after block.</summary>
internal sealed class SheetWriter(WorkbookState book, Section section, IXLWorksheet sheet)
{
    private const double GapHeight = 8;

    private readonly SheetGrid grid = new(section, book.Links);
    private readonly List<TablePlace> tables = [];
    private int row = 1;
    private int lastGap;

    public void Write()
    {
        DocumentInfo info = book.Document.Info;
        for (int column = 0; column < grid.Widths.Count; column++)
        {
            sheet.Column(column + 1).Width = grid.Widths[column];
        }

        Line(WriterText.Join(info.Vessel, info.Title, info.Issue()), new CellStyle { Size = 9 });
        if (info.Warning is not null)
        {
            Line(info.Warning, new CellStyle { Size = 12, Bold = true, Fill = CellFill.Warning, Alignment = Alignment.Centre });
        }

        // A verdict straight under the title is frozen with the title, and so stays in view.
        int leading = section.Blocks switch
        {
            [Heading, Table { Rows: [{ Cells: [{ Approval: not null }] }] }, ..] => 2,
            [Heading, ..] => 1,
            _ => 0,
        };
        lastGap = row - 1;
        Write(section.Blocks.Take(leading), new CellStyle());
        int titleRows = row - 1;
        Write(section.Blocks.Skip(leading), new CellStyle());
        book.Links.FillMargin(grid.Widths.Count + 1, book.Styles[new CellStyle { IsLink = true, Size = 9, Indent = 1 }]);
        sheet.PageSetup.PrintAreas.Add(1, 1, row - 1, grid.Widths.Count);
        SheetSetup.Apply(sheet, info, grid, titleRows, tables);
    }

    private void Write(IEnumerable<Block> blocks, CellStyle look)
    {
        foreach (Block block in blocks)
        {
            if (block is Heading or Table or Illustration or Notice or Cover)
            {
                Gap();
            }

            book.Links.RecordStart(block, sheet.Cell(row, 1));
            Write(block, look);
            if (block is Table or Illustration or Notice)
            {
                Gap();
            }
        }
    }

    private void Write(Block block, CellStyle look)
    {
        switch (block)
        {
            case Heading heading:
                Line(heading.Text, look with { Bold = true, Size = heading.Level switch { 1 => 16, 2 => 13, _ => SheetText.BodySize } });
                break;
            case Paragraph paragraph:
                Line(paragraph.Text, paragraph.Small ? look with { Size = 9 } : look);
                break;
            case Equation equation:
                Line([.. LinearFormula.Of(equation.Formula)], look with { Indent = look.Indent + 2 });
                break;
            case ItemList list:
                Write(list, look with { Indent = look.Indent + 1 });
                break;
            case Notice notice:
                int first = row;
                Write(notice.Blocks, look with { Fill = CellFill.Notice, Indent = 1 });
                sheet.Range(first, 1, Math.Max(row - 1, first), grid.TextColumns).Style.Border.OutsideBorder = XLBorderStyleValues.Medium;
                break;
            case Table table:
                Write(table);
                break;
            case Illustration illustration:
                Write(illustration);
                break;
            case Contents:
                WriteContents();
                break;
            case Cover cover:
                Write(cover);
                break;
            case PageBreak:
                break;
            default:
                throw new NotSupportedException($"No worksheet form for a {block.GetType().Name}.");
        }
    }

    /// <summary>
    /// Writes a table. In a series of like tables, such as one for each trim, the caption goes under the header. Above the header, the
    /// first caption would be frozen in view, and would seem to name whichever table was scrolled to.
    /// </summary>
    private void Write(Table table)
    {
        bool inSeries = table.Caption.Count > 0 && table.HasHeader() && section.Blocks.OfType<Table>()
            .Any(other => !ReferenceEquals(other, table) && other.Caption.Count > 0 && SheetSetup.SameColumns(other, table));
        if (inSeries)
        {
            table = table with { Rows = [new Row([new Cell { Text = table.Caption }], RowKind.Subheading), .. table.Rows] };
        }
        else
        {
            Caption(table.Caption, new CellStyle { Bold = true });
        }

        tables.Add(new SheetTable(book, sheet, grid, table).Write(row));
        row = tables[^1].End;
    }

    private void Write(ItemList list, CellStyle look)
    {
        for (int index = 0; index < list.Items.Count; index++)
        {
            var bullet = new TextRun(list.Numbered ? FormattableString.Invariant($"{list.Start + index}.  ") : "•  ");
            IReadOnlyList<Block> item = list.Items[index];
            Paragraph? lead = item is [Paragraph paragraph, ..] ? paragraph : null;
            if (lead is not null)
            {
                book.Links.RecordStart(lead, sheet.Cell(row, 1));
            }

            Line([bullet, .. lead?.Text ?? []], look);
            Write(item.Skip(lead is null ? 0 : 1), look with { Indent = look.Indent + 1 });
        }
    }

    private void Write(Illustration illustration)
    {
        Caption(illustration.Caption, new CellStyle());
        if (illustration.Graphic is not Chart chart)
        {
            Line(illustration.Graphic.PointerToPrint(), new CellStyle { Italic = true });
            return;
        }

        // A chart takes as few tall rows as will hold it, so that a printed page does not break through the chart.
        double height = Math.Round(Math.Max(chart.Height, 80) * 3.3);
        int rows = (int)Math.Ceiling(height / SheetText.TallestRow);
        string title = illustration.Caption.Count > 0 ? illustration.Caption.Plain() : chart.Y.Title;
        book.Charts.Add(new ChartPlace(chart, title, sheet, row, rows, grid.TextColumns));
        sheet.Rows(row, row + rows - 1).Height = height / rows;
        row += rows;
    }

    private void Write(Cover cover)
    {
        DocumentInfo info = book.Document.Info;
        Line(info.Title, new CellStyle { Size = 18 });
        Line(info.Vessel, new CellStyle { Size = 28, Bold = true });
        foreach (string line in cover.Lines)
        {
            Line(line, new CellStyle { Size = 13 });
        }

        Gap();
        foreach ((string label, string value) in info.Particulars().Where(entry => entry.Value.Length > 0))
        {
            Line([new TextRun(label + ":  "), new TextRun(value, TextStyle.Bold)], new CellStyle());
        }

        Write(cover.Remarks, new CellStyle());
    }

    private void WriteContents()
    {
        foreach ((Section other, IXLWorksheet otherSheet) in book.Sheets)
        {
            Heading[] headings = [.. other.Blocks.OfType<Heading>().Where(DocumentWalk.IsListed)];
            foreach (Heading heading in headings)
            {
                book.Links.Add(sheet.Cell(row, 1), heading);
                Line(heading.Text.Plain(), new CellStyle { IsLink = true, Bold = heading.Level == 1, Indent = 2 * (heading.Level - 1) });
            }

            if (headings.Length == 0 && other.WorkbookOnly && other.Blocks.Count > 0)
            {
                book.Links.Add(sheet.Cell(row, 1), other.Blocks[0]);
                Line(otherSheet.Name, new CellStyle { IsLink = true, Indent = 2 });
            }
        }
    }

    private void Caption(IReadOnlyList<Inline> caption, CellStyle look)
    {
        if (caption.Count > 0)
        {
            Line(caption, look);
        }
    }

    private void Line(string text, CellStyle look) => Line(Inline.Plain(text), look);

    private void Line(IReadOnlyList<Inline> text, CellStyle look)
    {
        double height = SheetText.Height(text.Plain(book.Links.Name), grid.TextWidth, look) + 4;
        int rows = (int)Math.Ceiling(height / SheetText.TallestRow);
        SheetText.Put(sheet.Cell(row, 1), text, book.Styles[look], book.Links);
        if (rows > 1 || grid.TextColumns > 1)
        {
            book.Merges.Add(sheet.Range(row, 1, row + rows - 1, grid.TextColumns));
        }

        sheet.Rows(row, row + rows - 1).Height = height / rows;
        row += rows;
    }

    private void Gap()
    {
        if (lastGap != row - 1)
        {
            sheet.Row(row).Height = GapHeight;
            lastGap = row++;
        }
    }
}
