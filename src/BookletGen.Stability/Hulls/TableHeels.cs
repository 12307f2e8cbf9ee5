namespace BookletGen.Stability.Hulls;

/// <summary>Chooses the heels of a cross-curve table.</summary>
internal static class TableHeels
{
    /// <summary>How far, in metres, the spline through a row may stray from the exact curve before a heel is added.</summary>
    private const double Tolerance = 0.002;

    private const int MostHeels = 44;

    /// <summary>Returns heels every 5° to 90° and every 10° beyond, and more where KN bends sharply, as a multihull's does.</summary>
    public static Answer<Angle[]> For(HullModel model, IReadOnlyList<double> displacements, double kg)
    {
        double[] masses = [displacements[displacements.Count / 2], displacements[0], displacements[^1]];
        Answer<CrossCurve>[] samples = ParallelWork.Map(masses, mass => model.Sweep(mass, 0, kg).Then(sweep => sweep.Curve()));
        if (samples[0].Value is not { } middle)
        {
            return samples[0].Refusal!;
        }

        CrossCurve[] exact = [.. samples.Select(sample => sample.Value).OfType<CrossCurve>().Where(curve => curve.End >= middle.End)];
        List<Angle> heels = [.. Every(5, 0, 90).Concat(Every(10, 100, 180)).Where(heel => heel <= middle.End)];
        Angle[] candidates = [.. Every(1, 0, 30).Concat(Every(2.5, 30, 90)).Concat(Every(5, 90, 180)).Where(heel => heel <= heels[^1])];
        while (heels.Count < MostHeels && Worst(exact, heels, candidates) is { Stray: > Tolerance } worst)
        {
            heels.Insert(~heels.BinarySearch(worst.Heel), worst.Heel);
        }

        return heels.ToArray();
    }

    private static IEnumerable<Angle> Every(double step, double from, double to) => Steps.Within(from, to, step).Select(Angle.FromDegrees);

    /// <summary>Returns the candidate heel at which a table of the given heels would misread KN most, and by how much.</summary>
    private static (double Stray, Angle Heel) Worst(CrossCurve[] exact, List<Angle> heels, Angle[] candidates) => exact.Max(curve =>
    {
        var table = new CrossCurve(heels, [.. heels.Select(heel => curve.At(Side.Starboard, heel))]);
        return candidates.Max(heel => (Math.Abs(curve.At(Side.Starboard, heel) - table.At(Side.Starboard, heel)), heel));
    });
}
