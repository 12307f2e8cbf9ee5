using BookletGen.Input.Vessels;

namespace BookletGen.Input.Tests.Audit;

/// <summary>Slips in her main file that her other data shows up.</summary>
public sealed class MainFileTests
{
    [Theory]
    [InlineData("keel, mass: 38.0", "keel, mass: 380", "error: her fixed ballast is 382.5 t")]
    [InlineData("vcg: 4.02", "vcg: 40.2", "warning: the centre of the lightship is 40.2 m above")]
    [InlineData("vcg: 4.02", "vcg: 2.02", "warning: the centre of the lightship, without its fixed ballast, is only 2.384 m")]
    [InlineData("lbp: 30.0", "lbp: 33.0", "warning: `lbp` is 33 m, but her hydrostatics measure trim over about 30")]
    [InlineData("lbp: 30.0", "lbp: 27.0", "warning: `lbp` is 27 m")]
    [InlineData("loa: 38.0", "loa: 83.0", "warning: `lbp` is only 36 % of `loa`")]
    public void A_slip_is_reported(string from, string to, string said)
    {
        using var halcyon = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
        halcyon.Edit("vessel.yaml", from, to);
        var diagnostics = new DiagnosticList();

        VesselReader.Read(halcyon.Root, diagnostics)?.Prepare(diagnostics);

        Assert.Contains(said, string.Join('\n', diagnostics), StringComparison.Ordinal);
    }
}
