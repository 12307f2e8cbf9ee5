using System.Text.RegularExpressions;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Conditions;
using BookletGen.Stability.Vessels;
using ClosedXML.Excel;

namespace BookletGen.Booklet.Tests.Calculator;

/// <summary>The calculator's formulas as ClosedXML works them, which is quick enough for many loadings of many vessels.</summary>
[Collection(Composed.WorkbookTests)]
public sealed class CalculatorTests
{
    private const string Tables = "  tank_calibrations: tank-calibrations.csv\n";

    [Fact]
    public void It_starts_with_the_first_condition_and_every_formula_has_its_value_saved()
    {
        using var folder = new ScratchFolder();
        using var package = new Package(folder.Write("booklet.xlsx", Trial.Halcyon.Workbook));
        Assert.StartsWith("Complies", Trial.Halcyon.AssertAgrees(Trial.Halcyon.First, package.Value), StringComparison.Ordinal);
        Assert.All(
            package.Formulas, cell => Assert.True(cell.CellValue is not null && cell.DataType?.InnerText != "e", cell.CellFormula!.Text));
    }

    [Fact]
    public void Only_the_entries_can_be_typed_in_and_each_is_validated()
    {
        using XLWorkbook book = Open(Trial.Halcyon);
        IXLCell[] unlocked =
            [.. book.Worksheets.SelectMany(sheet => sheet.CellsUsed(XLCellsUsedOptions.All)).Where(c => !c.Style.Protection.Locked)];
        Assert.Contains(book.Cell("Fill_FO1P"), unlocked);
        Assert.All(
            unlocked, cell => Assert.True(cell is { HasFormula: false, HasDataValidation: true, Worksheet.Name: "Loading calculator" }));
        Assert.All(
            book.Worksheets.Where(sheet => sheet.CellsUsed().Any(cell => cell.HasFormula)),
            sheet => Assert.True(sheet is { IsProtected: true, IsPasswordProtected: false }, sheet.Name));
    }

    [Fact]
    public void A_bad_entry_gives_words_and_no_error()
    {
        using XLWorkbook book = Open(Trial.Halcyon);
        (string Name, XLCellValue Value)[] slips =
        [
            ("Fill_FO1P", "full"), ("Fill_FO1P", Blank.Value), ("Fill_GW", -1), ("Fill_BW", 100.1), ("Fill_LO", XLError.NoValueAvailable),
            ("Item_1_mass", "1,5"), ("Item_1_mass", -2), ("Item_1_mass", Blank.Value), ("Item_2_VCG", Blank.Value), ("Item_2_LCG", 1e300),
            ("Item_3_FSM", -1), ("Item_8_mass", 2), ("Item_8_VCG", 6), ("Free_surface", "none"),
        ];
        foreach ((string name, XLCellValue value) in slips)
        {
            XLCellValue before = book.Cell(name)!.Value;
            book.Cell(name)!.Value = value;
            book.RecalculateAllFormulas();
            Assert.Equal("NOT SHOWN TO COMPLY: correct each entry that has a note beside it.", Read(book, "Verdict"));
            Assert.All(["Displacement", "KG_fluid", "KG_max", "Draught_aft"], result => Assert.Equal("check entries", Read(book, result)));
            Assert.DoesNotContain(
                book.Worksheets.SelectMany(sheet => sheet.CellsUsed(cell => cell.HasFormula)), cell => cell.Value.IsError);
            book.Cell(name)!.Value = before;
        }

        book.RecalculateAllFormulas();
        Assert.StartsWith("Complies", (string)Read(book, "Verdict"), StringComparison.Ordinal);
    }

    [Fact]
    public void Near_the_limit_it_never_passes_what_the_engine_fails() => AssertSound(Trial.Halcyon, loadings: 60);

    [Fact]
    public void It_follows_tables_of_a_single_trim() => AssertSound(Varied(folder =>
    {
        foreach (string table in new[] { "hydrostatics.csv", "cross-curves.csv", "immersion-angles.csv" })
        {
            folder.Write(table, string.Join(
                '\n', File.ReadLines(folder[table]).Where((line, n) => n == 0 || line.StartsWith("0,", StringComparison.Ordinal))));
        }
    }));

    [Fact]
    public void It_follows_both_methods_of_free_surface() =>
        AssertSound(Varied(
            folder => folder.Edit("vessel.yaml", "- name: Half load, 50% consumables\n", "- name: Half load\n  free_surface: actual\n")));

