using BookletGen.Input.Common;
using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;

namespace BookletGen.Input.Tables.Rows;

/// <summary>Says how a table was read, for <c>check --verbose</c>.</summary>
internal static class TableDescription
{
    private const int MostListed = 12;

    /// <summary>Records which columns of a table were used, and an outcome such as "42 rows". Call it after reading them.</summary>
    public static void Describe(this InputTable table, ReadContext context, string outcome)
    {
        string[] previous = [];
        foreach (IGrouping<Source, ColumnFinder> blocks in table.Blocks.GroupBy(columns => columns.Block.Sheet.Source))
        {
            ColumnFinder first = blocks.First();
            bool hasCommas = first.Entry.Decimal is { } stated ? stated == DecimalMark.Comma : first.Marks.Comma;
            string mark = hasCommas ? ", decimal commas" : "";
            context.Understanding.Add(
                $"{blocks.Key}: {table.Schema.Name}; {first.Block.Sheet.Form}{mark}; "
                + $"{blocks.Sum(columns => columns.Block.Rows.Count)} rows under "
                + $"the headings on line {List(blocks.Select(columns => $"{columns.Block.Source.Line}"))}");
            string[] lines = [.. blocks.SelectMany(Describe).Distinct()];
            context.Understanding.AddRange(lines.SequenceEqual(previous) ? ["  columns as above"] : lines);
            previous = lines;
            if (blocks.SelectMany(columns => columns.Block.Notes).Select(line => $"{line}").ToArray() is [_, ..] notes)
            {
                context.Understanding.Add($"  taken as titles or notes: line {List(notes)}");
            }
        }

        context.Understanding.Add($"  read as {outcome}");
    }

    public static string List(IEnumerable<string> items) => items.ToArray() is var all && all.Length > MostListed
        ? $"{string.Join(", ", all[..MostListed])} and {all.Length - MostListed} more"
        : string.Join(", ", all);

    private static IEnumerable<string> Describe(ColumnFinder columns)
    {
        TableColumn[] used = [.. columns.Used];
        yield return "  " + string.Join("; ", used
            .Where(column => column.Heading.Heel is null)
            .Concat(used.Where(column => column.Heading.Heel is not null).Take(1))
            .Select(column => Describe(column, columns.Entry.Axes.Lbp)));

        HashSet<int> indices = [.. used.Select(column => column.Heading.Index)];
        ColumnHeading[] spare = [.. columns.Block.Headings.Where(heading => !heading.Cell.IsBlank && !indices.Contains(heading.Index))];
        if (spare.Length > 0)
        {
            yield return $"  not used: {List(spare.Select(heading => $"'{heading.Cell.Quoted}'"))}";
        }
    }

    private static string Describe(TableColumn column, double lbp)
    {
        (ColumnHeading heading, UnitConversion scale) = (column.Heading, column.Scale);
        string Way(string positive, string negative) =>
            column.IsLettered ? "signed by letters" : $"positive {(scale.Factor > 0 ? positive : negative)}";

        string name = heading.Heel is null ? heading.Field!.Key : "levers";
        return name + (scale.Heading == name ? "" : $" from '{scale.Heading}'") + (heading.Heel is null ? "" : " on")
            + (Math.Abs(scale.Factor) == 1 ? "" : $" × {Math.Abs(scale.Factor):G6}")
            + heading.Field!.Quantity switch
            {
                ColumnQuantity.Longitudinal when scale.Offset == 0 => $" (AP, {Way("forward", "aft")})",
                ColumnQuantity.Longitudinal => $" ({(scale.Offset == lbp ? "FP" : "midships")}, {Way("forward", "aft")})",
                ColumnQuantity.Transverse => $" ({Way("to starboard", "to port")})",
                ColumnQuantity.Trim => $" ({Way("by the stern", "by the head")})",
                _ => "",
            };
    }
}
