using BookletGen.Stability.Inclining;
using BookletGen.Stability.Models;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Inclining;

public sealed class WorkUpTests
{
    /// <summary>Nicholls's Seamanship, p. 532, examples 18 and 19. Tons and feet serve as well as tonnes and metres.</summary>
    [Theory]
    [InlineData(9000, 100 * 30, 0.14054083, 2.3718)]
    [InlineData(2600, 3 * 40, 2.0 / 354, 8.1692)]
    public void One_shift_gives_the_published_GM(double displacement, double moment, double tangent, double gm)
    {
        SurveyResult result = Quay.WorkUp(Quay.Test(Quay.Afloat(), [moment], (1, [1000 * tangent])), Quay.Tabulated(displacement, 20));

        Assert.Equal(gm, result.Gm, 5e-5);
        Assert.Null(result.KgError);
    }

    /// <summary>The same page, examples 21 to 23.</summary>
    [Fact]
    public void Weights_removed_added_and_lowered_give_the_published_GM()
    {
        static LoadItem At(double mass, double kg) => new("", new Weight(mass, new Position(0, 0, kg)));
        static double Kg(LoadItem ship, Alteration change) => Weight.Sum(change.Changes.Prepend(ship.Weight)).Centre.Z;

        Assert.Equal(1.1154, 13.5 - Kg(At(6000, 16), new() { Removed = [At(1500, 21), At(2000, 17), At(1200, 12)] }), 5e-5);
        Assert.Equal(1.3333, 22 - Kg(At(4500, 18), new() { Added = [At(10000, 20), At(2000, 30)] }), 5e-5);
        Assert.Equal(6.6, 12 * (20 - Kg(At(5000, 20.25), new() { Relocated = [new("", 200, new(0, 0, 25), new(0, 0, 5))] })), 1e-9);
    }

    [Fact]
    public void The_worked_box_is_two_millimetres_low_by_the_classical_method()
    {
        SurveyResult result = Quay.WorkUp(WorkedBox(), Quay.Box);

        Assert.Equal(984, result.Afloat.Mass, 1e-6);
        Assert.Equal(0.467618, result.Gm, 1e-5);
        Assert.Equal(2.797965, result.Afloat.Centre.Z, 1e-5);
        Assert.Equal(0.004017, result.Afloat.Centre.Y, 1e-6);
        Assert.Equal(2.8, result.Inclination!.ByKn!.Value.Centre.Z, 1e-4);
    }

    [Fact]
    public void The_worked_box_gives_her_true_lightship_from_KN()
    {
        Weight lightship = Quay.WorkUp(WorkedBox() with { Method = WorkUpMethod.Kn }, Quay.Box).Lightship;

        Assert.Equal(968.2, lightship.Mass, 1e-6);
        Assert.Equal(20.12559, lightship.Centre.X, 1e-5);
        Assert.Equal(0.00665, lightship.Centre.Y, 1e-5);
        Assert.Equal(2.80753, lightship.Centre.Z, 1e-4);
    }

    [Fact]
    public void Density_scales_the_displacement_and_not_KM()
    {
        SurveyResult result = Quay.WorkUp(Quay.Test(Quay.Afloat(density: 1), [50], (1, [50])), Quay.Tabulated(1025, 4));

        Assert.Equal(1000, result.Afloat.Mass, 1e-9);
        Assert.Equal(3, result.Afloat.Centre.Z, 1e-9);
    }

    [Fact]
    public void With_a_table_of_one_trim_the_ship_that_is_found_floats_at_the_waterline_that_was_read()
    {
        VesselModel vessel = Quay.Tabulated(1000, 4);
        Weight afloat = Quay.WorkUp(Quay.Test(Quay.Afloat(3, 0.3), [50], (1, [50])), vessel).Afloat;

        // The LCF is 2 m abaft amidships, where she lies 15 mm deeper.
        Assert.Equal(1005, afloat.Mass, 1e-9);
        Assert.Equal(20 - (100 * 10 * 0.3 / 1005), afloat.Centre.X, 1e-9);
        Assert.Equal(0.3, vessel.Configurations[0].Buoyancy.Equilibrium(afloat).Value!.Trim, 1e-9);
    }

    [Fact]
    public void The_standard_error_is_that_of_the_slope()
    {
        // By hand: about a slope of 1 mm per t·m the residuals are -2, 1 and 1, so s² = 6 on one degree of freedom, and Σ M² = 5000.
        SurveyResult result = Quay.WorkUp(Quay.Test(Quay.Afloat(), [50, -50], (1, [53, -47])), Quay.Tabulated(1000, 4));

        Assert.Equal(1, result.Gm, 1e-9);
        Assert.Equal(Math.Sqrt(6.0 / 5000), result.KgError!.Value, 1e-9);
    }

    [Fact]
    public void Devices_that_disagree_raise_the_standard_error()
    {
        IncliningTest test = Quay.Test(Quay.Afloat(), [50, -50], (1, [50, -50]), (1, [40, -40]));

        Assert.Equal((1.25 - 1) / 2, Quay.WorkUp(test, Quay.Tabulated(1000, 4)).Inclination!.GmError!.Value, 1e-9);
    }

    [Theory]
    [InlineData(0.04)]
    [InlineData(-0.04)]
    public void Sag_is_the_depth_amidships_beyond_that_at_the_ends(double sag)
    {
        WaterlineReading At(double x)
        {
            double draught = 3 - (x / 200) + (sag * x * (40 - x) / 400);
            return new WaterlineReading(x, draught, draught);
        }

        Assert.Equal(sag, ObservedWaterline.Fit([At(3), At(14), At(22), At(35)], 40).Value!.Sag!.Value, 1e-9);
    }

    private static IncliningTest WorkedBox()
    {
        StatedSurvey survey = Quay.Afloat(tanList: Angle.FromDegrees(0.49217).Tan) with
        {
            Outstanding = new Alteration
            {
                Removed = [new("Weights", new(8, new(20, 0, 6.3))), new("Party", new(0.3, new(18, 0, 7))), new(
                    "Fuel", new(10, new(8, 0, 0.5)), 12)],
                Added = [new("Boat", new(2.5, new(30, 1, 7.5)))],
                Relocated = [new("Winch", 1.2, new(25, 0, 6.5), new(5, 0, 8))],
            },
        };
        return Quay.Test(survey, [.. Quay.Pattern.Select(n => 12 * n)], (4, [104.43, 207.75, 104.43, 0, -104.74, -208.98, -104.74, 0]));
    }
}
