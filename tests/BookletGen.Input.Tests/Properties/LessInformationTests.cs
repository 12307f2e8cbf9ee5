using BookletGen.Stability.Assessing;
using BookletGen.Stability.Conditions;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Models;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tests.Properties;

/// <summary>
/// Dropping something that describes her, or coarsening a table, never turns a failure into a pass. Nor does it raise KGmax by more
/// than a centimetre over what her hull allows, unless the limit is provisional or a new premise names what is taken on trust.
/// </summary>
public sealed class LessInformationTests
{
    private const double Rise = 0.01;

    private static readonly Spacing Close = new(5, 0.05, 0.025, [-0.02, -0.01, 0, 0.01, 0.02, 0.03, 0.04], 0.4);

    private static readonly Dictionary<string, Func<VesselModel, VesselModel>> Omissions = new()
    {
        ["her openings"] = vessel => With(vessel, openings: []),
        ["the areas of her openings"] = vessel => With(vessel, openings: [.. vessel.Openings.Select(o => o with { Area = null })]),
        ["the heights of her openings"] = vessel => With(vessel, openings: [.. vessel.Openings.Select(o => o with { Z = null })]),
        ["the sides of her openings"] = vessel => With(vessel, openings: [.. vessel.Openings.Select(o => o with { Y = null })]),
        ["her summer draught"] = vessel => vessel with { Dimensions = vessel.Dimensions with { SummerDraught = null } },
        ["her beam and depth"] = vessel => vessel with { Dimensions = vessel.Dimensions with { Beam = null, Depth = null } },
        ["her windage"] = vessel => vessel with { Windage = new Windage() },
        ["her bilge"] = vessel => vessel with { Windage = vessel.Windage with { Bilge = null } },
        ["her tank calibrations"] = vessel => vessel with { Tanks = [.. vessel.Tanks.Select(tank => tank with { Calibration = [] })] },
        ["her immersion angles"] = vessel => With(vessel, tables => tables with { Immersion = null }),
        ["every other heel"] = vessel => With(vessel, tables => tables with { CrossCurves = EveryOtherHeel(tables.CrossCurves) }),
        ["every other row of KN"] = vessel => With(vessel, tables => Grids(tables, grid => grid with { Layers = Thinned(grid.Layers) })),
        ["every other draught"] = vessel => With(
            vessel, tables => tables with { Hydrostatics = tables.Hydrostatics with { Layers = Thinned(tables.Hydrostatics.Layers) } }),
        ["every other trim of KN"] = vessel =>
            With(vessel, tables => Grids(tables, grid => grid with { Layers = EveryOther(grid.Layers) })),
        ["all but level KN"] = vessel =>
            With(vessel, tables => Grids(tables, grid => grid with { Layers = [.. grid.Layers.Where(layer => layer.Trim == 0)] })),
    };

    public static TheoryData<int> Seeds => [.. AwkwardVessel.Seeds];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Less_information_never_gives_a_better_verdict_or_limit(int seed)
    {
        var drawn = AwkwardVessel.Of(seed);
        VesselModel model = Trial.Read(drawn);
        ConditionResult truth = model.Result()!;
        double limit = truth.KgLimit?.KgMax ?? double.NegativeInfinity;
        double failingKg = double.IsFinite(limit) ? limit + Rise : truth.Weights.FluidKg;

        // Her limit moves a little with the KG about which she is heeled, so it is taken again where she is tried.
        limit = model.AtKg(truth, failingKg).Result()!.KgLimit?.KgMax ?? double.NegativeInfinity;

        foreach ((string known, VesselModel whole) in new[] { ("model", model), ("tables", Close.Tabulate(model, drawn)) })
        {
            Status before = whole.AtKg(truth, failingKg).Result()?.Status ?? Status.NotAssessed;
            foreach ((string omitted, Func<VesselModel, VesselModel> omit) in Omissions)
            {
                VesselModel less = omit(whole).AtKg(truth, failingKg);
                if (less.Result() is not { } result || PremisesOf(less).Except(PremisesOf(whole.AtKg(truth, failingKg))).Any())
                {
                    continue;
                }

                Assert.False(before == Status.Fail && result.Complies, $"By her {known}, she passes without {omitted}.");
                Assert.False(
                    result.KgLimit?.KgMax > limit + Rise,
                    $"By her {known}, KGmax rises from {limit:0.000} to {result.KgLimit?.KgMax:0.000} m without {omitted}.");
            }
        }
    }

    private static IEnumerable<string> PremisesOf(VesselModel vessel) =>
        (Assessor.Assess(vessel, new DiagnosticList())?.Premises ?? []).Select(premise => premise.Id);

    private static VesselModel With(VesselModel vessel, Func<TableSet, TableSet>? change = null, IReadOnlyList<Opening>? openings = null)
    {
        openings ??= vessel.Openings;
        Configuration only = vessel.Configurations[0];
        TableSet tables = change?.Invoke(only.Tables) ?? only.Tables;
        return vessel with
        {
            Openings = openings,
            Configurations =
            [
                only.Buoyancy is HullBuoyancy hull
                    ? only with { Buoyancy = hull with { Openings = openings } }
                    : new Configuration(tables, new TabulatedBuoyancy(tables, openings)),
            ],
        };
    }

    private static TableSet Grids(TableSet tables, Func<TrimGrid, TrimGrid> change) => tables with
    {
        CrossCurves = tables.CrossCurves with { Grid = change(tables.CrossCurves.Grid) },
        Immersion = tables.Immersion! with { Grid = change(tables.Immersion.Grid) },
    };

    private static CrossCurveTable EveryOtherHeel(CrossCurveTable table)
    {
        TrimLayer<GridRow> Thin(TrimLayer<GridRow> layer) =>
            layer with { Rows = [.. layer.Rows.Select(row => row with { Values = EveryOther(row.Values) })] };

        return new CrossCurveTable(EveryOther(table.Heels), table.Grid with { Layers = [.. table.Grid.Layers.Select(Thin)] });
    }

    private static TrimLayer<T>[] Thinned<T>(IEnumerable<TrimLayer<T>> layers) =>
        [.. layers.Select(layer => layer with { Rows = EveryOther(layer.Rows) })];

    private static T[] EveryOther<T>(IEnumerable<T> items) => [.. items.Where((_, n) => n % 2 == 0)];
}
