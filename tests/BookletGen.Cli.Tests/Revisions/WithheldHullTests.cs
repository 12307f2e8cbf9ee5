namespace BookletGen.Cli.Tests.Revisions;

/// <summary>A booklet that carries only the hash of its hull model.</summary>
public sealed class WithheldHullTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    [Fact]
    public void A_withheld_hull_is_found_by_its_hash_on_the_other_side_or_must_be_given()
    {
        string barge = WingBarge.Write(scratch, "a");
        byte[] booklet = Halcyon.Build(barge, "--withhold", "hull");
        string path = scratch.Write("booklet.pdf", booklet);
        string widerHull = Path.Combine(WingBarge.Write(scratch, "wide", 3.1), "hull.obj");
        string higher = WingBarge.Write(scratch, "b", vcg: 1.7);

        Assert.Contains("'hull.obj' is withheld", booklet.Verify().Out);
        Assert.Contains("differs from the 'hull.obj'", booklet.Verify("--with", widerHull).Out);
        Assert.Equal((1, 0), (booklet.Verify().Status, booklet.Verify("--with", barge).Status));
        Assert.Equal(["changed lightship/VCG"], Run.Of("diff", path, higher, "--json").Json["inputs"].Changes());
        Assert.Contains("only its results and wording are compared", Run.Of("diff", path, path).Error);
    }

    public void Dispose() => scratch.Dispose();
}
