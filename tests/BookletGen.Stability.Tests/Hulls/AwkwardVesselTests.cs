namespace BookletGen.Stability.Tests.Hulls;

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

        var result = Checked.Of(folder.Root);

        Assert.False(result.IsRefused, result.Messages);
        Assert.DoesNotContain("hull.obj", result.Messages, StringComparison.Ordinal);
        double amidships = (result.Condition.Upright.DraughtAft + result.Condition.Upright.DraughtForward) / 2;
        Assert.Equal(vessel.Draught, amidships, 0.05 * vessel.Draught);
    }
}
