using BookletGen.Application.Common;
using BookletGen.Booklet.Results;

namespace BookletGen.Application.Jobs;

/// <summary>A vessel's assessment, and the bytes of her results.json if they were asked for.</summary>
internal sealed record CheckResult(Assessment Assessment, byte[]? Results);

/// <summary>Assesses a vessel, and makes no booklet.</summary>
internal static class CheckJob
{
    /// <summary>Runs the check. The verdict alone is quicker than the results, which need the KGmax tables.</summary>
    public static CheckResult? Run(VesselSource vessel, bool withResults, JobContext job) => job.Run(vessel, diagnostics =>
        AssessedVessel.Of(vessel.Files, vessel.MainFile, diagnostics, job.Progress, verdictOnly: !withResults) is { } assessed
            ? new CheckResult(assessed.Assessment, withResults ? Json.Bytes(ResultsJson.Of(assessed.Assessment)) : null)
            : null);
}
