namespace BookletGen.Engine.Tests;

public sealed class VesselReportTests
{
    private static readonly Dictionary<string, double> NoTanks = [];

    [Fact]
    public void A_vessel_is_read_and_each_condition_reported()
    {
        using ScratchFolder barge = BargeFiles.Write();

        var report = VesselReport.Read(barge.Root);

        ConditionReport departure = report.Conditions[0];
        Assert.Equal(("Barge", true, "Departure", 1230), (report.Name, report.Complies, departure.Name, departure.Displacement));
        Assert.Equal((3, 3, 0), (departure.DraughtAft, departure.DraughtForward, departure.Heel));
        Assert.Equal(0.7778, departure.FluidGm, 1e-4);
        Assert.Equal(0.6204, departure.Gz(30)!.Value, 1e-4);
        Assert.Null(departure.Gz(61));
        Assert.Equal(12, report.Criteria.Count(criterion => criterion.Verdict == Verdict.Pass));
    }

    [Fact]
    public void An_undecided_KGmax_is_given_apart_from_one_that_is_shown()
    {
        using ScratchFolder barge = BargeFiles.Write();
        ConditionReport shown = VesselReport.Read(barge.Root).Conditions[0];
        barge.Edit("vessel.yaml", ", openings: openings.csv, immersion_angles: angles.csv", "");

        ConditionReport undecided = VesselReport.Read(barge.Root).Conditions[0];

        Assert.Equal((false, null), (shown.KgMaxIsUndecided, shown.ProvisionalKgMax));
        Assert.Equal((true, null), (undecided.KgMaxIsUndecided, undecided.KgMax));

        // Wall-sided, her area to 30° is GM (1 − cos 30°) + BM (sec 30° + cos 30° − 2)/2, which must be 0.055.
        double cos = Math.Sqrt(3) / 2;
        double gm = (0.055 - (100.0 / 36 / 2 * ((1 / cos) + cos - 2))) / (1 - cos);
        Assert.Equal(4.2778 - gm, undecided.ProvisionalKgMax!.Value, 0.001);
    }

    [Fact]
    public void Another_loading_is_judged_by_the_same_rules()
    {
        using ScratchFolder barge = BargeFiles.Write();

        VesselReport high = VesselReport.Read(barge.Root).Loaded("Deck cargo", [new Load("Cargo", 230, 20, 0, 7.5)], NoTanks);

        Assert.Equal(3.5 + (230 * 4 / 1230.0), Assert.Single(high.Conditions).FluidKg, 1e-9);
        Assert.False(high.Complies);
        Assert.Equal(Verdict.Fail, high.Criteria.Single(criterion => criterion.Id == "gm").Verdict);
    }

    [Fact]
    public void Impossible_loadings_are_refused()
    {
        using ScratchFolder barge = BargeFiles.Write();
        var report = VesselReport.Read(barge.Root);

        Assert.Throws<ArgumentException>(() => report.Loaded("x", [], new Dictionary<string, double> { ["FO"] = 101 }));
        Assert.Throws<ArgumentException>(() => report.Loaded("x", [], new Dictionary<string, double> { ["FW"] = 50 }));
        Assert.Throws<ArgumentException>(() => report.Loaded("x", [new Load("Cargo", 10, double.NaN, 0, 0)], NoTanks));
        Assert.Contains(
            "outside the hydrostatics",
            Assert.Throws<VesselInputException>(() => report.Loaded("x", [new Load("Cargo", 900, 20, 0, 3)], NoTanks)).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Bad_files_throw_with_every_error_and_its_line()
    {
        using ScratchFolder barge = BargeFiles.Write("colour: red\nshape: box");

        VesselInputException refused = Assert.Throws<VesselInputException>(() => VesselReport.Read(barge.Root));

        Assert.Equal([("vessel.yaml", 15), ("vessel.yaml", 16)], refused.Errors.Select(error => (error.File, error.Line)));
    }
}
