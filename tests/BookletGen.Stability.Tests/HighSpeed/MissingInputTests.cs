using BookletGen.Stability.Assessing;
using BookletGen.Stability.Assessing.Premises;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Inclining;
using BookletGen.Stability.Models;
using BookletGen.Stability.Preparing;
using BookletGen.Stability.Rules.HighSpeed;
using BookletGen.Stability.Tests.Inclining;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.HighSpeed;

/// <summary>The box of <see cref="Barge"/> as a high-speed craft, with parts of her description missing or at odds with the rest.</summary>
public sealed class MissingInputTests
{
    private const string Decks =
        "passenger_decks: [{name: Low, z: 3, seats: [{count: 100, y: 3, height: 0.5, both_sides: yes}]}, "
        + "{name: High, z: 6, seats: [{count: 100, y: 3, height: 0.5, both_sides: yes}]}]";

    /// <summary>
    /// Keys of <c>high_speed</c>, each severe enough to fail her or lower her limit, so that leaving it out flatters her.
    /// </summary>
    private static readonly string[] Keys =
    [
        "category: b", "type: hydrofoil", "annex: 8", "length: 44", "wind_speed: 70", "wave_height: 4", "turn: {speed: 45, radius: 100}",
        "davit_moment: 900", "evacuation_openings: [D]", "passenger_vcg: 2", Decks,
        "trials: {passengers: 11, wind: 3, turning: 9, turning_in_wind: 13, transition: 13}",
        "foils: {forward: {share: 0.5, width: 4, dihedral: 45}, aft: {share: 0.5, width: 4, dihedral: 45}, height: 3}",
        "air_pipes: [{name: Low, x: 5, y: 0, z: 4.7, deck: 4.5}]",
        "wells: [{name: Well, length: 12, bulwark_height: 1, port_area: 0.1, port_top: 0.6, port_sill: 0.01}]",
        "declarations: {plans: no, submerged-foils: not-applicable}",
    ];

    /// <summary>The keys that say what she is, and so have no stricter value to fall back on.</summary>
    private static readonly string[] NamedByPremise = ["type", "davit_moment"];

