using System.Collections.Concurrent;
using BookletGen.Application.Disk;
using BookletGen.Cli.Printing;

namespace BookletGen.Cli.Commands;

/// <summary>Builds several vessels, one on each core. A vessel that is refused does not stop the others.</summary>
internal static class Fleet
{
    public static ExitStatus Build(BookletBuild[] builds, Terminal terminal)
    {
        var outcomes = new (ExitStatus Status, string Result)[builds.Length];
        var printing = new Lock();
        Parallel.ForEach(
            Partitioner.Create(Enumerable.Range(0, builds.Length), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount, CancellationToken = terminal.Cancellation },
            n =>
            {
                using var messages = new StringWriter();
                outcomes[n] = Build(builds[n], terminal with { Out = TextWriter.Null, Error = messages, ShowsProgress = false });
                lock (printing)
                {
                    terminal.Error.Write(messages.ToString());
                }
            });

        IEnumerable<string[]> rows = builds.Zip(outcomes, string[] (build, outcome) =>
        [
            build.Vessel.Shown(build.Vessel.MainFile), outcome.Result,
            outcome.Status < ExitStatus.BadInput ? build.Folder : "nothing written",
        ]);
        TextTable.Write(terminal.Out, [["Vessel", "Result", "Booklet"], .. rows]);
        terminal.Out.WriteLine($"{outcomes.Count(outcome => outcome.Status == ExitStatus.Success)} of {builds.Length} vessels comply.");
        return outcomes.Max(outcome => outcome.Status);
    }

    private static (ExitStatus Status, string Result) Build(BookletBuild build, Terminal terminal)
    {
        try
        {
            return BuildText.Run(build, terminal)?.Vessel.Assessment is { } assessment
                ? (CommandParts.StatusOf(assessment), VerdictText.Words(assessment))
                : (ExitStatus.BadInput, "REFUSED");
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return (terminal.Fault(fault), "FAULT OF THE PROGRAM");
        }
    }
}
