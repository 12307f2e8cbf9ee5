using System.Globalization;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Layout;

/// <summary>The headings of a block.</summary>
/// <param name="Headings">One for each cell of the row.</param>
/// <param name="Height">How many rows they take, with their units.</param>
/// <param name="IsComplete">Nothing that the table needs is missing.</param>
internal sealed record Header(IReadOnlyList<ColumnHeading> Headings, int Height, bool IsComplete)
{
    /// <summary>A row of units that cannot be matched to the columns, and is not all in the program's own.</summary>
    public SheetCell[]? StrayUnits { get; init; }
}

/// <summary>Tells whether a row heads a table of one kind.</summary>
/// <param name="schema">The kind.</param>
/// <param name="named">The heading, or the number of the column, that the user gives for a field.</param>
internal sealed class HeaderFinder(Schema schema, IReadOnlyDictionary<Field, string> named)
{
    private const int TallestHeader = 3;

    private static readonly string[] OwnUnits = ["m", "t", "m2", "m3", "m4", "tcm", "tm", "tmcm", "tm3", "deg", "°", ""];

    private readonly HeadingParser parser = new(schema);

    /// <param name="sheet">The sheet.</param>
    /// <param name="index">The row.</param>
    /// <param name="mayLackCorner">Heels with nothing before them may be a header; under another they would be a row with no key.</param>
    public Header? At(Sheet sheet, int index, bool mayLackCorner)
    {
        SheetCell[] row = sheet.Rows[index];
        Header? header = Judge(Headings(sheet, row), mayLackCorner, 1);
        if (header?.IsComplete != true || header.Headings.Any(heading => heading.Field == Fields.Corner))
        {
            SheetCell[]? below = sheet.Rows.ElementAtOrDefault(index + 1);
            header = below is not null && Stacked(sheet, row, below) is { IsComplete: true } stacked ? stacked : header;
        }

        while (header is { Height: < TallestHeader } && sheet.Rows.ElementAtOrDefault(index + header.Height) is { } next
            && IsUnits(next, header))
        {
            header = sheet.KeepsBlanks || next.Length == header.Headings.Count
                ? header with { Headings = [.. header.Headings.Select(heading => WithUnit(sheet, heading, Sheet.At(next, heading.Index)))] }
                : header with { StrayUnits = next.All(cell => OwnUnits.Contains(NormalText.Squash(cell.Text))) ? null : next };
            header = header with { Height = header.Height + 1 };
        }

        return header;
    }

    private ColumnHeading[] Headings(Sheet sheet, SheetCell[] row) =>
        [.. row.Select((cell, index) => Read(sheet, cell) with { Cell = cell, Index = index })];

    private ColumnHeading Read(Sheet sheet, SheetCell cell, string? firstLine = null)
    {
        foreach ((Field field, string name) in named)
        {
            bool isThere = int.TryParse(name, CultureInfo.InvariantCulture, out int place) && !cell.IsBlank
                && !WrittenNumber.IsNumber(cell.Text)
                && place == (sheet.IsTransposed ? cell.Line : cell.Column);
            if (isThere || (!cell.IsBlank && (IsSame(name, cell.Text) || IsSame(name, firstLine ?? ""))))
            {
                return HeadingParser.As(field, cell.Text);
            }
        }

        ColumnHeading heading = parser.Parse(cell.Text);
        return heading.Field is { } found && named.ContainsKey(found) ? ColumnHeading.Unknown : heading;
    }

    private static bool IsSame(string name, string text) =>
        string.Equals(SheetCell.Of(name, 0, 0).Text, text, StringComparison.OrdinalIgnoreCase);

    private static bool HasKey(ColumnHeading[] headings) =>
        headings.Any(heading => heading.Field == Fields.Displacement || Fields.Draughts.Contains(heading.Field));

    private ColumnHeading WithUnit(Sheet sheet, ColumnHeading heading, SheetCell unit)
    {
        if (NormalText.IsPlaceholder(unit.Text) || heading.Field?.Quantity == ColumnQuantity.Text)
        {
            return heading;
        }

        SheetCell both = heading.Cell with { Text = $"{heading.Cell.Text} ({unit.Text.Trim('(', ')', '[', ']')})" };
        ColumnHeading read = Read(sheet, both, heading.Cell.Text);
        read = heading.Field == Fields.Corner ? heading
            : read.Field is null && heading.Heel is not null ? heading with { Unit = unit.Text }
            : read;
        return read with { Cell = both, Index = heading.Index };
    }

