using System.Collections.Concurrent;
using BookletGen.Application.Common;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;
using BookletGen.Stability.Threading;
using static BookletGen.Application.Tests.VesselInMemory;

namespace BookletGen.Application.Tests;

/// <summary>Cancels work from inside itself, and counts how much more is done, so that no test depends on the clock.</summary>
public sealed class CancellationTests : IDisposable
{
    private readonly CancellationTokenSource source = new();

    [Fact]
    public void Nested_loops_of_a_million_items_stop_at_the_items_in_hand()
    {
        int[] items = [.. Enumerable.Range(0, 1000)];
        int started = 0;
        int Work(int item)
        {
            source.Cancel();
            Interlocked.Increment(ref started);
            return item;
        }

        // Parallel LINQ passes the token on to its threads, and wraps the cancellation in an exception of its own.
        Assert.ThrowsAny<OperationCanceledException>(
            () => CancellationScope.Run(() => items.AsParallel().Select(_ => ParallelWork.Map(items, Work)).ToArray(), source.Token));

        Assert.InRange(started, 1, items.Length / 2);
        Assert.Equal(items, ParallelWork.Map(items, item => item));
    }

    [Fact]
    public void A_result_is_not_returned_if_a_stage_swallowed_the_cancellation() => Assert.Throws<OperationCanceledException>(
        () => CancellationScope.Run(
            () =>
            {
                source.Cancel();
                return Record.Exception(() => ParallelWork.Map([1], item => item));
            },
            source.Token));

    [Fact]
    public void Hull_tables_stop_near_the_row_at_which_they_are_cancelled()
    {
        double furthest = FurthestAfterCancellingBeyond(0, job => TablesJob.Run(Sample("whimbrel").Source, job));

        Assert.InRange(furthest, double.Epsilon, 0.9);
    }

    [Fact]
    public void A_build_that_is_cancelled_among_its_damage_cases_stops_there_and_writes_nothing()
    {
        // Reading and the intact tables end at 15 % of assessing, and the damage cases follow.
        const double DamageBegun = 0.15;
        using var scratch = new ScratchFolder();
        var build = new BookletBuild(VesselLocation.Of(Repository.File("vessels/gannet")), scratch["out"]);

        Assert.InRange(FurthestAfterCancellingBeyond(DamageBegun, build.Run), DamageBegun, 0.3);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void KGmax_tables_that_a_template_asks_for_are_cancelled_and_not_reported_as_a_fault()
    {
        var diagnostics = new DiagnosticList();
        AssessedVessel barge = AssessedVessel.Of(Barge().Source.Files, "vessel.yaml", diagnostics, verdictOnly: true)!;
        bool composed = false;

        Assert.ThrowsAny<OperationCanceledException>(() => new JobContext(null, source.Token).Run(() =>
        {
            source.Cancel();
            return composed = BookletFiles.Compose(barge, diagnostics) is not null;
        }));

        Assert.Equal((false, false), (composed, diagnostics.HasErrors));
    }

    public void Dispose() => source.Dispose();

    /// <summary>Cancels a job once its progress passes a share, and returns the furthest progress that it then reached.</summary>
    private double FurthestAfterCancellingBeyond(double share, Func<JobContext, object?> run)
    {
        var reports = new ConcurrentQueue<double>();
        var progress = new ProgressAction(done =>
        {
            reports.Enqueue(done);
            if (done > share)
            {
                source.Cancel();
            }
        });

        Assert.ThrowsAny<OperationCanceledException>(() => run(new JobContext(progress, source.Token)));
        return reports.Max();
    }
}
