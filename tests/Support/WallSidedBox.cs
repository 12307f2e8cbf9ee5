namespace BookletGen.Tests.Support;

/// <summary>The files of a 40 × 10 × 6 m box at a draught of 3 m and a KG of 3.5 m, with no tanks or openings.</summary>
internal static class WallSidedBox
{
    private const string VesselFile = """
        format: 1
        name: Box
        rules: [is2008-general]
        dimensions: {lbp: 40, beam: 10, depth: 6}
        tables: {hydrostatics: upright.csv, cross_curves: kn.csv}
        lightship: {mass: 1230, lcg: 20, tcg: 0, vcg: 3.5}
        conditions: [{name: Departure}]
        """;

    private static double[] Draughts => [2.9, 2.95, 3, 3.05, 3.1];

    public static ScratchFolder Write()
    {
        var folder = new ScratchFolder();
        folder.Write("vessel.yaml", VesselFile);
        folder.Write("upright.csv", "draught,displacement,lcb,vcb,lcf,kmt,mct\n" + string.Concat(
            Draughts.Select(t => $"{t},{410 * t},20,{t / 2},20,{(t / 2) + (100 / (12 * t))},13.667\n")));
        folder.Write("kn.csv", CrossCurves(0, 5, 10, 15, 20, 25, 30));
        return folder;
    }

    /// <summary>Her cross curves at the given heels, by the wall-sided formula, which holds to 30° at these draughts.</summary>
    public static string CrossCurves(params int[] heels) =>
        $"displacement,{string.Join(',', heels)}\n" + string.Concat(Draughts.Select(t =>
            $"{410 * t},{string.Join(',', heels.Select(heel => Kn(t, double.DegreesToRadians(heel))))}\n"));

    private static double Kn(double draught, double heel) =>
        Math.Sin(heel) * ((draught / 2) + (100 / (12 * draught) * (1 + (Math.Pow(Math.Tan(heel), 2) / 2))));
}
