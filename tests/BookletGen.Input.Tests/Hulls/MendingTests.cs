using BookletGen.Stability.Geometry;
using BookletGen.Stability.Hulls;

namespace BookletGen.Input.Tests.Hulls;

public sealed class MendingTests : IDisposable
{
    private readonly Yard yard = new();

    public void Dispose() => yard.Dispose();

    [Fact]
    public void A_sound_box_is_taken_as_it_is_and_has_the_BM_of_its_waterplane()
    {
        HullModel box = Read(Yard.Barge);

        Assert.Empty(yard.Diagnostics);
        Assert.Equal(2.7778, box.AtDraught(3, 0).Value!.Kmt - 1.5, 4);
    }

    [Theory]
    [InlineData(1, "1 reversed face turned")]
    [InlineData(7, "7 reversed faces turned")]
    [InlineData(12, "12 reversed faces turned")]
    public void Reversed_faces_are_turned_and_told(int count, string told)
    {
        HullModel box = Read([.. Yard.Barge.Select((face, n) => n < count ? face.Reversed : face)]);

        Assert.Equal(1200, box.AtDraught(3, 0).Value!.Displacement / 1.025, 1e-6);
        Assert.Equal($"the model was mended: {told}", Assert.Single(yard.Diagnostics).Cause);
        Assert.Empty(yard.Doubts);
    }

    [Fact]
    public void A_body_that_is_drawn_from_both_sides_does_not_vanish()
    {
        IReadOnlyList<Triangle> house = Yard.Block(10, 20, -3, 3, 6, 8);

        HullModel hull = Read([.. Yard.Barge, .. house, .. house.Select(face => face.Reversed)]);

        Assert.Equal(2400 + 120, hull.Solid.Volume, 1e-6);
    }

    [Fact]
    public void An_open_sheet_that_is_drawn_from_both_sides_is_dropped_with_a_doubt()
    {
        Triangle[] open = [.. Yard.Block(10, 20, -3, 3, 6, 8).Skip(2)];

        HullModel hull = Read([.. Yard.Barge, .. open, .. open.Select(face => face.Reversed)]);

        Assert.Equal(2400, hull.Solid.Volume, 1e-6);
        Assert.Contains("20 stray faces dropped", Assert.Single(yard.Doubts), StringComparison.Ordinal);
    }

    [Fact]
    public void Corners_that_miss_by_a_hair_are_welded()
    {
        var random = new Random(8);
        Position Jog(Position p) => p + (5e-5 * new Position(random.NextDouble(), random.NextDouble(), random.NextDouble()));

        HullModel box = Read([.. Yard.Barge.Select(face => new Triangle(Jog(face.A), Jog(face.B), Jog(face.C)))]);

        Assert.Equal(2400, box.Solid.Volume, 0.05);
        Assert.Contains("28 loose vertices welded", Assert.Single(yard.Diagnostics).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Faces_that_are_listed_twice_count_once()
    {
        Assert.Equal(2400, Read([.. Yard.Barge, .. Yard.Barge]).Solid.Volume, 1e-6);
        Assert.Equal("the model was mended: 12 repeated faces dropped", Assert.Single(yard.Diagnostics).Cause);
    }

    [Fact]
    public void Panels_that_are_divided_differently_along_their_seams_are_zipped_up()
    {
        static IEnumerable<Triangle> Quartered(Triangle f) => (0.5 * (f.A + f.B), 0.5 * (f.B + f.C), 0.5 * (f.C + f.A)) is var (ab, bc, ca)
            ? [new(f.A, ab, ca), new(ab, f.B, bc), new(ca, bc, f.C), new(ab, bc, ca)]
            : [];

        HullModel box = Read([.. Yard.Barge.SelectMany((face, n) => n % 3 == 0 ? Quartered(face) : [face])]);

        Assert.Equal(2400, box.Solid.Volume, 1e-6);
        Assert.Equal(1230, box.AtDraught(3, 0).Value!.Displacement, 1e-6);
    }

    [Fact]
    public void A_tiny_hole_is_patched_and_its_place_is_told()
    {
        (Position a, Position b, Position c) = Yard.Barge[^1];
        Position near = (0.4995 * (a + b)) + (0.001 * c);

        HullModel box = Read([.. Yard.Barge.SkipLast(1), new(b, c, near), new(c, a, near)]);

        Assert.Equal(2400, box.Solid.Volume, 1e-6);
        Assert.Contains(
            "1 small hole patched (0.2 m², chiefly at x 0 to 40, y -5 to 5, z 0 in", Assert.Single(yard.Doubts), StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_deck_is_refused_with_its_place()
    {
        yard.With("hull.stl", MeshFiles.TextStl(Yard.Barge.Where(face => face.Bounds.Z.Least < 6)));

        Diagnostic error = yard.Refused("file: hull.stl");

        Assert.Equal("hull.stl", error.Source.File);
        Assert.Equal("the model leaks: a hole of 400 m² with 4 edges lies at x 0 to 40, y -5 to 5, z 6 in the file", error.Cause);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Half_a_hull_is_mirrored_whether_or_not_it_is_closed_on_the_centreplane(bool closed)
    {
        yard.With("half.stl", MeshFiles.TextStl(Yard.Block(0, 40, 0, 5, 0, 6).Where(face => closed || face.Bounds.Y.Greatest > 0)));

        Assert.Equal(2400, yard.Model("file: half.stl, mirror: yes").Solid.Volume, 1e-6);
        Assert.Empty(yard.Diagnostics);
        yard.Read($"file: half.stl, {Yard.FewRanges}");
        Assert.Contains("`mirror: yes`", Assert.Single(yard.Diagnostics).Remedy, StringComparison.Ordinal);
    }

    [Fact]
    public void A_keel_half_inside_the_hull_in_the_same_file_adds_only_its_outer_half()
    {
        HullModel box = Read([.. Yard.Barge, .. Yard.Block(18, 22, -0.5, 0.5, -1, 1)]);

        Assert.Equal(1204, box.AtDraught(3, 0).Value!.Displacement / 1.025, 1e-6);
    }

    [Fact]
    public void The_inner_skin_of_a_hull_modelled_with_thickness_takes_nothing_from_her() =>
        Assert.Equal(2400, Read([.. Yard.Barge, .. Yard.Block(1, 39, -4, 4, 1, 5).Select(face => face.Reversed)]).Solid.Volume, 1e-6);

    [Fact]
    public void One_skin_that_passes_through_itself_is_refused_with_the_place()
    {
        static Position Drop(Position p) => p is { X: 40, Z: 6 } ? p with { Z = -2 } : p;
        yard.With("hull.stl", MeshFiles.TextStl(Yard.Barge.Select(face => new Triangle(Drop(face.A), Drop(face.B), Drop(face.C)))));

        Assert.Matches(@"passes through itself, 3\d.\d+ m forward of AP", yard.Refused("file: hull.stl").Cause);
    }

    [Fact]
    public void A_real_leaky_model_is_mended_and_that_is_said()
    {
        HullModel hull = yard.WithShared("leaky.stl").Model("file: leaky.stl", lbp: 50);

        Assert.Equal(1267, hull.Solid.Volume, 1.0);
        Assert.Contains(yard.Diagnostics, said => said.Cause.StartsWith("the model was mended", StringComparison.Ordinal));
    }

    private HullModel Read(IReadOnlyList<Triangle> faces) => yard.With("hull.stl", MeshFiles.TextStl(faces)).Model("file: hull.stl");
}
