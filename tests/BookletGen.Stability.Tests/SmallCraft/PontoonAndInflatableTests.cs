using BookletGen.Stability.Findings;
using BookletGen.Stability.Rules.SmallCraft.Tp1332;
using BookletGen.Stability.Vessels.SmallCraft;

namespace BookletGen.Stability.Tests.SmallCraft;

public sealed class PontoonAndInflatableTests
{
    private const double Volume = 2 * Math.PI * 0.3 * 0.3 * 5.5;

    private static readonly Pontoons Pair = new() { Length = 5.5, Diameter = 0.6, Volume = Volume, LargestCompartment = Volume / 6 };

    [Fact]
    public void A_pontoon_boat_has_the_worked_rating()
    {
        Craft craft = Pontoon(Pair);
        craft.Has("max_power_kw", 54.45);
        craft.Has("rated_power_hp", 73.09, 2);
        craft.Has("engine_mass_kg", 254.4);
        craft.Has("gross_load_kg", 1000.69, 2);
        craft.Has("persons", 11);
        Pontoon(Pair with { LargestCompartment = Volume / 2 }).Has("persons", 6);
    }

    [Fact]
    public void Her_tests_cap_her_load_and_exactly_eight_persons_is_not_rounded_to_seven()
    {
        Craft craft = Pontoon(Pair with { Tests = new PontoonTests(900, 1100, 800) });
        craft.Has("gross_load_kg", 720);
        craft.Has("persons", 8);
        Pontoon(Pair with { Tests = new PontoonTests(900, 1100, 799.99) }).Has("persons", 7);
    }

    [Fact]
    public void A_deck_beyond_the_design_conditions_has_no_rating_until_she_is_tested()
    {
        Pontoon(Pair with { DeckLength = 4.4, DeckHeight = 152 }).Has("persons", 11);
        foreach (Pontoons unusual in new[] { Pair with { DeckLength = 4.41 }, Pair with { DeckHeight = 153 } })
        {
            Assert.Null(Pontoon(unusual)["gross_load_kg"]);
            Assert.Equal(Status.Fail, Pontoon(unusual).StatusOf("persons"));
            Pontoon(unusual with { Tests = new PontoonTests(2000, 2000, 2000) }).Has("persons", 11);
        }
    }

    [Theory]
    [InlineData(3.0, 1.5, 0.7, 40, 3, true, true, 363.75, 9.100, 91.8, 3)]
    [InlineData(4.5, 2.0, 1.6, 180, 4, true, true, 1020, 33.750, 227.6, 10)]
    [InlineData(2.4, 1.2, 0.4, 15, 2, false, false, 190.95, 2.000, 18.2, 2)]
    [InlineData(5.5, 2.3, 2.4, 400, 5, true, false, 1400, 51.652, 254.4, 15)]
    [InlineData(5.0, 2.0, 2.0, 300, 1, true, false, 600, 37.5, 227.6, 4)]
    [InlineData(4.0, 2.0, 1.0, 50, 4, false, true, 700, 5, 52.3, 8)]
    public void An_inflatable_has_the_worked_rating(
        double loa, double beam, double volume, double mass, int chambers, bool transom, bool forward,
        double load, double kw, double engine, int persons)
    {
        Craft craft = Inflatable(loa, beam, mass, forward, new Tubes(volume, chambers, transom ? SternKind.Transom : SternKind.Tube, null));
        craft.Has("gross_load_kg", load);
        craft.Has("max_power_kw", kw, 3);
        craft.Has("engine_mass_kg", engine);
        craft.Has("persons", persons);
    }

    [Fact]
    public void A_rigid_hull_adds_to_her_load_but_not_to_her_power()
    {
        Craft craft = Inflatable(4.5, 2, 180, forward: true, new Tubes(1.6, 4, SternKind.Transom, 0.2));
        craft.Has("gross_load_kg", 1170);
        craft.Has("max_power_kw", 33.75);
    }

    private static Craft Pontoon(Pontoons pontoons) =>
        new(TpRules.Rules, 5.8, 2.4, new Boat { Hull = HullKind.Pontoon, DryMass = 600, Tp = new TpSurvey { Pontoons = pontoons } });

    private static Craft Inflatable(double loa, double b, double kg, bool forward, Tubes tubes) => new(TpRules.Rules, loa, b, new Boat
    {
        Hull = HullKind.Inflatable,
        DryMass = kg,
        Steering = forward ? Steering.Forward : Steering.Aft,
        Tp = new TpSurvey { Tubes = tubes },
    });
}
