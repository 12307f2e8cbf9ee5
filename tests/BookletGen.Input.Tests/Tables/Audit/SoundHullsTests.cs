using BookletGen.Input.Tables;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Tables;

namespace BookletGen.Input.Tests.Tables.Audit;

/// <summary>True tables of awkward hulls raise no alarm, and the angles estimated from them hold the truth.</summary>
public sealed class SoundHullsTests(ITestOutputHelper output)
{
    private static readonly Dictionary<string, Prism> Hulls = new()
    {
        ["box"] = new(40, (0, 0), (5, 0), (5, 6)),
        ["pontoon"] = new(60, (0, 0), (10, 0), (10, 3)),
        ["vee"] = new(20, (0, 0), (3, 3)),
        ["hard chine"] = new(15, (0, 0), (2, 0.7), (2.3, 2.2)),
        ["deep keel"] = new(20, (0, 0), (0.2, 0), (0.25, 1.6), (2.2, 2.3), (2.6, 4)),
        ["catamaran"] = new(30, (0, 2.3), (3, 2.3), (3, 0), (5, 0), (5, 3.6)),
        ["sponsons"] = new(50, (0, 0), (4, 0), (4, 2.5), (5.5, 2.9), (5.5, 5)),
    };

    public static TheoryData<string> Names => [.. Hulls.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void No_spacing_or_rounding_of_true_tables_raises_an_alarm(string name)
    {
        var random = new Random(11);
        Prism hull = Hulls[name];
        var alarms = new List<string>();
        for (int trial = 0; trial < 40; trial++)
        {
            int rows = random.Next(2, 14);
            (double low, double high) = (0.04 + (0.4 * random.NextDouble()), 0.6 + (0.35 * random.NextDouble()));
            double[] draughts = [.. Enumerable.Range(0, rows).Select(n =>
                Math.Round(hull.Depth * double.Lerp(low, high, (n + (trial % 2 * 0.6 * random.NextDouble())) / (rows - 0.4)), 2))];
            (int step, int end) = (random.GetItems([5, 10, 15], 1)[0], random.GetItems([60, 90, 180], 1)[0]);

            ReadTables read =
                hull.Tables(draughts, [.. Enumerable.Range(0, (end / step) + 1).Select(n => (double)n * step)], random.Next(2, 5)).Read();

            alarms.AddRange(read.Diagnostics.Select(said => $"{string.Join(' ', draughts)} by {step}°: {said.Source} {said.Cause}"));
        }

        Assert.True(alarms.Count == 0, string.Join('\n', alarms));
    }

    [Theory]
    [InlineData("box", 5, 7)]
    [InlineData("box", 0, 6.5)]
    [InlineData("hard chine", 2, 2.6)]
    [InlineData("catamaran", 4.5, 4.2)]
    public void At_fixed_trim_an_estimate_from_close_rows_is_within_half_a_degree_and_from_few_within_its_uncertainty(
        string name, double y, double z)
    {
        Prism hull = Hulls[name];
        double draught = 0.53 * hull.Depth;
        double truth = hull.Immersion(draught, y, z)!.Value;
        Immersion Estimate(int rows, int step) => Estimates(
            hull.Tables(
                [.. Enumerable.Range(0, rows).Select(n => hull.Depth * double.Lerp(0.4, 0.62, n / (rows - 1.0)))],
                [.. Enumerable.Range(0, (180 / step) + 1).Select(n => (double)n * step)]).Read().Clean,
            new Opening("V", "Vent") { X = hull.Length / 2, Y = y, Z = z },
            tables => tables.AtDraught(draught, 0))[0];

        Assert.Equal(truth, Estimate(12, 5).Angle!.Value.Degrees, 0.5);
        Assert.All([Estimate(2, 10), Estimate(3, 15)], coarse => Assert.InRange(truth, coarse.Earliest.Degrees, coarse.Latest.Degrees));
    }

    [Fact]
    public void Every_true_angle_of_Halcyons_lies_within_the_uncertainty_of_its_estimate()
    {
        NamedTables halcyon = TableFiles.Halcyon().Read().Clean;
        foreach (Opening opening in halcyon.Openings!)
        {
            int column = halcyon.Immersion!.Columns.ToList().IndexOf(opening.Id);
            (double Truth, Immersion Estimate)[] points =
            [
                .. from layer in halcyon.Immersion.Grid.Layers
                   from row in layer.Rows
                   select (row.Values[column], Estimates(halcyon, opening, tables => tables.AtDisplacement(row.Key, layer.Trim))[0]),
            ];

            output.WriteLine($"{opening.Id}: out by up to {points.Max(p => Math.Abs(p.Truth - p.Estimate.Angle!.Value.Degrees)):0.0}°, "
                + $"uncertainty {points.Min(p => p.Estimate.Uncertainty)} to {points.Max(p => p.Estimate.Uncertainty)}");
            Assert.All(points, point => Assert.InRange(point.Truth, point.Estimate.Earliest.Degrees, point.Estimate.Latest.Degrees));
            Assert.All(points, point => Assert.InRange(point.Estimate.Uncertainty.Degrees, 1, 20));
        }
    }

    [Fact]
    public void An_opening_still_dry_where_kn_ends_is_known_to_be_dry_only_that_far()
    {
        NamedTables box = Hulls["box"].Tables([2, 3, 4], [0, 10, 20, 30, 40]).Read().Clean;

        Immersion[] sides = Estimates(box, new Opening("V", "Vent") { X = 20, Y = 0, Z = 9 }, tables => tables.AtDraught(3, 0));

        Assert.Equal(Sides.Both, sides.Select(immersion => immersion.Side));
        Assert.All(sides, immersion => Assert.Equal((null, 39), (immersion.Angle, immersion.Earliest.Degrees)));
    }

    [Fact]
    public void An_opening_with_no_position_has_no_estimate()
    {
        NamedTables box = Hulls["box"].Tables([2, 3, 4], [0, 10, 20, 30, 40]).Read().Clean;

        Immersion unknown = Estimates(box, new Opening("V", "Vent") { Y = 5 }, tables => tables.AtDraught(3, 0))[0];

        Assert.Equal((null, Angle.Zero, Angle.Never), (unknown.Angle, unknown.Earliest, unknown.Latest));
    }

    private static Immersion[] Estimates(NamedTables tables, Opening opening, Func<IBuoyancy, Answer<Hydrostatics>> waterline)
    {
        var buoyancy = new TabulatedBuoyancy(new TableSet(tables.Hydrostatics!, tables.CrossCurves!, null), [opening]);
        return [.. buoyancy.Heel(waterline(buoyancy).Value!, 0).Value!.Immersions.Where(immersion => !immersion.IsFarSide)];
    }
}
