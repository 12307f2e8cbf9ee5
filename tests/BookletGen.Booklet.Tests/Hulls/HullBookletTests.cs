namespace BookletGen.Booklet.Tests.Hulls;

public sealed class HullBookletTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Whimbrel_complies_with_no_warning_and_her_booklet_shows_her_model()
    {
        var booklet = new Composed(Checked.Sample("vessels/whimbrel"));

        Assert.Equal((true, ""), (booklet.Assessment.Complies, booklet.Messages));
        Assert.All(
            ["# Hull model", "with any overlap counted once", "Form at level trim", "midship section"],
            words => Assert.Contains(words, booklet.Text, StringComparison.Ordinal));
        Assert.DoesNotContain("Tables against the hull model", booklet.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Supplied_cross_curves_govern_and_the_appendix_finds_the_one_that_is_wrong()
    {
        const string Levers = "displacement,0,10,20,30\n1200,0,0.7558,1.5409,2.3935\n1230,0,0.7504,1.5260,2.4304\n";
        folder.Write("kn.csv", Levers);

        var booklet = Composed.Of(ModelledBox.Write(folder, "tables: {cross_curves: kn.csv}"));

        Assert.Equal(0.6804, booklet.Assessment.Conditions[0].Gz(30), 1e-4);
        Assert.Contains("approval tolerances in KN (1 of 8)", booklet.Messages, StringComparison.Ordinal);
        Assert.Matches(@"KN *\| *1230 t, level trim, 30° *\| *2\.430 *\| *2\.370 *\| *\**0\.060\** *\| *0\.050", booklet.Text);
    }
}
