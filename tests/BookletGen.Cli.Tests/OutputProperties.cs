using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Conditions;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Models;
using BookletGen.Stability.Vessels;
using ClosedXML.Excel;

namespace BookletGen.Cli.Tests;

/// <summary>The outputs of one build tell one story, and its workbook passes nothing that the full engine does not.</summary>
public sealed class OutputProperties
{
    private const int WorkbookLoadings = 5;

    public static TheoryData<int> Seeds => [.. AwkwardVessel.Seeds];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Terminal_exit_status_JSON_PDF_and_workbook_agree(int seed)
    {
        using ScratchFolder folder = AwkwardFiles.Write(AwkwardVessel.Of(seed), Tabulate);
        Spoil(folder, seed);

        Run run = Run.Of("build", folder.Root, "-o", folder["out"]);

        Assert.True(run.Status < 2, run.Error);
        JsonNode json = JsonNode.Parse(File.ReadAllText(folder["out/results.json"]))!;
        IReadOnlyList<string> pages = BuiltHalcyon.PagesOf(folder["out/booklet.pdf"]);
        using var book = new XLWorkbook(folder["out/booklet.xlsx"]);
        AssertOneVerdict(run, json, pages, book.Cell("Verdict")!.CachedValue.GetText());
        AssertOneLimit(run, json, pages);
        AssertWorkbookIsSafe(book, Checked.Of(folder.Root).Assessment, new Random(seed));
    }

    private static void Tabulate(ScratchFolder folder)
    {
        Run tables = Run.Of("tables", folder.Root, "-o", folder["t"]);
        Assert.True(tables.Status == 0, tables.Error);
    }

    /// <summary>Gives three vessels in seven a fault: too high a KG, an overload, or no openings.</summary>
    private static void Spoil(ScratchFolder folder, int seed)
    {
        AwkwardVessel vessel = AwkwardVessel.Of(seed);
        switch (seed % 7)
        {
            case 2 when Checked.Of(folder.Root).Assessment.Conditions[0].KgLimit?.Figure is { } limit:
                folder.Edit("vessel.yaml", $"vcg: {vessel.Vcg:0.####}", $"vcg: {limit + 0.01:0.####}");
                break;
            case 3:
                folder.Edit("vessel.yaml", $"draught: {1.2 * vessel.Draught:0.###}", $"draught: {0.97 * vessel.Draught:0.###}");
                break;
            case 4:
                folder.Write("vessel.yaml", Regex.Replace(
                    File.ReadAllText(folder["vessel.yaml"]),
                    @"(, )?(immersion_angles: [^,]+, )?openings: openings\.csv(, (?=tanks))?", ""));
                break;
            default:
                break;
        }
    }

    private static void AssertOneVerdict(Run run, JsonNode json, IReadOnlyList<string> pages, string workbook)
    {
        string[] statuses = [.. json["conditions"]![0]!["criteria"]!.AsArray().Select(criterion => (string)criterion!["status"]!)];
        (bool complies, bool fails) = (statuses.All(status => status == "pass"), statuses.Contains("fail"));
        string words = fails ? "DOES NOT COMPLY" : "NOT SHOWN TO COMPLY";

        Assert.Equal((complies, complies ? 0 : 1), ((bool)json["complies"]!, run.Status));
        Assert.Contains(complies ? ") complies with" : $"{words} with", run.Out, StringComparison.Ordinal);
        Assert.All(pages.Skip(1), page => Assert.Equal(
            complies ? "" : words, Regex.Match(page, "(DOES NOT COMPLY|NOT SHOWN TO COMPLY) with the stability").Groups[1].Value));
        Assert.False(workbook.StartsWith("Complies", StringComparison.Ordinal) && !complies, workbook);
        Assert.False(workbook.StartsWith("DOES NOT", StringComparison.Ordinal) && !fails, workbook);
    }

