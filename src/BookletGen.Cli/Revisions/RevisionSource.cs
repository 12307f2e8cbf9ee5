using System.Text;
using System.Text.Json.Nodes;
using BookletGen.Booklet;
using BookletGen.Documents;
using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Review.Comparing;
using BookletGen.Review.Pdf;
using BookletGen.Review.Text;

namespace BookletGen.Cli.Revisions;

/// <summary>
/// What the command line gave for a revision: a vessel, a booklet or bare results, on disk or in git. Just one of the three is set.
/// </summary>
internal sealed class RevisionSource
{
    public const string Help = "A vessel, a booklet.pdf or a results.json; or any of them at a git revision, as in HEAD~1:my-yacht.";

    /// <summary>What a folder stands for: the first of these that it holds.</summary>
    private static readonly string[] Usual = [VesselReader.MainFile, "booklet.pdf", Evidence.ResultsName];

    private readonly string name;
    private readonly Func<string, string> shown;
    private readonly Terminal terminal;

    private RevisionSource(string name, Func<string, string> shown, Terminal terminal) =>
        (this.name, this.shown, this.terminal) = (name, shown, terminal);

    /// <summary>The inputs that it has, which may fill in what another booklet withholds.</summary>
    public IEnumerable<byte[]> Files => Study?.Input.Files.Select(file => file.Content) ?? Booklet?.Evidence.Files.Values ?? [];

    /// <summary>Where it was read from, if it is a booklet.</summary>
    public string? BookletPath => Booklet?.Name;

    private AssessedVessel? Study { get; init; }

    private IssuedBooklet? Booklet { get; init; }

    private JsonObject? Results { get; init; }

    /// <summary>Null once the terminal has been told why it cannot be used.</summary>
    public static RevisionSource? Open(string name, Terminal terminal)
    {
        if (GitSource.Split(name) is not var (revision, path))
        {
            var vessel = VesselLocation.Of(name);
            bool undecided = Directory.Exists(name) && vessel.MainFile == VesselReader.MainFile;
            return Open(name, vessel, undecided ? null : vessel.MainFile, vessel.Shown, terminal);
        }

        if (Accepted(GitSource.Open(revision, path), terminal) is not { } git)
        {
            return null;
        }

        string folder = git.File is null ? path : Path.GetDirectoryName(path) ?? "";
        return Open(name, git, git.File, file => $"{revision}:{Path.Combine(folder, file)}", terminal);
    }

    /// <summary>One side of a comparison. A booklet whose inputs cannot be used is compared by its results, with a warning.</summary>
    /// <param name="atHand">Files that a booklet may have withheld.</param>
    public Revision Revision(IEnumerable<byte[]> atHand)
    {
        if (Study is not null)
        {
            var inputs = new Recalculation(Study.Assessment, Study.Provenance);
            return new Revision(name, inputs.Results) { Inputs = inputs, Text = new(Transcribe) };
        }

        if (Booklet is null)
        {
            return new Revision(name, Results!);
        }

        var diagnostics = new DiagnosticList();
        Evidence evidence = Booklet.Evidence.With(atHand);
        AssessedVessel? study = AssessedVessel.WithProgress(terminal, progress => evidence.Recalculate(diagnostics, progress));
        if (study is null)
        {
            Diagnostic first = diagnostics.First(each => each.Severity == Severity.Error);
            (string cause, string remedy) = evidence.Withheld.FirstOrDefault(file => file.Role == FileRole.Hull) is { } hull
                ? ($"it withholds '{hull.Path}'", "give that file with --with")
                : ($"this version refuses its inputs ({first.Cause})", "`extract` and `check` show all that is wrong");
            terminal.Report(
                [new Diagnostic(Severity.Warning, new Source(name), $"only its results and wording are compared, because {cause}", remedy)],
                file => file);
        }

        return new Revision(name, Booklet.Results)
        {
            Inputs = study is null ? null : new Recalculation(study.Assessment, study.Provenance),
            Issued = evidence.Manifest.Issue,
            Text = new(evidence.Text),
            PageFaults = PageFaults(Booklet),
        };
    }

    /// <summary>What change bars are measured from; null once the terminal has been told why there is nothing.</summary>
    public Baseline? Baseline()
    {
        if (Results is not null)
        {
            terminal.Refuse(new Refusal(
                $"'{name}' holds results, but not what the booklet printed",
                "give --since the earlier booklet.pdf, or the earlier vessel"));
        }

        if (Booklet?.Evidence is { Manifest.Issue: var issue } evidence)
        {
            return new Baseline(issue.Revision, issue.Fingerprint, evidence.Text);
        }

        return Study is not null && Transcribe() is { } text
            ? new Baseline(Study.Assessment.Vessel.Issue.Revision, Study.Provenance.Fingerprint, text)
            : null;
    }

    private static RevisionSource? Open(string name, IFileSource files, string? file, Func<string, string> shown, Terminal terminal)
    {
        string main = file ?? Usual.Intersect(files.List("")).FirstOrDefault(VesselReader.MainFile);
        string ending = Path.GetExtension(main).ToUpperInvariant();
        long mostBytes = ending == ".JSON" ? IssuedBooklet.LargestRecord : IssuedBooklet.MostBytes;
        if (Accepted(files.Read(main, mostBytes), terminal, cause => $"'{name}': {cause}") is not { } content)
        {
            return null;
        }

        if (ending == ".PDF" || (ending is not (".YAML" or ".YML" or ".JSON") && ObjectStore.IsPdf(content)))
        {
            return Accepted(IssuedBooklet.Open(content, shown(main)).Then(opened => opened.Intact()), terminal) is { } booklet
                ? new RevisionSource(name, shown, terminal) { Booklet = booklet }
                : null;
        }

        if (ending == ".JSON")
        {
            // PowerShell saves redirected output as UTF-16.
            byte[] json = Encoding.UTF8.GetBytes(TextDecoder.Decode(content).Text);
            return Accepted(IssuedBooklet.ParseResults(json), terminal, cause => $"'{shown(main)}' {cause}") is { } results
                ? new RevisionSource(name, shown, terminal) { Results = results }
                : null;
        }

        var diagnostics = new DiagnosticList();
        AssessedVessel? study = AssessedVessel.WithProgress(terminal, progress => AssessedVessel.Of(files, main, diagnostics, progress));
        terminal.Report(diagnostics.Where(each => each.Severity == Severity.Error), shown);
        return study is null ? null : new RevisionSource(name, shown, terminal) { Study = study };
    }

    private static string[] PageFaults(IssuedBooklet booklet)
    {
        try
        {
            return [.. PageAudit.Faults(booklet.Pdf.Prints(), booklet.Evidence.Manifest.Pages)];
        }
        catch (UnreadablePdfException e)
        {
            return [$"it {e.Message}"];
        }
    }

    private static T? Accepted<T>(Answer<T> answer, Terminal terminal, Func<string, string>? reword = null)
        where T : class
    {
        if (answer.Refused)
        {
            terminal.Refuse(answer.Refusal with { Cause = reword?.Invoke(answer.Refusal.Cause) ?? answer.Refusal.Cause });
        }

        return answer.Value;
    }

    private Transcript? Transcribe()
    {
        var diagnostics = new DiagnosticList();
        Document? booklet = StabilityBooklet.Compose(Study!.Assessment, Study.Provenance, diagnostics);
        terminal.Report(diagnostics.Where(each => each.Severity == Severity.Error), shown);
        return booklet is null ? null : Transcript.Of(booklet);
    }
}
