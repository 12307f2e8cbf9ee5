using BookletGen.Stability.Inclining;
using BookletGen.Stability.Preparing;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Inclining;

/// <summary>
/// Readings are simulated from a known lightship by the closed forms of a wall-sided box, which share nothing with the work-up.
/// </summary>
public sealed class SimulatedTests
{
    private const double Millimetre = 0.001;

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_known_lightship_is_recovered(int seed)
    {
        (Weight truth, IncliningTest test, double wallSided) = Simulate(new Random(seed), noise: 0);

        SurveyResult byKn = Quay.WorkUp(test with { Method = WorkUpMethod.Kn }, Quay.Box);
        Assert.Equal(truth.Mass, byKn.Lightship.Mass, 1e-6);
        Assert.Equal(truth.Centre.X, byKn.Lightship.Centre.X, Millimetre / 10);
        Assert.Equal(truth.Centre.Y, byKn.Lightship.Centre.Y, Millimetre / 10);
        Assert.Equal(truth.Centre.Z, byKn.Lightship.Centre.Z, Millimetre / 2);

        // The metacentre rises as a box heels, so the classical KG is low, by less than that rise.
        Assert.InRange(truth.Centre.Z - Quay.WorkUp(test, Quay.Box).Lightship.Centre.Z, 0, wallSided);

        SurveyResult check = SurveyWorkUp.OfCheck(test.Survey, truth.Centre.Z, Quay.Box, [])!;
        Assert.Equal(truth.Centre.X, check.Lightship.Centre.X, Millimetre / 10);
        Assert.Equal(truth.Centre.Y, check.Lightship.Centre.Y, Millimetre / 10);
        Assert.Equal(truth.Centre.Z, check.Lightship.Centre.Z, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Readings_good_to_half_a_millimetre_draw_no_doubt_on_the_plot(int seed)
    {
        (Weight truth, IncliningTest test, _) = Simulate(new Random(seed), noise: 0.5);

        SurveyResult result = Quay.WorkUp(test with { Method = WorkUpMethod.Kn }, Quay.Box);

        Assert.Equal(truth.Centre.Z, result.Lightship.Centre.Z, 10 * Millimetre);
        Assert.Empty(result.Checks.Where(check => check.Requirement.Clause.Length == 0).SelectMany(check => check.Warnings));
    }

    private static (Weight Truth, IncliningTest Test, double WallSided) Simulate(Random random, double noise)
    {
        double Any(double least, double greatest) => double.Lerp(least, greatest, random.NextDouble());
        LoadItem Item(double most) => new("Item", new Weight(Any(0, most), new Position(Any(0, 40), Any(-0.5, 0.5), Any(0, 7))));

        var truth = new Weight(Any(700, 1100), new Position(Any(19.6, 20.4), Any(-0.004, 0.004), Any(1.8, 2.6)));
        (LoadItem weights, LoadItem liquid, LoadItem missing) = (Item(8), Item(15) with { Fsm = Any(0, 20) }, Item(10));
        double density = Any(1, 1.03);
        Weight ship = Weight.Sum([truth, weights.Weight, liquid.Weight, -missing.Weight]);
        double draught = ship.Mass / density / (Quay.Length * Quay.Beam);
        (double bm, double bml) = (Quay.Beam * Quay.Beam / 12 / draught, Quay.Length * Quay.Length / 12 / draught);

        // The slopes of the waterplane that put B under G.
        (double Along, double Across) Float(double moment)
        {
            (double along, double across) = (0, 0);
            for (int trial = 0; trial < 200; trial++)
            {
                double bg = ship.Centre.Z - (draught / 2) - (((bml * along * along) + (bm * across * across)) / 2);
                along = (ship.Centre.X - (Quay.Length / 2)) / (bml - bg);
                across = (ship.Centre.Y + (moment / ship.Mass)) / (bm - bg - (liquid.Fsm / ship.Mass));
            }

            return (along, across);
        }

        (double pitch, double list) = Float(0);
        double unit = ship.Mass * ((draught / 2) + bm - ship.Centre.Z) * Angle.FromDegrees(Any(1.5, 3)).Tan / 2;
        double[] moments = [.. Quay.Pattern.Select(n => n * unit)];
        double[] heels = [.. moments.Select(moment => Math.Atan(Float(moment).Across))];
        (double, double[]) Pendulum(double length) =>
            (length, [.. heels.Select(heel => (1000 * length * Math.Tan(heel - Math.Atan(list))) + Any(-noise, noise))]);

        StatedSurvey survey = Quay.Afloat(draught, -pitch * Quay.Length, list, density) with
        {
            Weights = [weights],
            Outstanding = new Alteration { Removed = [liquid], Added = [missing] },
        };
        return (truth, Quay.Test(survey, moments, Pendulum(Any(5, 7)), Pendulum(Any(5, 7))), bm * heels.Max(
            heel => Math.Pow(Math.Tan(heel), 2)));
    }
}
