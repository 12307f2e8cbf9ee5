using BookletGen.Stability.Geometry;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Hulls;

public sealed class SolidTests
{
    private static readonly Solid Yacht = Shapes.Yacht(16, 24);

    [Fact]
    public void The_cells_of_any_grid_add_up_to_the_hull_under_any_waterplane()
    {
        double[][] cuts = [[-1, 7.5, 21.3, 50], [-9, -1.7, 0, 9], [-1, 1.9, 4.4, 9]];
        var plane = new Waterplane(Angle.FromDegrees(37), Angle.FromDegrees(2), 2.5);

        Solid[] cells =
        [
            .. from x in cuts[0].Zip(cuts[0][1..])
               from y in cuts[1].Zip(cuts[1][1..])
               from z in cuts[2].Zip(cuts[2][1..])
               select Yacht.Cut(Shapes.Box(x.First, x.Second, y.First, y.Second, z.First, z.Second)),
        ];

        ImmersedIntegrals sum = cells.Aggregate(default(ImmersedIntegrals), (all, cell) => all.Plus(1, cell.Below(plane)));
        Assert.All(cells, cell => Assert.True(SolidChecks.IsClosed(cell)));
        Assert.Equal(Yacht.Below(plane).Volume, sum.Volume, 1e-8);
        Assert.Equal(0, (Yacht.Below(plane).Moment - sum.Moment).Length(), 1e-7);
        Assert.Equal(Yacht.Below(plane).Surface.TransverseInertia, sum.Surface.TransverseInertia, 1e-6);
    }

    [Fact]
    public void A_cut_has_the_bounds_of_what_is_left_even_of_a_hollow_section()
    {
        Solid keeled = Solid.Union([Shapes.Barge, Shapes.Block(10, 30, -0.5, 0.5, -3, 0)]);

        Assert.Equal(Shapes.Box(12, 20, 1, 5, 0, 2), keeled.Cut(Shapes.Box(12, 20, 1, 9, -9, 2)).Bounds);
        Assert.Empty(keeled.Cut(Shapes.Box(12, 20, 1, 9, -9, -1)).Faces);
        Assert.Equal(0, keeled.Cut(Shapes.Box(0, 20, -9, 9, 0, 9)).Cut(Shapes.Box(20, 40, -9, 9, 0, 9)).Volume);
    }

    [Theory]
    [InlineData(18, 22, -0.5, 0.5, -1, 1, 2404)]
    [InlineData(18, 22, -0.5, 0.5, -2, 0, 2408)]
    [InlineData(18, 22, -0.5, 0.5, 1, 3, 2400)]
    [InlineData(0, 40, -5, 5, 0, 6, 2400)]
    [InlineData(30, 50, -5, 5, 0, 6, 3000)]
    [InlineData(0, 10, -5, 5, 6, 8, 2600)]
    [InlineData(-1, 41, -6, 6, -1, 7, 4032)]
    public void Bodies_that_touch_overlap_or_coincide_are_counted_once(
        double x0, double x1, double y0, double y1, double z0, double z1, double volume)
    {
        Solid other = Shapes.Block(x0, x1, y0, y1, z0, z1);

        Assert.All([Solid.Union([Shapes.Barge, other]), Solid.Union([other, Shapes.Barge])], union =>
        {
            Assert.Equal(volume, union.Volume, 1e-6);
            Assert.True(SolidChecks.IsClosed(union));
            Assert.Null(SolidChecks.Tangle(union));
        });
        Assert.Equal(volume - other.Volume, Shapes.Barge.Less(other).Volume, 1e-6);
    }

    [Fact]
    public void The_union_of_a_curved_hull_and_a_box_is_both_less_the_hull_cut_to_that_box()
    {
        Box box = Shapes.Box(12.3, 19.1, -0.4, 3.9, -1, 2.2);
        var plane = new Waterplane(Angle.FromDegrees(-28), Angle.FromDegrees(1), 1.6);
        ImmersedIntegrals expected = Yacht.Below(plane).Plus(1, Solid.Of(box).Below(plane)).Plus(-1, Yacht.Cut(box).Below(plane));

        ImmersedIntegrals union = Solid.Union([Yacht, Solid.Of(box)]).Below(plane);

        Assert.Equal(expected.Volume, union.Volume, 1e-6);
        Assert.Equal(expected.Surface.Area, union.Surface.Area, 1e-6);
        Assert.Equal(0, (expected.Centre - union.Centre).Length(), 1e-6);
    }

    [Fact]
    public void Two_crossed_cylinders_share_a_Steinmetz_solid()
    {
        Solid along = Shapes.Cylinder(6, 1, 120).Moved(new Position(-3, 0, 0));
        static Position Turn(Position p) => new(-p.Y, p.X, p.Z);
        var across = new Solid([.. along.Faces.Select(face => new Triangle(Turn(face.A), Turn(face.B), Turn(face.C)))]);

        Assert.Equal((12 * Math.PI) - (16.0 / 3), Solid.Union([along, across]).Volume, 1e-5);
    }

    [Fact]
    public void A_surface_that_passes_through_itself_is_found_out()
    {
        var both = new Solid([.. Shapes.Barge.Faces, .. Shapes.Block(18, 22, -0.5, 0.5, -1, 1).Faces]);

        Position at = SolidChecks.Tangle(both)!.Value;

        Assert.True(Shapes.Box(18, 22, -0.5, 0.5, 0, 1).Meets(new Triangle(at, at, at).Bounds));
    }

    [Fact]
    public void Profile_plan_and_section_are_single_outlines_of_the_right_area()
    {
        Solid vessel = Solid.Union([Shapes.Barge, Shapes.Block(18, 22, -0.5, 0.5, -2, 1), Shapes.Block(10, 25, -3, 3, 6, 8)]);
        static double Area(IReadOnlyList<Position[]> outlines, int u, int v) =>
            Math.Abs(Outline.Measure([.. Assert.Single(outlines).Select(p => new ProfilePoint(p.Along(u), p.Along(v)))]).SignedArea);

        Assert.Equal(240 + 8 + 30, Area(Outlines.Profile(vessel), 0, 2), 0.01);
        Assert.Equal(400, Area(Outlines.Plan(vessel), 0, 1), 0.01);
        Assert.Equal(60 + 2 + 12, Area(Outlines.Section(vessel, 20), 1, 2), 0.01);
    }

    [Fact]
    public void The_deck_edge_is_that_of_the_hull_and_not_of_her_deckhouse_bulb_or_bathing_platform()
    {
        HullModel model = Shapes.Model(
            40, Shapes.Barge, Shapes.Block(10, 25, -3, 3, 6, 9), Shapes.Block(38, 43, -1, 1, 0, 2), Shapes.Block(-2, 0, -5, 5, 0, 3.2));

        Assert.All(model.DeckEdge.Port, point => Assert.Equal((-5, 6), (point.Y, point.Z)));
        Assert.InRange(model.DeckEdge.Starboard.Count, 50, 61);
        Assert.True(model.IsSymmetric);
        Assert.False(Shapes.Model(40, Shapes.Barge, Shapes.Block(10, 11, 1, 2, 6, 6.1)).IsSymmetric);
    }
}
