using System.Globalization;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Layout;

/// <summary>The row of headings above a run of figures.</summary>
/// <param name="Headings">A heading for each cell of the row.</param>
/// <param name="Height">How many rows the headings take, with their units.</param>
/// <param name="IsComplete">Whether every column that the table requires is there.</param>
/// <param name="StrayUnits">A row of units that cannot be matched to the columns; null if none, or if all are the program's own.</param>
internal sealed record Header(IReadOnlyList<ColumnHeading> Headings, int Height, bool IsComplete, SheetCell[]? StrayUnits = null);

/// <summary>Recognises the header of one kind of table, given any headings or column numbers that the user names for its fields.</summary>
internal sealed class HeaderFinder(Schema schema, IReadOnlyDictionary<Field, string> named)
{
    private const int TallestHeader = 3;

    private static readonly string[] OwnUnits = ["m", "t", "m2", "m3", "m4", "tcm", "tm", "tmcm", "tm3", "deg", "°", ""];

    private readonly HeadingParser parser = new(schema);

    /// <summary>Returns the header that starts at a row, or null. Heels after a blank count if <paramref name="mayLackCorner"/>.</summary>
    /// <remarks>Under another header, heels after a blank cell would be a row that has lost its displacement or draught.</remarks>
    public Header? At(Sheet sheet, int index, bool mayLackCorner)
    {
        SheetCell[] row = sheet.Rows[index];
        Header? header = AsHeader(Headings(sheet, row), mayLackCorner, 1);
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
            bool isThere = int.TryParse(name, CultureInfo.InvariantCulture, out int place) && !WrittenNumber.IsNumber(cell.Text)
                && place == (sheet.IsTransposed ? cell.Line : cell.Column);
            if (!cell.IsBlank && (isThere || IsSame(name, cell.Text) || IsSame(name, firstLine ?? "")))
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
        if (heading.Field == Fields.Corner)
        {
            read = heading;
        }
        else if (read.Field is null && heading.Heel is not null)
        {
            read = heading with { Unit = unit.Text };
        }

        return read with { Cell = both, Index = heading.Index };
    }

    /// <summary>Reads two rows together as one header; null if they are not one.</summary>
    private Header? Stacked(Sheet sheet, SheetCell[] upper, SheetCell[] lower)
    {
        ColumnHeading[] above = Headings(sheet, upper);
        bool IsOverNumber(ColumnHeading heading) => WrittenNumber.IsNumber(Sheet.At(lower, heading.Index).Text);
        bool MayBeOverHeels(ColumnHeading h) => h.Heel is null && (h.Field == schema.Across || h.Field == Fields.Kn);
        static bool IsHeelOrUnit(ColumnHeading heading) =>
            heading.Cell.IsBlank || heading.Heel is not null || TableUnits.IsAny(heading.Cell.Text);

        ColumnHeading[] known = [.. above.Where(heading => heading.Field is not null)];
        if (known.Length == 0 || known.Any(heading => IsOverNumber(heading) && !MayBeOverHeels(heading)))
        {
            return null;
        }

        // A lower row that is a complete header by itself stands alone, unless it only adds heels and units to the upper row's key.
        Header? alone = AsHeader(Headings(sheet, lower), false, 1);
        if (alone is { IsComplete: true } && !(HasKey(above) && alone.Headings.All(IsHeelOrUnit)))
        {
            return null;
        }

        ColumnHeading Column(int index)
        {
            (SheetCell top, SheetCell bottom) = (Sheet.At(upper, index), Sheet.At(lower, index));
            SheetCell[] readings = [top with { Text = $"{top.Text} {bottom.Text}".Trim() }, bottom, top];
            return readings.Select(cell => Read(sheet, cell) with { Cell = cell, Index = index })
                .OrderBy(heading => heading.Field is null).ThenBy(heading => heading.Field is not null && heading.Field == schema.Across)
                .First();
        }

        return AsHeader([.. Enumerable.Range(0, Math.Max(upper.Length, lower.Length)).Select(Column)], false, 2);
    }

    private bool IsUnits(SheetCell[] row, Header header)
    {
        SheetCell[] written = [.. row.Where(cell => !NormalText.IsPlaceholder(cell.Text))];
        bool HoldsId(ColumnHeading heading) => heading.Field is { } field && field == schema.Id
            && Sheet.At(row, heading.Index).Text is [not ('(' or '['), ..] id && !NormalText.IsPlaceholder(id);
        bool IsUnit(SheetCell cell) => HeadingParser.IsUnitOrRemark(cell.Text) || (written.Length > 1 && cell.Text[0] is '(' or '[');

        bool isItem = header.Headings.Any(HoldsId) && (written.Length < 3 || !written.Skip(1).Any(cell => TableUnits.IsAny(cell.Text)));
        return !isItem && !written.Any(cell => WrittenNumber.IsNumber(cell.Text)) && written.Count(IsUnit) * 2 > written.Length;
    }

    /// <summary>Returns a row of headings as a header if it is complete, or near enough to report what it lacks; else null.</summary>
    private Header? AsHeader(ColumnHeading[] headings, bool mayLackCorner, int height)
    {
        // Any row of figures could be read as heels. Real heels are all valid angles, and follow a key column or rise in order.
        double[] heels = [.. headings.Where(heading => heading.IsBareHeel).Select(heading => heading.Heel!.Value)];
        int numbers = headings.Count(heading => heading.Field is null && WrittenNumber.IsNumber(heading.Cell.Text));
        bool hasKey = HasKey(headings);
        bool rise = heels.Length >= 2 && heels.Zip(heels[1..]).All(pair => pair.First < pair.Second);
        if (heels.Length > 0 && (numbers > 0 || !(hasKey || rise)))
        {
            return null;
        }

        if (schema.Across is not null && !hasKey && Corner(headings, mayLackCorner) is { } corner)
        {
            headings[corner] = headings[corner] with { Field = Fields.Corner, Unit = null };
        }

        int missing = schema.Missing(headings).Count();
        int known = headings.Count(heading => heading is { Field: not null, IsBareHeel: false });
        bool isNearlyComplete = known >= 2 && (known >= 5 || known * 2 >= headings.Count(heading => !heading.Cell.IsBlank))
            && missing * 3 <= schema.Required.Count * 2;
        return missing == 0 || isNearlyComplete || (heels.Length > 2 && known > 0) ? new Header(headings, height, missing == 0) : null;
    }

    /// <summary>Returns the index of a grid's corner: the cell before the heels or openings, if it names them or is blank.</summary>
    private int? Corner(ColumnHeading[] headings, bool mayBeBlank)
    {
        int first = Array.FindIndex(
            headings, heading => heading.Heel is not null || (schema.Across != Fields.Heel && schema.Required[^1].Contains(heading.Field)));
        return first > 0 && (headings[first - 1].Field == schema.Across || (mayBeBlank && headings[first - 1].Cell.IsBlank))
            ? first - 1
            : null;
    }
}
