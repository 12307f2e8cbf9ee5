using BookletGen.Stability.Findings;
using BookletGen.Stability.Rules.SmallCraft.Irs;
using BookletGen.Stability.Vessels.SmallCraft;

namespace BookletGen.Stability.Tests.SmallCraft;

public sealed class IrsNoteTests
{
    /// <summary>A launch of 6 × 2 m, for 8 persons, with every test passed.</summary>
    internal static Craft Launch { get; } = new(IrsRules.Rules, 6, 2, new Boat
    {
        Hull = HullKind.Monohull,
        Deck = DeckKind.Open,
        Engine = EngineKind.Inboard,
        Persons = 8,
        Seats = 8,
        DryMass = 500,
        Freeboards = new Freeboards(new(555, 560), new(420, 410), new(335, 340)),
        Irs = new IrsSurvey
        {
            Speed = 15,
            Equipment = [new("Gear", 110)],
            Fuel = 40,
            BallastMass = 0,
            Gauge = GaugeKind.Pendulum,
            GaugeLength = 1000,
            Attempts = Enum.GetValues<IrsTest>().ToLookup(test => test, Passing),
            Gm = new Attempt { Weight = 75, Offset = 800, Deflection = 52 },
            Declarations = Craft.Yes(IrsRules.Declarations.Select(r => r.Id).Except(["seat-protection"])),
        },
    });

    [Theory]
    [InlineData(6, 2.0, 8, null, null, 400, 320, 160, 600, 225, 50)]
    [InlineData(2.4, 0.9, 1, null, null, 200, 160, 40, 75, 75, 25)]
    [InlineData(9, 4.0, 20, 2.0, 1.0, 266.67, 213.33, 400, 1500, 500, 110)]
    [InlineData(5, 2.4, 4, 1.4, 0.5, 200, 160, 80, 300, 175, 30)]
    [InlineData(12, 3.0, 12, null, null, 600, 480, 240, 900, 525, 70)]
    public void Freeboards_and_test_weights_are_as_worked(
        double loa, double beam, int persons, double? gap, double? breadth,
        double mean, double aft, double light, double loaded, double flooded, double gunwale)
    {
        HullKind hull = gap is null ? HullKind.Monohull : HullKind.Catamaran;
        var craft = new Craft(
            IrsRules.Rules, loa, beam, new Boat { Hull = hull, Persons = persons, HullGap = gap, DemiHullBreadth = breadth });
        craft.Has("required_freeboard_mm", mean, 2);
        craft.Has("required_freeboard_aft_mm", aft, 2);
        craft.Has("light_heeling_kg", light);
        craft.Has("loaded_heeling_kg", loaded);
        craft.Has("flooded_load_kg", flooded);
        craft.Has("flooded_heeling_kg", gunwale);
        Assert.Null(craft["persons"]);
        Assert.Equal(Status.NotAssessed, craft.Result.Status);
    }

