using BookletGen.Input.Tables;
using BookletGen.Stability.Geometry;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tests.Tables;

public sealed class TanksAndOpeningsTests
{
    /// <summary>A tank 4 m long, 2 m wide and 1 m deep.</summary>
    private const string Tanks = "id,name,sg,consumable,volume,lcg,tcg,vcg,fsm\nFW,Fresh water,1,yes,8,10,3,0.5,2.667\n";

    private const string Boxes = "id,sg,consumable,x_aft,x_fwd,y_min,y_max,z_min,z_max\nFW,0.8,no,8,12,2,4,0,1\n";
    private const string Openings = "id,name,weathertight\nV1,Vent,no\nD1,Door,yes\n";

    [Theory]
    [InlineData("fw,0,0,10,3,0,2.667", 3)]
    [InlineData("FW,0,0,0,0,0,0", 2)]
    [InlineData("Fresh water,0,0,,,,", 2)]
    public void A_calibration_may_start_from_empty(string empty, int levels)
    {
        StatedTank stated = TableFiles.Box.With("tanks", Tanks)
            .With(
                "tank_calibrations",
                $"tank,sounding,volume,lcg,tcg,vcg,inertia\n{empty}\n"
                + "FW,0.5,4,10,3,0.25,2.667\nFW,1,8,10,3,0.5,2.667\nFW,1.4,8,10,3,0.5,0\n")
            .Read().Clean.Tanks![0];
        Tank tank = Tank.Of(stated, null).Value!;

        Assert.Equal(levels, tank.Calibration.Count);
        Assert.All(tank.Calibration, level => Assert.Equal((10, 3, 2.667), (level.Centre.X, level.Centre.Y, level.Inertia)));
    }

    [Fact]
    public void A_calibration_for_no_known_tank_is_refused_once() => Assert.Equal(
        "tank_calibrations:2:1: error: there is no tank 'FW1'\n    did you mean 'FW'?",
        TableFiles.Box.With("tanks", Tanks)
            .With("tank_calibrations", "tank,sounding,volume,lcg,tcg,vcg,inertia\nFW1,0.5,4,10,3,0.25,2.667\nFW1,1,8,10,3,0.5,2.667\n")
            .Read().Messages);

    [Fact]
    public void A_box_is_measured_in_the_hull_model_through_the_axes()
    {
        var hull = new HullShape([new HullPart("Hull", Solid.Of(new Box(new(0, 40), new(-5, 5), new(0, 6))))]);
        var vessel = new TableFiles(new Dimensions { Lbp = 40 }) { Hull = hull };

        StatedTank stated =
            vessel.With("tanks", Boxes, "axes: {x_origin: midships, x_positive: aft, y_positive: port}").Read().Clean.Tanks![0];
        Tank tank = Tank.Of(stated, hull).Value!;

        Assert.Equal(new Box(new(8, 12), new(-4, -2), new(0, 1)), stated.Bounds);
        Assert.Null(stated.Capacity);
        Assert.Equal(8, tank.Volume, 1e-9);
        Assert.Equal(0, (tank.Centre - new Position(10, -3, 0.5)).Length(), 1e-9);
        Assert.Equal(0.8 * 4 * 2 * 2 * 2 / 12, tank.GreatestFsm, 1e-9);
        Assert.Equal(4, tank.Calibration.Single(level => level.Sounding == 0.5).Volume, 1e-9);
    }

    [Fact]
    public void A_box_alone_needs_a_hull_model() => TableFiles.Box.With("tanks", Boxes).Read().HasError("tanks:2:", "needs a hull model");

    [Fact]
    public void A_tank_that_is_not_said_to_be_consumable_or_otherwise_is_taken_as_slack_with_a_warning()
    {
        ReadTables read = TableFiles.Box.With("tanks", Tanks.Replace("yes", "", StringComparison.Ordinal)).Read();

        Assert.True(read.Tables.Tanks![0].Consumable);
        Assert.Equal(Severity.Warning, Assert.Single(read.Diagnostics).Severity);
    }

    [Fact]
    public void A_row_of_totals_is_not_a_tank() =>
        Assert.Single(TableFiles.Box.With("tanks", Tanks + "Total,,,,8,10,3,0.5,2.667\n").Read().Clean.Tanks!);

    [Fact]
    public void Immersion_columns_match_ids_in_any_case_and_may_say_never()
    {
        NamedTables tables = TableFiles.Box.With("openings", Openings)
            .With("immersion_angles", "draught,v1,Deck edge\n2,Never,38.7\n3,48.5,31\n").Read().Clean;

        Assert.Equal(["V1", "deck_edge"], tables.Immersion!.Columns);
        Assert.Equal([double.PositiveInfinity, 38.7], tables.Immersion.Grid.Layers[0].Rows[0].Values);
        Assert.Equal([false, true], tables.Openings!.Select(opening => opening.Weathertight));
    }

    [Fact]
    public void A_blank_immersion_angle_is_refused_with_the_word_for_a_dry_opening()
    {
        string said = TableFiles.Box.With("openings", Openings)
            .With("immersion_angles", "draught,v1,Deck edge\n2,,38.7\n3,48.5,31\n").Read().Messages;

        Assert.Contains("is blank", said, StringComparison.Ordinal);
        Assert.Contains("write `never`", said, StringComparison.Ordinal);
    }

    [Fact]
    public void Immersion_angles_may_have_a_row_for_each_point()
    {
        Csv grid = Csv.Of("immersion_angles");
        var points = new Csv(
        [
            ["Trim", "Displacement", "Opening", "Angle"],
            .. grid.Body.SelectMany(row => row[2..].Select((angle, n) => (string[])[row[0], row[1], grid.Headings[n + 2], angle])),
        ]);

        TableFiles.Halcyon().With("immersion_angles", points.Text()).Read().IsSameAs(TableFiles.Halcyon().Read());
    }

    [Fact]
    public void A_column_of_angles_for_an_opening_that_is_not_listed_is_doubted() => TableFiles.Box.With("openings", Openings)
        .With("immersion_angles", "draught,V1,HATCH\n2,60,40\n3,48.5,31\n").Read()
        .HasDoubt("immersion_angles:1:3", "`HATCH` is not the id");

    [Theory]
    [InlineData("id,name\nV1,Vent\n", "not assessed")]
    [InlineData("id,x,y,z\nV1,20,5,7\n", "estimated from the cross curves")]
    public void An_opening_with_no_angle_is_warned_of(string openings, string words) =>
        Assert.Contains(words, Assert.Single(TableFiles.Box.With("openings", openings).Read().Diagnostics).Cause, StringComparison.Ordinal);
}
