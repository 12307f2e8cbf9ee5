using BookletGen.Stability.Conditions;
using BookletGen.Stability.Curves;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Measures;
using BookletGen.Stability.Models;
using BookletGen.Stability.Rules.HighSpeed;
using BookletGen.Stability.Tests.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.HighSpeed;

/// <summary>
/// The worked examples HSC-4 to HSC-6. Their curves are straight between points, and each figure holds to its last digit.
/// </summary>
public sealed class AnnexTests
{
    private static readonly HighSpeedCraft Bare = new(new StatedCraft(), null!, null!);

    private static readonly Ship Catamaran = Craft(
        Bare with
        {
            Type = CraftType.Multihull,
            Annex = 7,
            Turn = new(15 / Air.MetresPerSecondPerKnot, 120),
            Crowds = Sides.Each(_ => new Crowd(200 * 0.075 * 2.5)),
            LightestWindage = new(120, 3.2),
        },
        (Mass: 128, Length: 30, Kg: 3.0, Area: 120, Height: 3.9),
        [0, 0, 5, 0.90, 10, 1.70, 15, 2.10, 20, 2.00, 25, 1.80, 30, 1.55, 40, 1.00, 50, 0.40]).FloodingAt(35);

    private static readonly Ship Monohull = Craft(
        Bare with { Type = CraftType.Monohull, Annex = 8, Crowds = Sides.Each(_ => new Crowd(9)) },
        (Mass: 90, Length: 28, Kg: 2.3, Area: 85, Height: 3.3),
        [0, 0, 5, 0.10, 10, 0.20, 15, 0.29, 20, 0.35, 25, 0.38, 30, 0.37, 35, 0.33, 40, 0.28, 50, 0.14, 60, -0.02]) with
    { Kmt = 3.45 };

    private static readonly Ship Hydrofoil = Craft(
        Bare with { Type = CraftType.Hydrofoil, Annex = 8, Turn = new(6 / Air.MetresPerSecondPerKnot, null) },
        (Mass: 45, Length: 22, Kg: 1.9, Area: 60, Height: 3.6),
        [0, 0, 10, 0.20, 20, 0.36, 30, 0.42, 40, 0.36, 50, 0.20]).FloodingAt(40);

    [Fact]
    public void A_catamaran_is_heeled_by_the_gust_with_the_greater_of_crowding_and_turning()
    {
        ConditionResult result = Catamaran.Result;
        HeelCase heel = HighSpeedAssessment.TowardList(result);
        Assert.Equal(0.09057, MultihullAnnex.SteadyLever(heel)!.Value.Level, 1e-5);
        Assert.Equal(0.43960, MultihullAnnex.TurningLever(heel)!.Value.Level, 1e-5);
        Assert.Equal(0.57546, MultihullAnnex.Total(heel)!.Value.Level, 1e-5);
        Assert.Equal(3.197, HighSpeedAssessment.HeelUnder(MultihullAnnex.Total(heel), heel.Curve)!.Value, 1e-3);
        Holds(
            result, ("a7-area", 0.31852, 1e-5), ("a7-residual-area", 0.26721, 1e-5), ("a7-wind-heel", 0.755, 1e-3),
            ("crowding-heel", 1.628, 1e-3));
        Assert.Equal(0.110, Of(result, "a7-area").Required!.Value, 1e-4);
        Assert.True(result.Complies);
    }

    [Theory]
    [InlineData(8, 0.0)]
    [InlineData(20, null)]
    public void Where_the_curve_ends_before_she_rests_the_area_above_a_lever_is_nil_if_she_has_flooded(double flooding, double? area)
    {
        ResidualStability side = Damaged(Catamaran, flooding, [0, 0, 5, 0.1, 10, 0.2, 15, 0.3]);
        Reading reading = new AnnexLever(0.5).AreaAbove(side.Curve, side.Rest, Angle.FromDegrees(15), side.Flooding);
        Assert.Equal((area is null ? ReadingKind.Unknown : ReadingKind.Exact, area), (reading.Kind, reading.Value));
    }

    [Fact]
    public void A_damaged_catamaran_rolls_on_from_her_heel_under_wind_and_crowding()
    {
        ResidualStability side =
            Damaged(Catamaran, flooding: 22, [0, -0.45, 6, 0, 10, 0.30, 15, 0.55, 20, 0.60, 25, 0.50, 30, 0.35, 40, 0]);
        Assert.Equal(0.02174, MultihullAnnex.DamagedWind(side)!.Value.Level, 1e-5);
        Assert.Equal(0.31471, MultihullAnnex.DamagedTotal(side)!.Value.Level, 1e-5);
        Assert.Equal(6.290, Judge(side, "a7-damage-wind-heel").Actual!.Value, 1e-3);
        Assert.Equal(0.04164, Judge(side, "a7-damage-area").Actual!.Value, 1e-5);
    }

