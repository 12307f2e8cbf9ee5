using System.Diagnostics.CodeAnalysis;
using BookletGen.Application.Common;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Commands;

/// <summary>Builds a booklet again whenever one of its inputs is saved, and prints what changed.</summary>
internal sealed class Watch(BookletBuild build, Terminal terminal)
{
    private AssessedVessel? last;

    /// <summary>Runs until it is cancelled. Bad input is reported, and the last good booklet stays.</summary>
    [DoesNotReturn]
    public ExitStatus Run()
    {
        while (true)
        {
            var watcher = new SaveWatcher();
            if (!BuildOnce(build with { Vessel = build.Vessel with { BeforeReading = watcher.Add } }))
            {
                terminal.Out.WriteLine($"Not built: any booklet in {build.Folder} is from before this change.");
            }

            terminal.Out.WriteLine("Watching her files. Ctrl+C stops.");
            watcher.AwaitSave(terminal.Cancellation);
            terminal.Out.WriteLine();
        }
    }

    /// <summary>Builds the booklet and prints how it differs from the last. Returns whether the booklet was written.</summary>
    private bool BuildOnce(BookletBuild watched)
    {
        AssessedVessel? saved = null;
        try
        {
            saved = BuildText.Run(watched, terminal)?.Vessel;
            if (saved is not null && last is not null)
            {
                new ComparisonText(terminal.Run(job => CompareJob.SinceLastBuild(last, saved, job)), terminal).Write();
            }

            last = saved ?? last;
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            terminal.Fault(fault);
        }

        return saved is not null;
    }
}
