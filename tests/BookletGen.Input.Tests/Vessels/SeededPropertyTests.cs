using BookletGen.Input.Vessels;
using BookletGen.Stability.Conditions;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Models;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tests.Vessels;

/// <summary>What must hold of any loading, tried on seeded random loadings of Halcyon.</summary>
public sealed class SeededPropertyTests
{
    private static readonly VesselModel Halcyon = VesselReader.Read(Repository.File("vessels/halcyon"), [])!.Prepare([])!;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 25)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Mirroring_a_vessel_mirrors_her_heel_and_changes_nothing_else(int seed)
    {
        VesselModel vessel = Loaded(new Random(seed), offCentre: true);

        (ConditionResult one, ConditionResult other) = (Assess(vessel), Assess(Mirrored(vessel)));

        Assert.NotEqual(0, one.Heel!.Value.Degrees);
        Assert.Equal(-one.Heel.Value.Degrees, other.Heel!.Value.Degrees, 1e-7);
        Assert.All(one.Curve.Every(Angle.FromDegrees(5)), point => Assert.Equal(point.Gz, other.Curve.At(point.Heel), 1e-9));
        Assert.All(one.Findings.Zip(other.Findings), pair => Assert.Equal(pair.First.Actual!.Value, pair.Second.Actual!.Value, 1e-6));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Raising_KG_never_raises_GZ(int seed)
    {
        var random = new Random(seed);
        VesselModel vessel = Loaded(random, offCentre: true);

        (ConditionResult low, ConditionResult high) = (Assess(vessel), Assess(Raised(vessel, 0.01 + random.NextDouble())));

        Assert.All(Sides.Both, side => Assert.All(
            low.Curves[side].Every(Angle.FromDegrees(1)),
            point => Assert.True(high.Curves[side].At(point.Heel) <= point.Gz + 1e-12, $"{point.Heel}")));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Five_millimetres_under_KGmax_complies_and_five_over_does_not(int seed)
    {
        VesselModel vessel = Loaded(new Random(seed), offCentre: false);
        ConditionResult start = Assess(vessel);
        double inHand = start.KgLimit!.KgMax!.Value - start.Weights.FluidKg;

        Assert.True(Assess(Raised(vessel, inHand - 0.005)).Complies);
        Assert.False(Assess(Raised(vessel, inHand + 0.005)).Complies);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_hand_form_is_close_while_she_trims_little(int seed)
    {
        ConditionResult result = Assess(Loaded(new Random(seed), offCentre: false));

        HandCalculation hand = HandCalculation.Of(result.Configuration.Tables.Hydrostatics, result.Weights.Total)!;

        Assert.InRange(hand.Difference(result.Upright), 0, HandCalculation.Agreement);
    }

    private static ConditionResult Assess(VesselModel vessel) =>
        ConditionResult.Of(vessel, vessel.Configurations[0], vessel.Conditions[0]).Value!;

    /// <summary>Random fills and two random items; upright unless <paramref name="offCentre"/>.</summary>
    private static VesselModel Loaded(Random random, bool offCentre)
    {
        double Between(double least, double greatest) => double.Lerp(least, greatest, random.NextDouble());
        LoadItem Item() => new("Item", new Weight(Between(0.5, 4), new Position(Between(8, 20), Between(-3, 3), Between(3, 7))));

        var condition = new Condition(
            "Random", [Item(), Item()], Halcyon.Tanks.ToDictionary(tank => tank.Id, _ => Math.Round(Between(3, 100))))
        {
            FreeSurface = random.Next(2) == 0 ? FreeSurfaceMethod.Maximum : FreeSurfaceMethod.Actual,
        };
        VesselModel vessel = Halcyon with { Conditions = [condition] };
        return offCentre ? vessel : Moved(vessel, new Position(0, -Assess(vessel).Weights.Total.Centre.Y, 0));
    }

    private static VesselModel Raised(VesselModel vessel, double metres) => Moved(vessel, new Position(0, 0, metres));

    /// <summary>Moves her lightship so that the G of the whole condition moves by this much.</summary>
    private static VesselModel Moved(VesselModel vessel, Position by)
    {
        Weight light = vessel.Lightship!.Weight;
        return vessel with
        {
            Lightship = new Lightship(light with { Centre = light.Centre + (Assess(vessel).Weights.Total.Mass / light.Mass * by) }),
        };
    }

    private static VesselModel Mirrored(VesselModel vessel)
    {
        static Position Flip(Position at) => at with { Y = -at.Y };

        Opening[] openings = [.. vessel.Openings.Select(opening => opening with { Y = -opening.Y })];
        TableSet tables = vessel.Configurations[0].Tables;
        Condition condition = vessel.Conditions[0];
        return vessel with
        {
            Openings = openings,
            Configurations = [new Configuration(tables, new TabulatedBuoyancy(tables, openings))],
            Tanks =
            [
                .. vessel.Tanks.Select(t => t with
                {
                    Centre = Flip(t.Centre),
                    Calibration = [.. t.Calibration.Select(l => l with { Centre = Flip(l.Centre) })],
                }),
            ],
            Conditions =
            [
                condition with
                {
                    Items = [.. condition.Items.Select(i => i with { Weight = i.Weight with { Centre = Flip(i.Weight.Centre) } })],
                },
            ],
        };
    }
}