    private static void AssertOneLimit(Run run, JsonNode json, IReadOnlyList<string> pages)
    {
        static string Words(JsonNode limit, string figure) =>
            limit["kg_max"] is not null ? figure : limit["kg_max_is_not_assessed"] is null ? "none" : "not assessed";
        static string Figure(JsonNode limit) => $"{Math.Floor((1000 * ((double?)limit["kg_max"] ?? 0)) + 1e-6) / 1000:0.000}";

        (JsonNode condition, JsonNode posted, string summary) = (json["conditions"]![0]!, json["posted"]!, pages[2]);
        string mark = condition["kg_max_is_provisional"] is null ? "" : " provisional";
        Assert.Matches($@"Departure .* {Words(condition, Figure(condition) + mark)}  ", run.Out);
        Assert.Contains("General particulars", pages[3], StringComparison.Ordinal);
        if (posted["displacement_min"] is { } least)
        {
            string label = posted["kg_max_is_provisional"] is null ? "" : "(provisional) ";
            Assert.Contains($"Greatest fluid KG {Words(posted, label + Figure(posted))}", summary, StringComparison.Ordinal);
            Assert.Matches($@"Least displacement {(double)least}(\.0+)? t", summary);
        }

        if (posted["steady_heel_angle"] is { } heel)
        {
            string label = posted["steady_heel_is_estimated"] is null ? "" : "(estimate) ";
            Assert.Contains($"Greatest steady heel {label}{heel}", summary, StringComparison.Ordinal);
        }
    }

    /// <summary>One weight brings her to some displacement, trim and list, and is then raised to the workbook's limit.</summary>
    private static void AssertWorkbookIsSafe(XLWorkbook book, Assessment assessment, Random random)
    {
        (VesselModel vessel, KgLimitTable table) = (assessment.Vessel, assessment.KgLimits[0]);
        Weight light = vessel.Lightship!.Weight;
        double heaviest = Math.Min(vessel.SummerDisplacement ?? double.MaxValue, table.Rows[^1].Displacement);
        foreach (Tank tank in vessel.Tanks)
        {
            book.Cell($"Fill_{tank.Id}")!.Value = 0;
        }

        for (int n = 0; n < WorkbookLoadings && heaviest > 1.02 * light.Mass; n++)
        {
            double mass = random.Within(new Interval(1.02 * light.Mass, heaviest));
            double tcg = n % 2 == 0 ? 0 : random.Within(new Interval(-0.01, 0.01)) * vessel.Dimensions.Beam!.Value;
            double kg = table.WorstAt(mass)?.KgMax ?? light.Centre.Z;
            double lcg = Loadings.WeightAt(vessel, table.Configuration, mass, random.Within(table.TrimRange), kg).Centre.X;
            Weight Type(double height)
            {
                double load = mass - light.Mass;
                var centre = 1 / load * ((mass * new Position(lcg, tcg, height)) - light.Moment);
                foreach ((string name, double value) in new[] { ("mass", load), ("LCG", centre.X), ("TCG", centre.Y), ("VCG", centre.Z) })
                {
                    book.Cell($"Item_1_{name}")!.Value = value;
                }

                book.RecalculateAllFormulas();
                return new Weight(load, centre);
            }

            Weight item = Type(kg);
            item = book.Cell("KG_limit")!.Value is { IsNumber: true } limit ? Type(limit.GetNumber() - 0.0005) : item;
            string verdict = book.Cell("Verdict")!.Value.GetText();
            var loading = new Condition($"{mass} t, TCG {tcg} m", [new LoadItem("Load", item)], new Dictionary<string, double>());
            ConditionResult? result = ConditionResult.Of(vessel, table.Configuration, loading).Value;
            Assert.False(
                verdict.StartsWith("Complies", StringComparison.Ordinal) && result?.Complies != true,
                $"KG {result?.Weights.FluidKg}, trim {result?.Upright.Trim}: "
                    + string.Join('\n', result is null ? [] : Loadings.Unmet(result)));
            Assert.False(verdict.StartsWith("DOES NOT", StringComparison.Ordinal) && result?.Status != Status.Fail, verdict);
        }
    }
}
