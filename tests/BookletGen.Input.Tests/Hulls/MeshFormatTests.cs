using System.Text;
using BookletGen.Stability.Geometry;
using BookletGen.Stability.Hulls;

namespace BookletGen.Input.Tests.Hulls;

public sealed class MeshFormatTests : IDisposable
{
    private static readonly IReadOnlyList<Triangle> Keel = Yard.Block(18, 22, -0.5, 0.5, -1, 1);

    private readonly Yard yard = new();

    public void Dispose() => yard.Dispose();

    [Fact]
    public void Binary_STL_is_known_by_its_length_even_if_it_begins_with_solid() =>
        Assert.Equal(2400, yard.With("HULL.STL", MeshFiles.BinaryStl(Yard.Barge)).Model("file: HULL.STL").Solid.Volume, 1e-9);

    [Fact]
    public void Text_STL_is_read_in_capitals_in_UTF16_with_any_line_end_and_with_decimal_commas()
    {
        string text = MeshFiles.TextStl(Yard.Block(0, 40.5, -5, 5, 0, 6));
        byte[][] forms =
        [
            Encoding.ASCII.GetBytes(text.ToUpperInvariant().Replace("\n", "\r\n", StringComparison.Ordinal)),
            Encoding.ASCII.GetBytes(text.Replace('\n', '\r').Replace(' ', '\t').Replace('.', ',')),
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.Replace("40.5", "+4.05E+01", StringComparison.Ordinal))],
        ];

        Assert.All(forms, form => Assert.Equal(2430, yard.With("hull.stl", form).Model("file: hull.stl").Solid.Volume, 1e-9));
    }

    [Fact]
    public void A_binary_STL_that_was_cut_short_says_how_much_is_missing() => Assert.EndsWith(
        "promises 12 triangles but holds 9", yard.With("hull.stl", MeshFiles.BinaryStl(Yard.Barge)[..550]).Refused("file: hull.stl").Cause);

    [Theory]
    [InlineData("hull.stl", "solid\nfacet\nouter loop\nvertex 0 0 nan\n", 4, "a vertex needs three numbers")]
    [InlineData("hull.stl", "solid\nfacet\nouter loop\nvertex 0 0 0\nendloop\n", 5, "this facet has 1 vertices, not 3")]
    [InlineData("hull.obj", "v 0 0 0\nv 1 0 0\nf 1 2 3\n", 3, "this face uses vertex 3, but 2 are listed before it")]
    [InlineData("hull.obj", "v 0 0 0\nsurf 0 1 0 1 1\n", 2, "the file holds free-form surfaces, which are not read")]
    [InlineData("hull.obj", "", 0, "the model encloses nothing")]
    [InlineData("hull.igs", "", 0, "this kind of file is not read as a hull model")]
    public void A_bad_file_is_refused_at_its_line(string name, string text, int line, string cause)
    {
        Diagnostic error = yard.With(name, text).Refused($"file: {name}");

        Assert.Equal((new Source(name, line), cause), (error.Source, error.Cause));
    }

    [Fact]
    public void OBJ_faces_may_be_concave_polygons_with_textures_and_run_on_lines()
    {
        const string Stepped = """
            # A hull with a raised quarterdeck, whose sides are L-shaped.
            mtllib hull.mtl
            v 40 5 4
            v 10 5 4
            v 10 5 6
            v 0 5 6
            v 0 5 0
            v 40 5 0
            v 40 -5 4 1.0
            v 10 -5 4
            v 10 -5 6
            v 0 -5 6
            v 0 -5 0
            v 40 -5 0
            vn 0 0 1
            g sides
            f 6/1/1 5/1/1 4/1/1 \
              3/1/1 2/1/1 1/1/1
            f 7//1 8//1 9//1 10//1 11//1 12//1
            g rest
            f 1 2 8 7 # the main deck
            f 2 3 9 8
            f 3 4 10 9
            f 4 5 11 10
            f 5 6 12 11
            f 6 1 7 12
            """;

        HullModel hull = yard.With("hull.obj", Stepped).Model("file: hull.obj");

        Assert.Equal(1800, hull.Solid.Volume, 1e-9);
        Assert.Equal((2 * 180) + (10 * 92), hull.Solid.Faces.Sum(face => face.Area), 1e-9);
        Assert.Empty(yard.Diagnostics);
    }

    [Fact]
    public void A_named_body_can_be_left_out_or_moved_and_an_open_one_does_no_harm_when_left_out()
    {
        yard.With("boat.obj", MeshFiles.Obj(Yard.Barge, "Hull") + MeshFiles.Obj(Keel, "Keel") + MeshFiles.Obj(Yard.Barge.Take(1), "Sail"));

        Assert.Equal(2404, yard.Model("file: boat.obj, leave_out: sail").Solid.Volume, 1e-6);
        Assert.Equal(2400, yard.Model("file: boat.obj, leave_out: [Sail, Keel]").Solid.Volume, 1e-6);
        Assert.Equal(2402, yard.Model("file: boat.obj, leave_out: Sail, move: {keel: [0, 0, 0.5]}").Solid.Volume, 1e-6);
        Assert.Contains("Keel", yard.Refused("file: boat.obj, leave_out: [Sail, Keal]").Remedy, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_body_has_its_own_units_and_offset_and_may_be_a_hollow()
    {
        yard.With("hull.stl", MeshFiles.TextStl(Yard.Barge)).With("keel.stl", MeshFiles.TextStl(Yard.Block(0, 4000, -500, 500, 0, 2000)))
            .With("tunnel.stl", MeshFiles.TextStl(Yard.Block(35, 36, -9, 9, 1, 2)));

        HullModel hull = yard.Model(
            "file: hull.stl, bodies: [{name: Fin, file: keel.stl, units: mm, offset: [18, 0, -1]}, {file: tunnel.stl, deduct: yes}]");

        Assert.Equal(2400 + 4 - 10, hull.Solid.Volume, 1e-6);
        Assert.Equal(["hull", "Fin"], hull.Parts.Select(part => part.Name));
    }

    [Fact]
    public void The_vessel_s_axes_apply_to_her_model()
    {
        yard.With("hull.stl", MeshFiles.TextStl([.. Yard.Block(-20, 20, -5, 5, 0, 6), .. Yard.Block(10, 20, 1, 5, 7, 8)], "both"));

        HullModel hull = yard.Model("file: hull.stl", more: "axes: {x_origin: midships, x_positive: aft, y_positive: port}");

        Assert.Equal(new Box(new(0, 10), new(-5, -1), new(7, 8)), hull.Solid.Cut(VectorAlgebra.Everywhere with { Z = new(6.5, 9) }).Bounds);
        Assert.Empty(yard.Diagnostics);
    }

    [Fact]
    public void A_model_whose_origin_is_elsewhere_is_doubted()
    {
        yard.With("hull.stl", MeshFiles.TextStl(Yard.Block(-20, 20, -5, 5, 0, 6))).Model("file: hull.stl");

        Assert.Equal("the hull model runs from -20 to 20 m forward of AP, and so misses a perpendicular", Assert.Single(yard.Doubts));
    }

    [Fact]
    public void A_real_catamaran_in_millimetres_needs_its_units_and_is_then_the_sum_of_her_hulls()
    {
        const string Files = "file: [catamaran-port-mm.stl, catamaran-starboard-mm.stl]";
        yard.WithShared("catamaran-port-mm.stl").WithShared("catamaran-starboard-mm.stl");

        Assert.Equal("if the model is in mm, add `units: mm`", yard.Refused(Files, lbp: 15).Remedy);
        HullModel cat = yard.Model($"{Files}, units: mm", lbp: 15);

        Assert.All(cat.Parts, hull => Assert.Equal(9.274, hull.Solid.Volume, 0.0005));
        Assert.Equal(2 * 9.274, cat.Solid.Volume, 0.001);
    }
}
