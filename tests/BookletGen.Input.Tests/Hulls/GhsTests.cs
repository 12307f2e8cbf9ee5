using BookletGen.Stability.Geometry;
using BookletGen.Stability.Hulls;

namespace BookletGen.Input.Tests.Hulls;

public sealed class GhsTests : IDisposable
{
    /// <summary>A barge of 100 × 20 × 10 feet given by its half sections, a fin to port, a well through her, and a tank.</summary>
    internal const string Barge = """
        Barge
        P:M
        \ x is positive aft
        *
        BOX
        2
        -100,3
        0,0
        10,0
        10,10
        0,5
        0,0
        10,0,K
        10,10
        0,10
        0,0
        0,0,0
        *
        FIN
        2
        -10,4
        4,-2
        6,-2
        6,12
        4,12
        0,4
        6,12
        6,-2
        4,-2
        4,12
        **
        HULL.C
        0
        1
        0,0,0
        BOX
        **
        FIN.P
        -1
        1
        -20,0,0
        FIN
        **
        WELL.S
        1
        -1
        -60,0,0
        FIN
        ***
        HULL\The hull
        SALT WATER
        1
        1.025
        0,0,0
        3
        HULL.C
        FIN.P
        WELL.S
        ***
        TANK

        4
        0.87
        0,0,0
        1
        FIN.P
        0
        *CRT
        1,Vent
        -50,8,12
        ****
        """;

    private const double Foot = 0.3048;

    private readonly Yard yard = new();

    public void Dispose() => yard.Dispose();

    [Fact]
    public void Components_are_mirrored_reflected_shifted_and_deducted_in_feet_with_x_aft()
    {
        HullModel hull = yard.With("barge.gf", Barge).Model("file: barge.gf", lbp: 30);

        Solid under = hull.Solid.Cut(new Box(Interval.Unbounded, Interval.Unbounded, new(-9, 0)));
        Assert.Equal(20000 + 80 - 200, hull.Solid.Volume / Math.Pow(Foot, 3), 1e-4);
        Assert.Equal(25 * Foot, under.Centre.X, 1e-6);
        Assert.Equal(-5 * Foot, under.Centre.Y, 1e-6);
        Assert.Equal(19800, yard.Model("file: barge.gf, leave_out: fin.p", lbp: 30).Solid.Volume / Math.Pow(Foot, 3), 1e-4);
    }

    [Theory]
    [InlineData("****", "", 0, "the file does not end with ****, as a GHS geometry file does")]
    [InlineData("-100,3", "-100,3.5", 7, "the number of points is 3.5, but must be a whole number from 1 to 1000")]
    [InlineData("10,0,K", "10", 13, "this line should hold a point's y and z")]
    [InlineData("0,0,0\nBOX", "0,0,0\nBOW", 36, "no shape 'BOW' comes before component HULL.C")]
    [InlineData("-1\n1\n", "-1\n0.9\n", 57, "component FIN.P displaces with an effectiveness of 0.9, and only 1 and -1 are read")]
    public void A_bad_record_is_refused_at_its_line(string right, string wrong, int line, string cause)
    {
        Diagnostic error = yard.With("barge.gf", Barge.Replace(right, wrong, StringComparison.Ordinal)).Refused("file: barge.gf", lbp: 30);

        Assert.Equal((line, cause), (error.Source.Line, error.Cause));
    }

    [Theory]
    [InlineData("0,0;8,0;10,2;10,10")]
    [InlineData("-0.001,0;8,0;10,2;10,10")]
    [InlineData("0.001,0;8,0;10,2;10,10")]
    [InlineData("10,10;10,2;8,0;-0.05,0")]
    [InlineData("0.001,0;8,0;10,2;10,10;0.001,10;0.001,0")]
    public void Noise_at_the_keel_of_a_half_section_loses_none_of_the_hull(string first)
    {
        HullModel hull = yard.With("barge.gf", Chined(first)).Model("file: barge.gf", lbp: 30);

        Assert.Equal(100 * 2 * (100 - 2), hull.Solid.Volume / Math.Pow(Foot, 3), 1e-3);
        Assert.Empty(yard.Doubts);
    }

    [Fact]
    public void Half_sections_stay_whole_beside_an_outline_off_the_centreline()
    {
        Solid hull = yard.With("barge.gf", Chined("2,0;8,0;10,2;10,10;2,10;2,0")).Model("file: barge.gf", lbp: 30).Solid;
        Solid aft = hull.Cut(new Box(new(-1, 50 * Foot), Interval.Unbounded, Interval.Unbounded));

        Assert.Equal(50 * 2 * (100 - 2), aft.Volume / Math.Pow(Foot, 3), 1e-2);
    }

    [Fact]
    public void A_section_that_is_neither_a_half_nor_closed_is_refused_by_its_place() => Assert.Contains(
        "the section of HULL.C at x = -100 neither",
        yard.With("barge.gf", Chined("0.5,0;8,0;10,2;10,10")).Refused("file: barge.gf", lbp: 30).Cause,
        StringComparison.Ordinal);

    [Fact]
    public void Sections_beyond_the_count_are_not_left_off() => Assert.Contains(
        "more than the 2 sections",
        yard.With("barge.gf", Chined("0,0;8,0;10,2;10,10", count: 2)).Refused("file: barge.gf", lbp: 30).Cause,
        StringComparison.Ordinal);

    [Fact]
    public void A_real_ship_whose_first_section_is_a_point_has_her_published_size()
    {
        Solid ship = yard.WithShared("ship-100m.gf").Model("file: ship-100m.gf", lbp: 100).Solid;

        Assert.Equal(100, ship.Bounds.X.Greatest, 0.001);
        Assert.Equal(20, ship.Bounds.Y.Length, 0.001);
        Assert.Equal(0, ship.Centre.Y, 0.001);
        Assert.Empty(yard.Diagnostics);

        // Her section areas give the first when joined as frusta of cones, and the second, her quoted volume, by the trapezium rule.
        Assert.InRange(ship.Volume, 14617, 14659);
    }

    [Fact]
    public void A_real_skeg_off_the_centreline_is_mirrored_into_two()
    {
        Solid skegs = yard.WithShared("skegs.gf").Model("file: skegs.gf", lbp: 75).Solid;

        Assert.All(
            [new Interval(-9, 0), new Interval(0, 9)],
            side => Assert.Equal(1.63, skegs.Cut(new Box(Interval.Unbounded, side, Interval.Unbounded)).Volume, 0.005));
    }

    /// <summary>A barge of 100 × 20 × 10 feet with a chine of 2 feet, in three half sections from keel to deck edge.</summary>
    /// <param name="first">The points of the first section, parted by semicolons.</param>
    /// <param name="count">The number of sections that the shape claims.</param>
    private static string Chined(string first, int count = 3)
    {
        const string Usual = "0,0;8,0;10,2;10,10";
        return $"Barge;*;BOX;{count};-100,{first.Split(';').Length};{first};-50,4;{Usual};0,4;{Usual};0,0,0;".Replace(';', '\n')
            + "**;HULL.C;0;1;0,0,0;BOX;***;HULL;SALT WATER;1;1.025;0,0,0;1;HULL.C;****".Replace(';', '\n');
    }
}