    [Fact]
    public void A_monohull_meets_the_weather_criterion_at_the_pressure_of_her_worst_wind()
    {
        ConditionResult result = Monohull.FloodingAt(45).Result;
        WeatherResponse weather = result.Weather!;
        Assert.Equal(295.858, weather.Pressure, 1e-3);
        Assert.Equal(0.07406, weather.SteadyLever!.Value, 1e-5);
        Assert.Equal(15.292, weather.Roll!.Angle.Degrees, 1e-3);
        Assert.Equal(0.05125, weather.AreaA!.Value, 1e-5);
        Assert.Equal(0.12801, weather.AreaB!.Value, 1e-5);
        Holds(
            result, ("a8-wind-heel", 3.703, 1e-3), ("a8-area-to-peak", 0.09861, 1e-5), ("a8-area-30-40", 0.05716, 1e-5),
            ("a8-gz-30", 0.37, 1e-3));
        Assert.Equal(0.060, Of(result, "a8-area-to-peak").Required!.Value, 1e-5);
        Assert.True(result.Complies);
        Holds(Monohull.FloodingAt(35).Result, ("a8-area-30-40", 0.03054, 1e-5));
        Assert.Equal(Status.Fail, Monohull.FloodingAt(30).Finding("a8-area-30-40").Status);
    }

    [Theory]
    [InlineData(28, 21, 0.01500, 0.04494, 0.190)]
    [InlineData(19, 12, 0.01875, 0.02232, 0.182)]
    [InlineData(16, 9, null, 0.01342, 0.158)]
    public void A_damaged_monohull_makes_up_for_a_short_range_with_area(
        double flooding, double range, double? needed, double area, double lever)
    {
        ResidualStability side = Damaged(Monohull, flooding, [0, -0.14, 7, 0, 10, 0.06, 15, 0.15, 20, 0.19, 25, 0.15, 30, 0.05]);
        Assert.Equal(range, Judge(side, "a8-damage-range").Actual!.Value, 1e-3);
        Assert.Equal(needed is null ? Status.Fail : Status.Pass, Judge(side, "a8-damage-range").Status);
        Assert.Equal(area, Judge(side, "a8-damage-area").Actual!.Value, 1e-5);
        Assert.Equal(needed ?? 0.0225, Judge(side, "a8-damage-area").Required!.Value, 1e-5);
        Assert.Equal(lever, Judge(side, "a8-damage-gz").Actual!.Value, 1e-3);
        Assert.Equal(0.140, Judge(side, "a8-damage-gz").Required!.Value, 1e-9);
        Assert.Equal(1.600, MonohullAnnex.WindMoment(side.Intact)!.Value, 1e-3);
    }

    [Fact]
    public void A_hydrofoil_is_judged_by_her_capsizing_moment_and_her_heel_in_the_wind()
    {
        ConditionResult result = Hydrofoil.Result;
        Assert.Equal(27.422, HydrofoilAnnex.TurningMoment(HighSpeedAssessment.TowardList(result))!.Value, 1e-3);
        Assert.Equal(58.580, HydrofoilAnnex.WindMoment(result.Waterline)!.Value, 1e-3);
        Assert.Equal(0.17091, HydrofoilAnnex.CapsizingLever(
            result.Curve, Angle.Zero, Angle.FromDegrees(15), Angle.FromDegrees(40)).Exactly!.Value, 1e-5);
        Holds(result, ("hydrofoil-heel", 6.635, 1e-3), ("a6-weather", 1.288, 1e-3));
        Assert.DoesNotContain(result.Findings, finding => finding.Requirement.Id.StartsWith("a8", StringComparison.Ordinal));
        Assert.Equal(1.124, new Foils(new(0.6, 4.5, Angle.FromDegrees(30)), new(0.4, 4.0, Angle.FromDegrees(30)), 2.6).Gm, 1e-3);
    }

