using System.Text;

namespace BookletGen.Tests.Support;

/// <summary>
/// The files of a box barge, 40 × 10 × 6 m, written from closed forms. She floats level at 3 m and 1230 t, where KM is 4.2778 m,
/// and her cross curves end at 60°.
/// </summary>
internal static class BargeFiles
{
    public const string Vessel = $$"""
        format: 1
        name: Barge
        rules: [is2008-general]
        dimensions: {loa: 40, lbp: 40, beam: 10, depth: 6, summer_draught: 3.2}
        {{Tables}}
        lightship: {mass: 1000, lcg: 20, tcg: 0, vcg: 3.5}
        conditions:
        - name: Departure
          items:
          - {name: Cargo, mass: 230, lcg: 20, tcg: 0, vcg: 3.5}
        - name: Arrival
          items:
          - {name: Cargo, mass: 200, lcg: 20, tcg: 0, vcg: 3.5}
          tanks: {FO: 10}

        """;

    private const string Tables = "tables: {hydrostatics: hydrostatics.csv, cross_curves: kn.csv, tanks: tanks.csv, "
        + "openings: openings.csv, immersion_angles: angles.csv}";

    private static readonly double[] Draughts = [2.4, 2.6, 2.8, 3.0, 3.2, 3.4];

    private static readonly int[] Heels = [.. Enumerable.Range(0, 13).Select(n => 5 * n)];

    private static readonly string CrossCurves = Rows(
        $"displacement,{string.Join(',', Heels)}",
        d => $"{410 * d:0.###},{string.Join(',', Heels.Select(heel => $"{Math.Abs(Kn(d, heel)):0.00000}"))}");

    /// <summary>Writes her files, with any more lines added to her vessel file.</summary>
    public static ScratchFolder Write(string more = "")
    {
        var folder = new ScratchFolder();
        folder.Write("vessel.yaml", Vessel + more);
        folder.Write("hydrostatics.csv", Rows(
            "draught,displacement,lcb,vcb,lcf,kmt,mct",
            d => $"{d},{410 * d:0.###},20,{d / 2},20,{(d / 2) + (100 / (12 * d)):0.00000},{410.0 / 30:0.0000}"));
        folder.Write("kn.csv", CrossCurves);
        folder.Write(
            "tanks.csv",
            "id,name,contents,sg,frames,consumable,volume,lcg,tcg,vcg,fsm\nFO,Fuel,Diesel oil,0.85,10-14,yes,16,20,0,0.5,18.133\n");
        folder.Write("openings.csv", "id,name,area\nVENT,Hold vent,1.0\n");
        folder.Write("angles.csv", Rows("displacement,VENT", d => $"{410 * d:0.###},{80 - (10 * d):0.0}"));
        return folder;
    }

    /// <summary>KN, from the centre of the immersed part of her section, which is summed in thin vertical strips.</summary>
    private static double Kn(double draught, double degrees)
    {
        const int Strips = 1000;
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        double[] ys = [.. Enumerable.Range(0, Strips).Select(n => (10 * (n + 0.5) / Strips) - 5)];
        double Depth(double level, double y) => Math.Clamp(level + (y * sin / cos), 0, 6);

        (double low, double high) = (-20, 20);
        for (int n = 0; n < 32; n++)
        {
            double middle = (low + high) / 2;
            (low, high) = ys.Sum(y => Depth(middle, y)) < Strips * draught ? (middle, high) : (low, middle);
        }

        return ys.Sum(y => Depth(low, y) * ((y * cos) + (Depth(low, y) / 2 * sin))) / (Strips * draught);
    }

    private static string Rows(string header, Func<double, string> row) =>
        Draughts.Aggregate(new StringBuilder(header), (text, draught) => text.Append('\n').Append(row(draught))).Append('\n').ToString();
}
