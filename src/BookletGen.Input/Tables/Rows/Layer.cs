using BookletGen.Input.Tables.Layout;
using BookletGen.Stability.Tables;

namespace BookletGen.Input.Tables.Rows;

/// <summary>A row, and the trim that it is for.</summary>
internal sealed record TrimmedRow<T>(StatedTrim Trim, T Row);

/// <summary>The rows of one trim, rising in their key.</summary>
internal sealed record Layer<T>(StatedTrim Trim, IReadOnlyList<T> Rows)
{
    public TrimLayer<TRow> ToTrimLayer<TRow>(Func<T, TRow> convert) => new(Trim.Value, [.. Rows.Select(convert)]);
}

/// <summary>Puts rows that may come in any order, and more than once, in the order that the engine needs.</summary>
internal static class Layers
{
    public const int MostTrims = 200;

    /// <summary>Where a table was typed a page at a time, the row that closes one page may open the next, rounded otherwise.</summary>
    private const double Rounding = 0.001;

    /// <summary>The greatest share of a figure that two in its last digit may be and still count as rounding.</summary>
    private const double CoarsestRounding = 0.005;

    /// <param name="rows">Each with its trim.</param>
    /// <param name="key">What a row is entered by.</param>
    /// <param name="merge">Makes one row of those that share a trim and a key.</param>
    /// <param name="report">Hears of a trim that has a single row.</param>
    public static List<Layer<TRow>> Sort<T, TRow>(
        IEnumerable<TrimmedRow<T>> rows, Func<T, TableFigure> key, Func<T[], TRow?> merge, TableDiagnostics report)
        where TRow : class
    {
        Layer<T[]>[] layers =
        [
            .. rows.GroupBy(row => row.Trim.Value).OrderBy(layer => layer.Key).Select(layer => new Layer<T[]>(
                layer.First().Trim,
                [
                    .. layer.Select(row => row.Row).GroupBy(row => Math.Round(key(row).Value, 9)).OrderBy(same => same.Key)
                        .Select(same => same.ToArray()),
                ])),
        ];
        if (layers.Length > MostTrims)
        {
            report.Error(
                layers[MostTrims].Trim.Source,
                $"the table has {layers.Length} trims, over the limit of {MostTrims}",
                "tabulate her at a few fixed trims, each with its own run of rows");
            return [];
        }

        bool needsTwo = layers.Any(layer => layer.Rows.Count > 1) || layers.DistinctBy(layer => key(layer.Rows[0][0]).Value).Count() > 1;
        var sorted = new List<Layer<TRow>>();
        foreach ((StatedTrim trim, IReadOnlyList<T[]> groups) in layers)
        {
            if (needsTwo && groups.Count == 1)
            {
                report.Error(
                    trim.Source, $"only one row is for trim {trim.Written}", "check its trim: each trim needs its own run of rows");
            }
            else if (groups.Select(merge).OfType<TRow>().ToArray() is [_, ..] merged)
            {
                sorted.Add(new Layer<TRow>(trim, merged));
            }
        }

        return sorted;
    }

    /// <summary>Reports two figures for one place in a table, unless they are the same.</summary>
    /// <returns>Whether they are.</returns>
    public static bool Agree(TableFigure first, TableFigure again, TableFigure key, TableDiagnostics report)
    {
        if (first.Value == again.Value || Math.Abs(first.Value - again.Value) < 1e-9)
        {
            return true;
        }

        string cause =
            $"{again.Quote}, but {first.Cell.Quoted} {first.SeenFrom(again)}, where `{key.Scale.Heading}` is also {key.Cell.Quoted}";
        double size = double.IsFinite(first.Value) ? Math.Abs(first.Value - first.Scale.Offset) : 0;
        if (Math.Abs(first.Value - again.Value) <= Math.Max(Rounding * size, Math.Min(2.5 * first.Resolution, CoarsestRounding * size)))
        {
            report.WarnOfData(again.Source, $"{cause}; the first is used", "keep the row that is right");
        }
        else
        {
            report.Error(
                again.Source, cause, "keep the row that is right; if they are for different trims, add a `trim` column or a title to each");
        }

        return false;
    }

    public static string Summary<T>(IReadOnlyList<Layer<T>> layers) =>
        $"{layers.Sum(layer => layer.Rows.Count)} rows, at a trim by the stern of "
        + $"{TableDescription.List(layers.Select(layer => $"{layer.Trim.Value:0.###}"))} m";
}
