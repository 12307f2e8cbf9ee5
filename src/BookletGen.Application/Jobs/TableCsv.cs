using System.Globalization;
using System.Text;
using BookletGen.Application.Common;
using BookletGen.Input;

namespace BookletGen.Application.Jobs;

/// <summary>Writes tables as CSV files in the vessel's own axes, so that her vessel file can name them unchanged.</summary>
internal sealed class TableCsv(Axes axes)
{
    public const string Openings = "openings.csv";

    /// <summary>Returns the files for one configuration: hydrostatics, cross curves, immersion angles and form coefficients.</summary>
    public IEnumerable<OutputFile> Of(TableSet tables, IReadOnlyList<HullForm> form)
    {
        yield return Csv(
            "hydrostatics.csv", ["trim", "draught", "displacement", "lcb", "vcb", "lcf", "tpc", "kmt", "kml", "mct"],
            InOrder(tables.Hydrostatics.Layers).SelectMany(layer => layer.Rows).Select(at => new[]
            {
                Length(axes.Trim(at.Trim)), Length(at.Draught), Amount(at.Displacement), X(at.Lcb), Length(at.Vcb), X(at.Lcf),
                Amount(at.Tpc), Length(at.Kmt), Length(at.Kml), Amount(at.Mct),
            }));
        yield return CrossCurves(tables.CrossCurves);
        if (tables.Immersion is { } immersion)
        {
            static string Degrees(double angle) => double.IsFinite(angle) ? Figure(angle, 2) : "never";
            yield return Grid("immersion-angles.csv", immersion.Columns, immersion.Grid, row => row.Values.Select(Degrees));
        }

        yield return Csv(
            "form-coefficients.csv", ["draught", "lwl", "bwl", "volume", "waterplane_area", "midship_area", "cb", "cp", "cm", "cwp"],
            form.Select(at => new[]
            {
                Length(at.Draught), Length(at.Length), Length(at.Breadth), Amount(at.Volume), Amount(at.WaterplaneArea),
                Amount(at.MidshipArea), Length(at.Block), Length(at.Prismatic), Length(at.Midship), Length(at.Waterplane),
            }));
    }

    /// <summary>Returns the files of the vessel's tanks and openings, if she has any.</summary>
    public IEnumerable<OutputFile> Of(VesselModel vessel)
    {
        if (vessel.Tanks.Count > 0)
        {
            yield return Csv(
                "tanks.csv", ["id", "name", "contents", "sg", "frames", "consumable", "volume", "lcg", "tcg", "vcg", "fsm"],
                vessel.Tanks.Select(string?[] (tank) =>
                [
                    tank.Id, tank.Name, tank.Contents, Amount(tank.Sg), tank.Frames, YesOrNo(tank.Consumable),
                    Amount(tank.Volume), .. Centre(tank.Centre), Amount(tank.GreatestFsm),
                ]));
        }

        if (vessel.Tanks.Any(tank => tank.Calibration.Count > 0))
        {
            yield return Csv(
                "tank-calibrations.csv", ["tank", "sounding", "volume", "lcg", "tcg", "vcg", "inertia"],
                vessel.Tanks.SelectMany(tank => tank.Calibration.Select(
                    string?[] (at) => [tank.Id, Length(at.Sounding), Amount(at.Volume), .. Centre(at.Centre), Amount(at.Inertia)])));
        }

        if (vessel.Openings.Count > 0)
        {
            yield return Csv(
                Openings, ["id", "name", "area", "x", "y", "z", "weathertight"],
                vessel.Openings.Select(o => new[] { o.Id, o.Name, Amount(o.Area), X(o.X), Y(o.Y), Length(o.Z), YesOrNo(o.Weathertight) }));
        }
    }

    private static string YesOrNo(bool flag) => flag ? "yes" : "no";

    /// <summary>Writes a length to a tenth of a millimetre.</summary>
    private static string Length(double? value) => Figure(value, 4);

    /// <summary>Writes a value to six significant figures, which suits a dinghy's bilge and a tanker's displacement.</summary>
    private static string Amount(double? value) =>
        Figure(value, value > 0 ? Math.Clamp(5 - (int)Math.Floor(Math.Log10(value.Value)), 1, 12) : 1);

    private static string Figure(double? value, int decimals) =>
        value is { } known ? (Math.Round(known, decimals) + 0.0).ToString("0.############", CultureInfo.InvariantCulture) : "";

    private static OutputFile Csv(string name, IEnumerable<string> headings, IEnumerable<IEnumerable<string?>> rows)
    {
        static string Quoted(string? text) =>
            text.AsSpan().ContainsAny(",\";\n") ? $"\"{text!.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text ?? "";

        string text = string.Concat(rows.Prepend(headings).Select(row => string.Join(',', row.Select(Quoted)) + "\n"));
        return new OutputFile(name, Encoding.UTF8.GetBytes(text));
    }

    /// <summary>Writes the KN table. If the sides differ, heels to port come first, with both heel and lever negative.</summary>
    private OutputFile CrossCurves(CrossCurveTable table)
    {
        static IEnumerable<double> ToPort(IEnumerable<double> values) => values.Skip(1).Reverse().Select(value => -value);
        static TrimLayer<GridRow> Joined(TrimLayer<GridRow> starboard, TrimLayer<GridRow> port) => starboard with
        {
            Rows = [.. starboard.Rows.Zip(port.Rows, (row, other) => row with { Values = [.. ToPort(other.Values), .. row.Values] })],
        };

        double[] heels = [.. table.Heels.Select(heel => heel.Degrees)];
        TrimGrid both = table.Port is { } port ? table.Grid with { Layers = [.. table.Grid.Layers.Zip(port.Layers, Joined)] } : table.Grid;
        IEnumerable<string> headings = (table.Port is null ? heels : ToPort(heels).Concat(heels)).Select(heel => Figure(heel, 4));
        return Grid("cross-curves.csv", headings, both, row => row.Values.Select(kn => Length(kn)));
    }

    private OutputFile Grid(string name, IEnumerable<string> columns, TrimGrid grid, Func<GridRow, IEnumerable<string>> cells) => Csv(
        name, ["trim", "displacement", .. columns],
        InOrder(grid.Layers).SelectMany(layer => layer.Rows.Select(
            string[] (row) => [Length(axes.Trim(layer.Trim)), Amount(row.Key), .. cells(row)])));

    private IEnumerable<TrimLayer<T>> InOrder<T>(IEnumerable<TrimLayer<T>> layers) => layers.OrderBy(layer => axes.Trim(layer.Trim));

    private string[] Centre(Position centre) => [X(centre.X), Y(centre.Y), Length(centre.Z)];

    private string X(double? x) => Length((x - axes.X(0)) * (axes.XPositive == XPositive.Forward ? 1 : -1));

    private string Y(double? y) => Length(y * axes.Y(1));
}
