using System.Text.Json.Nodes;

namespace BookletGen.Cli.Tests.Revisions;

/// <summary>On a box barge with a wing compartment, which is quick to work out.</summary>
public sealed class HullRevisionTests : IDisposable
{
    private const string Faces = "f 1 4 3 2\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n";

    private readonly ScratchFolder scratch = new();

    [Fact]
    public void Another_mesh_of_the_same_shape_is_no_change_and_a_wider_one_is()
    {
        string barge = Barge("a");
        string remeshed = Barge("b");
        scratch.Edit("b/hull.obj", "f 5 6 7 8\n", "f 6 7 8\nf 6 8 5\n");

        Assert.Equal(0, Run.Of("diff", barge, remeshed).Status);
        Assert.Contains("Hull › shape › volume: 360.000 m³ → 372.000 m³", Run.Of("diff", barge, Barge("c", halfBreadth: 3.1)).Out);
    }

    [Fact]
    public void A_share_of_a_damage_margin_is_what_that_change_does_alone()
    {
        string barge = Barge("a");
        JsonNode Cause(string other) => Run.Of("diff", barge, other, "--json").Json["causes"]![0]!;

        JsonNode both = Cause(Barge("both", vcg: 1.7, permeability: 0.95));

        Assert.Equal((double)Cause(Barge("kg", vcg: 1.7))["total"]!["margin"]!, (double)both["shares"]!["lightship"]!["margin"]!, 1e-4);
        Assert.Equal(
            (double)Cause(Barge("mu", permeability: 0.95))["total"]!["margin"]!, (double)both["shares"]!["other inputs"]!["margin"]!, 1e-4);
    }

    [Fact]
    public void A_withheld_hull_is_found_by_its_hash_on_the_other_side_or_must_be_given()
    {
        string barge = Barge("a");
        byte[] booklet = Halcyon.Build(barge, "--withhold", "hull");
        string path = scratch.Write("booklet.pdf", booklet);

        Assert.Contains("'hull.obj' is withheld", booklet.Verify().Out);
        Assert.Contains("differs from the 'hull.obj'", booklet.Verify("--with", Path.Combine(Barge("wide", 3.1), "hull.obj")).Out);
        Assert.Equal((1, 0), (booklet.Verify().Status, booklet.Verify("--with", barge).Status));
        Assert.Equal(["changed lightship/VCG"], Run.Of("diff", path, Barge("b", vcg: 1.7), "--json").Json["inputs"].Changes());
        Assert.Contains("only its results and wording are compared", Run.Of("diff", path, path).Error);
    }

    public void Dispose() => scratch.Dispose();

    private string Barge(string name, double halfBreadth = 3, double vcg = 1.5, double permeability = 0.85)
    {
        (int X, double Y)[] plan = [(0, -halfBreadth), (20, -halfBreadth), (20, halfBreadth), (0, halfBreadth)];
        scratch.Write(
            $"{name}/hull.obj", string.Concat(new[] { 0, 3 }.SelectMany(z => plan.Select(at => $"v {at.X} {at.Y} {z}\n"))) + Faces);
        scratch.Write($"{name}/openings.csv", "id,name,area,x,y,z\nV,Vent,0.1,10,0,4\n");
        scratch.Write($"{name}/vessel.yaml", $$"""
            format: 1
            name: Barge
            rules: [ly2-damage]
            dimensions: {lbp: 20, depth: 3}
            hull: {file: hull.obj, ranges: {displacements: [130, 150], trims: [0]} }
            tables: {openings: openings.csv}
            lightship: {mass: 138, lcg: 10, tcg: 0, vcg: {{vcg}} }
            conditions: [{name: Departure, items: [{name: Stores, mass: 2, lcg: 10, tcg: 0, vcg: 3}]}]
            compartments: [{id: W, name: Wing, x: [7, 13], y: [2, 4], permeability: {{permeability}} }]
            damage_cases: [{name: Wing, flood: [W]}]
            """);
        return scratch[name];
    }
}
