using BookletGen.Stability.Conditions;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Models;

namespace BookletGen.Stability.Tests.Damage;

/// <summary>Compartments whose parts join only above the water.</summary>
public sealed class CrossFloodingTests
{
    [Fact]
    public void A_catamaran_is_holed_in_one_hull()
    {
        using ScratchFolder folder = Hulls("3");

        DamageResult result = Checked.Of(folder.Root).Case("C3");

        Assert.Equal(9.16, result.Final.Heel!.Value.Degrees, 0.005);
        Assert.Equal(Status.Fail, result.StatusOf("damage-heel"));
        Assert.Equal("C3 (starboard part)", Assert.Single(result.Parts).Id);
    }

    /// <summary>She draws 1.3 m light and 1.5 m loaded. A hole in C3 lifts the other hull's inner edge; one in C0 sinks it.</summary>
    [Theory]
    [InlineData("3", "C3", "port starboard")]
    [InlineData("1.6", "C0", "port starboard both")]
    [InlineData("1.45", "C3", "port starboard both")]
    [InlineData("1.32", "C0", "both")]
    public void Both_hulls_flood_only_if_the_wet_deck_goes_under(string wetDeck, string holed, string ways)
    {
        using ScratchFolder folder = Hulls(wetDeck);
        folder.Edit("vessel.yaml", "mass: 230,", "mass: 200,");
        folder.Edit("vessel.yaml", "{name: Departure}", "{name: Departure, items: [{name: Load, mass: 30, lcg: 15, tcg: 0, vcg: 3.2}]}");
        ConditionResult condition = Checked.Of(folder.Root).Assessment.Conditions[0];
        var intact = IntactState.Of(condition.Waterline, condition.Weights);

        IEnumerable<Flooding> arising = intact.Subdivision.Floodings.Where(flooding => flooding.Case.Name == holed)
            .Where(flooding => IDamagedHull.Of(intact, flooding).Arises(intact.Gravity));

        Assert.Equal(
            ways.Split(' ').Select(way => way == "both" ? holed : $"{holed} ({way} part)").Order(StringComparer.Ordinal),
            arising.Select(flooding => flooding.Spaces[0].Id).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_tank_from_keel_to_deck_parts_a_compartment_in_two()
    {
        // The wing that is left floods as in the wall-sided formula: 10 m by 2 m at 95 %, with its centre 3 m out.
        const double Lost = 0.95 * 20, Area = 320 - Lost, Shift = Lost * 3 / Area;
        const double Bm = ((40 * 512 / 12.0) - (Lost * ((4 / 12.0) + 9)) - (Area * Shift * Shift)) / 960;
        Barge barge = new($"compartments: [{{id: M, x: [15, 25], kind: void}}, {Barge.SolidBeyond(15, 25)}]")
        {
            Kg = 2,
            Files = [("tanks", "id,name,sg,consumable,x_aft,x_fwd,y_min,y_max,z_min,z_max\nT,Tank,1.0,no,15,25,-2,2,0,6\n")],
        };

        double degrees = Math.Abs(barge.Damaged.Final.Heel!.Value.Degrees), heel = double.DegreesToRadians(degrees);

        Assert.Equal(Shift * Math.Cos(heel), Barge.Kn(960 / Area, Bm, degrees) - (2 * Math.Sin(heel)), 1e-5);
    }

    private static ScratchFolder Hulls(string wetDeck)
    {
        var folder = ScratchFolder.CopyOfCase("catamaran-floods-both-hulls");
        folder.Edit("hull.obj", "2 3\nv", $"2 {wetDeck}\nv");
        folder.Edit("vessel.yaml", "{file: hull.obj}", "{file: hull.obj, ranges: {displacements: [230, 231], trims: [0]}}");
        return folder;
    }
}
