using System.Text;
using BookletGen.Application.Common;

namespace BookletGen.Cli.Printing;

/// <summary>Where the program prints: results to <paramref name="Out"/>, diagnostics and progress to <paramref name="Error"/>.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error)
{
    /// <summary>Whether a person is watching standard error, so that progress may be drawn there.</summary>
    public bool ShowsProgress { get; init; }

    public bool ColoursOut { get; init; }

    public bool ColoursError { get; init; }

    /// <summary>The token that Ctrl+C cancels.</summary>
    public CancellationToken Cancellation { get; init; }

    public static Terminal OfProcess()
    {
        bool dumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        bool plain = dumb || !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

        // The old Windows console prints escape codes as they are; Windows Terminal announces itself.
        plain |= OperatingSystem.IsWindows() && Environment.GetEnvironmentVariable("WT_SESSION") is null;
        return new Terminal(Console.Out, Console.Error)
        {
            ShowsProgress = !Console.IsErrorRedirected && !dumb,
            ColoursOut = !Console.IsOutputRedirected && !plain,
            ColoursError = !Console.IsErrorRedirected && !plain,
        };
    }

    /// <summary>Runs a job under a progress bar, and then prints its diagnostics; if verbose, also how each file was understood.</summary>
    public T Run<T>(Func<JobContext, T> work, string activity = "Calculating", bool verbose = false)
    {
        JobContext job;
        T result;
        using (var bar = new ProgressBar(ShowsProgress ? Error : TextWriter.Null, activity))
        {
            job = new JobContext(bar, Cancellation);
            result = work(job);
        }

        foreach (string line in verbose ? job.Diagnostics.Understanding : [])
        {
            Error.WriteLine(Printable(line));
        }

        Report(job.Diagnostics);
        return result;
    }

    /// <summary>Prints a line that may hold the user's text on standard output.</summary>
    public void Line(string text) => Out.WriteLine(Printable(text));

    public void Json(byte[] utf8) => Out.Write(Encoding.UTF8.GetString(utf8));

    /// <summary>Says which files were written to a folder; prints nothing if there is no folder.</summary>
    public void Wrote(IEnumerable<OutputFile> files, string? folder)
    {
        if (folder is not null)
        {
            Line($"Wrote {string.Join(", ", files.Select(file => file.Name))} to {folder}");
        }
    }

    /// <summary>Reports a problem that belongs to no input file, and returns the exit status for bad input.</summary>
    public ExitStatus Refuse(Refusal refusal)
    {
        Report([new Diagnostic(Severity.Error, new Source(""), refusal.Cause, refusal.Remedy)]);
        return ExitStatus.BadInput;
    }

    /// <summary>Reports a bug in the program, and returns the exit status for a fault.</summary>
    public ExitStatus Fault(Exception fault)
    {
        Error.WriteLine($"bookletgen: a fault of the program, not of your files: {fault.Message}");
        Error.WriteLine("    please report it with the vessel's files; set BOOKLETGEN_TRACE=1 to see where it arose");
        if (Environment.GetEnvironmentVariable("BOOKLETGEN_TRACE") is not null)
        {
            Error.WriteLine(fault);
        }

        return ExitStatus.Fault;
    }

    /// <summary>Returns text in a colour, if standard output takes colours.</summary>
    public string Paint(string text, Colour colour) => Paint(text, colour, ColoursOut);

    /// <summary>Returns the user's text on one line, without control characters that could drive the terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    private static string Paint(string text, Colour colour, bool enabled) => enabled ? $"\e[1;{(int)colour}m{text}\e[0m" : text;

    /// <summary>Prints warnings and then errors, so that what stops the work is read last.</summary>
    private void Report(DiagnosticList diagnostics)
    {
        foreach (Diagnostic diagnostic in diagnostics.GroupBy(d => (d.Severity, d.Source.File)).OrderBy(file => file.Key.Severity)
            .SelectMany(file => file.OrderBy(d => d.Source.Sheet, StringComparer.Ordinal).ThenBy(d => d.Source.Line)))
        {
            string place = diagnostic.Source.File.Length == 0 ? "bookletgen" : $"{diagnostic.Source}";
            string severity = diagnostic.Severity == Severity.Error
                ? Paint("error", Colour.Red, ColoursError)
                : Paint("warning", Colour.Yellow, ColoursError);
            Error.WriteLine($"{place}: {severity}: {Printable(diagnostic.Cause)}");
            Error.WriteLine($"    {Printable(diagnostic.Remedy)}");
        }

        if (diagnostics.Count(d => d.Severity == Severity.Error) is > 1 and var errors)
        {
            Error.WriteLine($"{errors} errors");
        }
    }
}

/// <summary>The colours of terminal text, each with its ANSI code as its value.</summary>
internal enum Colour
{
    Red = 31,
    Green = 32,
    Yellow = 33,
}
