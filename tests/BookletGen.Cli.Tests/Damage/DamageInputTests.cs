using System.Text.Json.Nodes;

namespace BookletGen.Cli.Tests.Damage;

public sealed class DamageInputTests
{
    private static readonly int[] Heels = [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30];

    /// <summary>The barge as a user with no hull model has her.</summary>
    private static readonly Barge Tabulated = new("")
    {
        Buoyancy = "",
        Files =
        [
            ("hydrostatics", "draught,displacement,lcb,lcf,kmt,mct\n2.9,951.2,20,20,3.289,10.9\n"
                + "3.0,984,20,20,3.278,10.9\n3.1,1016.8,20,20,3.270,10.9\n"),
            ("cross_curves", CrossCurves(draught => draught)),
        ],
    };

    [Theory]
    [
        InlineData(
            "compartments: [{id: A, x: [0, 10], kind: void}, {id: B, x: [9, 20], kind: void}]", "compartments A and B overlap by 48 m³"),
    ]
    [InlineData("compartments: [{id: A, x: [50, 60], kind: void}]", "compartment A holds no part of the hull model")]
    [InlineData("compartments: [{id: A, x: [0, 10]}]", "`permeability` is missing")]
    [InlineData("compartments: [{id: A, x: [0, 10], permeability: 95}]", "a share from 0 to 1")]
    [InlineData("compartments: [{id: A, x: [0, 9], kind: void}, {id: a, x: [9, 20], kind: void}]", "there is already a compartment 'a'")]
    [InlineData(Barge.Midships + "\ndamage_cases: [{name: One, flood: [N]}]", "`flood` cannot be 'N'")]
    [InlineData(Barge.Midships + "\ndamage_cases: [{name: One, flood: []}]", "floods nothing")]
    public void Bad_input_is_refused_with_its_cause(string keys, string cause)
    {
        Run run = new Barge(keys).Check();
        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void With_nothing_to_flood_she_is_not_shown_to_comply()
    {
        foreach (Barge barge in new[] { new Barge(""), Tabulated, Tabulated with { Keys = Barge.Midships } })
        {
            Run run = barge.Check();
            Assert.Equal(1, run.Status);
            Assert.False((bool)run.Json["conditions"]![0]!["complies"]!);
            Assert.All(
                run.Json["damage"]![0]!["criteria"]!.AsArray(), criterion => Assert.Equal("not-assessed", (string)criterion!["status"]!));
            Assert.Contains("her damage stability cannot be worked out", run.Error, StringComparison.Ordinal);
        }

        Assert.Contains("No damage case could be worked out", Tabulated.Build().Booklet, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(15, "20", "pass", "pass")]
    [InlineData(14, "0", "fail", "fail")]
    public void Damaged_cross_curves_stand_in_for_a_hull(double flooding, string margin, string range, string freeboard)
    {
        JsonNode result = Midships("V,margin_line", $"{flooding},{margin}").Damaged;
        Assert.Equal(0.13614, Barge.Gz(result, 15), 1e-5);
        Assert.Equal((range, freeboard), (Barge.Status(result, "damage-range"), Barge.Status(result, "damage-freeboard")));
        Assert.Null(result["draught_aft"]);
    }

    [Fact]
    public void Cross_curves_of_damage_to_one_side_list_her_toward_that_side()
    {
        Barge barge = Tabulated with
        {
            Keys = "damage_cases: [{name: Wing, cross_curves: damaged.csv, side: port}]",
            Files = [.. Tabulated.Files, ("damaged", CrossCurves(draught => draught, shift: 0.04))],
        };
        double heel = double.DegreesToRadians(-(double)barge.Damaged["heel"]!);
        Assert.Equal(0.04, Math.Tan(heel) * (1.5 + (16 / 9.0) - 2.8 + (8 / 9.0 * Math.Pow(Math.Tan(heel), 2))), 1e-5);
        Assert.Contains("`side` is missing", (barge with { Keys = barge.Keys.Replace(", side: port", "", StringComparison.Ordinal) })
            .Check().Error, StringComparison.Ordinal);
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

        Run run = (barge with { Keys = $"{keys}\ncompartments: {compartments}" }).Check();

        Assert.Equal(cause is null ? 0 : 1, run.Status);
        Assert.Contains(cause ?? "", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Damaged_cross_curves_of_one_trim_are_not_used_at_another()
    {
        // 984 t, 0.5 m abaft her LCB, trims her by 0.45 m, which is over 1 % of her length.
        JsonNode result = Midships("V,margin_line", "20,20").In(folder =>
        {
            folder.Edit("vessel.yaml", "lcg: 20,", "lcg: 19.5,");
            return Run.Of("check", folder.Root, "--json").Json["damage"]![0]!;
        });

        Assert.Equal("unknown", (string)result["outcome"]!);
    }

    [Fact]
    public void A_range_that_the_reading_between_two_rows_could_decide_is_not_assessed()
    {
        Barge barge = Midships("V,margin_line", "20,20");
        (string, string) angles = ("angles", "displacement,V,margin_line\n951.2,20.2,20\n1016.8,10.2,20\n");

        JsonNode result = (barge with { Files = [.. barge.Files.SkipLast(1), angles] }).Damaged;

        Assert.Equal(("not-assessed", "pass"), (Barge.Status(result, "damage-range"), Barge.Status(result, "damage-heel")));
    }

    [Theory]
    [InlineData("P,Hatch,20,-0.2,4.5,no", "P,margin_line", "17,20", "not-assessed")]
    [InlineData("P,Hatch,20,-0.2,4.5,no", "P,margin_line", "21,20", "pass")]
    [InlineData("P,Hatch,20,-0.2,4.5,no", "margin_line", "20", "not-assessed")]
    [InlineData("P,Hatch,20,-0.2,4.5,no\nS,Hatch,20,0.2,4.5,no", "S,margin_line", "21,20", "pass")]
    public void An_opening_on_her_high_side_bounds_her_range_in_a_one_sided_table(string openings, string columns, string row, string range)
    {
        // She lists 4.7° to starboard.
        Barge barge = Tabulated with
        {
            Openings = openings,
            Keys = "damage_cases: [{name: Wing, cross_curves: damaged.csv, immersion_angles: angles.csv, side: starboard}]",
            Files = [.. Tabulated.Files, ("damaged", CrossCurves(draught => draught, shift: 0.04)), Angles(columns, row)],
        };

        Assert.Equal(range, Barge.Status(barge.Damaged, "damage-range"));
    }

    [Fact]
    public void The_terminal_names_one_case_for_each_criterion_however_many_fail()
    {
        IEnumerable<string> wings = Enumerable.Range(0, 8).Select(n => $"{{id: W{n}, x: [{5 * n}, {(5 * n) + 5}], y: [1, 4], kind: void}}");
        Run run = new Barge($"compartments: [{string.Join(", ", wings)}]").In(folder => Run.Of("check", folder.Root));
        Assert.Contains("(and 7 more)", Assert.Single(
            run.Out.Split('\n'), line => line.StartsWith("FAIL", StringComparison.Ordinal)), StringComparison.Ordinal);
    }

    private static Barge Midships(string columns, string row) => Tabulated with
    {
        Keys = "damage_cases: [{name: Midships, cross_curves: damaged.csv, immersion_angles: angles.csv}]",
        Files = [.. Tabulated.Files, ("damaged", CrossCurves(draught => draught * Barge.FloodedDraught / 3)), Angles(columns, row)],
    };

    private static (string, string) Angles(string columns, string row) =>
        ("angles", $"displacement,{columns}\n951.2,{row}\n1016.8,{row}\n");

    private static string CrossCurves(Func<double, double> flooded, double shift = 0)
    {
        double Kn(double draught, int heel) =>
            Barge.Kn(draught, 64 / (12 * draught), heel) - (shift * Math.Cos(double.DegreesToRadians(heel)));
        string Row(double draught) =>
            $"{328 * draught:0.0},{string.Join(',', Heels.Select(heel => $"{Kn(flooded(draught), heel):0.000000}"))}\n";

        return $"displacement,{string.Join(',', Heels)}\n{Row(2.9)}{Row(3)}{Row(3.1)}";
    }
}
