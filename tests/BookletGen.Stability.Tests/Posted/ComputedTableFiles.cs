using BookletGen.Stability.Tables;

namespace BookletGen.Stability.Tests.Posted;

/// <summary>Turns a symmetric hull model into supplied tables, rounded as the <c>tables</c> command rounds them.</summary>
internal static class ComputedTableFiles
{
    /// <summary>Writes the hydrostatics, cross curves and immersion angles of the vessel in a folder to its subfolder <c>t</c>.</summary>
    public static void Write(ScratchFolder folder)
    {
        TableSet tables = Checked.ComputedTables(folder.Root);
        void WriteTable(string name, IEnumerable<string> headings, IEnumerable<string[]> rows) =>
            folder.Write($"t/{name}.csv", string.Concat(rows.Prepend([.. headings]).Select(row => string.Join(',', row) + "\n")));
        void WriteGrid(string name, IEnumerable<string> columns, TrimGrid grid, Func<double, string> cell) => WriteTable(
            name,
            ["trim", "displacement", .. columns],
            grid.Layers.SelectMany(layer => layer.Rows.Select(
                string[] (row) => [Length(layer.Trim), Amount(row.Key), .. row.Values.Select(cell)])));

        WriteTable(
            "hydrostatics",
            ["trim", "draught", "displacement", "lcb", "vcb", "lcf", "tpc", "kmt", "kml", "mct"],
            tables.Hydrostatics.Layers.SelectMany(layer => layer.Rows).Select(row => new[]
            {
                Length(row.Trim), Length(row.Draught), Amount(row.Displacement), Length(row.Lcb), Length(row.Vcb), Length(row.Lcf),
                Amount(row.Tpc), Length(row.Kmt), Length(row.Kml), Amount(row.Mct),
            }));
        WriteGrid("cross-curves", tables.CrossCurves.Heels.Select(heel => Length(heel.Degrees)), tables.CrossCurves.Grid, kn => Length(kn));
        WriteGrid("immersion-angles", tables.Immersion!.Columns, tables.Immersion.Grid, Degrees);
    }

    private static string Degrees(double angle) => double.IsFinite(angle) ? Rounded(angle, 2) : "never";

    private static string Length(double? value) => Rounded(value!.Value, 4);

    /// <summary>Writes a positive figure to six significant digits.</summary>
    private static string Amount(double? value) => Rounded(value!.Value, Math.Clamp(5 - (int)Math.Floor(Math.Log10(value.Value)), 1, 12));

    private static string Rounded(double value, int decimals) => $"{Math.Round(value, decimals) + 0.0:0.############}";
}
