using BookletGen.Stability.Inclining;
using BookletGen.Stability.Models;
using BookletGen.Stability.Preparing;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tests.Tables.Audit;

/// <summary>Faults that run through a whole column or table.</summary>
public sealed class PhysicsTests
{
    private static readonly Csv Hydrostatics = Csv.Of("hydrostatics");
    private static readonly Csv Kn = Csv.Of("cross_curves");

    [Fact]
    public void Displacement_must_rise() =>
        Read("hydrostatics", Hydrostatics.Cell(6, "displacement", "156.59")).HasError("hydrostatics:6:3", "must rise from the 157.545");

    [Fact]
    public void Displacement_must_agree_with_tpc() =>
        Assert.Equal(
            1, Once(Read("hydrostatics", Hydrostatics.Column("tpc", tpc => tpc * 1.2)), "hydrostatics:3:3", "`tpc`", "about 143.298"));

    [Fact]
    public void The_lcb_must_move_toward_the_lcf() =>
        Assert.Equal(1, Once(Read("hydrostatics", Hydrostatics.Column("lcf", x => 30 - x)), "the change in `lcb`", "same origin and sign"));

    [Fact]
    public void Mct_must_agree_with_kml() =>
        Read("hydrostatics", Hydrostatics.Column("mct", mct => mct * 100)).HasDoubt("`kml` gives about 2.33", "per centimetre");

    [Fact]
    public void Kn_must_start_at_the_slope_of_km() =>
        Assert.Equal(
            1, Once(Read("hydrostatics", Hydrostatics.Column("kmt", km => km + 0.6)), "cross_curves:2:4", "KN at 5° is 0.54", "0.593"));

    [Fact]
    public void Kn_must_fit_inside_her() =>
        Read("cross_curves", Kn.Cell(4, "30", "29.68")).HasError("cross_curves:4:9", "beam and depth");

    [Fact]
    public void One_trims_tables_must_not_repeat_anothers()
    {
        static Csv Repeating(Csv table) =>
            new([.. table.Rows, .. table.Body.Where(row => row[0] == "0").Select(row => (string[])["0.25", .. row[1..]])]);

        Read("hydrostatics", Repeating(Hydrostatics)).HasError("hydrostatics:44:", "trim 0.25 repeats that for trim 0");
        Read("cross_curves", Repeating(Kn)).HasDoubt("cross_curves:29:", "trim 0.25 repeats that for trim 0");
    }

    [Fact]
    public void A_wrong_sign_of_trim_is_seen_in_the_lcb() =>
        Read("hydrostatics", Hydrostatics.Column("trim", trim => -trim)).HasError("the LCB moves forward", "`trim_positive`");

    [Fact]
    public void A_wrong_origin_is_seen_in_the_centres()
    {
        Read("hydrostatics", Hydrostatics.Column("lcb", x => x - 15).Column("lcf", x => x - 15))
            .HasError("outside her perpendiculars", "x_origin: midships");
        Read("tanks", Csv.Of("tanks").Column("lcg", x => x + 30)).HasError("outside the vessel", "`x_origin`");
    }

    [Fact]
    public void Kilograms_and_litres_are_not_taken_for_tonnes_and_cubic_metres()
    {
        Read("hydrostatics", Hydrostatics.Column("displacement", t => t * 1000)).HasError("units: {displacement: kg}");
        Read("cross_curves", Kn.Column("displacement", t => t * 1000)).HasError("kilograms for tonnes");
        Read("tanks", Csv.Of("tanks").Column("volume", m3 => m3 * 1000)).HasError("units: {volume: litres}");
        Read("tank_calibrations", Csv.Of("tank_calibrations").Column("volume", m3 => m3 * 1000)).HasError("litres");
    }

    [Theory]
    [InlineData("volume", "8.465", "its capacity is 8.465")]
    [InlineData("tcg", "1.442", "the tank table gives 1.442")]
    [InlineData("fsm", "4.59", "give 5.4")]
    public void A_calibration_must_agree_with_the_capacity_table(string heading, string figure, string words) =>
        Read("tanks", Csv.Of("tanks").Cell(2, heading, figure)).HasDoubt("tank_calibrations:22:", words, "line 2 of tanks");

    [Fact]
    public void A_supplied_angle_that_is_far_from_the_estimate_is_questioned() => Assert.Equal(
        1,
        Once(
            Read("immersion_angles", Csv.Of("immersion_angles").Column("GAL", angle => angle + 15)),
            "`GAL` is 67.4",
            "immerses at about 5"));

    [Fact]
    public void A_table_for_other_water_is_questioned() =>
        Read("hydrostatics", new Csv([["Water density 1.000 t/m3"], .. Hydrostatics.Rows])).HasDoubt("hydrostatics:1:", "water_density: 1");

    [Theory]
    [InlineData(172.4, 13.8, 0.9, 9, null)]
    [InlineData(172_400, 13.8, 0.9, 9, "error: the lightship is 172400 t")]
    [InlineData(172.4, -1.2, 0.9, 9, "warning: the centre of the lightship is -1.2 m forward")]
    [InlineData(172.4, 13_800, 0.9, 9, "error: the centre of the lightship")]
    [InlineData(172.4, 13.8, 9000, 9, "error: 'Stores' is 9000 t")]
    [InlineData(172.4, 13.8, 0.9, -14, "warning: the centre of 'Stores' is 14 m aft")]
    public void Weights_must_suit_her_size(double lightship, double lcg, double mass, double x, string? words)
    {
        var diagnostics = new DiagnosticList();
        var vessel = new VesselModel(new("Halcyon", new Dimensions { Loa = 38, Lbp = 30, Beam = 8.2, Depth = 5.8 }), [])
        {
            Lightship = new Lightship(new Weight(lightship, new Position(lcg, 0, 4))),
            Conditions =
            [
                new Condition(
                    "Departure", [new LoadItem("Stores", new Weight(mass, new Position(x, 0, 5)))], new Dictionary<string, double>()),
            ],
        };

        WeightAudit.Check(vessel, diagnostics);

        Assert.Equal(words is null ? 0 : 1, diagnostics.Count);
        Assert.All(diagnostics, said => Assert.Contains(words!, said.ToString(), StringComparison.Ordinal));
    }

    /// <summary>Asserts that an expected warning about data was given, and returns the number of diagnostics.</summary>
    private static int Once(ReadTables read, params string[] words)
    {
        read.HasDoubt(words);
        return read.Diagnostics.Count;
    }

    private static ReadTables Read(string key, Csv table) => TableFiles.Halcyon().With(key, table.Text()).Read();
}