    [Fact]
    public void A_full_consumable_tank_keeps_its_free_surface_unless_it_is_kept_pressed_up()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "- name: Departure\n",
            "- name: Departure\n  free_surface: actual\n  tanks: {FO: 100}\n  pressed_up: [FO]\n");
        using XLWorkbook book = Open(new Trial(barge.Root));
        double pressed = (double)Read(book, "KG_fluid");

        book.Cell("Pressed_up_FO")!.Value = "no";
        book.RecalculateAllFormulas();

        Assert.Equal(((1230 * 3.5) + (13.6 * 0.5)) / 1243.6, pressed, 1e-6);
        Assert.Equal(pressed + (18.133 / 1243.6), (double)Read(book, "KG_fluid"), 1e-6);
    }

    [Fact]
    public void It_follows_tanks_that_have_no_sounding_tables() => AssertSound(Varied(folder => folder.Edit("vessel.yaml", Tables, "")));

    [Fact]
    public void It_follows_angles_of_immersion_that_are_estimated() =>
        AssertSound(Varied(folder => folder.Edit("vessel.yaml", "  immersion_angles: immersion-angles.csv\n", "")));

    [Fact]
    public void It_follows_the_configuration_that_is_chosen() => AssertSound(Varied(folder =>
    {
        folder.Write("short.csv",
            string.Join('\n', File.ReadLines(folder["cross-curves.csv"]).Select(line => string.Join(',', line.Split(',')[..^5]))));
        folder.Write("vessel.yaml", File.ReadAllText(folder["vessel.yaml"]) + """
            configurations:
            - {name: Keel * down, use: At sea}
            - name: Keel "up", {half}
              use: In harbour
              tables: {cross_curves: short.csv}
              shifts: [{name: Keel, mass: 20, from: {lcg: 14, tcg: 0, vcg: 0.5}, to: {lcg: 13, tcg: 0, vcg: 2}}]
            """);
    }));

    [Fact]
    public void It_follows_a_ship_with_no_tanks_and_six_uneven_trims() =>
        AssertSound(new Trial(Repository.Shared("vessels/sofia")), loadings: 32);

    [Fact]
    public void It_follows_tables_computed_from_a_lopsided_hull_and_the_true_shift_of_liquids()
    {
        using var folder = ScratchFolder.CopyOf(Repository.Shared("vessels/halcyon"));
        folder.Edit("vessel-hull.yaml", "- name: Half load, 50% consumables\n", "- name: Half load\n  free_surface: shift\n");
        folder.Edit("vessel-hull.yaml", "{file: hull.stl}", "{file: hull.stl, offset: [0, 0.02, 0]}");
        var trial = new Trial(folder["vessel-hull.yaml"]);
        Assert.NotNull(trial.Vessel.Configurations[0].Tables.CrossCurves.Port);
        AssertSound(trial);
    }

    [Fact]
    public void It_allows_for_damage_and_for_liquid_in_a_tank_that_may_be_holed()
    {
        using var folder = ScratchFolder.CopyOf(Repository.File("tests/Cases/workbook-fails-listed-condition"));
        folder.Edit("vessel.yaml", "mass: 150, lcg: 20, tcg: 0, vcg: 4.6", "mass: 80, lcg: 20, tcg: 0, vcg: 2");
        var trial = new Trial(folder.Root);
        using XLWorkbook book = Open(trial);
        Assert.StartsWith("Complies", trial.AssertAgrees(trial.First, name => Read(book, name)), StringComparison.Ordinal);
        AssertSound(trial);
    }

    [Fact]
    public void The_posted_sailing_limits_hold_in_her_listed_conditions_and_not_with_weight_higher_or_less_of_it()
    {
        Trial trial = Trial.Halcyon;
        using XLWorkbook book = Open(trial);
        string Verdict(Condition condition) => Typed(book, trial, trial.First with { Condition = condition });
        Condition Changed(Condition condition, Func<Weight, Weight> change) =>
            condition with { Items = [.. condition.Items.Select(item => item with { Weight = change(item.Weight) })] };
        Condition arrival = trial.Vessel.Conditions[^1];

        Assert.All(trial.Vessel.Conditions, condition => Assert.StartsWith("Complies: ", Verdict(condition), StringComparison.Ordinal));
        Assert.Matches(
            "^Complies, BUT .* DO NOT HOLD: her fluid KG",
            Verdict(Changed(trial.First.Condition, weight => weight with { Centre = weight.Centre + new Position(0, 0, 2) })));
        Assert.Matches("^Complies, BUT .* lighter", Verdict(Changed(arrival, weight => weight with { Mass = 0 })));
    }

    [Fact]
    public void No_formula_outgrows_the_8192_characters_of_Excel_however_many_conditions_she_has()
    {
        IEnumerable<string> conditions = Enumerable.Range(0, 120).Select(
            n => $"- {{name: C{n}, items: [{{name: Load, mass: {8 + (n * 0.125)}, lcg: 14, tcg: 0, vcg: 4}}]}}\n");
        using XLWorkbook book =
            Open(Varied(folder => folder.Edit("vessel.yaml", "\nconditions:\n", $"\nconditions:\n{string.Concat(conditions)}")));

        Assert.InRange(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Max(cell => cell.FormulaA1.Length), 1, 8192);
    }

    /// <summary>Her mark, at an LCF 4 m aft of amidships, is 10 mm under or clear; trim takes 23 mm the other way amidships.</summary>
    [Theory]
    [InlineData(316.1, 19, true)]
    [InlineData(307.9, 21, false)]
    public void A_high_speed_craft_is_overloaded_at_her_mark_and_not_amidships(double cargo, double lcg, bool overloaded)
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "is2008-general", "hsc2000");
        barge.Edit("vessel.yaml", "mass: 230, lcg: 20", $"mass: {cargo}, lcg: {lcg}");
        barge.Write("hydrostatics.csv", Regex.Replace(File.ReadAllText(barge["hydrostatics.csv"]), @"(,20,[\d.]+),20,", "$1,16,"));
        var trial = new Trial(barge.Root);
        using XLWorkbook book = Open(trial);
        ConditionResult result = trial.Engine(trial.First)!;

        Assert.Equal(!overloaded, result.Upright.Draught > 3.2);
        Assert.Equal(overloaded, AssessmentWarnings.IsOverSummerDraught(result));
        Assert.Equal(overloaded, Read(book, "GM_fluid") is "overloaded");
    }

    [Fact]
    public void Where_no_KG_will_do_it_says_so()
    {
        Trial trial = Varied(folder =>
            folder.Write("immersion-angles.csv", "displacement,GAL,ERP,ERS,SDP,SDS,CRW\n150,35,60,60,60,60,70\n230,30,50,50,50,50,60\n"));
        using XLWorkbook book = Open(trial);
        Assert.Equal("none", Read(book, "KG_max"));
        Assert.Contains("no KGmax", trial.AssertAgrees(trial.First, name => Read(book, name)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_house_style_that_leaves_out_a_table_it_reads_leaves_out_the_calculator()
    {
        using XLWorkbook book = Open(Varied(folder => folder.Write("house-style/hydrostatics.md", "# Hydrostatics {#hydrostatics}\n")));
        Assert.DoesNotContain(book.Worksheets, sheet => sheet.Name is "Loading calculator" or "Calculator working");
    }

    private static XLWorkbook Open(Trial trial) => new(new MemoryStream(trial.Workbook));

    private static object Read(XLWorkbook book, string name) =>
        book.Cell(name)!.Value is var value && value.IsNumber ? value.GetNumber() : value.GetText();

    /// <summary>Types a loading in, holds the figures against the engine's, and gives the verdict.</summary>
    private static string Typed(XLWorkbook book, Trial trial, Loading loading)
    {
        foreach ((string name, object value) in trial.Entries(loading))
        {
            book.Cell(name)!.Value = XLCellValue.FromObject(value);
        }

        book.RecalculateAllFormulas();
        return trial.AssertAgrees(loading, name => Read(book, name));
    }

    private static Trial Varied(Action<ScratchFolder> change)
    {
        using var folder = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
        change(folder);
        return new Trial(folder.Root);
    }

    /// <summary>Asserts that random loadings agree with the engine. Two in three lie close to KGmax, and enough must pass.</summary>
    private static void AssertSound(Trial trial, int loadings = 16)
    {
        using XLWorkbook book = Open(trial);
        var random = new Random(loadings);
        (double length, double beam) = (trial.Vessel.Dimensions.Lbp!.Value, trial.Vessel.Dimensions.Beam!.Value);
        Weight light = trial.Vessel.Lightship!.Weight;
        int passed = 0;
        for (int n = 0; n < loadings; n++)
        {
            var place =
                new Position(light.Centre.X + (length * (random.NextDouble() - 0.5) / 3), beam * (random.NextDouble() - 0.5) / 2, 0);
            Loading loading = trial.Random(random, new Weight(light.Mass * (0.01 + (0.05 * random.NextDouble())), place));
            loading = trial.WithMargin(loading, beam * (n % 3 == 0 ? 0.1 : 0.03 * (random.NextDouble() - 0.1)));
            passed += Typed(book, trial, loading).StartsWith("Complies", StringComparison.Ordinal) ? 1 : 0;
        }

        Assert.InRange(passed, loadings / 4, loadings - 1);
    }
}
