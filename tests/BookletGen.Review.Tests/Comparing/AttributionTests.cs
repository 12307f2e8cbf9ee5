using System.Text.Json.Nodes;
using BookletGen.Stability.Loading;

namespace BookletGen.Review.Tests.Comparing;

/// <summary>How a change of KG or of a margin is shared among the groups of inputs.</summary>
public sealed class AttributionTests
{
    [Fact]
    public void Each_group_of_inputs_has_the_share_of_KG_that_moments_give()
    {
        WeightSheet before = Compare.Halcyon.Condition.Weights;
        (double displacement, double kg) = (before.Total.Mass, before.FluidKg);

        JsonNode cause = Compare.HalcyonWith(
            copy =>
            {
                copy.Edit("vessel.yaml", "vcg: 4.02", "vcg: 4.22");
                copy.Edit("vessel.yaml", "Guests and effects, mass: 0.9", "Guests and effects, mass: 12.9");
                copy.Edit("tanks.csv", "-1.442,2.638,5.59", "-1.442,2.638,7.59");
                copy.EditLines(
                    "immersion-angles.csv", lines => lines.Select((line, n) => n == 0 ? line : line[..line.LastIndexOf(',')] + ",41"));
            }).ToJson()["causes"]![0]!;

        double Share(string group, string figure = "vcg_fluid") => (double)cause["shares"]![group]![figure]!;
        (double lightship, double loads, double tanks) =
            (172.4 * 0.2 / displacement, 12 * (5.6 - kg) / (displacement + 12), 2 / displacement);
        Assert.Equal(lightship, Share("lightship"), 1e-5);
        Assert.Equal(loads, Share("loads"), 1e-5);
        Assert.Equal(tanks, Share("tanks"), 1e-5);
        Assert.Equal((lightship + tanks) * -12 / (displacement + 12), Share("remainder"), 1e-5);
        Assert.Equal(0, Share("openings"));
        Assert.True(Share("openings", "margin") < -5);
    }

    [Fact]
    public void A_share_of_a_damage_margin_is_what_that_change_does_alone()
    {
        using var scratch = new ScratchFolder();
        var barge = Checked.Of(WingBarge.Write(scratch, "a"));
        JsonNode Cause(string other) => Compare.Vessels(barge, Checked.Of(other)).ToJson()["causes"]![0]!;

        JsonNode shares = Cause(WingBarge.Write(scratch, "both", vcg: 1.7, permeability: 0.95))["shares"]!;
        JsonNode kgAlone = Cause(WingBarge.Write(scratch, "kg", vcg: 1.7))["total"]!;
        JsonNode permeabilityAlone = Cause(WingBarge.Write(scratch, "mu", permeability: 0.95))["total"]!;

        Assert.Equal((double)kgAlone["margin"]!, (double)shares["lightship"]!["margin"]!, 1e-4);
        Assert.Equal((double)permeabilityAlone["margin"]!, (double)shares["other inputs"]!["margin"]!, 1e-4);
    }
}
