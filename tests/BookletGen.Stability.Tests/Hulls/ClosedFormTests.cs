using BookletGen.Stability.Flotation;
using BookletGen.Stability.Geometry;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Vessels;
using MathNet.Numerics.RootFinding;

namespace BookletGen.Stability.Tests.Hulls;

public sealed class ClosedFormTests
{
    private const double Exact = 1e-6;

    private static readonly HullModel Barge = Shapes.Model(40, Shapes.Barge);

    public static TheoryData<int> EveryFifteenDegrees => [.. Enumerable.Range(-12, 25).Select(n => 15 * n)];

    [Fact]
    public void A_box_upright_has_its_textbook_hydrostatics()
    {
        Hydrostatics at = Barge.AtDraught(3, 0).Value!;

        Assert.Equal(1230, at.Displacement, Exact);
        Assert.Equal(20, at.Lcb, Exact);
        Assert.Equal(20, at.Lcf, Exact);
        Assert.Equal(1.5, at.Vcb!.Value, Exact);
        Assert.Equal(1.5 + (100.0 / 36), at.Kmt, Exact);
        Assert.Equal(1.5 + (1600.0 / 36), at.Kml!.Value, Exact);
        Assert.Equal(4.1, at.Tpc!.Value, Exact);
        Assert.Equal(1230 * (1600.0 / 36) / 4000, at.Mct, Exact);
        Assert.Equal(40, at.WaterlineLength!.Value, Exact);
    }

    [Fact]
    public void A_trimmed_box_has_the_centre_of_a_trapezium_and_comes_to_rest_there()
    {
        (double lcb, double vcb) = (20 - (40 * 2.0 / 36), 1.5 + (4.0 / 72));

        Hydrostatics held = Barge.AtDraught(3, 2).Value!;
        Hydrostatics free = Barge.Equilibrium(new Weight(1230, new Position(lcb + ((3.5 - vcb) * 2 / 40), 0, 3.5))).Value!;

        Assert.Equal(lcb, held.Lcb, Exact);
        Assert.Equal(vcb, held.Vcb!.Value, Exact);
        Assert.Equal(4, free.DraughtAft, Exact);
        Assert.Equal(2, free.DraughtForward, Exact);
    }

    [Theory]
    [MemberData(nameof(EveryFifteenDegrees))]
    public void A_half_immersed_box_has_the_wall_sided_lever_on_whichever_side_it_lies(int degrees)
    {
        var heel = Angle.FromDegrees(degrees);
        static double WallSided(double breadth, double draught, Angle angle) =>
            angle.Sin * ((breadth * breadth / (12 * draught) * (1 + (angle.Tan * angle.Tan / 2))) - (draught / 2));
        double aboutMiddle = Math.Abs(heel.Tan) < 0.6
            ? WallSided(10, 3, Angle.FromRadians(Math.Atan(heel.Tan)))
            : WallSided(6, 5, Angle.FromRadians(Math.Atan(-heel.Cos / heel.Sin)));

        FloatingPosition afloat = Barge.Body.FreeToTrim(1200, new Position(20, 0, 3), heel).Value!;

        Assert.Equal(aboutMiddle + (3 * heel.Sin), afloat.Kn, Exact);
    }

    [Fact]
    public void A_cylinder_has_its_metacentre_on_its_axis_at_every_heel()
    {
        HullModel cylinder = Shapes.Model(30, Shapes.Cylinder(30, 2, 2880));
        double segment = (4 * Math.Acos(0.5)) - Math.Sqrt(3);

        Hydrostatics at = cylinder.AtDraught(1, 0).Value!;
        CrossCurve kn = cylinder.Sweep(at.Displacement, 0, 1.5).Value!.Curve().Value!;

        Assert.Equal(1, at.Displacement / (30 * segment * Vessel.SeaWater), Exact);
        Assert.Equal(2 - (2 * Math.Pow(3, 1.5) / (3 * segment)), at.Vcb!.Value, Exact);
        Assert.Equal(Angle.FromDegrees(180), kn.End);
        Assert.All(kn.Heels, heel => Assert.All(Sides.Both, side => Assert.Equal(2 * heel.Sin, kn.At(side, heel), Exact)));
    }

    [Fact]
    public void Twin_boxes_are_wall_sided_until_one_lifts_and_then_stand_on_the_other()
    {
        HullModel twins = Shapes.Model(20, Shapes.Block(0, 20, 3, 5, 0, 4), Shapes.Block(0, 20, -5, -3, 0, 4));
        static double WallSided(double kb, double bm, Angle heel) => heel.Sin * (kb + (bm * (1 + (heel.Tan * heel.Tan / 2))));
        (Angle small, Angle flying) = (Angle.FromDegrees(8), Angle.FromDegrees(35));

        HeelSweep sweep = twins.Sweep(80 * Vessel.SeaWater, 0, 2).Value!;

        Assert.Equal(0.5 + 16 + (1.0 / 3), twins.AtDraught(1, 0).Value!.Kmt, Exact);
        Assert.Equal(WallSided(0.5, 16 + (1.0 / 3), small), sweep.KnAt(Side.Port, small).Kn, Exact);
        Assert.Equal((4 * flying.Cos) + WallSided(1, 1.0 / 6, flying), sweep.KnAt(Side.Starboard, flying).Kn, Exact);
    }

