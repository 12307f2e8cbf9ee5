using BookletGen.Stability.Findings;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Models;
using BookletGen.Stability.Rules.HighSpeed;
using BookletGen.Stability.Tests.Hulls;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.HighSpeed;

/// <summary>The worked examples HSC-1 to HSC-3, and the chapter's other plain formulas.</summary>
public sealed class ExtentTests
{
    [Theory]
    [InlineData(27, 18, 2.250, 0.600, 0.360, 9.90, 3.42, 0.120, 0.300, 0.060)]
    [InlineData(125, 30, 3.750, 1.000, 0.600, 16.50, 7.50, 0.200, 0.500, 0.100)]
    [InlineData(1000, 70, 5.250, 2.000, 1.200, 38.50, 24.50, 0.400, 1.000, 0.200)]
    [InlineData(2197, 95, 5.925, 2.600, 1.560, 52.25, 33.25, 0.500, 1.300, 0.260)]
    [InlineData(50000, 200, 11.000, 7.368, 4.421, 110.00, 70.00, 0.500, 3.684, 0.737)]
    public void The_extents_follow_her_volume_and_length(double volume, double length, params double[] expected)
    {
        var extents = new DamageExtents(volume, length);
        double[] found =
        [
            extents.SideLength, extents.SidePenetration, (extents with { SideStructure = 10 }).HullPenetration, extents.ForwardRakingLength,
            extents.RakingLength, extents.RakingPenetration, extents.RakingGirth, extents.BottomPenetration,
        ];
        Assert.All(expected.Zip(found), pair => Assert.Equal(pair.First, pair.Second, 0.001));
        Assert.All([extents.SternLength, extents.BottomGirth, extents.HullPenetration], size => Assert.Equal(expected[1], size, 0.001));
    }

    [Fact]
    public void The_code_applies_from_a_speed_that_grows_with_her_volume()
    {
        var upright = new Hydrostatics { Draught = 1, Trim = 0, Displacement = 128, Lcb = 15, Lcf = 15, Kmt = 5, Mct = 1 };
        Assert.Equal(8.275, new DesignWaterline(upright, 125, 30).HighSpeed, 0.001);
    }

    [Theory]
    [InlineData(12, 1.0, 30, 1.1200)]
    [InlineData(25, 1.5, 40, 2.0500)]
    [InlineData(30, 0.7, 30, 1.3020)]
    [InlineData(24, 1.2, 25, 1.3125)]
    public void Freeing_ports_follow_the_length_and_height_of_the_bulwark(double length, double height, double craft, double area) =>
        Assert.Equal(area, new Well("Well", 0) { Length = length, BulwarkHeight = height }.RequiredArea(craft), 0.0001);

    [Fact]
    public void A_superstructure_open_aft_needs_ports_by_her_breadth() =>
        Assert.Equal(2.7, new Well("Aft", 0) { OpenAftBreadth = 9 }.RequiredArea(30), 1e-12);

    [Fact]
    public void The_bow_area_follows_her_speed_and_structure_down_to_its_floor()
    {
        Assert.Equal(11.491, DamageExtents.BowAreaOf(270, 16, HullMaterial.Aluminium, Framing.Longitudinal), 0.001);
        Assert.Equal(20.199, DamageExtents.BowAreaOf(270, 18, HullMaterial.Frp, Framing.Transverse), 0.001);
        Assert.Equal(10.800, DamageExtents.BowAreaOf(270, 12, HullMaterial.HighTensileSteel, Framing.Longitudinal), 0.001);
    }

    [Theory]
    [InlineData(0.05, 2.0)]
    [InlineData(0.5, 5.25)]
    public void Bow_damage_ends_with_its_area_or_with_the_length_of_side_damage(double share, double length) =>
        Assert.Equal(length, new DamageExtents(1000, 40).WithBow(Shapes.Barge, null, plan => share * plan).BowLength, 0.001);

    [Theory]
    [InlineData(3.0, 25, new[] { 7, 8 })]
    [InlineData(3.0, 25.1, new[] { 8 })]
    [InlineData(3.1, 25, new[] { 7 })]
    [InlineData(3.1, 25.1, new[] { 7, 8 })]
    public void The_table_of_annexes_is_entered_by_gm_and_the_angle_of_greatest_lever(double gm, double peak, int[] offered) =>
        Assert.Equal(offered, AnnexChoice.Table(gm, Angle.FromDegrees(peak)));

    [Fact]
    public void Passengers_fill_the_low_side_of_the_assembly_deck_before_any_other()
    {
        PassengerDeck main = new("Main", 4, [new(10, 3, 0.5), new(10, -3, 0.5)], [new(5, new(-2, 2))]) { HasAssemblyStation = true };
        PassengerDeck upper = new("Upper", 6.5, [new(8, 3.5, 0.5), new(8, 1, 0.5)], []);

        // 10 sit at 3 m and 40 stand on 10 m² about 1 m out; the last 10 go above, 8 at 3.5 m and 2 at 1 m.
        var crowd = Crowd.Of([main, upper], 60, Side.Starboard, usualVcg: 4.8);
        Assert.Equal(0.075 * (30 + 40 + 28 + 2), crowd.Moment, 1e-9);
        Assert.Equal(0.075 * ((40 * (5 - 4.8)) + (10 * (7.3 - 4.8))), crowd.Rise, 1e-9);
        Assert.Equal([(10, 40), (10, 0)], crowd.Decks.Select(deck => (deck.Seated, deck.Standing)));

        // To port the upper deck has no low side, so the last 10 stand on the first half metre beyond the centreline.
        Assert.Equal(0.075 * (30 + 40 - 2.5), Crowd.Of([main, upper], 60, Side.Port, null).Moment, 1e-9);
    }

    [Fact]
    public void Every_requirement_of_the_code_decides_some_clause_of_the_table_of_compliance() => Assert.All(
        HighSpeedCode.Rules.Requirements.Where(requirement => requirement.Clause != Requirement.OwnCheck),
        requirement => Assert.Contains(
            Clause.All, clause => clause.Among([new(HighSpeedCode.Id, requirement, null, null, default)]).Any()));
}
