using System.Collections.ObjectModel;

namespace BookletGen.Stability.Diagnostics;

/// <summary>Gathers the diagnostics of one run, each once, in the order found. Not for several threads.</summary>
internal sealed class DiagnosticList() : ReadOnlyCollection<Diagnostic>(new List<Diagnostic>())
{
    private readonly HashSet<Diagnostic> seen = [];

    /// <summary>The number of errors so far, repeats included. Compare it before and after a step to learn if the step failed.</summary>
    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    /// <summary>Lines that say how each input file was understood. They are most wanted when there are errors.</summary>
    public List<string> Understanding { get; } = [];

    public void Error(Source source, string cause, string remedy) => Add(new Diagnostic(Severity.Error, source, cause, remedy));

    public void Warn(Source source, string cause, string remedy) => Add(new Diagnostic(Severity.Warning, source, cause, remedy));

    /// <summary>Warns of data that is possible but unlikely.</summary>
    public void WarnOfData(Source source, string cause, string remedy) =>
        Add(new Diagnostic(Severity.Warning, source, cause, remedy) { DoubtsData = true });

    public void Add(Diagnostic diagnostic)
    {
        ErrorCount += diagnostic.Severity == Severity.Error ? 1 : 0;
        if (seen.Add(diagnostic))
        {
            Items.Add(diagnostic);
        }
    }
}
