using BookletGen.Input.Vessels;

namespace BookletGen.Input.Tests.Vessels;

public sealed class BadVesselFileTests
{
    [Theory]
    [InlineData("lightship:", "lightshp:", 6, "unknown key 'lightshp'", "did you mean 'lightship'?")]
    [InlineData("beam: 10", "baem: 10", 4, "unknown key 'baem' in `dimensions`", "did you mean 'beam'?")]
    [InlineData("is2008-general", "is2008-genral", 3, "cannot be 'is2008-genral'", "did you mean 'is2008-general'?")]
    [InlineData("[is2008-general]", "[]", 3, "no rule set is named", "ly2-sailing")]
    [InlineData("format: 1", "format: 2", 1, "format 2", "later release")]
    [InlineData("mass: 230", "mass: heavy", 10, "'heavy', which is not a number", "12.5")]
    [InlineData("mass: 230", "mass: -230", 10, "must be zero or more", "sign")]
    [InlineData("mass: 230", "mass: .nan", 10, "not a number", "12.5")]
    [InlineData("mass: 230", "mass: 1e999", 10, "not a number", "12.5")]
    [InlineData("mass: 230", "mass: '1,025'", 10, "decimal comma or a thousands separator", "1.025 or 1025")]
    [InlineData("mass: 230", "mass: 230,5", 10, "unknown key '5'", "decimals with a point")]
    [InlineData("mass: 230, lcg: 20,", "mass: 230,", 10, "`lcg` is missing", "add `lcg:`")]
    [InlineData("mass: 1000", "mass: 0", 6, "must be more than zero", "check")]
    [InlineData("lbp: 40, ", "", 4, "`lbp` is missing", "add `lbp:`")]
    [InlineData("lbp: 40", "lbp: 40000", 4, "a length in metres", "unit")]
    [InlineData("FO: 10", "FO: 110", 14, "must be from 0 to 100", "check")]
    [InlineData("FO: 10", "F0: 10", 14, "there is no tank 'F0'", "did you mean 'FO'?")]
    [InlineData("FO: 10", "FO: 10, fo: 20", 14, "given twice", "keep one")]
    [InlineData("name: Arrival", "name: departure", 11, "already a condition named", "different")]
    [InlineData("kn.csv", "km.csv", 5, "there is no file 'km.csv'", "did you mean 'kn.csv'?")]
    [InlineData("  tanks: {FO: 10}", "  tanks: [FO]", 14, "holds a list where keys with values should be", "{name: value}")]
    [InlineData("  tanks: {FO: 10}", "\ttanks: {FO: 10}", 14, "holds a tab", "indent with spaces")]
    [InlineData("  tanks: {FO: 10}", "  free_surface: shift", 14, "needs the shape of tank FO", "hull model")]
    [InlineData("  tanks: {FO: 10}", "  icing: 1", 14, "ice cannot be worked out", "exposed_decks")]
    public void A_mistake_is_reported_at_its_line_with_a_remedy(string right, string wrong, int line, string cause, string remedy)
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", right, wrong);

        AssertRefused(barge, line, cause, remedy);
    }

    [Theory]
    [InlineData("axes: {x_origin: middle}", "cannot be 'middle'", "midships")]
    [InlineData("water_density: 1025", "in t/m³", "unit")]
    [InlineData("booklet: {date: 03/04/2026}", "day or the month first", "2026-04-03 or 2026-03-04")]
    [InlineData("booklet: {date: 2026-02-30}", "not a date", "year-month-day")]
    [InlineData("windage: {outlines: [{points: [[0, 0], [4, 4], [4, 0], [0, 9]]}]}", "does not enclose one area", "no edges cross")]
    [InlineData("sails: [{name: Main, area: 90}]", "`centre` is missing", "points")]
    [InlineData("overrides: [{rules: is2008-general, criterion: gm, limit: 0.1}]", "`reason` is missing", "who agreed")]
    [InlineData("overrides: [{rules: is2008-general, criterion: gn, limit: 0.1, reason: x}]", "cannot be 'gn'", "did you mean 'gm'?")]
    [InlineData("reduced_range: {range: 80, restriction: x}", "only for a sailing monohull", "remove it")]
    [InlineData(
        "configurations: [{name: Up, use: x, shifts: [{name: Keel, mass: 9, "
            + "from: {lcg: 1, tcg: 0, vcg: 0}, to: {lcg: 1, tcg: 0, vcg: 2}}]}]",
        "the first configuration shifts weight",
        "list that one first")]
    [InlineData("style: {templates: nowhere}", "no templates in 'nowhere'", "bookletgen templates")]
    [InlineData("style: {logo: logo.png}", "there is no file 'logo.png'", "relative")]
    public void A_mistake_in_an_optional_key_is_reported_too(string more, string cause, string remedy)
    {
        using ScratchFolder barge = BargeFiles.Write(more);

        AssertRefused(barge, 15, cause, remedy);
    }

    [Fact]
    public void Every_problem_is_reported_in_one_run_across_her_files()
    {
        using ScratchFolder barge = BargeFiles.Write("particulars: {crwe: 4}");
        barge.Edit("vessel.yaml", "mass: 230", "mass: x");
        barge.Edit("vessel.yaml", "FO: 10", "FO: -1");
        barge.Edit("hydrostatics.csv", "1230,", "12e0x,");
        var diagnostics = new DiagnosticList();

        Assert.Null(VesselReader.Read(barge.Root, diagnostics)?.Prepare(diagnostics));

        Assert.Equal(
            [("hydrostatics.csv", 5), ("vessel.yaml", 10), ("vessel.yaml", 14), ("vessel.yaml", 15)],
            diagnostics.Where(d => d.Severity == Severity.Error).Select(d => (d.Source.File, d.Source.Line)).Order());
    }

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("format: 1\nshifts: []\npendulums: []", "an inclining record")]
    [InlineData("just words", "holds a single value where keys with values should be")]
    [InlineData("- 1\n- 2", "holds a list")]
    public void A_file_that_is_no_vessel_gets_one_plain_error(string text, string cause)
    {
        using var folder = new ScratchFolder();
        var diagnostics = new DiagnosticList();

        Assert.Null(VesselReader.Read(folder.Write("vessel.yaml", text), diagnostics));
        Assert.Contains(cause, Assert.Single(diagnostics).Cause, StringComparison.Ordinal);
    }

    private static void AssertRefused(ScratchFolder barge, int line, string cause, string remedy)
    {
        var diagnostics = new DiagnosticList();

        Assert.Null(VesselReader.Read(barge.Root, diagnostics));

        Diagnostic? found =
            diagnostics.FirstOrDefault(d => d.Severity == Severity.Error && d.Cause.Contains(cause, StringComparison.Ordinal));
        Assert.True(found is not null, string.Join('\n', diagnostics));
        Assert.Equal(("vessel.yaml", line), (found.Source.File, found.Source.Line));
        Assert.Contains(remedy, found.Remedy, StringComparison.Ordinal);
    }
}
