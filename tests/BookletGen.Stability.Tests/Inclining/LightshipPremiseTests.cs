using BookletGen.Stability.Assessing.Premises;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Models;
using BookletGen.Stability.Preparing;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Inclining;

public sealed class LightshipPremiseTests
{
    private static readonly Weight Ship = new(1000, new Position(20, 0, 4));
    private static readonly VesselModel Vessel = Quay.Tabulated(1000, 5);
    private static readonly LightshipEntry Stated = new(LightshipOrigin.Stated, Ship), Inclined = new(LightshipOrigin.Inclining, Ship);

    [Fact]
    public void Only_an_inclining_that_is_still_in_use_needs_no_premise()
    {
        Assert.Equal(["lightship-stated"], Ids(Stated));
        Assert.Empty(Ids(Stated, Inclined));
        Assert.Equal(["lightship-stated"], Ids(Inclined, Stated));
    }

    [Theory]
    [InlineData(1005, "lightship-carried-forward")]
    [InlineData(1021, "lightship-change")]
    public void An_alteration_is_named_and_so_is_the_inclining_that_it_calls_for(double mass, string id) =>
        Assert.Equal([id], Ids(Inclined, new LightshipEntry(LightshipOrigin.Alteration, Ship with { Mass = mass })));

    [Fact]
    public void A_sister_in_place_of_an_inclining_is_named() => Assert.Equal(
        ["lightship-waiver"], Ids(new LightshipEntry(LightshipOrigin.LightweightCheck, Ship) { Waiver = new Waiver("Lead", Ship, []) }));

    [Fact]
    public void Unmet_checks_and_an_overdue_survey_are_named()
    {
        SurveyResult listing = SurveyWorkUp.OfCheck(Quay.Afloat(tanList: 0.02), 4, Vessel, [])!;
        var ship = new Lightship(Ship) { History = [Inclined with { Survey = listing, Date = new DateOnly(2020, 1, 1) }] };

        Assert.Collection(
            LightshipPremises.Of(ship, issued: new DateOnly(2025, 1, 2)),
            premise => Assert.EndsWith("these checks: Initial list.", premise.Text, StringComparison.Ordinal),
            premise => Assert.Equal("lightweight-check-overdue", premise.Id));
    }

    private static IEnumerable<string> Ids(params LightshipEntry[] history) => LightshipPremises
        .Of(new Lightship(history[^1].Weight) { History = history, Changes = LightshipWorkUp.Changes(history, Vessel) }, issued: null)
        .Select(premise => premise.Id);
}
