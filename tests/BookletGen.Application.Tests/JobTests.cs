using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using BookletGen.Application.Common;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;
using BookletGen.Review.Comparing;
using BookletGen.Review.Evidence;
using static BookletGen.Application.Tests.VesselInMemory;

namespace BookletGen.Application.Tests;

/// <summary>Runs each job on files in memory, as a front end with no disk would.</summary>
public sealed class JobTests
{
    [Fact]
    public void A_check_gives_the_verdict_and_the_results_if_they_are_asked_for()
    {
        CheckResult verdict = CheckJob.Run(Barge().Source, withResults: false, new JobContext())!;
        CheckResult full = CheckJob.Run(Barge().Source, withResults: true, new JobContext())!;

        // A box 10 m wide at a draught of 3 m has KM = 3/2 + 10²/(12 × 3), and her KG is 3.5 m.
        Assert.Equal((true, null), (verdict.Assessment.Complies, verdict.Results));
        Assert.Equal(1.5 + (100 / 36.0) - 3.5, (double)JsonNode.Parse(full.Results)!["conditions"]![0]!["gm_fluid"]!, 1e-4);
    }

    [Fact]
    public void An_error_is_placed_by_the_path_that_the_front_end_shows()
    {
        VesselSource vessel = Barge().Edited("mass: 230", "mass: lots").Source with { Shown = path => $"upload/{path}" };

        Diagnostic error = JobAssert.Refused(job => BuildJob.Run(vessel, Edition.Plain, job), "'lots', which is not a number");

        Assert.Equal(("upload/vessel.yaml", 10), (error.Source.File, error.Source.Line));
    }

    [Fact]
    public void A_build_from_memory_gives_the_bytes_of_a_build_from_disk_and_ends_its_progress()
    {
        using ScratchFolder folder = BargeFiles.Write();
        var reports = new ConcurrentQueue<double>();

        BuildResult built = BuildJob.Run(Barge().Source, Edition.Plain, new JobContext(new ProgressAction(reports.Enqueue)))!;
        new BookletBuild(VesselLocation.Of(folder.Root), folder["out"]).Run(new JobContext());

        Assert.Equal(["booklet.pdf", "booklet.xlsx", "booklet.md", "results.json"], built.Files.Select(file => file.Name));
        Assert.All(built.Files, file => Assert.Equal(File.ReadAllBytes(folder[$"out/{file.Name}"]), file.Content));
        Assert.Equal(1, reports.Last());
    }

    [Fact]
    public void A_comparison_finds_the_rise_of_KG_and_makes_its_report()
    {
        VesselInMemory raised = Barge().Edited("mass: 230, lcg: 20, tcg: 0, vcg: 3.5", "mass: 230, lcg: 20, tcg: 0, vcg: 4.5");

        RevisionComparison comparison = CompareJob.Run(Barge().Revision, raised.Revision, [], new JobContext())!;
        IReadOnlyList<OutputFile> report = CompareJob.Report(comparison, new JobContext());

        Assert.Equal(["comparison.pdf", "comparison.xlsx", "comparison.md", "comparison.json"], report.Select(file => file.Name));
        Assert.Equal(230.0 / 1230, (double)JsonNode.Parse(report[^1].Content)!["causes"]![0]!["total"]!["vcg_fluid"]!, 1e-5);
    }

    [Fact]
    public void Extracting_gives_back_every_input()
    {
        VesselInMemory barge = Barge();

        ExtractResult extracted = ExtractJob.Run(barge.Pdf(), "booklet.pdf", [], new JobContext())!;

        Assert.All(barge.Files, input => Assert.Equal(input.Value, extracted.Files.Single(file => file.Name == input.Key).Content));
    }

    [Fact]
    public void An_inclining_is_planned_prepared_for_and_worked_up()
    {
        InclineResult plan = InclineJob.Plan(Barge().Source, null, withFiles: false, new JobContext())!;
        InclineResult sheet = InclineJob.Blank(Barge().Source, new JobContext())!;
        InclineResult report = InclineJob.WorkUp(Inclined.Source, withFiles: true, new JobContext())!;

        Assert.Equal((0.8 * 10, 0), (plan.Distance, plan.Files.Count));
        Assert.NotEmpty(plan.Plans ?? []);
        Assert.Equal(("inclining-sheet.pdf", "inclining-report.pdf"), (sheet.Files[0].Name, report.Files[0].Name));
        JobAssert.Refused(job => InclineJob.WorkUp(Barge().Source, withFiles: false, job), "names no inclining record");
        JobAssert.Refused(job => InclineJob.Plan(Barge().Source, double.NaN, withFiles: false, job), "--distance is NaN");
    }

    [Fact]
    public void Tables_are_made_from_a_hull_model_and_refused_without_one()
    {
        TablesResult tables = TablesJob.Run(Sample("whimbrel").Source, new JobContext())!;

        Assert.Equal(["hydrostatics.csv", "cross-curves.csv"], tables.Files.Take(2).Select(file => file.Name));
        JobAssert.Refused(job => TablesJob.Run(Barge().Source, job), "there is no hull model");
    }

    [Fact]
    public void A_sample_comes_with_its_schemas_and_can_be_checked_as_it_is()
    {
        var tern = new VesselInMemory(Samples.FilesOf(Samples.Find("TERN").Value!).ToDictionary(file => file.Name, file => file.Content));

        Assert.Equal(
            Directory.GetFiles(Repository.File("schema"), "*.json").Select(file => $".schema/{Path.GetFileName(file)}").Order(),
            tern.Files.Keys.Where(name => name.StartsWith('.')).Order());
        Assert.True(CheckJob.Run(tern.Source, withResults: false, new JobContext())!.Assessment.Complies);
    }
}