    [Fact]
    public void The_worked_test_sheet_passes_with_a_warning_about_her_stern()
    {
        Launch.Has("freeboard_mm", 433.33, 2);
        Launch.Has("freeboard_aft_mm", 335);
        Launch.Has("red_mark_mm", 176.32);
        Launch.Has("loaded_heel", 9.369, 3);
        Launch.Has("displacement_kg", 1250);
        Launch.Has("gm_heel", 2.977, 3);
        Launch.Has("gm", 0.924, 3);
        Launch.Has("persons", 8);
        Assert.Equal(Status.Pass, Launch.Result.Status);
        Assert.Contains("0.8 of her measured mean", Assert.Single(Launch.Result.Warnings).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_swing_past_the_red_mark_fails_her()
    {
        Craft craft = Attempting(IrsTest.Loaded, Passing(IrsTest.Loaded) with { Deflection = 180 });
        craft.Has("loaded_heel", 10.204, 3);
        Assert.Equal(Status.Fail, craft.StatusOf("loaded-heel"));
        Assert.Null(craft["persons"]);
    }

    [Fact]
    public void Too_little_weight_or_too_near_the_centreline_proves_nothing()
    {
        Assert.Null(Attempting(IrsTest.Light, Passing(IrsTest.Light) with { Weight = 159 })["persons"]);
        Assert.Null(Attempting(IrsTest.Loaded, Passing(IrsTest.Loaded) with { Offset = 499 })["persons"]);
        Assert.Null(Attempting(IrsTest.Stability, Passing(IrsTest.Stability) with { Weight = null })["persons"]);
    }

    [Fact]
    public void She_is_allowed_the_least_number_that_passed()
    {
        Attempt passing = Passing(IrsTest.Loaded);
        Craft craft = Attempting(IrsTest.Loaded, passing with { Deflection = 190 }, passing with { Persons = 7, Weight = 525 });
        craft.Has("persons", 7);
        Assert.Equal((Status.Pass, Status.Fail), (craft.StatusOf("loaded-heel"), craft.StatusOf("persons")));
        Launch.With(boat => boat with { Seats = 6 }).Has("persons", 6);
    }

    [Fact]
    public void A_later_failure_undoes_a_pass_unless_it_was_with_more_persons()
    {
        Attempt passing = Passing(IrsTest.Loaded), failing = passing with { Deflection = 190 };
        Assert.Null(Attempting(IrsTest.Loaded, passing, failing)["persons"]);
        Attempting(IrsTest.Loaded, failing, passing).Has("persons", 8);
        Attempting(IrsTest.Loaded, passing, failing with { Persons = 9, Weight = 675 }).Has("persons", 8);
    }

    [Fact]
    public void A_pendulum_must_be_long_enough_to_swing_100_mm()
    {
        Assert.Equal(Status.Fail, Survey(irs => irs with { GaugeLength = 567.1 }).StatusOf("pendulum-length"));
        Assert.Equal(Status.Pass, Survey(irs => irs with { GaugeLength = 567.2 }).StatusOf("pendulum-length"));
        Assert.Null(Survey(irs => irs with { Gauge = GaugeKind.UTube }).StatusOf("pendulum-length"));
    }

    [Fact]
    public void Unpunctured_spaces_must_be_small_and_weighted()
    {
        Craft craft = Survey(irs => irs with { Unpunctured = [new("Bow", 75), new("Stern", 25)] });
        craft.Has("unpunctured_allowance_kg", 102.5);
        Assert.Equal((Status.Pass, Status.NotAssessed), (craft.StatusOf("unpunctured-space"), craft.StatusOf("buoyancy-allowance")));

        Craft lake = Survey(irs => irs with { Unpunctured = [new("Bow", 76)], FreshWater = true });
        lake.Has("unpunctured_allowance_kg", 76);
        Assert.Equal(Status.Fail, lake.StatusOf("unpunctured-space"));
    }

    [Fact]
    public void Seat_height_is_judged_only_above_fifteen_knots()
    {
        Assert.Null(Launch.StatusOf("seat-height"));
        Assert.Equal(Status.Fail, Survey(irs => irs with { Speed = 15.1, SeatBelowRail = 99 }).StatusOf("seat-height"));
        Assert.Equal(Status.NotAssessed, Survey(irs => irs with { Speed = null, SeatBelowRail = 99 }).StatusOf("seat-height"));
        Assert.Equal(Status.Pass, Survey(irs => irs with { Speed = null, SeatBelowRail = 100 }).StatusOf("seat-height"));
    }

    [Fact]
    public void Fifteen_metres_and_a_deck_are_each_outside_the_note()
    {
        Assert.NotNull((Launch with { Loa = 15 }).Result.OutOfScopeReason);
        Assert.Null((Launch with { Loa = 15 }).With(boat => boat with { HullLength = 14.99 }).Result.OutOfScopeReason);
        Assert.NotNull(Launch.With(boat => boat with { Deck = DeckKind.Decked }).Result.OutOfScopeReason);
        Assert.Null(Launch.With(boat => boat with { Deck = DeckKind.PartlyDecked }).Result.OutOfScopeReason);
    }

    [Fact]
    public void An_overridden_mean_freeboard_moves_the_one_aft() =>
        Launch.Overriding("freeboard-mean", 350).Has("required_freeboard_aft_mm", 280);

    internal static Craft Survey(Func<IrsSurvey, IrsSurvey> change) => Launch.With(boat => boat with { Irs = change(boat.Irs) });

    private static Attempt Passing(IrsTest test) => new()
    {
        Weight = test switch { IrsTest.Light => 160, IrsTest.Loaded => 600, IrsTest.Buoyancy => 225, _ => 50 },
        Offset = test == IrsTest.Light ? 1000 : 500,
        Deflection = 165,
        Answers = Craft.Yes(IrsTests.Questions(test)),
    };

    private static Craft Attempting(IrsTest test, params Attempt[] attempts) => Survey(irs => irs with
    {
        Attempts = Enum.GetValues<IrsTest>()
            .SelectMany(each => (each == test ? attempts : [Passing(each)]).Select(attempt => (Test: each, Attempt: attempt)))
            .ToLookup(each => each.Test, each => each.Attempt),
    });
}
