using BookletGen.Stability.Inclining;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Models;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Inclining;

/// <summary>She floats at 1000 t with a KM of 5 m and a fluid GM of 1 m. Her tank is 6 × 5 × 2 m, and its bottom is 1 m up.</summary>
public sealed class SurveyedTankTests
{
    private const double Inertia = 6 * 5 * 5 * 5 / 12.0, Liquid = 24;

    /// <summary>With the tank 40 % full, so that its liquid has its centre 1.4 m up.</summary>
    private const double TrueKg = ((1000 * 4) - Inertia - (Liquid * 1.4)) / (1000 - Liquid);

    [Fact]
    public void A_table_that_covers_the_fill_gives_the_true_lightship()
    {
        SurveyResult result = Incline(Tank(0.1, 1, 2), 40);

        Assert.Equal(TrueKg, result.Lightship.Centre.Z, 1e-9);
        Assert.True(result.Checks.Single(check => check.Requirement.Id == "slack-tanks").Met);
    }

    [Theory]
    [InlineData(new[] { 1.5, 2 }, 0.25, "less than the first row")]
    [InlineData(new[] { 0.1, 0.5 }, 1.25, "more than the last row")]
    [InlineData(new double[0], 0, "no sounding table")]
    public void A_fill_outside_the_table_errs_on_the_safe_side_and_is_objected_to(double[] soundings, double lowest, string objection)
    {
        SurveyResult result = Incline(Tank(soundings), 40);

        Assert.Equal(((1000 * 4) - (Liquid * lowest)) / (1000 - Liquid), result.Lightship.Centre.Z, 1e-9);
        Assert.True(result.Lightship.Centre.Z > TrueKg);
        Assert.Contains(
            objection, result.Checks.Single(check => check.Requirement.Id == "slack-tanks").Warnings.Single(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_full_consumable_tank_takes_no_free_surface_off_her_KG() =>
        Assert.Equal(((1000 * 4) - (60 * 2)) / 940.0, Incline(Tank(), 100).Lightship.Centre.Z, 1e-9);

    private static Tank Tank(params double[] soundings) => new(new("FO", "Fuel"), new TankCapacity(60, new Position(20, 0, 2), Inertia))
    {
        Sg = 1,
        Consumable = true,
        Calibration = [.. soundings.Select(depth => new TankLevel(depth, 30 * depth, new Position(20, 0, 1 + (depth / 2)), Inertia))],
    };

    private static SurveyResult Incline(Tank tank, double fill)
    {
        double[] moments = [.. Quay.Pattern.Select(unit => 20 * unit)];
        StatedSurvey survey = Quay.Afloat() with { Fills = new Dictionary<string, double> { [tank.Id] = fill } };
        VesselModel vessel = Quay.Tabulated(1000, 5) with { Tanks = [tank] };
        return Quay.WorkUp(Quay.Test(survey, moments, (5, [.. moments.Select(moment => 5 * moment)])), vessel);
    }
}
