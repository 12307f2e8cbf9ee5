using System.Collections.Concurrent;

namespace BookletGen.Cli;

/// <summary>Builds several vessels, one on each core. One that is refused does not stop the others.</summary>
internal static class Fleet
{
    public static ExitStatus Build(IReadOnlyList<VesselLocation> vessels, string output, Terminal terminal)
    {
        BookletBuild[] builds =
            [.. vessels.Zip(FolderNames(vessels), (vessel, name) => new BookletBuild(vessel, Path.Combine(output, name)))];
        var outcomes = new (ExitStatus Status, string Result)[builds.Length];
        var speaking = new Lock();
        Parallel.ForEach(
            Partitioner.Create(Enumerable.Range(0, builds.Length), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            n =>
            {
                using var messages = new StringWriter();
                outcomes[n] = Build(builds[n], terminal with { Out = TextWriter.Null, Error = messages, ShowsProgress = false });
                lock (speaking)
                {
                    terminal.Error.Write(messages.ToString());
                }
            });

        IEnumerable<string[]> rows = builds.Zip(outcomes, (build, outcome) => new[]
        {
            build.Vessel.Shown(build.Vessel.MainFile),
            outcome.Result,
            outcome.Status < ExitStatus.BadInput ? build.Folder : "nothing written",
        });
        TextTable.Write(terminal.Out, [["Vessel", "Result", "Booklet"], .. rows]);
        terminal.Out.WriteLine($"{outcomes.Count(outcome => outcome.Status == ExitStatus.Success)} of {builds.Length} vessels comply.");
        return outcomes.Max(outcome => outcome.Status);
    }

    private static (ExitStatus Status, string Result) Build(BookletBuild build, Terminal terminal)
    {
        try
        {
            (ExitStatus status, AssessedVessel? study) = build.Run(terminal);
            return (status, study is null ? "REFUSED" : VerdictText.Words(study.Assessment));
        }
        catch (Exception fault)
        {
            return (terminal.Fault(fault), "FAULT OF THE PROGRAM");
        }
    }

    /// <summary>Vessels of one name are told apart by the folders above them, and failing that by number.</summary>
    private static IEnumerable<string> FolderNames(IReadOnlyList<VesselLocation> vessels)
    {
        ILookup<string, VesselLocation> byName = vessels.ToLookup(vessel => vessel.Name, StringComparer.OrdinalIgnoreCase);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (VesselLocation vessel in vessels)
        {
            string? above = new DirectoryInfo(Path.Combine(".", vessel.Folder)).Parent is { Parent: not null } parent ? parent.Name : null;
            string name = byName[vessel.Name].Count() > 1 && above is not null ? $"{above}-{vessel.Name}" : vessel.Name;
            yield return Enumerable.Range(1, vessels.Count).Select(n => n == 1 ? name : $"{name}-{n}").First(taken.Add);
        }
    }
}
