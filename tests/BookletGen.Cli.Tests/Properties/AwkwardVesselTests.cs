namespace BookletGen.Cli.Tests.Properties;

/// <summary>The properties prove little unless the vessels that they are tried on are sound and float as they were drawn.</summary>
public sealed class AwkwardVesselTests
{
    public static TheoryData<int> Seeds => [.. AwkwardVessel.Seeds];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Her_hull_needs_no_mending_and_floats_near_her_draught(int seed)
    {
        AwkwardVessel vessel = AwkwardVessel.Of(seed) with { Tanks = [] };
        using ScratchFolder folder = vessel.Write();

        var run = Run.Of("check", folder.Root, "--json");

        Assert.True(run.Status < 2, run.Error);
        Assert.DoesNotContain("hull.obj", run.Error, StringComparison.Ordinal);
        double amidships = ((double)run.Json["conditions"]![0]!["draught_aft"]! + (double)run.Json["conditions"]![0]!["draught_fwd"]!) / 2;
        Assert.Equal(vessel.Draught, amidships, 0.05 * vessel.Draught);
    }
}
