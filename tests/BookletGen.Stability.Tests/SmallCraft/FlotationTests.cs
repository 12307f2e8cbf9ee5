using BookletGen.Stability.Findings;
using BookletGen.Stability.Vessels.SmallCraft;
using static BookletGen.Stability.Tests.SmallCraft.MonohullRatingTests;

namespace BookletGen.Stability.Tests.SmallCraft;

public sealed class FlotationTests
{
    private static readonly Craft Inboard = Survey(Runabout.With(boat => boat with { Engine = EngineKind.Inboard }), tp => tp with
    {
        GrossLoad = 380,
        Flotation = new FlotationSurvey
        {
            Hull = [new(Named("fibreglass"), 300), new(Named("fir-plywood"), 60)],
            Deck = 90,
            Fittings = 50,
            Engine = 320,
            Density = 32,
        },
    });

    [Fact]
    public void Minimum_flotation_gives_the_worked_volume_and_holds_her_foam_to_it()
    {
        Inboard.Has("swamped_mass_kg", 174.9);
        Inboard.Has("flotation_kg", 509.9);
        Inboard.Has("flotation_volume", 0.5268, 4);
        Assert.Equal(Status.Fail, Foam(foam => foam with { Volume = 0.526 }).StatusOf("flotation-volume"));
        Assert.Equal(Status.Pass, Foam(foam => foam with { Volume = 0.527 }).StatusOf("flotation-volume"));
    }

    [Fact]
    public void A_hull_that_floats_her_by_itself_needs_no_foam() =>
        Foam(foam => foam with { Hull = [new(Named("white-cedar"), 400)] }).Has("flotation_volume", 0);

    [Fact]
    public void Foam_is_tested_only_for_the_places_that_it_is_in()
    {
        Craft craft = Foam(foam => foam with
        {
            Places = [FoamPlace.Bilge, FoamPlace.ClosedEngineRoom, FoamPlace.SealedCompartment],
            VolumeChange = new Dictionary<FoamPlace, double> { [FoamPlace.Bilge] = 5.1 },
        });
        Assert.Equal(Status.Fail, craft.StatusOf("foam-bilge"));
        Assert.Equal(Status.NotAssessed, craft.StatusOf("foam-vapour"));
        Assert.Null(craft.StatusOf("foam-engine-bilge"));
    }

    [Fact]
    public void Every_printed_factor_is_near_the_formula_and_twelve_lie_to_its_safe_side()
    {
        double[] excess = [.. Material.Table.Select(m => m.Factor - Material.Unlisted("", m.SpecificGravity).Factor)];
        Assert.Equal(39, excess.Length);
        Assert.All(excess, gap => Assert.InRange(gap, -0.0051, 0.081));
        Assert.Equal(12, excess.Count(gap => gap > 0.0051));
    }

    [Fact]
    public void The_swamped_tests_have_the_worked_weights()
    {
        Runabout.Has("persons_weight_kg", 140);
        Runabout.Has("side_weight_kg", 70);
        Runabout.Has("gear_weight_kg", 10.375);
        Swamped(new SwampedTest { LiveLoad = 225 }).Has("persons_weight_kg", 112.5);
        Swamped(new SwampedTest { LiveLoad = 450 }).Has("gear_weight_kg", 0);
        Swamped(new SwampedTest { Ballast = Named("lead") }).Has("dry_persons_weight_kg", 140 / 0.91);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(0.1, false)]
    public void The_swamped_tests_pass_on_their_limits_and_fail_just_beyond(double beyond, bool passes)
    {
        Craft craft = Swamped(new SwampedTest
        {
            Level = new SwampedAttitude(10 + beyond, passes, 152 + beyond),
            Stability = new SwampedAttitude(30 + beyond, passes, 305 + beyond),
            Hours = 18 - beyond,
            SideEdge = 152 + beyond,
            SideSpread = 70 - beyond,
            SideHeight = 102 - beyond,
        });
        Finding[] findings = [.. craft.Result.Findings.SkipWhile(finding => finding.Requirement.Id != "swamped-hours")];
        Assert.Equal(10, findings.Length);
        Assert.All(findings, finding => Assert.Equal(passes ? Status.Pass : Status.Fail, finding.Status));
    }

    [Theory]
    [InlineData("Ordinary", true, "level-heel")]
    [InlineData("Canoe", true, "flotation-volume")]
    [InlineData("Racing", true, "flotation-volume")]
    [InlineData("PersonalWatercraft", true, null)]
    [InlineData("Ordinary", false, null)]
    public void An_outboard_boat_gets_the_flotation_standard_of_her_kind(string kind, bool canSwamp, string? applied)
    {
        Craft craft = Survey(Runabout, tp => tp with { Kind = Enum.Parse<CraftKind>(kind), CanSwamp = canSwamp });
        Assert.Equal(applied, new[] { "level-heel", "flotation-volume" }.SingleOrDefault(id => craft.StatusOf(id) is not null));
    }

    private static Material Named(string name) => Material.Table.Single(material => material.Name == name);

    private static Craft Foam(Func<FlotationSurvey, FlotationSurvey> change) =>
        Survey(Inboard, tp => tp with { Flotation = change(tp.Flotation) });

    private static Craft Swamped(SwampedTest test) => Survey(Runabout, tp => tp with { Swamped = test });
}
