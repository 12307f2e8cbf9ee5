namespace BookletGen.Review.Tests.Trees;

/// <summary>A hull model is compared by its shape, and not by its file.</summary>
public sealed class HullChangeTests
{
    [Fact]
    public void Another_mesh_of_the_same_shape_is_no_change_and_a_wider_one_is()
    {
        using var scratch = new ScratchFolder();
        var barge = Checked.Of(WingBarge.Write(scratch, "a"));
        string remeshed = WingBarge.Write(scratch, "b");
        scratch.Edit("b/hull.obj", "f 5 6 7 8\n", "f 6 7 8\nf 6 8 5\n");
        var wider = Checked.Of(WingBarge.Write(scratch, "c", halfBreadth: 3.1));

        Assert.True(Compare.Vessels(barge, Checked.Of(remeshed)).Same);
        Assert.Contains(
            Compare.Vessels(barge, wider).Inputs.Select(change => $"{change.Place}: {change.Old} → {change.New}"),
            line => line.EndsWith("Hull › shape › volume: 360.000 m³ → 372.000 m³", StringComparison.Ordinal));
    }
}