    [Fact]
    public void The_working_of_A2_shows_which_lever_joins_the_gust_intact_and_after_damage()
    {
        Working intact = Catamaran.Finding("a7-residual-area").Working()!;
        ResidualStability side = Damaged(Catamaran, 22, [0, -0.45, 6, 0, 10, 0.30, 15, 0.55, 20, 0.60, 25, 0.50, 30, 0.35, 40, 0]);
        Working damaged = Judge(side, "a7-damage-area").Working()!;

        Assert.Equal("HL~2~ + TL", intact.Steps.Single(step => step.Symbol == "HTL").Formula);
        Assert.Equal(0.57546, Assert.Single(intact.Levers).At(Angle.Zero), 1e-5);
        Assert.Equal(3.197 + 15, Assert.Single(intact.Areas).To.Degrees, 1e-3);
        Assert.Equal(0.31471, damaged.Figure("HL~4~"), 1e-5);
        Assert.Equal(22, Assert.Single(damaged.Areas).To.Degrees);
        Assert.Equal(0.04164, damaged.Figure("A~r~"), 1e-5);
    }

    [Fact]
    public void The_working_of_a_hydrofoil_shades_equal_areas_about_her_capsizing_lever()
    {
        ConditionResult result = Hydrofoil.Result;
        Working working = Of(result, "a6-weather").Working()!;

        double[] areas =
            [.. working.Areas.Select(area => result.Curve.Area(area.From, area.To) - (0.17091 * (area.To - area.From).Radians))];
        Assert.Equal(58.580, working.Figure("M~v~"), 1e-3);
        Assert.Equal(-areas[0], areas[1], 1e-5);
        Assert.True(areas[0] < 0);
    }

    private static Finding Of(ConditionResult result, string id) => result.Findings.Single(finding => finding.Requirement.Id == id);

    private static void Holds(ConditionResult result, params (string Id, double Actual, double Within)[] expected) =>
        Assert.All(expected, each => Assert.Equal(each.Actual, Of(result, each.Id).Actual!.Value, each.Within));

    /// <param name="points">Heel in degrees and lever, in turn.</param>
    /// <param name="degrees">Within them.</param>
    private static double Between(double[] points, double degrees)
    {
        int n = Enumerable.Range(1, (points.Length / 2) - 1).First(n => degrees <= points[2 * n] + 1e-9) * 2;
        return double.Lerp(points[n - 1], points[n + 1], (degrees - points[n - 2]) / (points[n] - points[n - 2]));
    }

    private static Ship Craft(
        HighSpeedCraft craft, (double Mass, double Length, double Kg, double Area, double Height) size, double[] levers)
    {
        var upright = new Hydrostatics { Draught = 1.4, Trim = 0, Displacement = size.Mass, Lcb = 20, Lcf = 20, Kmt = 5, Mct = 1 };
        craft = craft with { Category = Category.A, WindSpeedMs = 20, Design = new(upright, size.Mass / 1.025, size.Length) };
        return new Ship(heel => Between(
            levers, double.RadiansToDegrees(heel)) + (size.Kg * Math.Sin(heel)), size.Kg + double.RadiansToDegrees(levers[3] / levers[2]))
        {
            Displacement = size.Mass,
            Draught = 1.4,
            Kg = size.Kg,
            End = levers[^2],
            Step = 1.0 / 1024,
            Rules = [HighSpeedCode.For(craft, HighSpeedCode.Rules)],
            Fitting = vessel => vessel with
            {
                HighSpeed = craft,
                Dimensions = vessel.Dimensions with { Beam = 6, WaterlineLength = size.Length },
                Windage = new Windage { Table = [new(1.4, size.Area, size.Height)], Bilge = Bilge.Sharp },
            },
        };
    }

    private static ResidualStability Damaged(Ship ship, double flooding, double[] levers)
    {
        ConditionResult result = (ship with { Step = 1 }).Result;
        Angle[] heels = [.. Steps.Within(0, levers[^2], 1.0 / 128).Select(Angle.FromDegrees)];
        double[] toward = [.. heels.Select(heel => Between(levers, heel.Degrees))];
        var curve = new GzCurve(new CrossCurve(heels, toward, [.. toward.Select(lever => lever - (2 * toward[0]))]), Side.Starboard, 0, 0);
        var intact = new IntactState(result.Waterline.Vessel, result.Configuration, result.Upright, result.Weights.Total)
        {
            Windage = result.Waterline.Windage,
            Deck = null,
        };
        return new ResidualStability(intact, curve, curve.Rest!.Value, Angle.FromDegrees(flooding));
    }

    private static Finding Judge(ResidualStability side, string id) =>
        HighSpeedCode.AfterDamage(side.Intact.Vessel.HighSpeed!, side.Intact.Vessel.Rules[0])
            .Single(criterion => criterion.Requirement.Id == id).Judge(new FloodingOutcome([side]));
}
