namespace BookletGen.Stability.Tests.Hulls;

/// <summary>A box that is read from her offsets and assessed.</summary>
public sealed class ModelledBoxTests
{
    [Fact]
    public void By_true_shift_a_slack_tank_takes_the_wall_sided_moment_from_her_levers()
    {
        using var folder = new ScratchFolder();
        folder.Write("ballast.csv", "id,name,sg,consumable,x_aft,x_fwd,y_min,y_max,z_min,z_max\nT,Deep tank,1,no,15,25,-2,2,0,4\n");

        var box = Checked.Of(ModelledBox.Write(folder, "tables: {tanks: ballast.csv}\nfree_surface: shift", 1150, "{T: 50}"));

        double kg = ((1150 * 3.5) + 80) / 1230;
        double wedge = 0.5 * (1 + (1.0 / 6));
        double gz = (0.5 * (1.5 - kg)) + (wedge * ((100.0 / 36) - (10 * 64.0 / 12 / 1230)));
        Assert.Equal(gz, box.Condition.Gz(30), 1e-6);
    }

    [Fact]
    public void A_box_loaded_beyond_her_volume_sinks()
    {
        using var folder = new ScratchFolder();
        var box = Checked.Of(ModelledBox.Write(folder, "", 2500));

        box.AssertRefused("she sinks: she weighs 2500 t, and at most 2460 t float");
    }
}
