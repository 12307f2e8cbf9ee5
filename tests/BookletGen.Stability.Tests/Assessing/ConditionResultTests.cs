using BookletGen.Stability.Conditions;

namespace BookletGen.Stability.Tests.Assessing;

/// <summary>The figures of a box barge that is read from her tables.</summary>
public sealed class ConditionResultTests
{
    [Fact]
    public void Free_surface_is_corrected_once_and_an_offset_G_lists_her()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "mass: 230, lcg: 20, tcg: 0, vcg: 3.5", "mass: 230, lcg: 20, tcg: 0, vcg: 3.5, fsm: 123");
        ConditionResult slack = Checked.Of(barge.Root).Condition;
        barge.Edit("vessel.yaml", ", fsm: 123", "");
        barge.Edit("vessel.yaml", "mass: 1000, lcg: 20, tcg: 0", "mass: 1000, lcg: 20, tcg: 0.123");
        ConditionResult listed = Checked.Of(barge.Root).Condition;

        Assert.Equal(3.5, slack.Weights.Total.Centre.Z, 6);
        Assert.Equal(3.6, slack.Weights.FluidKg, 6);
        Assert.Equal(0.678, slack.FluidGm, 5e-4);
        Assert.Equal(7.1, listed.Heel!.Value.Degrees, 0.05);
    }
}
