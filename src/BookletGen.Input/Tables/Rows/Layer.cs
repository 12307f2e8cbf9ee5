using BookletGen.Input.Tables.Layout;

namespace BookletGen.Input.Tables.Rows;

/// <summary>A row of a table, with the trim that it is for.</summary>
internal sealed record TrimmedRow<T>(StatedTrim Trim, T Row);

/// <summary>A layer: the rows of a table at one trim, in rising order of draught or displacement.</summary>
internal sealed record Layer<T>(StatedTrim Trim, IReadOnlyList<T> Rows)
{
    public TrimLayer<TRow> ToTrimLayer<TRow>(Func<T, TRow> convert) => new(Trim.Value, [.. Rows.Select(convert)]);
}

/// <summary>Sorts rows, which may come in any order and more than once, into one rising run for each trim.</summary>
internal static class Layers
{
    public const int MostTrims = 200;

    /// <summary>The relative difference that counts as rounding in a row typed twice, as at the turn of a page.</summary>
    private const double Rounding = 0.001;

    /// <summary>The greatest relative difference at which a change of two in a figure's last digit still counts as rounding.</summary>
    private const double CoarsestRounding = 0.005;

    /// <summary>
    /// Groups rows by trim and sorts each group by <paramref name="key"/>. <paramref name="merge"/> makes one row of those that share a
    /// trim and a key. A trim with a single row is an error, unless the whole table is for one waterline.
    /// </summary>
    public static List<Layer<TRow>> Sort<T, TRow>(
        IEnumerable<TrimmedRow<T>> rows, Func<T, TableFigure> key, Func<T[], TRow?> merge, TableDiagnostics report)
        where TRow : class
    {
        T[][] ByKey(IEnumerable<T> layer) =>
            [.. layer.GroupBy(row => Math.Round(key(row).Value, 9)).OrderBy(same => same.Key).Select(same => same.ToArray())];

        Layer<T[]>[] layers = rows.GroupBy(row => row.Trim.Value).OrderBy(layer => layer.Key)
            .Select(layer => new Layer<T[]>(layer.First().Trim, ByKey(layer.Select(row => row.Row)))).ToArray();
        if (layers.Length > MostTrims)
        {
            report.Error(
                layers[MostTrims].Trim.Source, $"the table has {layers.Length} trims, over the limit of {MostTrims}",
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

    /// <summary>Returns whether a figure given twice is the same. Rounding draws a warning, and a greater difference an error.</summary>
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
