using BookletGen.Stability.Assessing.Premises;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Models;

namespace BookletGen.Stability.Tests.Damage;

/// <summary>The rules' cases are all there, and cover all of her; or else she is not shown to comply.</summary>
public sealed class CoverageTests
{
    private static readonly Barge Flooded = new(Barge.Midships);

    [Fact]
    public void A_listed_case_adds_to_those_of_the_rules_and_keeps_its_name()
    {
        Checked vessel = Checked.Sample("tests/Cases/one-case-replaces-all");

        Assert.False(vessel.Complies);
        Assert.Equal(["Engine room", "LAZ", "ACC", "CRW", "FWD", "FP"], Names(vessel));
        Assert.Equal(FloodedState.Sinks, vessel.Case("LAZ").Final.Fate);
    }

    [Fact]
    public void An_empty_wing_tank_on_the_shell_is_holed()
    {
        Checked vessel = Checked.Sample("tests/Cases/shell-tank-never-holed");

        Assert.False(vessel.Complies);
        Assert.Equal(13.472, vessel.Case("Ballast starboard").Final.Heel!.Value.Degrees, 1e-3);
        Assert.Equal(2.248, vessel.Condition.KgLimit!.Figure!.Value, 1e-3);
    }

    [Theory]
    [InlineData("18,22,-1,1,0,1", true)]
    [InlineData("18,22,3,3.95,1,2", true)]
    [InlineData("0,2,-1,1,1,2", true)]
    [InlineData("18,22,-1,1,0.5,2", false)]
    [InlineData("18,22,-1,1,5,6", false)]
    public void A_tank_is_holed_if_her_bottom_side_or_end_bounds_it(string box, bool holed)
    {
        Barge barge = Flooded with { Files = [("tanks", $"{Barge.TankColumns}T,Tank,1.0,no,{box}\n")] };

        Assert.Equal(holed, Names(barge.Check()).Contains("Tank"));
    }

    [Fact]
    public void A_tank_with_no_box_leaves_her_damage_not_assessed()
    {
        const string Tanks = "id,name,sg,consumable,volume,lcg,tcg,vcg,fsm\nT,Tank,1.0,no,60,20,3.25,2,2.8\n";

        Checked vessel = (Flooded with { Files = [("tanks", Tanks)] }).Check();

        Assert.False(vessel.Complies);
        Assert.Equal(Status.NotAssessed, vessel.Case("Tanks of unknown shape").StatusOf("damage-heel"));
        Assert.Contains("T cannot be holed", vessel.Messages, StringComparison.Ordinal);
    }

    /// <summary>A millimetre of her waterplane is 0.32 m³, which is 6.7 mm of her length.</summary>
    [Theory]
    [InlineData("x: [23.006, 40]", null)]
    [InlineData("x: [23.01, 40]", "0.48 m³ of her hull below deck, between 23.0 and 23.01 m")]
    [InlineData("x: [23, 40], z: [0, 5]", "136.0 m³ of her hull below deck, between 23.0 and 40.0 m")]
    public void Hull_in_no_compartment_leaves_her_damage_not_assessed(string forward, string? cause)
    {
        Barge barge = Flooded with { Keys = Barge.Midships.Replace("x: [23, 40]", forward, StringComparison.Ordinal) };
        Checked vessel = barge.Check();

        Assert.Equal(cause is null, vessel.Complies);
        Assert.Equal(cause is null, !vessel.Condition.KgLimit.IsProvisional());
        Assert.Contains(cause ?? "", vessel.Messages, StringComparison.Ordinal);
        Assert.NotEqual(Status.Fail, vessel.Assessment.Status);
    }

    [Fact]
    public void Boxes_that_are_open_to_each_other_flood_as_one_compartment()
    {
        Checked vessel = new Barge("compartments: [{id: P, x: [17, 23], y: [-4, 0], permeability: 0.85}, "
            + $"{{id: S, x: [17, 23], y: [0, 4], permeability: 0.85, open_to: [P]}}, {Barge.SolidBeyond(17, 23)}]").Check();

        Assert.Equal(["P + S", "Aft", "Fore"], Names(vessel));
        Assert.Equal(Barge.FloodedDraught, vessel.Case("P + S").FinalFigures().DraughtAft!.Value, 1e-5);
    }

    [Fact]
    public void The_codes_cases_are_generated_even_if_her_file_declines_them()
    {
        using var folder = ScratchFolder.CopyOf(Repository.File("vessels/gannet"));
        folder.Edit("vessel.yaml", "{file: hull.obj}", "{file: hull.obj, ranges: {displacements: [120, 125], trims: [0]}}");
        folder.Edit("vessel.yaml", "\nhigh_speed:", "\ndamage_cases: [{name: Peak, flood: [H7]}]\nhigh_speed:\n  generate_cases: no");

        Checked vessel = Checked.Of(folder.Root);

        Assert.Equal("Peak", Names(vessel)[0]);
        Assert.Contains("B1 + B2 + H1 + H2", Names(vessel));
        Assert.Contains("generated all the same", vessel.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void Her_premises_name_the_tanks_that_stay_tight_and_the_permeabilities_that_flatter_her()
    {
        Barge barge = Flooded with { Files = [("tanks", Barge.TankColumns + "T,Tank,1.0,no,18,22,-1,1,1,2\n")] };

        Dictionary<string, string> premises = DamagePremises.Of(barge.Assessed()).ToDictionary(each => each.Id, each => each.Text);

        Assert.Equal(["damage-subdivision", "damage-permeability", "damage-deck"], premises.Keys);
        Assert.Contains("does not reach tank T", premises["damage-subdivision"], StringComparison.Ordinal);
        Assert.Contains("compartments Aft, Fore and M", premises["damage-permeability"], StringComparison.Ordinal);
        Assert.Empty(DamagePremises.Of((barge with { Rules = "ly2-motor" }).Assessed()));
    }

    private static string[] Names(Checked vessel) => [.. vessel.Damage.Select(result => result.Case.Name).Distinct()];
}