    [Fact]
    public void A_box_with_its_middle_open_to_the_sea_floats_as_a_shorter_box()
    {
        Body damaged = Barge.Body.Less(Shapes.Barge.Cut(Shapes.Box(16, 24, -9, 9, -9, 9)), 0.85);
        double draught = 1200 / (10 * (40 - (0.85 * 8)));

        FloatingPosition afloat = damaged.FreeToTrim(1200, new Position(20, 0, 3.5), Angle.Zero).Value!;

        Assert.Equal(draught, afloat.Plane.DraughtAt(0)!.Value, Exact);
        Assert.Equal((draught / 2) + (100 / (12 * draught)), afloat.KnSlope, Exact);
    }

    [Fact]
    public void Openings_and_the_deck_edge_of_a_box_immerse_where_a_line_through_its_middle_meets_them()
    {
        Opening[] openings =
        [
            new("P", "Port door") { X = 10, Y = -4, Z = 7 },
            new("C", "Centreline hatch") { X = 10, Y = 0, Z = 6.5 },
            new("W", "Under water") { X = 10, Y = 5, Z = 2 },
            new("U", "Of unknown height") { X = 10, Y = 5 },
        ];

        HeelingData heeling = new HullBuoyancy(Barge, openings).Heel(Barge.AtDraught(3, 0).Value!, 3).Value!;

        Assert.Equal(
            [
                ("P", Side.Starboard, 135), ("P", Side.Port, 45), ("C", Side.Starboard, 90), ("C", Side.Port, 90),
                ("W", Side.Starboard, 0), ("W", Side.Port, 0), ("U", Side.Starboard, null), ("U", Side.Port, null),
            ],
            heeling.Immersions.Select(i => (i.Opening.Id, i.Side, i.Angle is { } angle ? Math.Round(angle.Degrees, 3) : (double?)null)));
        Assert.All(heeling.DeckEdge!.Both, angle => Assert.Equal(Math.Atan(0.6), angle.Radians, 1e-5));
    }

    [Fact]
    public void The_liquid_in_a_box_tank_shifts_by_the_wall_sided_formula()
    {
        var tank = new TankSpace(Shapes.Barge.Cut(Shapes.Box(10, 15, 1, 9, 0, 4)));
        var heel = Angle.FromDegrees(-20);

        Position centre = tank.LiquidCentre(40, heel);

        Assert.Equal(3 + (16.0 / 24 * heel.Tan), centre.Y, Exact);
        Assert.Equal(1 + (16.0 / 48 * heel.Tan * heel.Tan), centre.Z, Exact);
        Assert.Equal(5 * 64.0 / 12, tank.GreatestInertia(), Exact);
        Assert.All(tank.Levels(), level => Assert.Equal(20 * level.Sounding, level.Volume, Exact));
        Assert.Equal(4, tank.Levels()[^1].Sounding, Exact);
    }

    [Fact]
    public void A_wedge_has_the_form_coefficients_of_a_wedge()
    {
        static Position Pinched(Position p) => p with { Y = p.Y * p.Z / 6, Z = p.Z - 1 };
        var wedge = new Solid([.. Shapes.Barge.Faces.Select(face => new Triangle(Pinched(face.A), Pinched(face.B), Pinched(face.C)))]);

        HullForm form = Assert.Single(HullForm.Of(Shapes.Model(40, wedge), [2, 9]));

        Assert.Equal(
            [40, 5, 0.5, 1, 0.5, 1],
            new[] { form.Length, form.Breadth, form.Block, form.Prismatic, form.Midship, form.Waterplane }
                .Select(v => Math.Round(v!.Value, 6)));
    }

    [Fact]
    public void The_greatest_free_surface_of_a_round_tank_is_across_its_axis()
    {
        var tank = new TankSpace(Shapes.Cylinder(3, 1, 2000).Cut(Shapes.Box(0, 3, -9, 9, -1, 1.73)));

        Assert.Equal(3 * 8.0 / 12, tank.GreatestInertia(), 1e-5);
    }

    [Fact]
    public void A_box_with_a_flooded_wing_lists_as_the_wall_sided_formula_says()
    {
        Body damaged = Barge.Body.Less(Shapes.Barge.Cut(Shapes.Box(-1, 41, 4, 9, -9, 9)), 1);
        (double draught, double bm) = (1200.0 / 360, 81 / (12 * 1200.0 / 360));
        double tangent = Brent.FindRoot(t => (t * ((draught / 2) + bm - 2 + (bm * t * t / 2))) - 0.5, 0, 0.5, 1e-12);

        FloatingPosition afloat = damaged.FreeToTrim(1200, new Position(20, 0, 2), Angle.FromRadians(Math.Atan(tangent))).Value!;

        Assert.Equal(0, (afloat.Buoyancy - new Position(20, 0, 2)).Dot(afloat.Plane.Across), Exact);
    }
}
