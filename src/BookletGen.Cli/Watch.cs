using System.Diagnostics.CodeAnalysis;
using BookletGen.Cli.Revisions;
using BookletGen.Review.Comparing;

namespace BookletGen.Cli;

/// <summary>
/// Builds a booklet again whenever one of its inputs is saved. It polls, because editors and network drives replace files in ways
/// that change notifications miss.
/// </summary>
internal sealed class Watch(BookletBuild build, Terminal terminal)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(20);

    private readonly Dictionary<string, Stamp> watched = [];
    private Revision? last;

    /// <summary>
    /// Runs until the process is ended, which is safe at any moment. Bad input is reported, and the last good booklet stays.
    /// </summary>
    [DoesNotReturn]
    public ExitStatus Run()
    {
        while (true)
        {
            if (!BuildOnce())
            {
                terminal.Out.WriteLine($"Not built: any booklet in {build.Folder} is from before this change.");
            }

            terminal.Out.WriteLine("Watching her files. Ctrl+C stops.");
            AwaitSave();
            terminal.Out.WriteLine();
        }
    }

    /// <returns>Whether the booklet was written.</returns>
    private bool BuildOnce()
    {
        watched.Clear();
        AssessedVessel? study = null;
        try
        {
            // Each file is stamped before it is read, so that a save during the build starts another.
            VesselLocation vessel = build.Vessel with { Looking = path => watched.TryAdd(path, Stamp.Of(path)) };
            study = (build with { Vessel = vessel }).Run(terminal).Study;
            if (study is not null)
            {
                SayWhatChanged(study);
            }
        }
        catch (Exception fault)
        {
            terminal.Fault(fault);
        }

        return study is not null;
    }

    private void SayWhatChanged(AssessedVessel study)
    {
        var inputs = new Recalculation(study.Assessment, study.Provenance);
        var now = new Revision("as saved", inputs.Results) { Inputs = inputs };
        if (last is not null)
        {
            new ComparisonText(new RevisionComparison(last with { Source = "as last built" }, now), terminal).Write();
        }

        last = now;
    }

    /// <summary>Waits for a change and then for it to end, since an editor may save in several steps.</summary>
    private void AwaitSave()
    {
        Stamp[] before;
        Stamp[] now = [.. watched.Values];
        do
        {
            Thread.Sleep(Interval);
            (before, now) = (now, [.. watched.Keys.Select(Stamp.Of)]);
        }
        while (!now.SequenceEqual(before) || now.SequenceEqual(watched.Values));
    }

    /// <summary>What changes when a file is saved, or a folder gains or loses one.</summary>
    private readonly record struct Stamp(DateTime Written, long Length)
    {
        public static Stamp Of(string path)
        {
            try
            {
                return new FileInfo(path) is { Exists: true } file
                    ? new Stamp(file.LastWriteTimeUtc, file.Length)
                    : new Stamp(default, Directory.Exists(path) ? Directory.GetFiles(path, "*.md").Length : -1);
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
            {
                return default;
            }
        }
    }
}
