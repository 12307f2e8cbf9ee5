using BookletGen.Stability.Findings;
using BookletGen.Stability.Models;
using BookletGen.Stability.Rules.SmallCraft;
using BookletGen.Stability.Rules.SmallCraft.Worksheets;
using BookletGen.Stability.Vessels;
using BookletGen.Stability.Vessels.SmallCraft;

namespace BookletGen.Stability.Tests.SmallCraft;

/// <summary>A boat for a test, with the one rule set that she is assessed under.</summary>
internal sealed record Craft(RuleSet Rules, double Loa, double Beam, Boat Boat)
{
    public VesselModel Vessel => new(new("Test", new Dimensions { Loa = Loa, Beam = Beam }), [Rules]) { SmallCraft = Boat };

    public SmallCraftAssessment Assessment => SmallCraftAssessment.Of(Vessel, [], [])!;

    public RuleResult Result => Assessment.Results[0];

    public double? this[string key] => Result[key]?.Value;

    public static Declarations Yes(IEnumerable<string> ids) => new(ids.ToDictionary(id => id, _ => Declared.Yes));

    public Status? StatusOf(string id) => Result.FindingOf(id)?.Status;

    public Craft With(Func<Boat, Boat> change) => this with { Boat = change(Boat) };

    public Craft Overriding(string id, double limit) =>
        this with { Rules = Rules.With(Rules[id] with { Limit = limit, Override = new LimitOverride(Rules[id].Limit, "agreed") }) };

    /// <summary>Checks a figure against a worked example, to one unit in the example's last place.</summary>
    public void Has(string key, double expected, int decimals = 9) => Assert.Equal(expected, this[key]!.Value, Math.Pow(10, -decimals));
}
