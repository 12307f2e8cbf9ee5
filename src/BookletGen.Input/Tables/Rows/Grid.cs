using BookletGen.Input.Common;
using BookletGen.Input.Tables.Layout;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Tables;

namespace BookletGen.Input.Tables.Rows;

/// <param name="Key">The displacement, or the draught amidships.</param>
/// <param name="Values">One for each column.</param>
internal sealed record GridLine(TableFigure Key, IReadOnlyList<TableFigure> Values);

/// <summary>A table of one figure for each trim, waterline and column, gathered from its rows however they were laid out.</summary>
/// <typeparam name="T">What tells the columns apart: a heel, or an opening.</typeparam>
internal sealed record Grid<T>(TableKey Key, IReadOnlyList<T> Columns, IReadOnlyList<Layer<GridLine>> Layers)
{
    public TrimGrid ToTrimGrid(Func<GridLine, IEnumerable<double>> values) =>
        new(Key, [.. Layers.Select(layer => layer.ToTrimLayer(row => new GridRow(row.Key.Value, [.. values(row)])))]);

    /// <summary>The same waterlines with other columns.</summary>
    public Grid<T> With(IReadOnlyList<T> columns, Func<GridLine, IEnumerable<TableFigure>> values) => new(
        Key,
        columns,
        [.. Layers.Select(layer => layer with { Rows = [.. layer.Rows.Select(row => row with { Values = [.. values(row)] })] })]);
}

internal static class Grids
{
    /// <summary>Each round brings a draught at the LCF about a hundred times nearer its place amidships.</summary>
    private const int LcfRounds = 4;

    /// <summary>The columns that a grid may be entered by.</summary>
    public static Field[] Keys { get; } = [Fields.Displacement, .. Fields.Draughts, Fields.Corner];

    /// <param name="table">Its rows.</param>
    /// <param name="context">The vessel's dimensions.</param>
    /// <param name="hydrostatics">Places a draught that is given at the LCF.</param>
    /// <param name="points">The figures of a row, each with its column; a figure is null if it has been reported as wrong.</param>
    /// <param name="describe">A column in words, such as "30°".</param>
    /// <returns>The rows that are whole; null if there are none.</returns>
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
            if (points(row).ToArray() is var figures && key is not null)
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
                agree = found.TryAdd(column, figure) || !agree || (found[column], figure) is not ({ } first, { } again)
                    ? agree
                    : Layers.Agree(first, again, same[0].Key, table.Report) || !table.Report.Failed;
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
                top.Columns.Block.Source, $"the {table.Schema.Name} has no figures under its headings", "fill it in, or check the file");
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
            row.Columns.Report.Error(
                row.Columns.Block.Source, "draughts at the LCF cannot be placed without a sound hydrostatic table", "supply one");
            return null;
        }

        // A row just past the hydrostatics serves only to bracket waterlines within them, so their last LCF does for it.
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
