using System.Text;

namespace BookletGen.Engine.Tests;

public sealed class BookletsTests : IDisposable
{
    private const string Logo = "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='20'><rect width='40' height='20'/></svg>";

    private readonly ScratchFolder barge = BargeFiles.Write();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void A_vessel_that_fails_gets_a_booklet_that_is_verified_and_does_not_comply()
    {
        barge.Edit("vessel.yaml", "mass: 230, lcg: 20, tcg: 0, vcg: 3.5", "mass: 230, lcg: 20, tcg: 0, vcg: 7.5");

        BuiltBooklet booklet = Booklets.Build(barge.Root, cancellation: Token);
        Assert.Empty(Directory.GetDirectories(barge.Root));
        booklet.WriteTo(barge["out"]);
        BookletVerification verification = Booklets.Verify(barge["out"], cancellation: Token);

        Assert.Equal(["booklet.md", "booklet.pdf", "booklet.xlsx", "results.json"], booklet.Files.Keys.Order());
        Assert.Equal((false, true, false), (booklet.Complies, verification.Verified, verification.Complies));
        Assert.Empty(verification.Faults);
        Assert.Throws<IOException>(() => booklet.WriteTo(barge["vessel.yaml"]));
    }

    [Fact]
    public void A_booklet_is_not_taken_to_comply_until_what_it_withholds_is_supplied()
    {
        barge.Write("logo.svg", Logo);
        barge.Edit("vessel.yaml", "name: Barge", "name: Barge\nstyle: {logo: logo.svg}");
        Booklets.Build(barge.Root, new BuildOptions { Withhold = ["drawings"] }, cancellation: Token).WriteTo(barge["out"]);

        BookletVerification without = Booklets.Verify(barge["out"], cancellation: Token);

        Assert.Equal((false, false), (without.Verified, without.Complies));
        Assert.StartsWith("Inputs: 'logo.svg' is withheld", without.Faults[0], StringComparison.Ordinal);
        Assert.True(Booklets.Verify(barge["out"], [barge["logo.svg"]], cancellation: Token).Complies);
    }

    [Fact]
    public void A_comparison_alerts_to_a_lost_verdict_and_makes_its_report()
    {
        using var raised = ScratchFolder.CopyOf(barge.Root);
        raised.Edit("vessel.yaml", "mass: 230, lcg: 20, tcg: 0, vcg: 3.5", "mass: 230, lcg: 20, tcg: 0, vcg: 7.5");

        BookletComparison comparison = Booklets.Compare(barge.Root, raised.Root, cancellation: Token);

        Assert.False(comparison.Same);
        Assert.Contains(comparison.Alerts, alert => alert.Kind == "verdict");
        Assert.Equal(comparison.Json, Encoding.UTF8.GetString(comparison.Report(Token)["comparison.json"]));
        Assert.True(Booklets.Compare(barge.Root, barge.Root, cancellation: Token).Same);
    }

    [Fact]
    public void Bad_input_throws_with_its_place()
    {
        barge.Edit("vessel.yaml", "mass: 230", "mass: lots");

        Message error = Assert.Single(Assert.Throws<VesselInputException>(() => Booklets.Build(barge.Root, cancellation: Token)).Errors);
        VesselInputException notPdf = Assert.Throws<VesselInputException>(() => Booklets.Verify(barge["kn.csv"], cancellation: Token));

        Assert.Equal((barge["vessel.yaml"], 10), (error.File, error.Line));
        Assert.EndsWith("is not a PDF", Assert.Single(notPdf.Errors).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cancelled_token_stops_each_method()
    {
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => Booklets.Build(barge.Root, cancellation: cancelled));
        Assert.Throws<OperationCanceledException>(() => Booklets.Compare(barge.Root, barge.Root, cancellation: cancelled));
        Assert.Throws<OperationCanceledException>(() => Booklets.Verify(barge["kn.csv"], cancellation: cancelled));
    }

    public void Dispose() => barge.Dispose();
}
