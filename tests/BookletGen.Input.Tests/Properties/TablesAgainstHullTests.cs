using BookletGen.Stability.Conditions;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Models;

namespace BookletGen.Input.Tests.Properties;

/// <summary>Her tables, at any usual spacing, never pass what her hull model fails.</summary>
public sealed class TablesAgainstHullTests
{
    private const int SpacingsOfEach = 3;

    /// <summary>Tables are printed to the millimetre, and that rounding is taken on trust.</summary>
    private const double Rounding = 0.002;

    public static TheoryData<int> Seeds => [.. AwkwardVessel.Seeds];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void What_her_tables_pass_at_their_own_limit_her_hull_passes(int seed)
    {
        var drawn = AwkwardVessel.Of(seed);
        VesselModel model = Trial.Read(drawn);
        var random = new Random(seed);

        foreach (Spacing spacing in Enumerable.Range(0, SpacingsOfEach).Select(_ => Spacing.Usual(random)))
        {
            VesselModel tabulated = spacing.Tabulate(model, drawn);
            if (tabulated.Result() is not { } loaded)
            {
                continue;
            }

            double limit = loaded.KgLimit?.KgMax ?? loaded.Weights.FluidKg;
            foreach (double kg in new[] { loaded.Weights.FluidKg, limit, limit - 0.03, limit + 0.1 })
            {
                ConditionResult byHull = model.AtKg(loaded, kg - Rounding).Result()!;
                string[] wronglyPassed =
                [
                    .. from table in tabulated.AtKg(loaded, kg).Result()?.Findings ?? []
                       join hull in byHull.Findings on table.Requirement equals hull.Requirement
                       where table.Status == Status.Pass && hull.Status == Status.Fail
                       select $"{table.Requirement.Id}: {table.Actual:0.####} by tables, {hull.Actual:0.####} by hull",
                ];
                Assert.True(wronglyPassed.Length == 0, $"At KG {kg:0.000} m with {spacing}: {string.Join("; ", wronglyPassed)}");
            }
        }
    }
}
