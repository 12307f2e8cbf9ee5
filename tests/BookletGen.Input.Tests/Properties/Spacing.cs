using BookletGen.Stability.Flotation;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Models;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tests.Properties;

/// <summary>How a designer might space the tables of a hull.</summary>
/// <param name="HeelStep">In degrees.</param>
/// <param name="DisplacementStep">Between rows of KN and immersion angles, as a share of her displacement.</param>
/// <param name="DraughtStep">Between rows of hydrostatics, as a share of her draught.</param>
/// <param name="Trims">As shares of her length.</param>
/// <param name="Phase">Where she lies between two rows, from 0 to 1.</param>
internal sealed record Spacing(double HeelStep, double DisplacementStep, double DraughtStep, double[] Trims, double Phase)
{
    private static readonly double[][] TrimSets =
        [[0], [-0.01, 0.01], [0, 0.02], [-0.025, 0, 0.025, 0.05], [-0.03, -0.02, -0.01, 0, 0.01, 0.02, 0.03, 0.04]];

    public static Spacing Usual(Random random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

        return new Spacing(
            Any(5, 5, 10, 10, 15), Any(0.05, 0.1, 0.2, 0.35), Any(0.025, 0.05, 0.1, 0.2), Any(TrimSets), random.NextDouble());
    }

    /// <summary>
    /// The same vessel known only by tables of this spacing, rounded as they would be printed, and made for a KG at her limit.
    /// </summary>
    public VesselModel Tabulate(VesselModel vessel, AwkwardVessel drawn)
    {
        double[] Rows(double middle, double share) =>
        [
            .. Enumerable.Range(-4, 8).Select(n => 1 + ((n + Phase) * share)).Where(factor => factor is > 0.2 and < 1.6)
                .Select(factor => Math.Round(middle * factor, 3)),
        ];

        var hull = (HullBuoyancy)vessel.Configurations[0].Buoyancy;
        TableRanges ranges = hull.Ranges with
        {
            Draughts = Rows(drawn.Draught, DraughtStep),
            Displacements = Rows(vessel.Conditions[0].Fills.Count > 0 ? 1.02 * drawn.Mass : drawn.Mass, DisplacementStep),
            Kg = Math.Max(hull.Ranges.Kg ?? 0, vessel.Result()?.KgLimit?.KgMax ?? 0),
            Trims = [.. Trims.Select(share => Math.Round(share * drawn.Hull.Length, 2))],
            Heels = [.. Steps.Within(0, vessel.HasSteadyHeel ? 120 : 90, HeelStep).Select(Angle.FromDegrees)],
        };
        TableSet exact = HullTables.Of(hull with { Ranges = ranges }).Value!;
        var tables = new TableSet(
            new HydrostaticTable([.. exact.Hydrostatics.Layers.Select(Rounded)], exact.Hydrostatics.Lbp),
            new CrossCurveTable(exact.CrossCurves.Heels, Rounded(exact.CrossCurves.Grid, 3)),
            new ImmersionTable(exact.Immersion!.Columns, Rounded(exact.Immersion.Grid, 1)));
        return vessel with { Configurations = [new Configuration(tables, new TabulatedBuoyancy(tables, vessel.Openings))] };
    }

    public override string ToString() =>
        $"heels {HeelStep}°, displacements {DisplacementStep:P0}, draughts {DraughtStep:P1}, {Trims.Length} trims, phase {Phase:0.00}";

    private static TrimLayer<Hydrostatics> Rounded(TrimLayer<Hydrostatics> layer) =>
        layer with { Rows = [.. layer.Rows.Select(row => row with { Kmt = Math.Round(row.Kmt, 3), WaterlineLength = null })] };

    private static TrimGrid Rounded(TrimGrid grid, int decimals) => grid with
    {
        Layers =
        [
            .. grid.Layers.Select(layer => layer with
            {
                Rows = [.. layer.Rows.Select(row => row with { Values = [.. row.Values.Select(value => Math.Round(value, decimals))] })],
            }),
        ],
    };
}
