using BookletGen.Stability.Findings;

namespace BookletGen.Stability.Tests.Assessing;

/// <summary>Figures said to be the oracle's come from a separate program that integrates the mesh directly.</summary>
public sealed class LenientReadingTests
{
    /// <summary>Her true lightship VCG is 2.900 m. Taking the fuel off on the safe side makes it 2.993 m, which is no evidence.</summary>
    [Fact]
    public void A_failure_that_rests_on_a_tank_unknown_at_her_inclining_is_not_assessed()
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("inclining-below-calibration");
        double gm = Checked.Of(folder.Root).Condition.FluidGm;
        File.AppendAllText(
            folder["vessel.yaml"], $"\noverrides: [{{rules: is2008-general, criterion: gm, limit: {gm + 0.05:0.000}, reason: A test}}]\n");

        Assert.Equal(Status.NotAssessed, Checked.Of(folder.Root).StatusOf("gm"));
    }

    /// <summary>The barge floats at 3 m.</summary>
    [Fact]
    public void Overload_is_a_failed_finding_of_our_own()
    {
        using ScratchFolder folder = BargeFiles.Write();
        folder.Edit("vessel.yaml", "summer_draught: 3.2", "summer_draught: 2.99");

        var result = Checked.Of(folder.Root);

        Finding overload = result.Condition.FindingOf("summer-draught");
        Assert.False(result.Complies);
        Assert.Equal((Status.Fail, "own check"), (overload.Status, overload.Requirement.Clause));
        Assert.Equal(-0.01, overload.Margin!.Value, 1e-6);
        Assert.Equal(Status.Fail, result.Assessment.Status);
    }

    /// <summary>By the oracle she floods at 44.07°, and her first hump is 0.5727 m between 19° and 20°.</summary>
    [Fact]
    public void A_second_hump_past_flooding_is_not_credited()
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("hump-past-flooding");

        var result = Checked.Of(folder.Root);

        Assert.Equal(Status.Fail, result.StatusOf("angle-of-max-gz"));
        Assert.InRange(result.Condition.Figures.AngleOfGreatestGz!.Value.Degrees, 19, 20);
        Assert.Equal(0.5727, result.Condition.Figures.GreatestGz!.Value, 0.0005);
    }

    [Fact]
    public void A_heel_under_a_lever_is_not_credited_past_flooding()
    {
        using ScratchFolder folder = BargeFiles.Write("crowding: [{persons: 400, offset: 4}]\nservice_speed: 8\n");
        folder.Edit("vessel.yaml", "[is2008-general]", "[is2008-passenger]");
        Assert.Equal(Status.Pass, Checked.Of(folder.Root).StatusOf("crowding-heel"));

        folder.Write("angles.csv", "displacement,VENT\n984,5\n1394,5\n");

        Assert.Equal(Status.Fail, Checked.Of(folder.Root).StatusOf("crowding-heel"));
    }

    [Theory]
    [InlineData("maximum")]
    [InlineData("actual")]
    [InlineData("shift")]
    public void Fuel_that_is_about_to_be_drawn_from_has_its_free_surface(string method)
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("departure-fuel-not-slack");
        folder.Edit("vessel.yaml", "free_surface: actual", $"free_surface: {method}");

        var result = Checked.Of(folder.Root);

        Assert.Equal(0.85 * 8 * 8 * 8 * 8 / 12, result.Condition.Weights.Fsm, 1e-4);
        Assert.Equal(Status.Fail, result.StatusOf("gm"));
    }

    [Fact]
    public void A_tank_that_is_declared_pressed_up_has_none_and_is_a_premise()
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("departure-fuel-not-slack");
        folder.Edit("vessel.yaml", "tanks: {FO: 98}", "tanks: {FO: 98}\n  pressed_up: [FO]");

        var result = Checked.Of(folder.Root);

        Assert.Equal((true, 0), (result.Complies, result.Condition.Weights.Fsm));
        Assert.Contains("pressed-up", result.PremiseIds);
    }

    /// <summary>By the oracle's true shift, GZ at 5° is −0.015 m, she lolls to 8.3°, and her area to 30° is 0.037.</summary>
    [Fact]
    public void A_nominally_full_cargo_tank_shifts_as_it_would_at_98_per_cent()
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("cargo-tank-98");

        var result = Checked.Of(folder.Root);

        Assert.Equal(-0.015, result.Condition.Gz(5), 0.001);
        Assert.Equal(8.3, Math.Abs(result.Condition.Heel!.Value.Degrees), 0.05);
        Assert.Equal(0.037, result.Condition.Figures.AreaTo30!.Value, 0.0005);
        Assert.Equal(Status.Fail, result.StatusOf("area-0-30"));
    }

    /// <summary>A narrow, deep tank shifts far more at large heels than its upright moment says.</summary>
    [Fact]
    public void Her_limits_hold_when_the_liquid_truly_shifts()
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("cargo-tank-98");
        folder.Edit("tanks.csv", "8,32,-4,4,1,5", "2,38,-2,2,0,5");
        folder.Edit("vessel.yaml", "C: 98", "C: 50");
        folder.Edit("vessel.yaml", "mass: 250", "mass: 450");
        var loaded = Checked.Of(folder.Root);
        double posted = loaded.Assessment.Posted.Loading.KgMax!.Value;
        Assert.True(posted <= loaded.Condition.KgLimit!.Figure!.Value);

        double rise = loaded.Condition.KgLimit!.Figure!.Value - 0.001 - loaded.Condition.Weights.FluidKg;
        double vcg = 3.15 + (rise * loaded.Condition.Weights.Total.Mass / 450);
        folder.Edit("vessel.yaml", "vcg: 3.15", $"vcg: {vcg}");

        Assert.True(Checked.Of(folder.Root).Complies);
    }

    [Theory]
    [InlineData("C,Cargo,Cargo oil", true)]
    [InlineData("C,No 1 centre,Molasses", true)]
    [InlineData("C,No 1 centre,Water ballast", false)]
    [InlineData("C,Cargo and ballast,Oil", true)]
    public void A_full_tank_holds_cargo_unless_its_words_say_ballast_or_waste(string words, bool isSlack)
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("cargo-tank-98");
        folder.Edit("tanks.csv", "C,Cargo,Cargo oil", words);
        folder.Edit("vessel.yaml", "free_surface: shift", "free_surface: maximum");

        Assert.Equal(isSlack ? 0.9 * 24 * 8 * 8 * 8 / 12 : 0, Checked.Of(folder.Root).Condition.Weights.Fsm, 1e-4);
    }

    [Fact]
    public void The_tank_table_can_say_outright_whether_a_tank_holds_cargo()
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("cargo-tank-98");
        folder.Edit("tanks.csv", "consumable,", "consumable,is_cargo,");
        folder.Edit("tanks.csv", ",no,", ",no,no,");

        Assert.Equal(0, Checked.Of(folder.Root).Condition.Weights.Fsm);
    }
}
