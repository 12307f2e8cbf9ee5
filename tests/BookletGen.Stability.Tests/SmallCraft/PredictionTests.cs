using BookletGen.Stability.Rules.SmallCraft;
using BookletGen.Stability.Rules.SmallCraft.Irs;

namespace BookletGen.Stability.Tests.SmallCraft;

/// <summary>A box of 6 × 2 m in fresh water, which until her bilge emerges heels by tan θ (GM + BM tan² θ / 2) = P y / Δ.</summary>
public sealed class PredictionTests
{
    private const string Punt = """
        format: 1
        name: Punt
        rules: [irs-open-craft]
        water_density: 1.0
        dimensions: {loa: 6, lbp: 6, beam: 2, depth: 1}
        tables: {hydrostatics: hydrostatics.csv, cross_curves: kn.csv}
        lightship: {mass: 3, lcg: 3, tcg: 0, vcg: 0.5}
        small_craft:
          hull: monohull
          deck: open
          persons: 8
          irs:
            equipment: [{name: Gear, mass_kg: 150}]
            fuel_kg: 50
            prediction: {floor: {lcg: 3, tcg: 0.7, vcg: 0.2}, load: {lcg: 3, tcg: 0, vcg: 0.3}}
        """;

    [Fact]
    public void The_predicted_heels_and_persons_are_those_of_the_wall_sided_formula()
    {
        SmallCraftAssessment craft = Check(Punt);
        HeelPrediction prediction = craft.Irs!.Prediction!;
        Assert.Equal(Heel(3, 1.5, 0.16, 1, 1), prediction.Light.Value!.Heel!.Value.Degrees, 0.01);
        Assert.Equal(Loaded(8), prediction.Loaded.Value!.Heel!.Value.Degrees, 0.01);
        Assert.Equal(Enumerable.Range(1, 20).TakeWhile(n => Loaded(n) <= 10).Last(), prediction.MostPersons);
        Assert.Null(craft.Results.Single()["persons"]?.Value);
    }

    [Fact]
    public void A_gunwale_that_would_go_under_first_is_predicted_to_fail()
    {
        PredictedHeel loaded = Check(Punt.Replace("depth: 1", "depth: 0.4", StringComparison.Ordinal)).Irs!.Prediction!.Loaded.Value!;
        Assert.Equal(double.RadiansToDegrees(Math.Atan(0.4 - (3.8 / 12))), loaded.WaterIn.Degrees, 0.001);
        Assert.False(loaded.Passes);
    }

    [Fact]
    public void The_loaded_test_is_not_predicted_without_the_place_of_its_weight()
    {
        HeelPrediction prediction = Check(Punt[..Punt.IndexOf("    prediction", StringComparison.Ordinal)]).Irs!.Prediction!;
        Assert.NotNull(prediction.Light.Value!.Heel);
        Assert.Equal("not given: prediction.floor, prediction.load", prediction.Loaded.Refusal?.Cause);
        Assert.Null(prediction.MostPersons);
    }

    private static double Loaded(int persons) => Heel(3.2, 1.56, 0.075 * persons, 0.7, 0.2);

    private static double Heel(double mass, double verticalMoment, double weight, double y, double z)
    {
        double total = mass + weight, bm = 4 / total, gm = (total / 24) + bm - ((verticalMoment + (weight * z)) / total), tan = 0;
        for (int n = 0; n < 50; n++)
        {
            tan = weight * y / total / (gm + (bm * tan * tan / 2));
        }

        return double.RadiansToDegrees(Math.Atan(tan));
    }

    private static SmallCraftAssessment Check(string yaml)
    {
        static double Kn(double mass, int heel) =>
            double.SinPi(heel / 180.0) * ((mass / 24) + (4 / mass * (1 + (Math.Pow(double.TanPi(heel / 180.0), 2) / 2))));

        using var scratch = new ScratchFolder();
        double[] masses = [.. Enumerable.Range(60, 41).Select(n => n / 20.0)];
        int[] heels = [0, 2, 4, 6, 8, 10, 12, 14];
        scratch.Write("hydrostatics.csv", "draught,displacement,lcb,lcf,kmt,mct\n"
            + string.Concat(masses.Select(m => $"{m / 12:F6},{m},3,3,{(m / 24) + (4 / m):F6},0.06\n")));
        scratch.Write("kn.csv", $"displacement,{string.Join(',', heels)}\n"
            + string.Concat(masses.Select(m => $"{m},{string.Join(',', heels.Select(heel => $"{Kn(m, heel):F6}"))}\n")));
        return Checked.Of(scratch.Write("vessel.yaml", yaml)).Assessment.SmallCraft!;
    }
}
