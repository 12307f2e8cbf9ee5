namespace BookletGen.Application.Common;

/// <summary>
/// What a front end gives to one run of a job. A job that refuses its input returns null, with errors among
/// <see cref="Diagnostics"/>; a cancelled job throws <see cref="OperationCanceledException"/>. No job writes a file.
/// </summary>
/// <param name="Progress">Told the share of the job that is done, from 0 to 1, from any thread and not always in order.</param>
/// <param name="Cancellation">Stops the job.</param>
internal sealed record JobContext(IProgress<double>? Progress = null, CancellationToken Cancellation = default)
{
    /// <summary>The job's warnings and errors, with paths as the user would type them. The path is empty if no file is at fault.</summary>
    public DiagnosticList Diagnostics { get; } = [];

    /// <summary>Returns the context for one step of the job, which takes its progress from one share to another.</summary>
    public JobContext Step(double from, double to) => this with { Progress = new StepProgress(Progress, from, to) };

    /// <summary>Does a job's work where it can be cancelled, and reports the job complete.</summary>
    public T Run<T>(Func<T> work)
    {
        T result = CancellationScope.Run(work, Cancellation);
        Progress?.Report(1);
        return result;
    }

    /// <summary>Does a job's work on one vessel. The work gets a list of its own, since her booklet prints some of its warnings.</summary>
    public T Run<T>(VesselSource vessel, Func<DiagnosticList, T> work)
    {
        var own = new DiagnosticList();
        T result = Run(() => work(own));
        Diagnostics.Understanding.AddRange(own.Understanding);
        Report(own, vessel.Shown);
        return result;
    }

    /// <summary>Passes diagnostics on to the front end, with each path turned into the one that the user would type.</summary>
    public void Report(IEnumerable<Diagnostic> diagnostics, Func<string, string> shown)
    {
        foreach (Diagnostic diagnostic in diagnostics)
        {
            Diagnostics.Add(diagnostic with { Source = diagnostic.Source with { File = shown(diagnostic.Source.File) } });
        }
    }

    /// <summary>Passes on only the errors, for a vessel whose warnings are not what the job is about.</summary>
    public void ReportErrors(DiagnosticList diagnostics, Func<string, string> shown) =>
        Report(diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error), shown);

    /// <summary>Records a refusal, if there is one, as an error that belongs to no file. Returns whether there was one.</summary>
    public bool Refuses(Refusal? refusal)
    {
        if (refusal is not null)
        {
            Diagnostics.Error(new Source(""), refusal.Cause, refusal.Remedy);
        }

        return refusal is not null;
    }

    /// <summary>Records an error that belongs to no file, and returns null for the job to return in turn.</summary>
    public T? Refuse<T>(string cause, string remedy)
        where T : class => Accept<T>(new Refusal(cause, remedy));

    /// <summary>Returns an answer's value; or records its refusal as an error, and returns null.</summary>
    public T? Accept<T>(Answer<T> answer)
        where T : class => Refuses(answer.Refusal) ? null : answer.Value;
}

/// <summary>Reports the progress of one step as a stretch of the whole job's progress.</summary>
internal sealed class StepProgress(IProgress<double>? whole, double from, double to) : IProgress<double>
{
    public void Report(double value) => whole?.Report(double.Lerp(from, to, value));
}
