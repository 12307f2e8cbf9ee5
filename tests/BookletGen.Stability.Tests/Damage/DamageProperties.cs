using BookletGen.Stability.Assessing;
using BookletGen.Stability.Assessing.Premises;
using BookletGen.Stability.Conditions;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Models;

namespace BookletGen.Stability.Tests.Damage;

/// <summary>Awkward vessels, divided at random and held to the yacht code's minor damage.</summary>
public sealed class DamageProperties
{
    private const double Centimetre = 0.01;

    public static TheoryData<int> Seeds => [.. AwkwardVessel.Seeds];

    /// <summary>Vessel 173 has a sponson that leaves the water, and passes both below and above a band of KG in which she fails.</summary>
    public static TheoryData<int> SeedsWithDip => [.. AwkwardVessel.Seeds.Union([173])];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Less_data_or_one_more_case_never_flatters_her_unless_a_premise_says_so(int seed)
    {
        DividedVessel whole = DividedVessel.Of(seed);
        Assessment before = whole.Assessed();
        string[] ids = [.. whole.Compartments.Select((_, n) => $"C{n}")];
        DividedVessel.Room[] unstated = [.. whole.Compartments.Select(room => room with { Permeability = null })];
        int any = seed % (ids.Length - 1);
        (string Change, DividedVessel Vessel, string? Premise)[] changes =
        [
            ("a case of one compartment", whole with { Keys = $"damage_cases: [{{name: Added, flood: [{ids[any]}]}}]" }, null),
            ("a case of two", whole with { Keys = $"damage_cases: [{{name: Added, flood: [{ids[any]}, {ids[any + 1]}]}}]" }, null),
            ("a compartment less", whole with { Compartments = [.. whole.Compartments.Where((_, n) => n != any)] }, null),
            ("no typed deck edge", whole with { DeckEdge = [] }, null),
            ("part of the deck edge", whole with { DeckEdge = [.. whole.DeckEdge.Skip(2)] }, null),
            ("no openings", whole with { Ship = whole.Ship with { Openings = [] } }, null),

            // More water in a space can steady her, by sinking her to her sponsons; and she may truly have no tanks.
            ("no permeabilities", whole with { Compartments = unstated }, "damage-subdivision"),
            ("no tanks", whole with { Ship = whole.Ship with { Tanks = [] } }, "damage-subdivision"),
        ];

        foreach ((string change, DividedVessel vessel, string? premise) in changes.Where(each => each.Vessel.Differs(whole)))
        {
            Assessment after = vessel.Assessed();
            bool named = DamagePremises.Of(after).Any(each => each.Id == premise);
            Assert.True(named || before.Complies || !after.Complies, $"With {change} she passes.");
            foreach ((KgLimit? was, KgLimit? now) in Limits(before).Zip(Limits(after)))
            {
                Assert.True(
                    named || now?.KgMax is null || now.KgMax <= was?.KgMax + Centimetre, $"With {change}, {was?.KgMax} is {now?.KgMax}.");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Her_freeboard_after_damage_is_that_of_the_deck_that_she_was_drawn_with(int seed)
    {
        DividedVessel drawn = DividedVessel.Of(seed);

        IEnumerable<ResidualStability> afloat =
            (drawn with { DeckEdge = [] }).Assessed().Conditions[0].Damage.SelectMany(each => each.Final.Sides);

        // Her stations are a sixtieth of her length apart, so a corner of her deck in plan may be missed by a few millimetres.
        Position[] deck = [.. drawn.DeckEdge.SelectMany(point => new[] { point, point with { Y = -point.Y } })];
        Assert.All(afloat, side => Assert.Equal(
            deck.Min(point => side.Plane!.Value.HeightOf(point)), ResidualMeasures.Freeboard(side).Value!.Value, Centimetre / 2));
    }

    [Theory]
    [MemberData(nameof(SeedsWithDip))]
    public void Every_case_passes_wherever_her_limit_admits_her_centre_of_gravity(int seed)
    {
        ConditionResult condition = DividedVessel.Of(seed).Assessed().Conditions[0];
        var intact = IntactState.Of(condition.Waterline, condition.Weights);
        KgLimit limit = condition.KgLimit!;
        bool Passes(double kg, double tcg)
        {
            IntactState balanced = intact.Balanced(kg);
            balanced = balanced with { Ship = balanced.Ship with { Centre = balanced.Ship.Centre with { Y = tcg } } };
            return DamageResult.Of(balanced, () => { }).All(result => result.Status == Status.Pass);
        }

        if (limit.KgMax is not { } top)
        {
            Assert.False(limit.Case is not null && Passes(condition.Weights.FluidKg, 0), "She has no limit, yet passes.");
            return;
        }

        double[] shares = [0.001, 0.3, 0.6, 0.9, 0.99, 0.995, 0.999];
        double offset = 0.004 * intact.Vessel.Dimensions.Beam!.Value * (seed % 2 == 0 ? 1 : -1);
        foreach (double kg in shares.Select(share => double.Lerp(limit.KgMin ?? 0, top, share)))
        {
            Assert.True(Passes(kg, 0), $"She fails at {kg}, between {limit.KgMin} and {top}.");
            Assert.True(!limit.Admits(kg, offset) || Passes(kg, offset), $"She fails at {kg} with G {offset} to starboard.");
        }
    }

    private static IEnumerable<KgLimit?> Limits(Assessment assessment) =>
        [assessment.Conditions[0].KgLimit, .. assessment.KgLimits[0].Rows.SelectMany(row => row.Points).Select(point => point?.Limit)];
}