    public static TheoryData<string> Names => [.. Keys.Select(NameOf)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Dropping_a_key_leaves_what_failed_unproven_or_else_adds_a_premise(string name)
    {
        Assessment whole = Assess(string.Join(", ", Keys)), less = Assess(string.Join(", ", Keys.Where(key => NameOf(key) != name)));

        if (NamedByPremise.Contains(name))
        {
            Assert.NotEmpty(HighSpeedPremises.Of(less).Except(HighSpeedPremises.Of(whole)));
            return;
        }

        // A finding may go only with another that is newly in doubt, as the sizes of a well go with the list of wells.
        string[] flattered = [.. Ids(whole, Status.Fail).Except(Ids(less, Status.Fail)).Except(Ids(less, Status.NotAssessed))];
        Assert.Empty(flattered.Intersect(Ids(less, Status.Pass)));
        Assert.True(flattered.Length == 0 || Ids(less, Status.NotAssessed).Except(Ids(whole, Status.NotAssessed)).Any());
    }

    [Theory]
    [InlineData(200, "crowding-heel crowding", Status.Pass)]
    [InlineData(150, "crowding-heel crowding a8-damage-gz", Status.NotAssessed)]
    internal void Her_crowding_must_place_every_passenger(int persons, string ids, Status status)
    {
        Assessment assessment = Assess("category: a, wind_speed: 25", $"crowding: [{{persons: {persons}, offset: 2}}]");

        Assert.All(ids.Split(' '), id => Assert.Equal(status, StatusOf(assessment, id)));
    }

    [Fact]
    public void Her_passengers_must_be_aboard_in_some_condition() =>
        Assert.Equal(Status.NotAssessed, StatusOf(Assess($"category: a, {Decks}", mass: 10), "crowding"));

    [Theory]
    [InlineData("", 4.5, 3.8)]
    [InlineData(", passenger_vcg: 5", 5, 5)]
    [InlineData(", passenger_vcg: 5", 3, 3)]
    public void A_crowd_rises_from_no_higher_than_her_conditions_can_have_it(string stated, double inCondition, double from)
    {
        // Half of them sit at 3.8 m and half at 6.8 m when they crowd to one side.
        Crowd crowd = Assess($"category: a, {Decks}{stated}", vcg: inCondition).HighSpeed!.Craft.Crowds!.Starboard;

        Assert.Equal(15 * (5.3 - from), crowd.Rise, 1e-9);
    }

    [Fact]
    public void A_cargo_craft_with_a_crowd_of_passengers_has_her_category_in_doubt() => Assert.Equal(
        Status.NotAssessed, StatusOf(Assess("category: cargo", "crowding: [{persons: 40, offset: 2}]", passengers: null), "category"));

    [Theory]
    [InlineData("type: multihull", 15)]
    [InlineData("declarations: {unvented-voids: yes}", 15)]
    [InlineData("category: a", 30)]
    public void Her_cases_are_in_doubt_where_her_model_or_her_design_waterline_belies_her(string keys, double mass) =>
        Assert.Equal(Status.NotAssessed, StatusOf(Assess(keys, mass: mass), "extents"));

    [Theory]
    [InlineData(2024, "Pass")]
    [InlineData(2026, "Fail")]
    [InlineData(null, "NotAssessed")]
    public void A_declaration_does_not_outweigh_a_dated_survey_for_want_of_a_booklet_date(int? issued, string status)
    {
        VesselModel craft = Assess("category: a, declarations: {lightweight-survey: yes}").Vessel;
        SurveyResult check = SurveyWorkUp.OfCheck(Quay.Afloat(), 2, Quay.Box, [])!;
        var entry =
            new LightshipEntry(LightshipOrigin.LightweightCheck, craft.Lightship!.Weight) { Survey = check, Date = new(2020, 1, 1) };
        craft = craft with
        {
            Lightship = craft.Lightship with { History = [entry] },
            Issue = craft.Issue with { Date = issued is { } year ? new DateOnly(year, 6, 1) : null },
        };

        Declaration clause = Declaration.All.Single(each => each.Requirement.Id == "lightweight-survey");
        Assert.Equal(status, $"{clause.Judge(craft, [])!.Status}");
    }

    [Fact]
    public void A_heel_past_her_flooding_angle_is_no_position_of_rest()
    {
        // The crowd heels her about atan(45 / (984 × 0.47)) = 5.6°, and the vent immerses at atan(0.2 / 4) = 2.9°.
        Assessment assessment = Assess($"category: a, {Decks}", openings: "V,Vent,20,4,3.2,no");

        Assert.Equal(Status.Fail, StatusOf(assessment, "crowding-heel"));
        Assert.Equal(Status.Pass, StatusOf(Assess($"category: a, {Decks}"), "crowding-heel"));
    }

    [Fact]
    public void An_immersed_vent_fails_even_where_the_waves_are_not_given() =>
        Assert.Equal(Status.Fail, StatusOf(Assess("category: a", openings: "V,Vent,20,0,3.2,no"), "openings"));

    [Theory]
    [InlineData("category: a, type: monohull, davit_moment: 0", "")]
    [InlineData("category: a, length: 36, declarations: {plans: yes}", "hsc-declarations hsc-unstated hsc-extents")]
    [InlineData("category: a, type: monohull, davit_moment: 0, trials: {passengers: 6, wind: 5}", "hsc-heel-at-speed")]
    public void Her_premises_are_what_her_file_leaves_open(string keys, string ids) =>
        Assert.Equal(ids, string.Join(' ', HighSpeedPremises.Of(Assess(keys)).Select(premise => premise.Id)));

    private static string NameOf(string key) => key.Split(':')[0];

    private static IEnumerable<string> Ids(Assessment assessment, Status status) => assessment.FindingsBySubject
        .Select(each => each.Finding).Where(finding => finding.Status == status).Select(finding => finding.Requirement.Id);

    private static Status StatusOf(Assessment assessment, string id) =>
        assessment.FindingsBySubject.Where(each => each.Finding.Requirement.Id == id).Min(each => each.Finding.Status);

    /// <summary>Assesses the craft with one item aboard, which by default is her 200 passengers.</summary>
    private static Assessment Assess(
        string highSpeed, string more = "", int? passengers = 200, double mass = 15, double vcg = 3.8,
        string openings = "V,Vent,20,0,9,no\nD,Door,20,0,5,yes")
    {
        string particulars = passengers is null ? "" : $"particulars: {{passengers: {passengers}}}\n";
        var craft = new Barge($"{Barge.CraftKeys}{particulars}high_speed: {{{highSpeed}}}\n{more}")
        {
            Rules = "hsc2000",
            Lightship = 969,
            Openings = openings,
        };
        return craft.In(folder =>
        {
            string item = FormattableString.Invariant($"{{name: Aboard, mass: {mass}, lcg: 20, tcg: 0, vcg: {vcg}}}");
            folder.Edit("vessel.yaml", "name: Departure,", $"name: Departure, items: [{item}],");
            return Checked.Of(folder.Root).Assessment;
        });
    }
}
