using ClosedXML.Excel;

namespace BookletGen.Booklet.Tests.SmallCraft;

[Collection(Composed.WorkbookTests)]
public sealed class SmallCraftBookletTests
{
    [Fact]
    public void An_untested_boat_gets_her_figures_and_every_part_of_a_blank_report()
    {
        var untested = Checked.Sample("vessels/tern/vessel-untested.yaml");
        string booklet = new Composed(untested).Text;
        Assert.False(untested.Complies);
        Assert.All("ABCDEFGHIJKLMNOPQR", part => Assert.Matches($@"\*\*{part} +\w", booklet));
        Assert.Contains("(3800 − 350) / 5 − 273.5", booklet, StringComparison.Ordinal);
        Assert.DoesNotContain('☑', booklet.Split('\n').Single(row => row.Contains("Handling, light", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_test_report_gives_each_freeboard_at_its_own_station_when_one_is_not_measured()
    {
        using var scratch = new ScratchFolder();
        string file = scratch.Write("vessel.yaml", """
            format: 1
            name: Sparse
            rules: [irs-open-craft]
            dimensions: {loa: 4.8, beam: 2}
            small_craft: {hull: monohull, freeboards_mm: {forward: [730, 725], aft: [675, 670]}}
            """);
        Assert.Matches(@"\| Aft\W+675\.0\W+670\.0.*\n\| Midships\W+\| Forward\W+730\.0\W+725\.0", Composed.Of(file).Text);
    }

    [Fact]
    public void A_doubt_is_told_before_her_limits_and_a_declared_finding_says_that_it_is()
    {
        using var scratch = ScratchFolder.CopyOf(Repository.File("vessels/tern"));
        scratch.Edit("vessel.yaml", "volume: 3.9", "volume: 39");
        Assert.Matches(@"(?s)is a doubt about her data.*Governing limits.*; declared\W", Composed.Of(scratch.Root).Text);
    }

    /// <summary>A transom of 1 m takes her under f = 5.1 and into another row of the engine table.</summary>
    [Fact]
    public void The_workbook_changes_formula_and_engine_when_an_input_is_typed_over()
    {
        using XLWorkbook workbook = new Composed(Checked.Sample("vessels/tern")).OpenWorkbook();
        IXLCell Cell(string sheet, string label, int column) =>
            workbook.Worksheet(sheet).Column(1).CellsUsed().First(cell => cell.GetString() == label).WorksheetRow().Cell(column);

        Cell("TP 1332", "Greatest transom width", 3).Value = 1;
        workbook.RecalculateAllFormulas();
        Assert.Equal((5.5 * 4.8) - 13, Cell("TP 1332", "Greatest power", 3).GetDouble(), 9);
        Assert.Equal(690 - 147.7, Cell("TP 1332", "Gross load, the engine deducted", 3).GetDouble(), 9);
        Assert.Equal(542, Cell("Limits", "Greatest load of persons and gear", 4).GetDouble());
    }

    [Theory]
    [InlineData("{hull: monohull}")]
    [InlineData("{hull: catamaran, deck: decked, engine: none}")]
    [InlineData("{hull: pontoon, engine: inboard, pontoons: {length: 5, diameter: 0.5, volume: 2, deck_height_mm: 300}, dry_mass_kg: 300}")]
    [InlineData("{hull: inflatable, tubes: {volume: 0.1, chambers: 1, stern: tube}, dry_mass_kg: 200, irs: {series: [{name: Two}]}}")]
    [InlineData("""
        {hull: monohull, engine: outboard, steering: remote, transom_width: 1.8, deadrise: 12, dry_mass_kg: 350, seats: 6,
         tp1332: {power_method: b, engines: 2}, sections: {length: 4.8, margin: yes, aft_of_transom: 0.1, stations: [{area: 0},
         {area: 0.4}, {area: 0.7}, {beam: 1.8, depths: [0.3, 0.42, 0.5, 0.56, 0.6, 0.62]}, {area: 0.92}, {area: 0.85}]}}
        """)]
    public void A_boat_of_whom_little_is_known_still_gets_a_booklet_whose_formulas_hold(string craft)
    {
        using var scratch = new ScratchFolder();
        string file = scratch.Write("vessel.yaml", $$"""
            format: 1
            name: Sparse
            rules: [tp1332, irs-open-craft, gl-annex-h]
            dimensions: {loa: 4.8, beam: 2}
            small_craft:
              {{craft.ReplaceLineEndings(" ")}}
            """);
        var booklet = Composed.Of(file);
        Assert.False(booklet.Assessment.Complies);
        using XLWorkbook workbook = booklet.OpenWorkbook();
        Assert.NotEmpty(workbook.Worksheets);
        Assert.NotEmpty(booklet.Pdf);
        Assert.False((bool)Composed.ResultsOf(booklet.Assessment)["complies"]!);
    }

    [Fact]
    public void Beside_intact_rules_the_checks_become_an_appendix()
    {
        using var scratch = ScratchFolder.CopyOf(Repository.File("vessels/dunlin"));
        scratch.Edit("vessel.yaml", "rules: [irs-open-craft]", """
            rules: [irs-open-craft, is2008-general]
            conditions: [{name: Departure, items: [{name: Persons, mass: 0.9, lcg: 3.2, tcg: 0, vcg: 0.8}]}]
            """);
        var booklet = Composed.Of(scratch.Root);
        Assert.False(booklet.Assessment.Complies);
        Assert.Matches("(?s)Master's summary.*Appendix A: Small-craft checks.*IRS test report", booklet.Text);
    }
}
