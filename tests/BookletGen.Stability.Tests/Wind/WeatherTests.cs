using BookletGen.Stability.Assessing;
using BookletGen.Stability.Conditions;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Measures;
using BookletGen.Stability.Models;
using BookletGen.Stability.Tests.Rules;
using BookletGen.Stability.Vessels;
using BookletGen.Stability.Wind;

namespace BookletGen.Stability.Tests.Wind;

public sealed class WeatherTests
{
    private static readonly Hydrostatics Level =
        new() { Draught = 3, Trim = 0, Displacement = 1230, Lcb = 20, Lcf = 20, Kmt = 4.2778, Mct = 13.7 };

    /// <summary>240 m² of windage whose centre is 4.5 m above that of her underwater side.</summary>
    private static readonly Ship Box = (Ship.Box with { Kg = 2.8 }).Under("is2008-weather").FloodingAt(45) with
    {
        Fitting = vessel => vessel with { Windage = new Windage { Outlines = [Rectangle(0, 40, 0, 9)], Bilge = Bilge.Sharp } },
    };

    [Fact]
    public void The_box_is_worked_through_to_areas_a_and_b()
    {
        WeatherResponse weather = Box.Result.Weather!;

        Assert.Equal(0.056388, weather.SteadyLever!.Value, 1e-6);
        Assert.Equal(0.084583, weather.GustLever!.Value, 1e-6);
        Assert.Equal(6.612, weather.SteadyHeel.Value!.Value, 0.001);
        Assert.Equal(9.669, weather.Working().Figure("θ~g~"), 0.001);
        Assert.Equal(0.95333, weather.Roll!.X1, 1e-5);
        Assert.Equal(9.6557, weather.Roll.Period, 1e-4);
        Assert.Equal(0.081410, weather.Roll.S, 1e-6);
        Assert.Equal(17.240, weather.Roll.Angle.Degrees, 0.001);
        Assert.Equal(45, weather.End!.Value.Degrees);
        Assert.Equal(0.031456, weather.AreaA!.Value, 1e-6);
        Assert.Equal(0.178831, weather.AreaB!.Value, 1e-6);
        Assert.True(Box.Result.Complies);
    }

    [Fact]
    public void The_finding_shades_a_from_the_end_of_the_roll_and_b_to_downflooding()
    {
        Working working = Box.Finding("wind-area").Working()!;

        Assert.Equal(["a", "b"], working.Areas.Select(area => area.Symbol));
        Assert.Equal(6.612 - 17.240, working.Areas[0].From.Degrees, 0.001);
        Assert.Equal(45, working.Areas[1].To.Degrees);
        Assert.Equal(504 * 240 * 4.5 / (9810 * 984), working.Figure("l~w1~"), 1e-9);
        Assert.Equal(0.178831, working.Figure("b"), 1e-6);
    }

    [Fact]
    public void An_opening_of_unknown_angle_leaves_the_weather_summary_marked_as_not_assessed()
    {
        Assert.True(Box.FloodingAt(null).Result.WeatherIsNotAssessed);
        Assert.False(Box.Result.WeatherIsNotAssessed);
    }

    [Fact]
    public void With_a_higher_KG_she_heels_too_far_although_b_exceeds_a()
    {
        Ship tender = Box with { Kg = 3.2 };

        Assert.Equal(18.52, tender.Finding("wind-heel").Actual!.Value, 0.005);
        Assert.Equal((Status.Fail, Status.Pass), (tender.Finding("wind-heel").Status, tender.Finding("wind-area").Status));
        Assert.Equal(0.07610, tender.Result.Weather!.AreaB!.Value, 1e-5);
        Assert.Equal(0.01257, tender.Result.Weather.AreaA!.Value, 1e-5);
        Assert.Equal(3.14629, Box.Result.KgLimit!.KgMax!.Value, 1e-5);
    }

    [Fact]
    public void A_low_deck_edge_lowers_the_limit_on_the_steady_heel()
    {
        Ship low = Box with { Fitting = vessel => Box.Fitting(vessel) with { Dimensions = vessel.Dimensions with { Depth = 3.5 } } };

        Assert.Equal(0.8 * double.RadiansToDegrees(Math.Atan(0.5 / 4)), low.Finding("wind-heel").Required!.Value, 1e-9);
        Assert.Equal(Status.Fail, low.Finding("wind-heel").Status);
    }