    /// <summary>Headings that run over two rows.</summary>
    private Header? Stacked(Sheet sheet, SheetCell[] upper, SheetCell[] lower)
    {
        ColumnHeading[] above = Headings(sheet, upper);
        if (!above.Any(heading => heading.Field is not null)
            || above.Any(heading => heading is { Field: { } field, Heel: null } && field != schema.Across && field != Fields.Kn
                && WrittenNumber.IsNumber(Sheet.At(lower, heading.Index).Text))
            || (Judge(Headings(sheet, lower), false, 1) is { IsComplete: true } alone
                && !(HasKey(above) && alone.Headings.All(h => h.Cell.IsBlank || h.Heel is not null || TableUnits.IsAny(h.Cell.Text)))))
        {
            return null;
        }

        ColumnHeading Column(int index)
        {
            (SheetCell top, SheetCell bottom) = (Sheet.At(upper, index), Sheet.At(lower, index));
            SheetCell[] readings = [top with { Text = $"{top.Text} {bottom.Text}".Trim() }, bottom, top];
            return readings.Select(cell => Read(sheet, cell) with { Cell = cell, Index = index })
                .OrderBy(heading => heading.Field is null ? 2 : heading.Field == schema.Across ? 1 : 0)
                .First();
        }

        bool areFigures = above.Any(heading => heading.Heel is not null && WrittenNumber.IsNumber(Sheet.At(lower, heading.Index).Text));
        return areFigures ? null : Judge([.. Enumerable.Range(0, Math.Max(upper.Length, lower.Length)).Select(Column)], false, 2);
    }

    private bool IsUnits(SheetCell[] row, Header header)
    {
        SheetCell[] written = [.. row.Where(cell => !NormalText.IsPlaceholder(cell.Text))];
        bool namesAThing = header.Headings.Any(heading => heading.Field is { } field && field == schema.Id
            && Sheet.At(row, heading.Index).Text is [not ('(' or '['), ..] id && !NormalText.IsPlaceholder(id)
            && (written.Length < 3 || !written.Skip(1).Any(cell => TableUnits.IsAny(cell.Text))));
        return !namesAThing && written.Length > 0 && !written.Any(cell => WrittenNumber.IsNumber(cell.Text))
            && written.Count(
                cell => HeadingParser.IsUnitOrRemark(cell.Text) || (written.Length > 1 && cell.Text[0] is '(' or '[')) * 2 > written.Length;
    }

    private Header? Judge(ColumnHeading[] headings, bool mayLackCorner, int height)
    {
        // A row of figures is full of what could be heels, but they neither all differ nor run in order.
        double[] heels = [.. headings.Where(heading => heading.IsBareHeel).Select(heading => heading.Heel!.Value)];
        int numbers = headings.Count(heading => heading.Field is null && WrittenNumber.IsNumber(heading.Cell.Text));
        bool hasKey = HasKey(headings);
        if (heels.Length > 0
            && (numbers > 0 || (!hasKey && (heels.Length < 2 || heels.Zip(heels[1..]).Any(pair => pair.First >= pair.Second)))))
        {
            return null;
        }

        if (schema.Across is not null && !hasKey && Corner(headings, mayLackCorner) is { } corner)
        {
            headings[corner] = headings[corner] with { Field = Fields.Corner, Unit = null };
        }

        int missing = schema.Missing(headings).Count();
        int known = headings.Count(heading => heading is { Field: not null, IsBareHeel: false });
        bool isNear = known >= 2 && (known >= 5 || known * 2 >= headings.Count(heading => !heading.Cell.IsBlank))
            && missing * 3 <= schema.Required.Count * 2;
        return missing == 0 || isNear || (heels.Length > 2 && known > 0) ? new Header(headings, height, missing == 0) : null;
    }

    /// <summary>The cell before the heels or the openings, if it names them or is blank.</summary>
    private int? Corner(ColumnHeading[] headings, bool mayBeBlank)
    {
        int first = Array.FindIndex(
            headings, heading => heading.Heel is not null || (schema.Across != Fields.Heel && schema.Required[^1].Contains(heading.Field)));
        return first > 0 && (headings[first - 1].Field == schema.Across || (mayBeBlank && headings[first - 1].Cell.IsBlank))
            ? first - 1
            : null;
    }
}
