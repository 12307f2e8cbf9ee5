using BookletGen.Stability.Assessing;
using BookletGen.Stability.Models;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Preparing;

public sealed class PreparationTests
{
    [Fact]
    public void Reading_leaves_a_box_tank_unmeasured_and_her_tables_uncomputed()
    {
        Vessel vessel = Checked.Sample("vessels/whimbrel").Input.Vessel;

        Assert.IsType<Vessel>(vessel);
        Assert.All(vessel.StatedTanks, tank => Assert.Equal((null, 0), (tank.Capacity, tank.Calibration.Count)));
        Assert.Equal(new SuppliedTables(), Assert.Single(vessel.StatedConfigurations).Supplied);
    }

    [Fact]
    public void Another_loading_is_assessed_on_the_same_tables_spaces_and_damage_cases()
    {
        // The barge displaces 984 t at a draught of 3 m, so 3.28 t amidships sink her by a centimetre.
        VesselModel model = new Barge(Barge.Midships).Check().Assessment.Vessel;
        LoadItem crate = new("Crate", new Weight(3.28, new Position(20, 0, 2)));
        var cargo = new Condition("Cargo", [crate], new Dictionary<string, double>());

        Assessment loaded = Assessor.Assess(model with { Conditions = [cargo] }, [], verdictOnly: true)!;

        Assert.Equal(3.01, loaded.Conditions[0].Upright.Draught, 1e-6);
        Assert.Same(model.Configurations[0].Tables, loaded.Conditions[0].Configuration.Tables);
        Assert.Same(model.Subdivision!.Cases[0], loaded.Conditions[0].Damage[0].Case);
    }
}