    [Theory]
    [InlineData(30, "Starboard")]
    [InlineData(12, "Port")]
    public void The_working_shown_is_toward_her_list_unless_only_the_other_side_fails(double floodsToPort, string shown) =>
        Assert.Equal(shown, $"{(Box with { Tcg = 0.02 }).FloodingAt(floodsToPort, y: -2).Result.Weather!.Curve.Side}");

    [Fact]
    public void Without_windage_nothing_is_assessed() =>
        Assert.All((Box with { Fitting = vessel => vessel }).Result.Findings, finding => Assert.Equal(Status.NotAssessed, finding.Status));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_wind_lever_is_the_same_whichever_way_the_profile_is_drawn(bool reversed)
    {
        Outline hull = Rectangle(0, 40, 0, 6);
        Ship box = Box with
        {
            Displacement = 1230,
            Fitting = vessel =>
                vessel with { Windage = new Windage { Outlines = [reversed ? hull with { Points = [.. hull.Points.Reverse()] } : hull] } },
        };

        Assert.Equal(0.01504, box.Result.Weather!.SteadyLever!.Value, 1e-5);
    }

    [Fact]
    public void Overlapping_outlines_count_once_even_when_drawn_opposite_ways()
    {
        Outline house = Rectangle(10, 20, 5, 8);
        var windage = new Windage { Outlines = [Rectangle(0, 40, 0, 6), house with { Points = [.. house.Points.Reverse()] }] };

        LateralArea side = LateralArea.Of(windage, Level, 40).Value!;

        Assert.Equal(140, side.Area, 1e-6);
        Assert.Equal(((120 * 4.5) + (20 * 7)) / 140, side.Centre.Z, 1e-6);
    }

    [Fact]
    public void Outlines_are_cut_at_the_trimmed_waterline()
    {
        // Over the aft half of the length, 2 m of trim by the stern puts the water 0.5 m deeper on average. Forward she is awash.
        var windage = new Windage { Outlines = [Rectangle(0, 20, 0, 6), Rectangle(20, 40, 0, 1)] };

        Assert.Equal(20 * 2.5, LateralArea.Of(windage, Level with { Trim = 2 }, 40).Value!.Area, 1e-4);
    }

    [Fact]
    public void A_windage_table_is_interpolated_and_never_extrapolated()
    {
        var windage = new Windage { Table = [new WindageRow(2, 160, 4), new WindageRow(4, 80, 5)] };

        Assert.Equal((120, 3), LateralArea.Of(windage, Level, 40).Value is { } side ? (side.Area, side.Arm) : default);
        Assert.True(LateralArea.Of(windage, Level with { Draught = 4.1 }, 40).Refused);
    }

    [Fact]
    public void Bilge_keels_damp_the_roll_by_the_table()
    {
        Roll With(Windage windage) => new(8, 3, 40, 960, 2.8, 0.5, windage);

        Assert.Equal(1, With(new Windage { Bilge = Bilge.Round }).K);
        Assert.Equal((0.88 + 0.79) / 2, With(new Windage { Bilge = Bilge.Round, BilgeKeelArea = 0.0225 * 320 }).K, 1e-9);
        Assert.Equal(0.7, With(new Windage { Bilge = Bilge.Round, BilgeKeelArea = 100 }).K);
    }

    [Fact]
    public void A_vessel_outside_the_criterions_range_is_warned_of()
    {
        var diagnostics = new DiagnosticList();

        Assessor.Assess((Box with { Kg = 1.5 }).Vessel, diagnostics);

        Assert.Contains(diagnostics, d => d.Cause.Contains("KG/d − 1 is -0.50", StringComparison.Ordinal));
    }

    [Fact]
    public void Ice_is_30_kg_on_decks_and_7_and_a_half_on_each_side_with_an_allowance_for_clutter()
    {
        VesselModel vessel = Box.Vessel with
        {
            Service = new Service { ExposedDecks = [new ExposedDeck("Main deck", 320, new Position(20, 0, 6))] },
        };

        LoadItem[] ice = [.. Icing.Loads(vessel, new LateralArea(240, new ProfilePoint(20, 6), 1.5), severity: 2)];

        Assert.Equal(2 * 9.6, ice[0].Weight.Mass, 1e-9);
        Assert.Equal(2 * 0.015 * 240 * 1.05, ice[1].Weight.Mass, 1e-9);
        Assert.Equal(2 * 0.015 * 240 * 6 * 1.10, ice[1].Weight.Moment.Z, 1e-9);
    }

    internal static Outline Rectangle(double aft, double forward, double low, double high) =>
        new("", [new(aft, low), new(forward, low), new(forward, high), new(aft, high)]);
}
