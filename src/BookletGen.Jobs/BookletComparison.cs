using BookletGen.Application.Common;
using BookletGen.Application.Jobs;
using BookletGen.Review.Comparing;

namespace BookletGen;

/// <summary>What changed between two revisions of a vessel or her booklet.</summary>
public sealed class BookletComparison
{
    private readonly RevisionComparison comparison;

    internal BookletComparison(RevisionComparison comparison, DiagnosticList warnings)
    {
        this.comparison = comparison;
        Alerts = [.. comparison.Alerts.Select(each => new ComparisonAlert(Booklet.Results.Json.Word(each.Kind), each.Subject, each.Text))];
        Json = System.Text.Encoding.UTF8.GetString(CompareJob.AsJson(comparison));
        Warnings = [.. warnings.Select(Message.Of)];
    }

    /// <summary>True if nothing changed between the revisions.</summary>
    public bool Same => comparison.Same;

    /// <summary>The changes that a reviewer must not miss.</summary>
    public IReadOnlyList<ComparisonAlert> Alerts { get; }

    /// <summary>The whole comparison, as <c>bookletgen diff --json</c> prints it.</summary>
    public string Json { get; }

    /// <summary>Anything that limited the comparison, such as a withheld hull model that was not supplied.</summary>
    public IReadOnlyList<Message> Warnings { get; }

    /// <summary>Returns the report: the bytes of <c>comparison.pdf</c>, <c>.xlsx</c>, <c>.md</c> and <c>.json</c> by name.</summary>
    public IReadOnlyDictionary<string, byte[]> Report(CancellationToken cancellation = default) =>
        CompareJob.Report(comparison, new JobContext(null, cancellation)).ToDictionary(file => file.Name, file => file.Content);
}

/// <summary>A change that a reviewer must not miss.</summary>
/// <param name="Kind">The kind of change, as in the comparison's JSON: "verdict", "limit", "removed" and so on.</param>
/// <param name="Subject">The condition, input or limit that changed.</param>
/// <param name="Text">What happened to the subject, in words.</param>
public sealed record ComparisonAlert(string Kind, string Subject, string Text);
