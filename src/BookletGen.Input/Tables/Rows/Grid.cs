using BookletGen.Input.Common;
using BookletGen.Input.Tables.Layout;

namespace BookletGen.Input.Tables.Rows;

/// <summary>One waterline of a grid: its displacement or draught amidships, and a figure for each column.</summary>
internal sealed record GridLine(TableFigure Key, IReadOnlyList<TableFigure> Values);

/// <summary>A table of one figure for each trim, waterline and column, gathered from its rows however they were laid out.</summary>
/// <typeparam name="T">What tells the columns apart: a heel, or an opening.</typeparam>
internal sealed record Grid<T>(TableKey Key, IReadOnlyList<T> Columns, IReadOnlyList<Layer<GridLine>> Layers)
{
    /// <summary>The rows of every trim.</summary>
    public IEnumerable<GridLine> Lines => Layers.SelectMany(layer => layer.Rows);

    public TrimGrid ToTrimGrid(Func<GridLine, IEnumerable<double>> values) =>
        new(Key, [.. Layers.Select(layer => layer.ToTrimLayer(row => new GridRow(row.Key.Value, [.. values(row)])))]);

    /// <summary>Returns a grid of the same trims and waterlines, with other columns.</summary>
    public Grid<T> With(IReadOnlyList<T> columns, Func<GridLine, IEnumerable<TableFigure>> values) => new(
        Key, columns,
        [.. Layers.Select(layer => layer with { Rows = [.. layer.Rows.Select(row => row with { Values = [.. values(row)] })] })]);
}

/// <summary>Gathers the rows of a table of levers or immersion angles into a grid.</summary>
internal static class Grids
{
    /// <summary>The iterations that convert a draught at the LCF to amidships. Each cuts the error about a hundredfold.</summary>
    private const int LcfRounds = 4;

    /// <summary>The fields that may identify a grid's rows: a displacement or a draught.</summary>
    public static Field[] Keys { get; } = [Fields.Displacement, .. Fields.Draughts, Fields.Corner];

    /// <summary>
    /// Gathers a table's complete rows into a grid; null if there are none. <paramref name="points"/> gives a row's figures by column, null
    /// for a figure already reported as wrong; <paramref name="describe"/> names a column in a message, as "30°".
    /// </summary>
    public static Grid<T>? Read<T>(
        InputTable table, ReadContext context, HydrostaticTable? hydrostatics, Func<TableRow, IEnumerable<(T, TableFigure?)>> points,
        Func<T, string> describe)
        where T : notnull
    {
        bool byDraught = table.Rows.Any(row => row.Entry.EnteredBy == TableKey.Draught || !row.Has(Fields.Displacement));
        var rows = new List<TrimmedRow<WrittenLine<T>>>();
        foreach ((StatedTrim trim, TableRow row) in table.WithTrims())
        {
            TableFigure? key = byDraught ? Draught(row, trim.Value, context, hydrostatics) : row[Fields.Displacement];
            (T, TableFigure?)[] figures = [.. points(row)];
            if (key is not null)
            {
                rows.Add(new(trim, new(key, figures)));
            }
        }

        T[] columns = [.. rows.SelectMany(row => row.Row.Points.Select(point => point.Column)).Distinct()];
        GridLine? Merge(WrittenLine<T>[] same)
        {
            var found = new Dictionary<T, TableFigure?>();
            bool agree = true;
            foreach ((T column, TableFigure? figure) in same.SelectMany(row => row.Points))
            {
                if (!found.TryAdd(column, figure) && agree && found[column] is { } first && figure is not null)
                {
                    agree = Layers.Agree(first, figure, same[0].Key, table.Report) || !table.Report.Failed;
                }
            }

            if (found.Count < columns.Length)
            {
                table.Report.Error(
                    same[0].Key.Source,
                    $"where {same[0].Key.Quote} there is no figure for {describe(columns.First(column => !found.ContainsKey(column)))}",
                    "give every waterline and trim the same columns");
            }

            return found.Values.Count(figure => figure is not null) == columns.Length
                ? new GridLine(same[0].Key, [.. columns.Select(column => found[column]!)])
                : null;
        }

        List<Layer<GridLine>> layers = Layers.Sort(rows, row => row.Key, Merge, table.Report);
        if (layers.Count > 0 && columns.Length > 0)
        {
            return new Grid<T>(byDraught ? TableKey.Draught : TableKey.Displacement, columns, layers);
        }

        if (!table.Report.Failed && table.Rows is [var top, ..])
        {
            table.Report.Error(
                top.HeaderSource, $"the {table.Schema.Name} has no figures under its headings", "fill it in, or check the file");
        }

        return null;
    }

    private static TableFigure? Draught(TableRow row, double trim, ReadContext context, HydrostaticTable? hydrostatics)
    {
        (TableFigure? draught, bool atLcf) = row.Draught(context.Dimensions);
        if (draught is null || !atLcf || trim == 0)
        {
            return draught;
        }

        if (hydrostatics is null)
        {
            row.Report.Error(row.HeaderSource, "draughts at the LCF cannot be placed without a sound hydrostatic table", "supply one");
            return null;
        }

        // A row just outside the hydrostatics only brackets waterlines within them, so the LCF of their end row will do.
        IReadOnlyList<Hydrostatics> nearest = hydrostatics.Layers.MinBy(layer => Math.Abs(layer.Trim - trim))!.Rows;
        Hydrostatics end = draught.Value < nearest[nearest.Count / 2].Draught ? nearest[0] : nearest[^1];
        double shift = 0;
        for (int round = 0; round < LcfRounds; round++)
        {
            Hydrostatics waterline = hydrostatics.Near(TableKey.Draught, draught.Value + shift, trim) ?? end;
            shift = Waterlines.MidshipsLessLcf(trim, waterline.Lcf, hydrostatics.Lbp);
        }

        return draught.Plus(shift);
    }

    private sealed record WrittenLine<T>(TableFigure Key, (T Column, TableFigure? Figure)[] Points);
}
