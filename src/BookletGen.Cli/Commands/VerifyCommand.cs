using System.CommandLine;
using BookletGen.Booklet.Identity;
using BookletGen.Cli.Revisions;
using BookletGen.Review.Comparing;
using BookletGen.Review.Pdf;

namespace BookletGen.Cli.Commands;

/// <summary><c>verify</c>: recalculates a booklet from the inputs that it carries.</summary>
internal static class VerifyCommand
{
    private const int MostLines = 10;
    private const int MostLetters = 100;

    public static Command Create(Terminal terminal)
    {
        var booklet = new Argument<string>("booklet") { Description = "A booklet.pdf, or the folder that holds it." };
        Option<string[]> with = FilesAtHand.Option();
        var strict = new Option<bool>("--strict") { Description = "Fail also if a stamp or other annotation lies over anything printed." };
        string help = CommandParts.Help(
            "Confirm that a booklet's results and pages are what its embedded inputs give.", "verify output/my-yacht/booklet.pdf");
        return new Command("verify", help) { booklet, with, strict }.Does(parsed =>
        {
            (string path, string[] atHand) = (parsed.GetRequiredValue(booklet), parsed.GetValue(with) ?? []);
            Answer<IssuedBooklet> opened = FilesAtHand.Check(atHand)
                ?? IssuedBooklet.Open(Directory.Exists(path) ? Path.Combine(path, "booklet.pdf") : path);
            try
            {
                return opened.Refused ? terminal.Refuse(opened.Refusal) : Run(opened.Value, atHand, parsed.GetValue(strict), terminal);
            }
            catch (UnreadablePdfException e)
            {
                return terminal.Refuse(IssuedBooklet.Unreadable(path, e));
            }
        });
    }

    private static ExitStatus Run(IssuedBooklet booklet, string[] atHand, bool strict, Terminal terminal)
    {
        void Line(string text) => terminal.Out.WriteLine(Terminal.Printable(text));

        var diagnostics = new DiagnosticList();
        var verification = new Verification(booklet, FilesAtHand.Read(atHand), diagnostics);
        terminal.Report(
            diagnostics.Where(each => each.Severity == Severity.Error && booklet.Evidence.Withheld.Count == 0),
            file => $"{booklet.Name}: {file}");

        (var issued, Manifest manifest) = (new Revision(booklet.Name, booklet.Results), booklet.Evidence.Manifest);
        Line($"{issued.Name}{(manifest.Issue.Revision is { } revision ? $", revision {revision}" : "")}, built by {manifest.Program}");
        if (verification.OtherVersion is not null)
        {
            Line($"The program has changed: this is another version, {Product.NameAndVersion}, so the figures are compared.");
        }

        foreach (Audit audit in verification.Audits)
        {
            IEnumerable<string> more = audit.Faults.Count > MostLines ? [$"and {audit.Faults.Count - MostLines} more"] : [];
            foreach (string text in audit.Faults.Take(MostLines).Concat(more).DefaultIfEmpty(audit.Sound))
            {
                Line($"  {Mark(audit)}  {audit.Subject}: {text}");
            }
        }

        Overlay[] covering = [.. verification.Overlays.Where(overlay => overlay.Covered is not [])];
        foreach (Overlay overlay in verification.Overlays)
        {
            string mark = overlay.Covered is [] ? "note  " : strict ? "FAILED" : "LOOK  ";
            Line($"  {mark}  Annotation on page {overlay.Annotation.Page} ({overlay.Annotation.Kind}): {Describe(overlay.Covered)}");
        }

        if (verification is { OtherVersion: not null, Assessment: { } now })
        {
            Line("");
            Line($"As issued she {issued.Verdict}. This is what {Product.NameAndVersion} finds:");
            Line("");
            VerdictText.Write(now, terminal);
            Line("");
        }

        if ((strict && covering.Length > 0) || verification.Audits.Any(audit => audit is { Faults.Count: > 0, IsChangeOfProgram: false }))
        {
            terminal.Out.WriteLine(terminal.Paint("NOT VERIFIED.", Colour.Red));
            return ExitStatus.NotShown;
        }

        if (verification.Audits.Any(audit => audit.Faults.Count > 0))
        {
            terminal.Out.WriteLine(
                $"{terminal.Paint("NOT VERIFIED", Colour.Red)} by this version, whose results differ from those of {manifest.Program}. "
                + "The booklet matches its own record. Ask for it to be built again, and `diff` the two.");
            return ExitStatus.NotShown;
        }

        string shown = verification.OtherVersion is null ? "booklet is" : "figures are";
        terminal.Out.WriteLine(
            $"{terminal.Paint("Verified", Colour.Green)}: the {shown} what its inputs give, and by them she {issued.Verdict}. "
            + "This shows consistency; it is not a signature.");
        return ExitStatus.Success;
    }

    private static string Mark(Audit audit) => audit switch
    {
        { Faults.Count: 0 } => "ok    ",
        { IsChangeOfProgram: true } => "differ",
        _ => "FAILED",
    };

    private static string Describe(IReadOnlyList<string>? covered) => covered is null ? "see that it hides nothing"
        : covered.Count == 0 ? "it lies over nothing printed"
        : string.Join(' ', covered) is var text && text.Length > MostLetters ? $"it lies over \"{text[..MostLetters]}…\""
        : $"it lies over \"{text}\"";
}
