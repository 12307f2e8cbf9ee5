using BookletGen.Stability.Damage;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Models;

namespace BookletGen.Stability.Tests.Damage;

/// <summary>Damage stability from damaged cross curves, where there is no hull model to flood.</summary>
public sealed class TabulatedDamageTests
{
    [Fact]
    public void With_nothing_to_flood_she_is_not_shown_to_comply()
    {
        foreach (Barge barge in new[] { new Barge(""), Barge.Tabulated, Barge.Tabulated with { Keys = Barge.Midships } })
        {
            Checked vessel = barge.Check();
            Assert.False(vessel.Complies);
            Assert.False(vessel.Condition.Complies);
            Assert.All(vessel.Damage[0].Findings, finding => Assert.Equal(Status.NotAssessed, finding.Status));
            Assert.Contains("her damage stability cannot be worked out", vessel.Messages, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData(15, "20", Status.Pass, Status.Pass)]
    [InlineData(14, "0", Status.Fail, Status.Fail)]
    internal void Damaged_cross_curves_stand_in_for_a_hull(double flooding, string margin, Status range, Status freeboard)
    {
        DamageResult result = Midships("V,margin_line", $"{flooding},{margin}").Damaged;
        Assert.Equal(0.13614, result.Gz(15), 1e-5);
        Assert.Equal((range, freeboard), (result.StatusOf("damage-range"), result.StatusOf("damage-freeboard")));
        Assert.Null(result.FinalFigures().DraughtAft);
    }

    [Fact]
    public void Cross_curves_of_damage_to_one_side_list_her_toward_that_side()
    {
        Barge barge = Barge.Tabulated with
        {
            Keys = "damage_cases: [{name: Wing, cross_curves: damaged.csv, side: port}]",
            Files = [.. Barge.Tabulated.Files, ("damaged", Barge.CrossCurves(draught => draught, shift: 0.04))],
        };
        double heel = double.DegreesToRadians(-barge.Damaged.Final.Heel!.Value.Degrees);
        Assert.Equal(0.04, Math.Tan(heel) * (1.5 + (16 / 9.0) - 2.8 + (8 / 9.0 * Math.Pow(Math.Tan(heel), 2))), 1e-5);
    }

    [Theory]
    [InlineData("[{id: M, kind: void}]", null)]
    [InlineData("[]", "no compartment is listed between 0.0 and 40.0 m")]
    [InlineData("[{id: M, x: [0, 30], kind: void}]", "no compartment is listed between 30.0 and 40.0 m")]
    [InlineData("[{id: M, x: [0, 30], kind: void}, {id: F, x: [30, 40], kind: void}]", "no damaged cross curves are given for F alone")]
    public void Damaged_cross_curves_must_be_given_for_all_her_length(string compartments, string? cause)
    {
        Barge barge = Midships("V,margin_line", "20,20");
        string keys = compartments == "[]" ? barge.Keys : barge.Keys.Replace("}]", ", flood: [M]}]", StringComparison.Ordinal);

        Checked vessel = (barge with { Keys = $"{keys}\ncompartments: {compartments}" }).Check();

        Assert.Equal(cause is null, vessel.Complies);
        Assert.Contains(cause ?? "", vessel.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void Damaged_cross_curves_of_one_trim_are_not_used_at_another()
    {
        // 984 t, 0.5 m abaft her LCB, trims her by 0.45 m, which is over 1 % of her length.
        DamageResult result = Midships("V,margin_line", "20,20").In(folder =>
        {
            folder.Edit("vessel.yaml", "lcg: 20,", "lcg: 19.5,");
            return Checked.Of(folder.Root).Damage[0];
        });

        Assert.Equal(FloodedState.Unknown, result.Final.Fate);
    }

    [Fact]
    public void A_range_that_the_reading_between_two_rows_could_decide_is_not_assessed()
    {
        Barge barge = Midships("V,margin_line", "20,20");
        (string, string) angles = ("angles", "displacement,V,margin_line\n951.2,20.2,20\n1016.8,10.2,20\n");

        DamageResult result = (barge with { Files = [.. barge.Files.SkipLast(1), angles] }).Damaged;

        Assert.Equal((Status.NotAssessed, Status.Pass), (result.StatusOf("damage-range"), result.StatusOf("damage-heel")));
    }

    [Theory]
    [InlineData("P,Hatch,20,-0.2,4.5,no", "P,margin_line", "17,20", Status.NotAssessed)]
    [InlineData("P,Hatch,20,-0.2,4.5,no", "P,margin_line", "21,20", Status.Pass)]
    [InlineData("P,Hatch,20,-0.2,4.5,no", "margin_line", "20", Status.NotAssessed)]
    [InlineData("P,Hatch,20,-0.2,4.5,no\nS,Hatch,20,0.2,4.5,no", "S,margin_line", "21,20", Status.Pass)]
    internal void An_opening_on_her_high_side_bounds_her_range_in_a_one_sided_table(
        string openings, string columns, string row, Status range)
    {
        // She lists 4.7° to starboard.
        Barge barge = Barge.Tabulated with
        {
            Openings = openings,
            Keys = "damage_cases: [{name: Wing, cross_curves: damaged.csv, immersion_angles: angles.csv, side: starboard}]",
            Files = [.. Barge.Tabulated.Files, ("damaged", Barge.CrossCurves(draught => draught, shift: 0.04)), Angles(columns, row)],
        };

        Assert.Equal(range, barge.Damaged.StatusOf("damage-range"));
    }

    private static Barge Midships(string columns, string row) => Barge.Tabulated with
    {
        Keys = "damage_cases: [{name: Midships, cross_curves: damaged.csv, immersion_angles: angles.csv}]",
        Files =
        [
            .. Barge.Tabulated.Files, ("damaged", Barge.CrossCurves(draught => draught * Barge.FloodedDraught / 3)), Angles(columns, row),
        ],
    };

    private static (string, string) Angles(string columns, string row) =>
        ("angles", $"displacement,{columns}\n951.2,{row}\n1016.8,{row}\n");
}
