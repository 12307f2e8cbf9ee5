using BookletGen.Stability.Conditions;
using BookletGen.Stability.Findings;

namespace BookletGen.Stability.Tests.Tables;

/// <summary>What supplied tables, sound and otherwise, do to the results.</summary>
public sealed class SuppliedTablesTests : IDisposable
{
    private readonly ScratchFolder folder = WallSidedBox.Write();

    [Fact]
    public void Cross_curves_from_minus_thirty_degrees_leave_gm_and_gz_as_they_are()
    {
        folder.Write("kn.csv", WallSidedBox.CrossCurves(-30, -20, -10, 0, 10, 20, 30));

        ConditionResult condition = Condition();

        Assert.Equal(0.7778, condition.FluidGm, 1e-4);
        Assert.Equal(0.1426, condition.Gz(10), 1e-4);
    }

    [Fact]
    public void A_column_headed_kn_sin_phi_is_kn()
    {
        folder.Write("kn.csv", "Displacement,Heel,KN sin(phi)\n1230,10,0.7504\n1230,20,1.526\n1230,30,2.3704\n");

        Assert.Equal(0.6204, Condition().Gz(30), 1e-4);
    }

    [Fact]
    public void An_opening_with_only_its_position_gets_an_estimate_that_is_marked_as_one()
    {
        folder.Write("openings.csv", "id,name,area,x,y,z\nV,Vent,1,20,5,5\n");
        folder.Edit("vessel.yaml", "kn.csv}", "kn.csv, openings: openings.csv}");

        ConditionResult condition = Condition();

        Assert.Equal(double.RadiansToDegrees(Math.Atan(2.0 / 5)), condition.Figures.FirstFlooding!.First.Degrees, 0.1);
        Assert.True(condition.Figures.FirstFlooding.FirstOpening!.IsEstimate);
    }

    [Theory]
    [InlineData(6.3, Status.Pass)]
    [InlineData(5.85, Status.NotAssessed)]
    [InlineData(5.2, Status.Fail)]
    internal void A_criterion_that_an_estimate_could_decide_either_way_is_not_assessed(double height, Status status)
    {
        using var halcyon = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
        halcyon.Edit("vessel.yaml", "  immersion_angles: immersion-angles.csv\n", "");
        halcyon.Edit("openings.csv", "20,-2.95,6.3", $"20,-2.95,{height}");

        Finding finding = Checked.Of(halcyon.Root).Condition.Findings.Single(each => each.Required == 40);

        Assert.Equal(status, finding.Status);
    }

    public void Dispose() => folder.Dispose();

    private ConditionResult Condition() => Checked.Of(folder.Root).Condition;
}
